#pragma once

#include <algorithm>
#include <cmath>

namespace duofrac
{
/// The roughness that keeps a shut crack ajar. Under the effective stress s its aperture is
/// w = touching_aperture / (1 + 9 s / closure_stress), after Bandis, Lumsden and Barton (1983) and
/// Willis-Richards, Watanabe and Takahashi (1996). Without that aperture the faces are smooth.
struct Asperities
{
  /// The share of its widest opening that a crack keeps as a touching aperture, unless one is
  /// given.
  static constexpr double usual_share = 0.1;

  /// An opening from the in-situ state, and its derivative by the free one.
  struct Gap
  {
    double opening, slope;
  };

  double aperture_under(const double effective_stress) const
  {
    return touching_aperture / (1 + 9 * std::max(effective_stress, 0.) / closure_stress);
  }

  /// How far the faces must open to lose contact.
  double rise() const { return touching_aperture - in_situ_aperture; }

  /// For faces that would open by `free_opening` if they did not touch, and by `compliance` more
  /// for each unit of contact stress. The balance is a quadratic equation in the aperture.
  Gap gap(const double free_opening, const double compliance) const
  {
    if (free_opening >= rise())
      return {free_opening, 1};
    const double give = compliance * closure_stress / 9, product = give * touching_aperture;
    if (product == 0)
      return {0, 0};
    const double b = free_opening + in_situ_aperture - give, root = std::sqrt(b * b + 4 * product);
    const double aperture = b > 0 ? (b + root) / 2 : 2 * product / (root - b);
    return {aperture - in_situ_aperture, aperture / root};
  }

  double touching_aperture = 0, closure_stress = 0;
  double in_situ_aperture = 0; ///< from which the opening counts
};
} // namespace duofrac
