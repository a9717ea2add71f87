#pragma once

#include <duofrac/crack/marching.h>
#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Turns the ways ahead of cracks of one colour to where G / Gc is greatest. In uniform rock their
/// fronts then feel no shear: the criterion of local symmetry. Where a front could take two ways,
/// the guide adds to `forks`. It is valid while the arguments live. Collective.
template <int dim>
Guide<dim> steer(const Medium<dim> &medium, const State<dim> &state, const CrackSet &cracks,
                 std::vector<Plane<dim>> &forks);
} // namespace duofrac
