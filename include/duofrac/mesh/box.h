#pragma once

#include <duofrac/parameters/geometry.h>

#include <deal.II/grid/tria.h>

namespace duofrac
{
/// Fills the box with square cells of size 2^k h, and stretches the outermost ones to fit. Their
/// finest descendants have the size h exactly, and the first crack runs through their centres: a
/// crack on a line of nodes could not open.
template <int dim>
void make_box(dealii::Triangulation<dim> &triangulation, const parameters::Domain &domain,
              const parameters::InitialCracks &initial);
} // namespace duofrac
