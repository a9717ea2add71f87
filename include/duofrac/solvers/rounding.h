#pragma once

#include <duofrac/solvers/float_matrix.h>
#include <duofrac/solvers/nodal_matrix.h>

namespace duofrac
{
/// Keeps a copy of a matrix in single precision.
///
/// A product waits on memory. But a refined box has only a few thousand different blocks, which fit
/// the cache if each is stored once. That is done for the base, which must stay the same.
template <int n>
class Rounding
{
public:
  /// `copy` has the matrix's sparsity, and is the same object each time.
  void follow(const NodalMatrix &matrix, FloatMatrix<n, n> &copy);

private:
  void copy_base(const NodalMatrix &matrix, FloatMatrix<n, n> &copy);

  std::size_t n_shared = 0; ///< the blocks of the base, at the start of the table
  std::vector<unsigned int> base_picks, changed_rows;
};
} // namespace duofrac
