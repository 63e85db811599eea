#pragma once

// Every reader of outside text. Each may refuse its input in the documented way, and in no other.

#include <functional>
#include <map>
#include <string>

#include "algebra/exact/infix.hpp"
#include "algebra/text/parse.hpp"
#include "base/deadline.hpp"
#include "base/errors.hpp"
#include "formats/model/file.hpp"
#include "formats/saving/model_text.hpp"
#include "formats/syntax/csv.hpp"
#include "proofs/verify.hpp"

namespace poise::test {

inline void read_as(const std::string& kind, const std::string& text) {
    // A path under which no import or table can be found.
    static const std::string path = "/dev/null/input";
    static const std::map<std::string, std::function<void(const std::string&)>> readers{
        {"value", [](const std::string& value) { infix(parse_quantity(value).value); }},
        {"table", [](const std::string& table) { reading::read_csv(table, path, 1000); }},
        {"model",
         [](const std::string& model) {
             if (const auto read = read_model(model, path, {}).model) model_json(*read);
         }},
        {"certificate", [](const std::string& certificate) { proofs::verify(certificate); }}};
    try {
        const TimeLimit limit(deadline_after(2));
        readers.at(kind == "robot" ? "model" : kind)(text);
    } catch (const InputError&) {
    } catch (const Undecided&) {
    } catch (const TimeUp&) {
    } catch (const proofs::Rejected&) {
    } catch (const proofs::Unreadable&) {
    }
}

}  // namespace poise::test
