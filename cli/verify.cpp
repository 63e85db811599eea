#include "proofs/verify.hpp"

#include "algebra/text/spelling.hpp"
#include "base/errors.hpp"
#include "base/files.hpp"
#include "cli/verbs.hpp"
#include "formats/syntax/keywords.hpp"
#include "render/answer/claim.hpp"

namespace poise::cli {

Status verify(const Options& options, Streams streams) {
    if (same_file(options.model, options.output))
        throw InputError("-o would overwrite the certificate");
    try {
        const proofs::Claim claim = proofs::verify(
            reading::plain_minus(reading::plain_lines(read_file(options.model), options.model)));
        const std::string refusal =
            options.strict && !claim.hypotheses.empty()
                ? "--strict allows no unproved hypothesis, but the claim rests on " +
                      listed(claim.hypotheses)
                : "";
        deliver(write_claim({claim.title, claim.statements, claim.provisos, claim.hypotheses,
                             claim.point, refusal},
                            options.format),
                options, streams);
        if (refusal.empty()) return answered;
        streams.err << "poise: " << options.model << ": certificate rejected: " << refusal << "\n";
        return rejected;
    } catch (const proofs::Unreadable& error) {
        throw InputError(options.model + ": " + error.what());
    } catch (const proofs::Rejected& error) {
        streams.err << "poise: " << options.model << ": certificate rejected: " << error.what()
                    << "\n";
        if (options.format == Format::json) deliver(rejection_json(error.what()), options, streams);
        return rejected;
    }
}

}  // namespace poise::cli
