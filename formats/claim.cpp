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
    for (const std::string& proviso : provisos) document.emplace_back(Paragraph{proviso});
    return write(document, format);
}

std::string rejection_json(const std::string& reason) {
    return write_json({{"format", 1}, {"accepted", false}, {"reason", reason}});
}

}  // namespace poise
