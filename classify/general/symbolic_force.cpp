#include "classify/general/symbolic_force.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "algebra/exact/elementary.hpp"
#include "algebra/linear/noisy.hpp"
#include "classify/general/symbolic_sums.hpp"

namespace poise {
namespace {

/// The places of the joints add their own rounding to that of sampled conditions.
constexpr double least_noise_in_symbols = 1e-9;

using symbolic::Constants;
using symbolic::Sum;

bool are_parallel(const Row& a, const Row& b, double noise) {
    const double least = noise * norm(a) * norm(b);
    return std::ranges::all_of(cross(a, b),
                               [&](const Scalar& x) { return is_negligible(x, least); });
}

/// The direction about which alone the links can turn, or nothing if there is none such.
Row common_axis(const Model& model, double noise) {
    Row axis;
    for (const Joint& joint : model.joints) {
        if (joint.acting().turns == 0) continue;
        if (joint.axes.size() != 1) return {};
        if (axis.empty()) axis = joint.axes[0];
        if (!are_parallel(joint.axes[0], axis, noise)) return {};
    }
    return axis;
}

class Eliminator {
  public:
    Eliminator(const Model& model, const std::vector<LinkFrame>& frames,
               const ModeConditions& conditions)
        : model_(model),
          frames_(frames),
          force_(conditions.force.rows),
          labels_(labels_of(model)),
          order_(frames.front().order()),
          width_(order_ * frames.size()),
          noise_(conditions.noise == 0 ? 0 : std::max(conditions.noise, least_noise_in_symbols)),
          size_(Rational::from_double(extent(model))),
          normal_(common_axis(model, noise_)),
          origins_(frames.size()) {
        const auto parents = parent_joints(model);
        for (std::size_t link = 0; link < frames.size(); ++link) {
            if (!parents[link]) continue;
            origin(link, parents);
            used_.insert(*parents[link]);
        }
        for (std::size_t k = 0; k < model.joints.size(); ++k) add_joint(k);
    }

    std::optional<SymbolicForce> result() {
        SymbolicForce found;
        Constants constants = constants_of(relations_);
        if (count_left(constants) > force_.size()) {
            std::vector<Sum> all = parallels(constants, found.provided);
            all.insert(all.end(), relations_.begin(), relations_.end());
            constants = constants_of(all);
        }
        if (count_left(constants) != force_.size()) return std::nullopt;
        found.conditions = symbolic::tidied(conditions(constants), frames_[0].parameters());
        std::set<std::string> occurring;
        for (const Row& row : found.conditions) {
            for (const Scalar& x : row)
                std::ranges::copy(symbols(x), std::inserter(occurring, occurring.end()));
        }
        for (const Known& each : known_) {
            if (occurring.contains(each.name)) found.values.emplace_back(each.name, value_of(each));
        }
        return found;
    }

  private:
    struct Known {
        std::string name;
        std::size_t column;
        Scalar number;
        /// The square of a direction's length, or 0 for a point.
        Scalar square;
    };

    Sum zero() const { return {Row(width_), Row(width_)}; }
    Sum unit(std::size_t column) const {
        return {unit_row(width_, column), unit_row(width_, column)};
    }
    Scalar axis_square(std::size_t column) const {
        const Row& axis = frames_[column / order_].axes[column % order_ - 1];
        return dot(axis, axis);
    }
    Scalar value_of(const Known& each) const {
        const Scalar square =
            axis_square(each.column) / (each.square.is_zero() ? 1 / (size_ * size_) : each.square);
        return each.number * (noise_ > 0
                                  ? Scalar(Rational::from_double(std::sqrt(to_double(square))))
                                  : sqrt(square));
    }

    /// Equal coordinates in one link share a symbol.
    Scalar symbol_for(const Known& wanted) {
        for (const Known& each : known_) {
            if (each.column == wanted.column && each.square == wanted.square &&
                is_negligible(each.number - wanted.number, noise_))
                return symbol(each.name);
        }
        return symbol(known_.emplace_back(wanted).name);
    }

    /// A point of a link less its origin, in units of the linkage's size, or a direction.
    Sum vector_in(std::size_t link, const Row& vector, const std::string& label, bool direction) {
        Row parts = components(frames_[link], direction ? vector : scaled(vector, 1 / size_));
        const double noise =
            direction ? noise_ * std::sqrt(to_double(dot(vector, vector))) : noise_;
        std::ranges::replace_if(
            parts, [&](const Scalar& x) { return is_negligible(x, noise); }, 0);
        const bool single = std::ranges::count(parts, Scalar()) + 1 == std::ssize(parts);
        Sum sum = zero();
        for (std::size_t k = 0; k < parts.size(); ++k) {
            if (parts[k].is_zero()) continue;
            const std::size_t column = link * order_ + k + 1;
            const bool length = !direction && k == 0 &&
                                frames_[link].x_is == "towards " + model_.joints[joint_].name;
            const std::string name = length ? "l_" + labels_.links[link]
                                            : fmt::format("{}{}_{}_{}", direction ? "u" : "",
                                                          "xyz"[k], label, labels_.links[link]);
            sum.numbers[column] = parts[k];
            sum.symbols[column] =
                direction && single
                    ? Scalar(parts[k].rational().sign())
                    : symbol_for({name, column, parts[k], direction ? dot(vector, vector) : 0});
        }
        return sum;
    }

    Sum arm(std::size_t link, std::size_t joint) {
        joint_ = joint;
        return vector_in(link, added(model_.joints[joint].at, Scalar(-1), frames_[link].origin),
                         labels_.joints[joint], false);
    }

    const Sum& origin(std::size_t link, const std::vector<std::optional<std::size_t>>& parents) {
        std::optional<Sum>& own = origins_[link];
        if (own) return *own;
        const std::size_t joint = parents[link].value();
        const auto& ends = model_.joints[joint].links;
        const std::string& other = ends[0] == model_.links[link].name ? ends[1] : ends[0];
        Sum sum = zero();
        if (other != ground) {
            sum = origin(link_index(model_, other), parents);
            sum.add(1, 1, arm(link_index(model_, other), joint));
        }
        return own.emplace(sum.add(-1, -1, arm(link, joint)));
    }

    /// The second link's quantity less the first's. The ground's never changes.
    template <class Of>
    Sum across(const Joint& joint, Of of) {
        Sum sum = zero();
        for (const long side : {0, 1}) {
            const std::string& name = joint.links.at(static_cast<std::size_t>(side));
            if (name != ground) sum.add(2 * side - 1, 2 * side - 1, of(link_index(model_, name)));
        }
        return sum;
    }

    void add_joint(std::size_t index) {
        const Joint& joint = model_.joints[index];

        Matrix axes = joint.acting().has_cross() || model_.planar ? Matrix() : joint.axes;
        if (joint.acting().turns == 0) {
            axes = frames_[link_index(model_, joint.links[joint.links[1] == ground ? 0 : 1])].axes;
            axes.resize(order_ - 1);
        }
        for (std::size_t k = 0; k < axes.size(); ++k) {
            const std::string label =
                labels_.joints[index] + (axes.size() > 1 ? std::string(1, "xyz"[k]) : "");
            relations_.push_back(across(
                joint, [&](std::size_t link) { return vector_in(link, axes[k], label, true); }));
        }
        if (travels(joint) || used_.contains(index)) return;
        const Sum loop = across(joint, [&](std::size_t link) {
            return origins_[link].value_or(unit(link * order_)).add(1, 1, arm(link, index));
        });
        relations_.push_back(loop);
        if (!origins_[link_index(model_, joint.links[joint.links[0] == ground ? 1 : 0])]) return;
        if (auto other = turned(loop)) relations_.push_back(std::move(*other));
    }

    /// Where all hinges are parallel, a constant vector stays so when it is turned through a right
    /// angle about them.
    std::optional<Sum> turned(const Sum& sum) const {
        if (normal_.empty()) return std::nullopt;
        Sum result = zero();
        for (std::size_t x = 1; x < width_; x += order_) {
            if (is_zero(link_part(sum.numbers, x / order_, order_))) continue;
            const Row& z = frames_[x / order_].axes[2];
            const auto ratio =
                noise_ > 0 ? 1 : exact_root((axis_square(x) / axis_square(x + 1)).rational());
            if (!ratio || !are_parallel(z, normal_, noise_)) return std::nullopt;
            const long sense = to_double(dot(z, normal_)) > 0 ? 1 : -1;
            result.symbols[x] = -sense * sum.symbols[x + 1];
            result.symbols[x + 1] = sense * sum.symbols[x];
            result.numbers[x] = -sense * sum.numbers[x + 1] / *ratio;
            result.numbers[x + 1] = sense * sum.numbers[x] * *ratio;
        }
        return result;
    }

    Constants constants_of(const std::vector<Sum>& relations) const {
        std::vector<long> uses(width_);
        // A link's axes count together, so that the formulas for x and y look alike.
        for (std::size_t k = 0; k < width_; ++k) {
            const auto occurs_in = [&](const Sum& sum) {
                return !is_zero(link_part(sum.numbers, k / order_, order_));
            };
            uses[k] = std::ranges::count_if(relations, occurs_in) +
                      std::ranges::count_if(
                          origins_, [&](const auto& each) { return each && occurs_in(*each); });
            // Counterweights are best put on links at the ground, so their moments should remain.
            const auto& own = origins_[k / order_];
            if (own && is_zero(own->numbers)) uses[k] += 2;
        }
        Constants constants{noise_, {}, {}};
        for (const Sum& each : relations) constants.insert(each, uses);
        return constants;
    }

    bool occurs(std::size_t column) const {
        return column % order_ != 0 || !origins_[column / order_];
    }
    std::size_t parameter(std::size_t column) const {
        return column / order_ * frames_[0].parameters() + column % order_;
    }
    std::size_t count_left(const Constants& constants) const {
        return static_cast<std::size_t>(std::ranges::count_if(
                   leftmost(width_).columns, [&](std::size_t k) { return occurs(k); })) -
               constants.rows.size();
    }

    /// A link stands for the line of its joints, and in the plane for both its axes.
    std::string axis_name(std::size_t column) const {
        const std::string& link = model_.links[column / order_].name;
        const bool along =
            column % order_ == 1 && frames_[column / order_].x_is.starts_with("towards");
        return model_.planar || along ? link
                                      : fmt::format("{} of {}", "xyz"[column % order_ - 1], link);
    }

    bool is_constant(const Sum& sum) const {
        return std::ranges::all_of(force_, [&](const Row& row) {
            Scalar total;
            for (std::size_t k = 0; k < width_; ++k) {
                if (!sum.numbers[k].is_zero()) total += sum.numbers[k] * row[parameter(k)];
            }
            return is_negligible(total, noise_);
        });
    }

    /// An axis alone, and with each axis of an earlier link; and what it means if that is constant.
    std::vector<std::pair<Sum, std::string>> pairings(std::size_t k) const {
        const std::size_t start = k / order_ * order_;
        std::vector<std::pair<Sum, std::string>> all{
            {unit(k), is_constant(unit(start + 1)) && is_constant(unit(start + 2))
                          ? model_.links[k / order_].name + " does not turn"
                          : axis_name(k) + " keeps its direction"}};
        for (std::size_t j = 0; j < start; ++j) {
            if (j % order_ == 0) continue;
            const auto ratio =
                noise_ > 0 ? 1 : exact_root((axis_square(k) / axis_square(j)).rational());
            const bool across = model_.planar && k % order_ != j % order_;
            const std::string words =
                fmt::format("{} stays {} to {}", axis_name(k),
                            across ? "perpendicular" : "parallel", axis_name(j));
            for (long sign = -1; ratio && sign <= 1; sign += 2)
                all.emplace_back(unit(k).add(sign, *ratio * sign, unit(j)), words);
        }
        return all;
    }

    /// The axes that stay still, or parallel to another, though no one joint makes them.
    std::vector<Sum> parallels(const Constants& joints, std::vector<std::string>& provided) const {
        std::vector<Sum> found;
        for (std::size_t k = 0; k < width_; ++k) {
            if (k % order_ == 0 || joints.spans(unit(k))) continue;
            const auto tried = pairings(k);
            const auto holds = std::ranges::find_if(
                tried, [&](const auto& each) { return is_constant(each.first); });
            if (holds == tried.end() || joints.spans(holds->first)) continue;
            found.push_back(holds->first);
            if (std::ranges::count(provided, holds->second) == 0) provided.push_back(holds->second);
        }
        return found;
    }

    Matrix conditions(const Constants& constants) const {
        Matrix moments(width_, Row(frames_.size() * frames_[0].parameters()));
        for (std::size_t k = 0; k < width_; ++k) {
            if (occurs(k)) moments[k][parameter(k)] = 1;
            for (std::size_t link = 0; link < frames_.size(); ++link) {
                if (const auto& origin = origins_[link])
                    moments[k][parameter(link * order_)] += origin->symbols[k];
            }
        }
        Matrix rows;
        for (std::size_t k = 0; k < width_; ++k) {
            if (!occurs(k) || std::ranges::count(constants.pivots, k) != 0) continue;
            Row& row = rows.emplace_back(moments[k]);
            for (std::size_t r = 0; r < constants.rows.size(); ++r)
                row = added(std::move(row), -constants.rows[r].symbols[k],
                            moments[constants.pivots[r]]);
        }
        return rows;
    }

    const Model& model_;
    const std::vector<LinkFrame>& frames_;
    const Matrix& force_;
    Labels labels_;
    std::size_t order_;
    std::size_t width_;
    double noise_;
    Scalar size_;
    Row normal_;
    /// None for a link behind sliders, whose origin is a column of its own.
    std::vector<std::optional<Sum>> origins_;
    /// The joints that lead to origins, and the one whose place is being named.
    std::set<std::size_t> used_;
    std::size_t joint_ = 0;
    std::vector<Known> known_;
    std::vector<Sum> relations_;
};

}  // namespace

std::optional<SymbolicForce> symbolic_force(const Model& model,
                                            const std::vector<LinkFrame>& frames,
                                            const ModeConditions& conditions) {
    try {
        return Eliminator(model, frames, conditions).result();
    } catch (const symbolic::TooLong&) {
        return std::nullopt;
    }
}

}  // namespace poise
