#pragma once

#include <array>
#include <vector>

#include "proofs/model/linkage.hpp"
#include "proofs/model/polynomial.hpp"
#include "proofs/model/series.hpp"

namespace poise::proofs::model {

enum class Momentum { linear, whole };

/// The equations and the momentum of the specification's section "The linkage". `Ring` is Terms
/// for all configurations near a pose, or Series for those along one motion.
template <class Ring>
class Configuration {
  public:
    /// The unknowns are `pose` plus `changes`. The linkage must outlive this object.
    Configuration(const Linkage& linkage, const Sparse& pose, std::vector<Ring> changes, Ring one);

    std::vector<Ring> equations() const;

    /// The determinant of a moving link's R.
    Ring determinant(std::size_t link) const;

    /// The momentum's entries if this parameter is 1 and the others are 0.
    std::vector<Ring> momentum(Momentum kind, std::size_t parameter) const;

  private:
    using Triple = std::array<Ring, 3>;
    using Frame = std::array<std::array<Ring, 4>, 4>;

    static Triple moved(const Frame& frame, const Coordinates& p);
    static Triple gap(const Frame& t, const Frame& u, const Coordinates& p);
    void append_joint(std::vector<Ring>& result, const Joint& joint) const;

    const Linkage& linkage_;
    Ring one_;
    std::vector<Frame> frames_;  ///< The ground's comes first.
};

}  // namespace poise::proofs::model
