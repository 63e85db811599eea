#include "formats/claim.hpp"

#include "formats/json.hpp"

namespace poise {

std::string write_claim(const std::string& title, const std::vector<std::string>& statements,
                        const std::vector<std::string>& provisos, Format format) {
    if (format == Format::json) {
        return write_json({{"format", 1},
                           {"accepted", true},
                           {"subject", title},
                           {"claims", statements},
                           {"assumes", provisos}});
    }
    Document document{Heading{1, "Certificate accepted"}, Paragraph{title}};
    for (const std::string& statement : statements) document.emplace_back(Paragraph{statement});
    if (!provisos.empty()) {
        document.emplace_back(Paragraph{"This holds provided that:"});
        document.emplace_back(Formulas{provisos});
    }
    return write(document, format);
}

std::string rejection_json(const std::string& reason) {
    return write_json({{"format", 1}, {"accepted", false}, {"reason", reason}});
}

}  // namespace poise
