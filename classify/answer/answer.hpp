#pragma once

// What `classify` finds, ready to be written in any format. Formulas are in plain infix.

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "algebra/toric/polygon.hpp"
#include "classify/family/linkage.hpp"
#include "classify/family/witness.hpp"
#include "kinematics/model/frames.hpp"

namespace poise {

enum class Verdict { possible, impossible, conditional, undecided };
/// `exact` is derived in exact arithmetic, but has no certificate that the checker accepts.
/// `series` is exact to some order, and confirmed numerically along the motion.
enum class Evidence { proved, exact, series, numeric };

std::string to_string(Verdict verdict);
std::string to_string(Evidence evidence);

struct Design {
    Model model;
    /// For a family, the same links in their own frames.
    Bodies bodies;
    /// Where those frames stand in the model.
    std::array<Matrix, moving_links> frames;
    /// Whether it stands at another pose than the file's, which is a change point.
    bool moved = false;
};

/// A condition that a model's masses do not meet.
struct Miss {
    std::size_t condition = 0;
    /// The value of its left side, and that as a fraction of the sum of its terms' sizes.
    Scalar value;
    double share = 0;
};

/// The same conditions, found by SVD along the motion.
struct CrossCheck {
    std::size_t rank = 0;
    /// The singular values on either side of the rank, as fractions of the largest.
    double least_kept = 0;
    double largest_dropped = 0;
    /// The sine of the largest angle between an exact condition and the span of these.
    double distance = 0;
    /// The design's simulated shaking, as a fraction of what its masses could cause.
    std::optional<double> shaking;
    bool agrees = false;
};

struct Balance {
    /// Rows on the answer's `parameters`. The dynamic conditions start with the force conditions.
    Matrix conditions;
    Verdict verdict = Verdict::undecided;
    Evidence evidence = Evidence::exact;
    /// For a conditional verdict, where it is possible.
    std::string when;
    /// Where the case's verdict is conditional, its `when` in the names of the dimensions.
    std::string threshold;
    /// Why it is impossible or undecided, in a sentence or two.
    std::string reason;
    std::optional<Design> design;
    /// The conditions that the model's own masses miss, if it has masses.
    std::optional<std::vector<Miss>> misses;
    std::optional<CrossCheck> cross_check;
    /// For a model: parameters whose values fix the others. Not all values give real links.
    std::vector<std::size_t> free{};
    /// For a model that is explained: a combination of the conditions that real links make
    /// positive, and what the certificate does.
    Row obstruction{};
    std::string outline{};
};

/// A model's force conditions, with symbols for the places of its joints in its links.
struct SymbolicForce {
    Matrix conditions;
    std::vector<std::pair<std::string, Scalar>> values;
    /// What the lengths must keep true, as in "x of rocker stays parallel to x of crank".
    std::vector<std::string> provided;
};

/// How a mode's conditions and verdict come about, in its case's symbols.
struct ModeDerivation {
    std::string factor;
    Polygon polygon;
    /// Each independent coefficient of the remainder: where it stands, and its value.
    std::vector<std::pair<std::string, std::string>> remainder;
    /// A combination of the conditions whose left side is positive for real links.
    std::string obstruction;
};

struct Mode {
    std::string name;
    long mobility = 1;
    Balance force;
    Balance dynamic;
    /// The force conditions on `point_mass_names`, for a loop with skew axes.
    Matrix geometric;
    /// For a degenerate base: whether the conditions hold the assembly angles, and their values.
    bool has_assembly_angles = false;
    Substitution assembly;
    std::optional<ModeDerivation> derivation;
    /// The rest is for a model: the hypotheses of its proofs, and the order of its series or the
    /// tolerance of its samples.
    std::vector<std::string> assumes{};
    std::size_t order = 0;
    double tolerance = 0;
    std::optional<SymbolicForce> symbolic{};
};

struct CaseDerivation {
    std::string closure;
    Polygon polygon;
    /// Factors of single closure equations that the others do not share.
    std::vector<std::string> discarded;
    /// For the general case: each decomposition of the polygon in two, and the cases it yields.
    std::vector<std::pair<std::vector<Polygon>, std::vector<std::string>>> splittings;
};

struct CaseAnswer {
    std::string name;
    /// The case's equations, as in "coupler = base".
    std::vector<std::string> ties;
    std::vector<Mode> modes;
    std::optional<CaseDerivation> derivation;
};

struct ModelOutline {
    std::string name;
    std::vector<std::string> links;
    /// What stands for each link's name in a formula.
    std::vector<std::string> labels;
    std::vector<LinkFrame> frames;
};

struct Answer {
    /// None for a model in world form.
    const Family* family = nullptr;
    /// Empty for the whole table.
    std::optional<Linkage> linkage;
    std::vector<std::string> parameters;
    /// None for a linkage that does not move.
    std::vector<CaseAnswer> cases;
    /// Then, why.
    std::string reason;
    std::vector<std::string> provisos;
    std::vector<std::string> notes;
    std::optional<ModelOutline> model{};
    /// The evidence for the `reason` why it does not move.
    Evidence evidence = Evidence::proved;
    /// Whether the modes are known to be all. If not, a note says why.
    bool complete = true;
};

}  // namespace poise
