#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/material/wall_law.h>

namespace duofrac
{
/// The walls at one corner of an element. At the front they leak as far as the crack is open
/// there. Newton's method sees that, where a rule in terms of the phase field would make the
/// staggered iteration swing. A front that went on leaking when starved would suck the tip shut.
struct WallPatch
{
  double old_area, full_area; ///< see WallArea
  bool can_recede;
  std::array<WallLaw, 2> laws;   ///< if no more gets wet, and if all does
  std::vector<WallLayer> layers; ///< likewise, if the pores take the fluid
};

template <int dim>
struct Wall
{
  const Element<dim> *element;
  PerCorner<dim, WallPatch> patches;
};

/// Those that can leak in a step. `state` holds the phase field and the time at its end.
template <int dim>
std::vector<Wall<dim>> find_walls(const Medium<dim> &medium, const State<dim> &start,
                                  const State<dim> &state);
} // namespace duofrac
