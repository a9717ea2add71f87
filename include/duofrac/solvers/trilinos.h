#pragma once

#include <mpi.h>

#include <memory>
#include <vector>

/// All that the project asks of Trilinos. No other file knows its packages.
namespace duofrac::trilinos
{
/// What one rank adds to a square matrix, by global numbers. Entries at the same place are summed,
/// and their rows may be other ranks'. The ranks own their unknowns in turn.
struct Entries
{
  void add(const int row, const int column, const double value)
  {
    rows.push_back(row);
    columns.push_back(column);
    values.push_back(value);
  }

  MPI_Comm communicator;
  int n_owned;
  std::vector<int> rows{}, columns{};
  std::vector<double> values{};
};

/// The inverse of a matrix, or an approximation of it. All functions here are collective.
class Inverse
{
public:
  virtual ~Inverse() = default;

  /// On the entries that this rank owns.
  virtual std::vector<double> apply(const std::vector<double> &source) const = 0;
};

/// By KLU on one rank, and MUMPS on more, after the rows and columns are multiplied by `scales`.
/// Throws ConvergenceFailure for a singular matrix.
std::unique_ptr<Inverse> factorize(const Entries &matrix, const std::vector<double> &scales);

/// A V-cycle of smoothed aggregation, for a matrix with as many unknowns at each node as it has
/// `modes`: the owned entries of the vectors that it nearly annihilates. None means the constant.
std::unique_ptr<Inverse> make_multigrid(const Entries &matrix,
                                        const std::vector<std::vector<double>> &modes = {});
} // namespace duofrac::trilinos
