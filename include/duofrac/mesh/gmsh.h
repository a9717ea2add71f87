#pragma once

#include <deal.II/grid/tria.h>

#include <filesystem>

namespace duofrac
{
/// Fills an empty triangulation from a Gmsh file, which every rank reads. The physical groups give
/// the material and boundary ids; what is in none gets 0. Throws InputError.
template <int dim>
void read_gmsh(dealii::Triangulation<dim> &triangulation, const std::filesystem::path &file);
} // namespace duofrac
