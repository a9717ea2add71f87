#include <duofrac/solvers/compressed_rows.h>
#include <duofrac/solvers/multigrid.h>

#include <deal.II/lac/trilinos_precondition.h>

#include <ml_MultiLevelPreconditioner.h>

namespace duofrac
{
namespace
{
/// How strongly each unknown is tied to the others and to the rock.
std::vector<double> measure_couplings(const SparseMatrix &diffusion, const Vector &shift)
{
  const CompressedRows rows(diffusion);
  std::vector<double> couplings(shift.begin(), shift.end());
  for (int i = 0; i < rows.n_rows; ++i)
    for (int k = rows.starts[i]; k < rows.starts[i + 1]; ++k)
      couplings[i] += rows.columns[k] == i ? 0 : std::abs(rows.values[k]);
  return couplings;
}

/// Moves the couplings between opposite sides to the diagonal, so that translations stay free.
void sever(SparseMatrix &stiffness, const int dim, const std::vector<double> &sides)
{
  const CompressedRows rows(stiffness);
  std::vector<double> of_rows(rows.n_rows);
  for (int i = 0; i < rows.n_rows; ++i)
    of_rows[i] = sides[i / dim];
  const std::vector<double> of_columns = rows.by_column(of_rows.data());
  for (int i = 0; i < rows.n_rows; ++i) {
    if (of_rows[i] == 0)
      continue;
    double *own_block = &rows.diagonal(i) - i % dim;
    for (int k = rows.starts[i]; k < rows.starts[i + 1]; ++k)
      if (of_columns[rows.columns[k]] == -of_rows[i])
        own_block[(k - rows.starts[i]) % dim] += std::exchange(rows.values[k], 0.);
  }
}
} // namespace

Multigrid::Multigrid() = default;
Multigrid::~Multigrid() = default;

Teuchos::ParameterList Multigrid::start_over()
{
  cycle = std::make_unique<dealii::TrilinosWrappers::PreconditionAMG>();

  Teuchos::ParameterList options;
  ML_Epetra::SetDefaults("SA", options);
  options.set("ML output", 0);
  options.set("ML validate parameter list", false); // it takes longer than a small set-up
  options.set("initialize random seed", true);
  options.set("aggregation: type", "Uncoupled");
  options.set("aggregation: threshold", 0.01); // no aggregate reaches across an open crack
  options.set("coarse: type", "Amesos-KLU");
  options.set("coarse: max size", 1000);
  return options;
}

void Multigrid::set_up_for_elasticity(const SparseMatrix &stiffness, const unsigned int dim,
                                      std::vector<double> rigid_modes,
                                      const std::vector<double> &sides)
{
  Teuchos::ParameterList options = start_over();
  modes = std::move(rigid_modes);
  modes.push_back(0); // ML wants an address even from a rank that owns nothing
  options.set("PDE equations", static_cast<int>(dim));
  options.set("null space: type", "pre-computed");
  options.set("null space: dimension", static_cast<int>(dim * (dim + 1) / 2));
  options.set("null space: vectors", modes.data());
  options.set("smoother: type", "Chebyshev");
  options.set("smoother: sweeps", 2);
  options.set("smoother: Chebyshev alpha", 10.);
  const bool has_sides = MPI::logical_or(
      std::any_of(sides.begin(), sides.end(), [](const double side) { return side < 0; }),
      stiffness.get_mpi_communicator());
  if (has_sides) {
    matrix.copy_from(stiffness);
    sever(matrix, dim, sides);
  }
  cycle->initialize(has_sides ? matrix : stiffness, options);

  // From here on ML needs only the diagonal and products of the finest matrix.
  const ML *levels =
      dynamic_cast<ML_Epetra::MultiLevelPreconditioner &>(cycle->trilinos_operator()).GetML();
  ML_Operator *finest = &levels->Amat[levels->ML_finest_level];
  ML_Operator_Get_Diag(finest, finest->outvec_leng, &finest_diagonal);
  follow(stiffness, dim);
  finest->data = &finest_level;
  finest->matvec->func_ptr = [](ML_Operator *self, int, double *source, int, double *result) {
    static_cast<const NodalRows *>(self->data)->multiply(source, result);
    return 0;
  };
}

void Multigrid::follow(const SparseMatrix &stiffness, const unsigned int dim)
{
  finest_level.copy(stiffness, dim);

  // With the old diagonal, the smoother would diverge wherever a crack has shut since.
  const CompressedRows rows(stiffness);
  for (int i = 0; i < rows.n_rows; ++i)
    finest_diagonal[i] = rows.diagonal(i);
}

void Multigrid::set_up_for_diffusion(const SparseMatrix &diffusion, const Vector &shift)
{
  Teuchos::ParameterList options = start_over();
  couplings = measure_couplings(diffusion, shift);
  matrix.copy_from(diffusion);
  const CompressedRows rows(matrix);
  for (int i = 0; i < rows.n_rows; ++i)
    rows.diagonal(i) += shift.local_element(i);

  // ML takes small entries for zeros, and those of a small crack are 1e-20 or less.
  double smallest = std::numeric_limits<double>::infinity();
  for (int i = 0; i < rows.n_rows; ++i)
    if (rows.diagonal(i) > 0)
      smallest = std::min(smallest, rows.diagonal(i));
  scale = 1 / MPI::min(smallest, shift.get_mpi_communicator());
  matrix *= scale;

  options.set("smoother: type", "symmetric Gauss-Seidel");
  options.set("smoother: sweeps", 1);
  cycle->initialize(matrix, options);
}

bool Multigrid::fits(const SparseMatrix &diffusion, const Vector &shift) const
{
  const std::vector<double> now = measure_couplings(diffusion, shift);
  const auto is_near = [](const double a, const double b) { return a <= 1.5 * b && b <= 1.5 * a; };
  const bool differs =
      !std::equal(now.begin(), now.end(), couplings.begin(), couplings.end(), is_near);
  return !MPI::logical_or(differs, shift.get_mpi_communicator());
}

void Multigrid::vmult(Vector &result, const Vector &source) const
{
  cycle->vmult(result, source);
  result *= scale;
}
} // namespace duofrac
