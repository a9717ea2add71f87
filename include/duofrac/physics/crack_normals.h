#pragma once

#include <duofrac/physics/medium.h>

namespace duofrac
{
/// The unit normal of the crack, up to its sign, on each element of the crack-flow domain.
///
/// The gradient of the phase field vanishes on the crack and points along it at the tip. The mean
/// of its dyad over the band nearby does neither, because the flanks dominate it. Collective.
template <int dim>
std::vector<Tensor<1, dim>> crack_normals(const Medium<dim> &medium, const State<dim> &state);
} // namespace duofrac
