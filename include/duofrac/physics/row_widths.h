#pragma once

#include <duofrac/fields/medium.h>

namespace duofrac
{
/// Sets each frame's row width H so that the cell's mean of (H zeta)^3 / H is w^2 zeta, with the
/// whole opening w of the last solve. `band` is the crack-flow domain. Collective.
template <int dim>
void measure_row_widths(const Medium<dim> &medium, const std::vector<const Element<dim> *> &band,
                        State<dim> &state);
} // namespace duofrac
