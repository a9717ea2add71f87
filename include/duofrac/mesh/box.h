#pragma once

#include <duofrac/parameters/geometry.h>

#include <deal.II/grid/tria.h>

namespace duofrac
{
/// Fills the box with square cells of size 2^k h, and stretches the outermost ones to fit. Their
/// finest descendants have the size h exactly, and the first crack runs through their centres: a
/// crack on a line of nodes could not open. For that, the finest cells on `crack_face`, the face in
/// which that crack lies, are half as thick.
template <int dim>
void make_box(dealii::Triangulation<dim> &triangulation, const parameters::Domain &domain,
              const parameters::InitialCracks &initial,
              std::optional<parameters::Face> crack_face = {});
} // namespace duofrac
