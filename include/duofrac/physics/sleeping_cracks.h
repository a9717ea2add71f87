#pragma once

#include <duofrac/physics/initial_state.h>

namespace duofrac
{
/// The natural fractures that are not in the mesh yet. A crack that sticks, and whose fluid is at
/// rest, acts as intact rock does, and so needs no fine cells until something disturbs it.
template <int dim>
class SleepingCracks
{
public:
  /// Those that may sleep and have no facet. One that has just `woken` may have found no room for
  /// any. Collective.
  SleepingCracks(const Medium<dim> &medium, const Ridge<dim> &ridge, const CrackSet &woken);

  /// Those that have used up half of their margin against sliding or opening somewhere, or whose
  /// fluid has begun to move. Collective.
  CrackSet find_disturbed(const State<dim> &state) const;

private:
  const Medium<dim> &medium;
  bool any_sleeps = false;
  /// Each element that a crack passes, with the index of its piece.
  std::vector<std::pair<const Element<dim> *, unsigned int>> passages;
};
} // namespace duofrac
