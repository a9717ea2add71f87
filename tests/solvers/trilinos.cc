#include <duofrac/solvers/trilinos.h>

#include "../support.h"

namespace duofrac::test
{
/// The first rank owns nothing, unless it is alone. Each adds to a row of the next one.
TEST(ParallelSmallSystem, IsSolvedExactlyWhoeverOwnsItsRows)
{
  const int rank = static_cast<int>(MPI::this_mpi_process(MPI_COMM_WORLD));
  const int n_ranks = static_cast<int>(MPI::n_mpi_processes(MPI_COMM_WORLD));
  const int n_owned = rank == 0 && n_ranks > 1 ? 0 : 20, first = 20 * std::max(rank - 1, 0);
  const int size = MPI::sum(n_owned, MPI_COMM_WORLD);

  // A chain of springs that is held at its start, and pulled at its end.
  constexpr double stiffness = 1e-22;
  trilinos::Entries entries{MPI_COMM_WORLD, n_owned};
  std::vector<double> load(n_owned);
  for (int i = first; i < first + n_owned; ++i) {
    entries.add(i, i, i == 0 ? stiffness : 0);
    if (i + 1 == size)
      load.back() = stiffness;
    else
      for (const int row : {i, i + 1})
        for (const int column : {i, i + 1})
          entries.add(row, column, row == column ? stiffness : -stiffness);
  }
  const std::vector<double> x = trilinos::make_multigrid(entries)->apply(load);
  ASSERT_EQ(x.size(), load.size());
  for (int i = 0; i < n_owned; ++i)
    EXPECT_NEAR(x[i], first + i + 1, 1e-9);
}
} // namespace duofrac::test
