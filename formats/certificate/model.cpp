#include "formats/certificate/model.hpp"

#include "formats/syntax/json.hpp"
#include "kinematics/model/inertia.hpp"

namespace poise {
namespace {

template <class T, class Write>
Json list_of(const std::vector<T>& items, Write write) {
    Json list = Json::array();
    for (const T& item : items) list.push_back(write(item));
    return list;
}

Json fraction_json(const Scalar& x) { return x.rational().to_string(); }

Json vector_json(const std::vector<Rational>& vector) {
    Json list = Json::array();
    for (std::size_t k = 0; k < vector.size(); ++k) {
        if (vector[k].sign() != 0) list.push_back(Json::array({k + 1, vector[k].to_string()}));
    }
    return list;
}

Json matrix_json(const Matrix& matrix) {
    return list_of(upper_entries(matrix.size()),
                   [&](const auto& at) { return fraction_json(matrix[at.first][at.second]); });
}

Json polynomial_json(const Sparse& polynomial) {
    Json list = Json::array();
    for (const auto& [factors, value] : polynomial) {
        Json term = Json::array({value.to_string()});
        for (std::size_t k = 0; k < degree(factors); ++k)
            term.push_back(static_cast<long>(unknown_of(factors[k])) *
                           (is_rate(factors[k]) ? -1 : 1));
        list.push_back(std::move(term));
    }
    return list;
}

Json identity_json(const Identity& identity) {
    constexpr std::array kinds{"equation", "equation rate", "relation", "relation rate",
                               "momentum"};
    Json list = Json::array();
    for (const auto& [fact, multiplier] : identity)
        list.push_back(Json::array({kinds.at(static_cast<std::size_t>(fact.first)), fact.second + 1,
                                    polynomial_json(multiplier)}));
    return list;
}

Json linkage_json(const Model& model) {
    const auto point = [&](const Row& x) {
        return list_of(Row(x.begin(), x.end() - (model.planar ? 1 : 0)), fraction_json);
    };
    const auto link_json = [&](const Link& link) {
        Json result{{"name", link.name}};
        if (link.held) result["held"] = true;
        if (link.fixed)
            result["inertia"] = matrix_json(world_pseudo_inertia(link.inertia, model.planar));
        return result;
    };
    const auto joint_json = [&](const Joint& joint) {
        Json result{{"name", joint.name},
                    {"type", joint.acting().name},
                    {"links", joint.links},
                    {"at", point(joint.at)}};
        if (!joint.axes.empty() && !joint.held && !(model.planar && joint.kind().is_pin()))
            result["axes"] = list_of(joint.axes, point);
        return result;
    };
    return {{"name", model.name},
            {"links", list_of(model.links, link_json)},
            {"joints", list_of(model.joints, joint_json)}};
}

Json mode_proof_json(const ModelModeProof& mode) {
    Json result{{"mobility", mode.mobility}};
    if (mode.assumes_mobility)
        result["assumes"] = Json::array({"mobility = " + std::to_string(mode.mobility)});
    if (!mode.pose.empty()) result["pose"] = vector_json(mode.pose);
    for (const std::size_t k : {0U, 1U}) {
        const char* const key = k == 0 ? "force" : "dynamic";
        if (const auto* yes = std::get_if<Possibility>(&mode.balances.at(k))) {
            result[key] = {{"verdict", "possible"},
                           {"witness", list_of(yes->witness, matrix_json)},
                           {"relations", list_of(yes->identities.relations, polynomial_json)},
                           {"lemma", list_of(yes->identities.lemma, identity_json)},
                           {"balance", list_of(yes->identities.balance, identity_json)}};
        }
        const auto* no = std::get_if<Impossibility>(&mode.balances.at(k));
        if (no != nullptr) result[key]["verdict"] = "impossible";
        if (no == nullptr || no->obstruction.empty()) continue;
        result[key]["motion"] = list_of(no->motion, vector_json);
        result[key]["solutions"] = list_of(no->solutions, vector_json);
        result[key]["obstruction"] = list_of(no->obstruction, matrix_json);
    }
    return result;
}

}  // namespace

std::string certificate_text(const Model& model, const ModelProof& proof) {
    Json result{{"format", 1},
                {"linkage", linkage_json(model)},
                {"modes", list_of(proof.modes, mode_proof_json)}};
    if (proof.lock) result["lock"] = list_of(*proof.lock, vector_json);
    // No one reads these numbers, and `verify` prints the claim.
    return result.dump() + "\n";
}

}  // namespace poise
