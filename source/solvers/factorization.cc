#include <duofrac/base/errors.h>
#include <duofrac/solvers/compressed_rows.h>
#include <duofrac/solvers/preconditioner.h>

#include <Amesos.h>
#include <Epetra_LinearProblem.h>
#include <Epetra_Vector.h>

#if defined(HAVE_AMESOS_MUMPS) && __has_include(<dmumps_c.h>)
#include <Amesos_Mumps.h>
#endif

#include <iostream>
#include <set>
#include <utility>

namespace duofrac
{
namespace
{
/// MUMPS's own code for its last failure, which Amesos does not pass on. 0 if there is none.
int mumps_error([[maybe_unused]] Amesos_BaseSolver &solver)
{
#ifdef AMESOS_MUMPS_H
  if (auto *mumps = dynamic_cast<Amesos_Mumps *>(&solver))
    return mumps->GetINFOG()[0];
#endif
  return 0;
}

/// Throws on all ranks if a status is bad on any. A shorter step helps with all but lack of memory.
void check_status(const int status, Amesos_BaseSolver &solver, MPI_Comm communicator)
{
  if (!MPI::logical_or(status != 0, communicator))
    return;
  const int code = MPI::min(mumps_error(solver), communicator);
  const bool is_singular = status == StructurallySingularMatrixError ||
                           status == NumericallySingularMatrixError || code == -6 || code == -10;
  if (MPI::logical_or(is_singular, communicator))
    throw ConvergenceFailure("the Jacobian is singular");
  if (std::set{-5, -7, -13, -19}.count(code) > 0)
    throw RunError("The direct solver ran out of memory (MUMPS error " + std::to_string(code) +
                   "). Use more nodes, or set Solver/Linear solver = multigrid.");
  throw ConvergenceFailure(code < 0
                               ? "the direct solver failed with MUMPS error " + std::to_string(code)
                               : "the direct solver failed with Amesos status " +
                                     std::to_string(MPI::min(status, communicator)));
}

const char *choose_package(const Epetra_Comm &ranks)
{
  if (ranks.NumProc() > 1 && Amesos().Query("Amesos_Mumps"))
    return "Amesos_Mumps";
  static bool has_warned = false;
  if (ranks.NumProc() > 1 && ranks.MyPID() == 0 && !std::exchange(has_warned, true))
    std::cout
        << "Warning: this Trilinos has no MUMPS, so one rank factorises the whole matrix with "
           "KLU. For a large case, set Solver/Linear solver = multigrid."
        << std::endl;
  return "Amesos_Klu";
}

class Factorization : public Preconditioner
{
public:
  void update(const BlockMatrix &matrix, const BlockVector &compliance, bool) override
  {
    // The blocks differ by twenty orders of magnitude, which would mislead the pivoting.
    scales.reinit(compliance);
    matrix.get_diagonal(scales);
    for_each_owned(scales, [&](const unsigned int b, const unsigned int i) {
      double &scale = scales.block(b).local_element(i);
      scale = 1 / std::sqrt(std::abs(scale) + compliance.block(b).local_element(i));
    });
    solver.reset();
    merge(matrix);
    factorize();
  }

  void vmult(BlockVector &result, const BlockVector &source) const override
  {
    int k = 0;
    for_each_owned(scales, [&](const unsigned int b, const unsigned int i) {
      (*load)[k++] = scales.block(b).local_element(i) * source.block(b).local_element(i);
    });
    check(solver->Solve());
    k = 0;
    for_each_owned(scales, [&](const unsigned int b, const unsigned int i) {
      result.block(b).local_element(i) = scales.block(b).local_element(i) * (*solution)[k++];
    });
  }

  double renewal_cost() const override { return 0; }

private:
  /// Copies the scaled blocks into one matrix, rank after rank, without their zeros.
  void merge(const BlockMatrix &matrix)
  {
    const Epetra_Map map(-1, static_cast<int>(scales.locally_owned_size()), 0,
                         matrix.block(0, 0).trilinos_matrix().Comm());
    BlockVector numbers;
    numbers.reinit(scales);
    int next = 0;
    for_each_owned(numbers, [&](const unsigned int b, const unsigned int i) {
      numbers.block(b).local_element(i) = map.GID(next++);
    });

    merged = std::make_unique<Epetra_CrsMatrix>(Copy, map, 0);
    std::vector<int> columns;
    std::vector<double> values;
    for (unsigned int r = 0; r < matrix.n_blocks(); ++r) {
      std::vector<CompressedRows> blocks;
      std::vector<std::vector<double>> column_numbers, column_scales;
      for (unsigned int c = 0; c < matrix.n_blocks(); ++c) {
        const CompressedRows &rows = blocks.emplace_back(matrix.block(r, c));
        column_numbers.push_back(rows.by_column(numbers.block(c).begin()));
        column_scales.push_back(rows.by_column(scales.block(c).begin()));
      }
      for (int i = 0; i < blocks[0].n_rows; ++i, columns.clear(), values.clear()) {
        for (unsigned int c = 0; c < blocks.size(); ++c)
          for (int k = blocks[c].starts[i]; k < blocks[c].starts[i + 1]; ++k)
            if (const int j = blocks[c].columns[k]; blocks[c].values[k] != 0) {
              columns.push_back(static_cast<int>(column_numbers[c][j]));
              values.push_back(scales.block(r).local_element(i) * blocks[c].values[k] *
                               column_scales[c][j]);
            }
        merged->InsertGlobalValues(static_cast<int>(numbers.block(r).local_element(i)),
                                   columns.size(), values.data(), columns.data());
      }
    }
    merged->FillComplete();
    solution = std::make_unique<Epetra_Vector>(map);
    load = std::make_unique<Epetra_Vector>(map);
  }

  void factorize()
  {
    problem = std::make_unique<Epetra_LinearProblem>(merged.get(), solution.get(), load.get());
    solver.reset(Amesos().Create(choose_package(merged->Comm()), *problem));
    Teuchos::ParameterList options;
    options.set("MaxProcs", -3);                    // all ranks
    options.sublist("mumps").set("ICNTL(14)", 100); // room for delayed pivots, in percent
    solver->SetParameters(options);

    check(solver->SymbolicFactorization());
    check(solver->NumericFactorization());
  }

  void check(const int status) const
  {
    check_status(status, *solver, scales.block(0).get_mpi_communicator());
  }

  BlockVector scales;
  std::unique_ptr<Epetra_CrsMatrix> merged;
  std::unique_ptr<Epetra_Vector> solution, load;
  std::unique_ptr<Epetra_LinearProblem> problem;
  std::unique_ptr<Amesos_BaseSolver> solver;
};
} // namespace

std::unique_ptr<Preconditioner> make_factorization()
{
  return std::make_unique<Factorization>();
}
} // namespace duofrac
