#include "proofs/model/possible.hpp"

#include "proofs/common/limits.hpp"

namespace poise::proofs::model {
namespace {

/// What an item of an identity may name.
struct Source {
    std::string_view kind;
    const std::vector<Terms>* facts;
    bool differentiated = false;
};

/// Checks one identity, and returns the constant term of each goal's multiplier.
std::vector<Residue> check_identity(const Node& node, const std::vector<Source>& sources,
                                    std::size_t unknowns) {
    std::vector<std::string_view> kinds;
    kinds.reserve(sources.size());
    for (const Source& source : sources) kinds.push_back(source.kind);
    std::vector<Number> constants(sources[0].facts->size());
    Terms sum;
    for (const Node& item : node.items()) {
        const std::vector<Node> fields = item.items(3);
        const std::size_t kind = fields[0].choice(kinds);
        const Source& source = sources[kind];
        const std::size_t place = read_place(fields[1], source.facts->size());
        const Terms multiplier = read_polynomial(fields[2], unknowns);
        if (kind == 0) {
            fields[2].require(!multiplier.has_rates(), "a goal's multiplier must hold no rates");
            add_product(constants[place], multiplier.coefficient({}), 1);
        }
        const Terms& fact = (*source.facts)[place];
        if (source.differentiated) {
            add_product(sum, multiplier, rate(fact));
        } else {
            add_product(sum, multiplier, fact);
        }
    }
    node.require(sum.terms.empty(), "the identity's sum must be zero");
    std::vector<Residue> result;
    result.reserve(constants.size());
    for (const Number& constant : constants) result.push_back(residue(constant));
    return result;
}

/// Checks that the facts of the first source, the goals, vanish near the pose where the others do.
void check_goals(const Node& node, const std::vector<Source>& sources, std::size_t unknowns) {
    const std::size_t goals = sources[0].facts->size();
    Rows constants;
    for (const Node& identity : node.items(goals)) {
        constants.push_back(check_identity(identity, sources, unknowns));
    }
    node.require(rank(std::move(constants)) == goals,
                 "the constant terms of the goals' multipliers must have full rank");
}

/// The parameters of the witness.
std::vector<Number> read_witness(const Node& node, const Linkage& linkage) {
    std::vector<Number> result;
    auto link = linkage.links.begin();
    for (const Node& item : node.items(linkage.links.size())) {
        const Triangle p = read_matrix(item, linkage.order());
        if (link->inertia) {
            item.require(p == *link->inertia, "this must be the link's given inertia");
        } else {
            item.require(definiteness(p, linkage.order()) == Definite::positive,
                         "this must be positive definite");
        }
        result.insert(result.end(), p.begin(), p.end());
        ++link;
    }
    return result;
}

std::vector<Terms> read_relations(const Node& node, std::size_t unknowns) {
    std::vector<Terms> result;
    for (const Node& item : node.items()) {
        result.push_back(read_polynomial(item, unknowns));
        respect(limits::relations, result.size());
        item.require(!result.back().has_rates(), "a relation must hold no rates");
    }
    return result;
}

}  // namespace

void check_possible(const Node& node, const Linkage& linkage, Momentum kind,
                    const Configuration<Terms>& near, const std::vector<Terms>& equations) {
    node.allow_keys({"verdict", "witness", "relations", "lemma", "balance"});
    const std::vector<Number> witness = read_witness(node["witness"], linkage);
    std::vector<Terms> momentum;
    for (std::size_t parameter = 0; parameter < witness.size(); ++parameter) {
        const std::vector<Terms> share = near.momentum(kind, parameter);
        momentum.resize(share.size());
        for (std::size_t k = 0; k < share.size(); ++k) {
            add(momentum[k], witness[parameter], share[k]);
        }
    }
    const std::size_t unknowns = linkage.unknowns();
    const std::vector<Terms> relations = read_relations(node["relations"], unknowns);
    check_goals(node["lemma"], {{"relation", &relations}, {"equation", &equations}}, unknowns);
    check_goals(node["balance"],
                {{"momentum", &momentum},
                 {"equation", &equations},
                 {"equation rate", &equations, true},
                 {"relation", &relations},
                 {"relation rate", &relations, true}},
                unknowns);
}

}  // namespace poise::proofs::model
