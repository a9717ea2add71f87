#include <duofrac/base/errors.h>
#include <duofrac/solvers/compressed_rows.h>
#include <duofrac/solvers/conjugate_gradients.h>

#include <deal.II/lac/diagonal_matrix.h>
#include <deal.II/lac/solver_cg.h>

namespace duofrac
{
void solve_symmetric(const SparseMatrix &matrix, Vector &x, const Vector &right_hand_side,
                     const double reduction)
{
  dealii::DiagonalMatrix<Vector> jacobi;
  jacobi.get_vector().reinit(x);
  const CompressedRows rows(matrix);
  for (int i = 0; i < rows.n_rows; ++i)
    jacobi.get_vector().local_element(i) = 1 / rows.diagonal(i);

  dealii::ReductionControl control(10000, 0, reduction, false, false);
  try {
    dealii::SolverCG<Vector>(control).solve(matrix, x, right_hand_side, jacobi);
  } catch (const dealii::SolverControl::NoConvergence &) {
    throw ConvergenceFailure("conjugate gradients did not converge");
  }
}
} // namespace duofrac
