#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// The first guess of a step: each front where its last speed takes it, or one length scale on.
///
/// A growing crack carries its process zone along unchanged. The staggered iteration is slow to
/// find that motion, so this moves the zone whole, along the ridge. Collective.
template <int dim>
void carry_fronts_on(const Medium<dim> &medium, const State<dim> &start, State<dim> &state);
} // namespace duofrac
