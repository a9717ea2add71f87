#pragma once

#include <deal.II/lac/solver_control.h>

#include <mpi.h>

#include <functional>
#include <optional>

namespace duofrac
{
/// The entries of a vector that this rank owns.
using OwnEntries = std::vector<double>;

/// Solves A x = `load` from x = 0, or returns nothing if `control` gives up. Collective.
///
/// An iteration takes one sum over the ranks, where deal.II 9.4 takes one for each earlier
/// iteration and each block. `least_eigenvalue` is lowered to the least real part among those that
/// were met.
std::optional<OwnEntries>
solve_by_gmres(const std::function<OwnEntries(const OwnEntries &)> &times_a, const OwnEntries &load,
               dealii::SolverControl &control, MPI_Comm communicator,
               double *least_eigenvalue = nullptr);

/// The Euclidean one. Collective.
double norm_of(const OwnEntries &x, MPI_Comm communicator);
} // namespace duofrac
