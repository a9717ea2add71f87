#pragma once

#include <duofrac/band/band.h>
#include <duofrac/fields/medium.h>
#include <duofrac/solvers/conjugate_gradients.h>

namespace duofrac
{
/// Integrals across the band, from one rim to the other, at each of its nodes. They take the
/// cracks of the first colour. All functions are collective.
///
/// Let chi(v) fall smoothly from 1 in broken rock to 0 at the band's rim. Across the band, however
/// wide, |grad chi . n| / 2 then has the integral 1. Any other is the ratio of two means.
template <int dim>
class BandSections
{
public:
  BandSections(const Medium<dim> &medium, const State<dim> &state);

  Vector integral_of(const CellAmounts<dim> &amounts) const;

  /// The greatest integral of 1 - v, over that of an ideal band.
  double widening() const;

  /// The phase field's chi.
  double core_share(double phase_field) const;

private:
  /// The field that diffuses fast along the normal alone, which needs no search across ranks.
  Vector mean_of(const CellAmounts<dim> &amounts) const;

  const Medium<dim> &medium;
  const State<dim> &state;
  const Band<dim> band;
  mutable std::optional<SymmetricSolver> solver;
  Vector mean_of_unit;
};
} // namespace duofrac
