#pragma once

// The options that `optimize`, `report` and `sweep` share.

#include "cli/flags.hpp"
#include "verbs/optimize.hpp"

namespace poise::cli {

class DesignFlags {
  public:
    /// With `pareto_help`, there is also --pareto.
    explicit DesignFlags(Flags& flags, const char* pareto_help = nullptr);

    bool any() const;
    bool trades() const { return pareto_ != nullptr && *pareto_; }
    /// Whether figures are named, which takes a model to read.
    bool names_figures() const;
    /// With no model, the figures are left out.
    verbs::OptimizeRequest request(const std::optional<Model>& model, double tolerance) const;

  private:
    const std::string& minimize_;
    const std::vector<std::string>& limits_;
    const std::string& balance_;
    const bool& springs_;
    const std::string& within_;
    const std::string& max_mass_;
    const std::string& density_;
    const std::string& thickness_;
    const std::optional<std::string>* pareto_;
};

}  // namespace poise::cli
