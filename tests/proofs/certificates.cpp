#include "certificates.hpp"

#include <fstream>
#include <map>
#include <sstream>

namespace certificates {
namespace {

using boost::test_tools::assertion_result;

Texts names_of(const std::string& family) {
    if (family == "bennett") return {"alpha", "beta"};
    return {"input", "coupler", "output", "base"};
}

std::string shape_of(const std::string& family, const Json& pattern) {
    const std::string minus = "pi - ";
    std::map<std::string, char> letters{{"0", '0'}, {"pi/2", 'r'}};
    std::string shape;
    char next = 'a';
    for (const std::string& name : names_of(family)) {
        const std::string text = pattern.at(name);
        if (!letters.contains(text)) {
            letters[text] = next;
            const bool supplement = text.starts_with(minus);
            letters[supplement ? text.substr(minus.size()) : minus + text] =
                static_cast<char>(next - 'a' + 'A');
            ++next;
        }
        shape += letters[text];
    }
    return shape;
}

Json modes_of(const Texts& dynamic) {
    Json modes = Json::array();
    for (const std::string& text : dynamic) {
        const Json verdict = text.find('>') == std::string::npos
                                 ? Json{{"verdict", text}}
                                 : Json{{"verdict", "conditional"}, {"when", text}};
        modes.push_back({{"force", {{"verdict", "possible"}}}, {"dynamic", verdict}});
    }
    return modes;
}

assertion_result outcome(bool passed, const std::string& message) {
    assertion_result result(passed);
    result.message() << message;
    return result;
}

template <class Error>
assertion_result fails_with(const std::string& text, const std::string& words) {
    try {
        return outcome(false, "accepted: " + poise::proofs::verify(text).title);
    } catch (const Error& error) {
        const std::string message = error.what();
        return outcome(message.find(words) != std::string::npos, message);
    } catch (const std::exception& error) {
        return outcome(false, std::string("the wrong kind of error: ") + error.what());
    }
}

}  // namespace

std::string read_text(const std::string& path) {
    const std::ifstream file(path);
    BOOST_REQUIRE_MESSAGE(file.good(), "cannot read " << path);
    std::ostringstream text;
    text << file.rdbuf();
    return text.str();
}

Json theorem(const std::string& family) {
    return Json::parse(read_text(POISE_SOURCE_DIR "/proofs/theorems/" + family + ".json"));
}

Json case_of(const std::string& family, const std::string& shape) {
    const Json table = theorem(family);
    for (const Json& entry : table["cases"]) {
        if (shape_of(family, entry["pattern"]) == shape) return entry;
    }
    throw std::invalid_argument("no case has the shape " + shape);
}

Json linkage(const std::string& family, const Texts& dimensions, const Json& proof,
             const Texts& dynamic) {
    Json result{{"format", 1}, {"family", family}, {"modes", modes_of(dynamic)}};
    result["cases"] = proof.is_null() ? Json::array() : Json::array({proof});
    const Texts names = names_of(family);
    for (std::size_t k = 0; k < names.size(); ++k) result["dimensions"][names[k]] = dimensions[k];
    if (family == "bennett") result["dimensions"]["a"] = "1";
    return result;
}

Json rotor(const std::string& family, const Texts& dimensions, std::size_t modes) {
    const Texts verdicts(modes, "impossible");
    Json proof{{"modes", modes_of(verdicts)}};
    const Texts names = names_of(family);
    for (std::size_t k = 0; k < names.size(); ++k) {
        const bool degenerate = dimensions[k] == "0" || dimensions[k] == "pi";
        proof["pattern"][names[k]] = degenerate ? dimensions[k] : names[k];
    }
    return linkage(family, dimensions, modes == 0 ? Json() : proof, verdicts);
}

Json sample(const std::string& name) {
    return Json::parse(read_text(POISE_SOURCE_DIR "/tests/proofs/samples/v1-" + name + ".json"));
}

Json parallelogram() { return sample("parallelogram"); }

assertion_result accepted(const Json& certificate) {
    try {
        return outcome(true, poise::proofs::verify(certificate.dump()).title);
    } catch (const std::exception& error) {
        return outcome(false, error.what());
    }
}

assertion_result rejected(const Json& certificate, const std::string& words) {
    return text_rejected(certificate.dump(), words);
}

assertion_result text_rejected(const std::string& text, const std::string& words) {
    return fails_with<poise::proofs::Rejected>(text, words);
}

assertion_result unreadable(const std::string& text, const std::string& words) {
    return fails_with<poise::proofs::Unreadable>(text, words);
}

Json with(Json certificate, const std::string& pointer, const Json& value) {
    certificate[Json::json_pointer(pointer)] = value;
    return certificate;
}

Json without(const Json& certificate, const std::string& pointer) {
    return certificate.patch(Json::array({{{"op", "remove"}, {"path", pointer}}}));
}

}  // namespace certificates
