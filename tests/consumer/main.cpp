// Uses all of the public interface on the four-bar in the file given, and fails if a result is
// wrong.

#include <iostream>
#include <poise/poise.hpp>

namespace {

namespace api = poise::api;

void require(bool holds, const char* what) {
    if (!holds) throw std::logic_error(what);
}

void use(const std::string& path) {
    const api::Model model = api::Model::load(path);
    const api::Classification found = api::classify(model);
    const api::Balance& force = found.modes.at(0).force;
    require(
        force.verdict == "possible" && force.evidence == "proved" && force.conditions.size() == 4,
        "the force verdict");
    require(found.modes.at(0).dynamic.verdict == "impossible", "the dynamic verdict");
    require(force.design && api::simulate(*force.design).shaking_force.peak < 1e-6, "the design");

    require(force.satisfied == false && model.warnings().empty(), "the model's own masses");
    require(api::classify(api::Model::parse(model.json())).json == found.json, "the model as JSON");

    const api::FullVerification proof = api::verify_with(found.certificate);
    require(proof.accepted && proof.proved && !proof.claims.empty(), "the certificate");
    std::string forged = found.certificate;
    require(!api::verify(forged.erase(forged.find("impossible"), 2)).accepted, "the forgery");

    // The short forms keep their addresses and their members.
    const auto short_form = &api::verify;
    const auto [accepted, claims, assumes, reason] = short_form(found.certificate);
    require(accepted && claims == proof.claims, "the short form");

    const api::Optimization best = api::optimize(model);
    require(best.lower_bound <= best.objective && best.objective < 1, "the optimum");
    const api::Simulation after = api::simulate(api::Model::parse(best.design.yaml()));
    require(after.shaking_force.rms < api::simulate(model).shaking_force.rms &&
                after.drives.count("A") == 1,
            "the loads");

    const api::Model crossed = api::Model::load(
        "four-bar", {{"input", "l"}, {"coupler", "d"}, {"output", "l"}, {"base", "d"}});
    require(api::classify(crossed).modes.at(0).dynamic.when == "d^2 > 2*l^2", "the threshold");
    std::string symbolic = api::classify(crossed).certificate;
    const api::FullVerification met = api::verify_with(symbolic);
    require(met.proved && met.point.at("d") != met.point.at("l"), "the point");
    const std::size_t start = symbolic.find("\"point\"");
    const api::FullVerification bare =
        api::verify_with(symbolic.erase(start, symbolic.find("\"modes\"") - start));
    require(bare.accepted && !bare.proved && bare.hypotheses == met.assumes, "the hypothesis");
    try {
        api::simulate(crossed);
        require(false, "a model in symbols was simulated");
    } catch (const api::BadInput&) {
        std::cout << "The best counterweights score " << best.objective << ".\n";
    }
}

}  // namespace

int main(int argc, char** argv) {
    try {
        use(argc == 2 ? argv[1] : "");
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "wrong: " << error.what() << "\n";
        return 1;
    }
}
