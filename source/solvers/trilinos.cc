#include <duofrac/base/errors.h>
#include <duofrac/base/mpi.h>
#include <duofrac/solvers/trilinos.h>

#include <Amesos.h>
#include <Epetra_FECrsMatrix.h>
#include <Epetra_LinearProblem.h>
#include <Epetra_MpiComm.h>
#include <Epetra_Vector.h>
#include <ml_MultiLevelPreconditioner.h>

#if defined(HAVE_AMESOS_MUMPS) && __has_include(<dmumps_c.h>)
#include <Amesos_Mumps.h>
#endif

#include <iostream>
#include <numeric>
#include <set>
#include <utility>

namespace duofrac::trilinos
{
namespace
{
/// The most unknowns for which a factorisation is cheaper than coarser levels.
constexpr int coarsest_size = 1000;

/// On a single rank. Epetra would sort the entries with all their repeats, and look up each column.
std::unique_ptr<Epetra_CrsMatrix> assemble_alone(const Entries &entries)
{
  const int n = entries.n_owned;
  std::vector<int> column_starts(n + 1), row_starts(n + 1), by_column(entries.rows.size());
  for (std::size_t k = 0; k < by_column.size(); ++k) {
    ++column_starts[entries.columns[k] + 1];
    ++row_starts[entries.rows[k] + 1];
  }
  for (std::vector<int> *starts : {&column_starts, &row_starts})
    std::partial_sum(starts->begin(), starts->end(), starts->begin());
  for (std::size_t k = 0; k < by_column.size(); ++k)
    by_column[column_starts[entries.columns[k]]++] = static_cast<int>(k);

  // In that order the entries of a row come sorted, and its repeats in turn.
  std::vector<int> lengths(n), columns(by_column.size());
  std::vector<double> values(by_column.size());
  for (const int k : by_column) {
    const int start = row_starts[entries.rows[k]];
    int &length = lengths[entries.rows[k]];
    if (length == 0 || columns[start + length - 1] != entries.columns[k])
      columns[start + length++] = entries.columns[k];
    values[start + length - 1] += entries.values[k];
  }

  const Epetra_Map map(n, 0, Epetra_MpiComm(entries.communicator));
  auto matrix = std::make_unique<Epetra_CrsMatrix>(Copy, map, map, lengths.data(), true);
  for (int row = 0; row < n; ++row)
    matrix->InsertMyValues(row, lengths[row], values.data() + row_starts[row],
                           columns.data() + row_starts[row]);
  matrix->FillComplete();
  return matrix;
}

std::unique_ptr<Epetra_CrsMatrix> assemble(const Entries &entries)
{
  if (MPI::n_mpi_processes(entries.communicator) == 1)
    return assemble_alone(entries);
  const Epetra_Map map(-1, entries.n_owned, 0, Epetra_MpiComm(entries.communicator));
  std::vector<int> lengths(entries.n_owned + 1);
  for (const int row : entries.rows)
    if (row >= map.MinMyGID() && row <= map.MaxMyGID())
      ++lengths[row - map.MinMyGID()];

  auto matrix = std::make_unique<Epetra_FECrsMatrix>(Copy, map, lengths.data());
  for (std::size_t begin = 0, end = 0; begin < entries.rows.size(); begin = end) {
    while (end < entries.rows.size() && entries.rows[end] == entries.rows[begin])
      ++end;
    matrix->InsertGlobalValues(entries.rows[begin], static_cast<int>(end - begin),
                               &entries.values[begin], &entries.columns[begin]);
  }
  matrix->GlobalAssemble();
  return matrix;
}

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

class Factors : public Inverse
{
public:
  Factors(const Entries &entries, const std::vector<double> &owned_scales)
      : communicator(entries.communicator),
        matrix(assemble(entries)),
        solution(matrix->RowMap()),
        load(matrix->RowMap()),
        scales(matrix->RowMap()),
        problem(matrix.get(), &solution, &load),
        solver(Amesos().Create(choose_package(matrix->Comm()), problem))
  {
    std::copy(owned_scales.begin(), owned_scales.end(), scales.Values());
    matrix->LeftScale(scales);
    matrix->RightScale(scales);
    Teuchos::ParameterList options;
    options.set("MaxProcs", -3);                    // all ranks
    options.sublist("mumps").set("ICNTL(14)", 100); // room for delayed pivots, in percent
    solver->SetParameters(options);
    check_status(solver->SymbolicFactorization(), *solver, communicator);
    check_status(solver->NumericFactorization(), *solver, communicator);
  }

  std::vector<double> apply(const std::vector<double> &source) const override
  {
    std::copy(source.begin(), source.end(), load.Values());
    load.Multiply(1, scales, load, 0);
    check_status(solver->Solve(), *solver, communicator);
    solution.Multiply(1, scales, solution, 0);
    return {solution.Values(), solution.Values() + source.size()};
  }

private:
  MPI_Comm communicator;
  std::unique_ptr<Epetra_CrsMatrix> matrix;
  mutable Epetra_Vector solution, load;
  Epetra_Vector scales;
  Epetra_LinearProblem problem;
  std::unique_ptr<Amesos_BaseSolver> solver;
};

class Cycle : public Inverse
{
public:
  Cycle(const Entries &entries, const std::vector<std::vector<double>> &modes)
      : matrix(assemble(entries)), solution(matrix->RowMap()), load(matrix->RowMap())
  {
    // ML takes small entries for zeros, and those of a small crack are 1e-20 or less.
    matrix->ExtractDiagonalCopy(load);
    double smallest = std::numeric_limits<double>::infinity();
    for (int i = 0; i < entries.n_owned; ++i)
      if (load[i] > 0)
        smallest = std::min(smallest, load[i]);
    scale = 1 / MPI::min(smallest, entries.communicator);
    matrix->Scale(scale);

    Teuchos::ParameterList options;
    ML_Epetra::SetDefaults("SA", options);
    options.set("ML output", 0);
    options.set("ML validate parameter list", false); // it takes longer than a small set-up
    options.set("initialize random seed", true);
    options.set("aggregation: type", "Uncoupled-MIS"); // coarse aggregates reach across ranks
    options.set("aggregation: threshold", 0.01);
    options.set("coarse: type", "Amesos-KLU");
    options.set("coarse: max size", coarsest_size);
    options.set("smoother: type", "symmetric Gauss-Seidel");
    options.set("smoother: sweeps", 1);
    if (!modes.empty()) {
      for (const std::vector<double> &mode : modes)
        all_modes.insert(all_modes.end(), mode.begin(), mode.end());
      all_modes.push_back(0); // ML wants an address even from a rank that owns nothing
      options.set("PDE equations", static_cast<int>(modes.size()));
      options.set("null space: type", "pre-computed");
      options.set("null space: dimension", static_cast<int>(modes.size()));
      options.set("null space: vectors", all_modes.data());
    }
    levels = std::make_unique<ML_Epetra::MultiLevelPreconditioner>(*matrix, options);
  }

  std::vector<double> apply(const std::vector<double> &source) const override
  {
    std::transform(source.begin(), source.end(), load.Values(),
                   [&](const double entry) { return scale * entry; });
    levels->ApplyInverse(load, solution);
    return {solution.Values(), solution.Values() + source.size()};
  }

private:
  std::unique_ptr<Epetra_CrsMatrix> matrix;
  mutable Epetra_Vector solution, load;
  double scale = 1;
  std::vector<double> all_modes;
  std::unique_ptr<ML_Epetra::MultiLevelPreconditioner> levels;
};

/// Where the parts of the ranks lie in a list of them all.
class Parts
{
public:
  Parts(const int own_size, MPI_Comm communicator)
      : communicator(communicator),
        sizes(MPI::n_mpi_processes(communicator)),
        starts(sizes.size() + 1)
  {
    MPI_Allgather(&own_size, 1, MPI_INT, sizes.data(), 1, MPI_INT, communicator);
    std::partial_sum(sizes.begin(), sizes.end(), starts.begin() + 1);
  }

  template <typename Number>
  std::vector<Number> join(const std::vector<Number> &own) const
  {
    MPI_Datatype type = std::is_same_v<Number, int> ? MPI_INT : MPI_DOUBLE;
    std::vector<Number> all(starts.back());
    MPI_Allgatherv(own.data(), static_cast<int>(own.size()), type, all.data(), sizes.data(),
                   starts.data(), type, communicator);
    return all;
  }

  std::vector<double> own_part(const std::vector<double> &all) const
  {
    const unsigned int rank = MPI::this_mpi_process(communicator);
    return {all.begin() + starts[rank], all.begin() + starts[rank + 1]};
  }

private:
  MPI_Comm communicator;
  std::vector<int> sizes, starts;
};

/// Every rank factorises a small matrix for itself. That takes a few collective calls, and a
/// solve takes one, where ML and Amesos would exchange many messages.
class RepeatedFactors : public Inverse
{
public:
  RepeatedFactors(const Entries &own, const int size) : unknowns(own.n_owned, own.communicator)
  {
    if (size == 0)
      return;
    const Parts parts(static_cast<int>(own.values.size()), own.communicator);
    const Entries all{MPI_COMM_SELF, size, parts.join(own.rows), parts.join(own.columns),
                      parts.join(own.values)};
    std::vector<double> scales(size);
    for (std::size_t k = 0; k < all.values.size(); ++k)
      if (all.rows[k] == all.columns[k])
        scales[all.rows[k]] += all.values[k];
    for (double &scale : scales)
      scale = scale != 0 ? 1 / std::sqrt(std::abs(scale)) : 1;
    factors.emplace(all, scales);
  }

  std::vector<double> apply(const std::vector<double> &source) const override
  {
    return factors ? unknowns.own_part(factors->apply(unknowns.join(source))) : source;
  }

private:
  Parts unknowns;
  std::optional<Factors> factors;
};
} // namespace

std::unique_ptr<Inverse> factorize(const Entries &matrix, const std::vector<double> &scales)
{
  return std::make_unique<Factors>(matrix, scales);
}

std::unique_ptr<Inverse> make_multigrid(const Entries &matrix,
                                        const std::vector<std::vector<double>> &modes)
{
  // Small systems of the flow or the damage are sparse. A coarse level in 3D is nearly full, and
  // too much to send to every rank.
  MPI_Comm communicator = matrix.communicator;
  const int size = MPI::sum(matrix.n_owned, communicator);
  if (size <= coarsest_size &&
      (MPI::n_mpi_processes(communicator) == 1 ||
       MPI::sum(matrix.values.size(), communicator) <= std::size_t{100} * coarsest_size))
    return std::make_unique<RepeatedFactors>(matrix, size);
  return std::make_unique<Cycle>(matrix, modes);
}
} // namespace duofrac::trilinos
