#include <duofrac/solvers/gmres.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
/// Each rank has a triangular block, so the eigenvalues are the diagonal's: from `least` to 1.
struct Triangular
{
  OwnEntries operator()(const OwnEntries &x) const
  {
    OwnEntries product(x.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
      const double along = static_cast<double>(i) / static_cast<double>(x.size() - 1);
      product[i] = (least + (1 - least) * along) * x[i] + (i > 0 ? 0.3 * least * x[i - 1] : 0);
    }
    return product;
  }

  double least;
};

OwnEntries draw_entries(const std::size_t n)
{
  Random random;
  OwnEntries x(n);
  for (double &entry : x)
    entry = random() + MPI::this_mpi_process(MPI_COMM_WORLD);
  return x;
}
} // namespace

TEST(ParallelGmres, ReachesTwelveDigitsAlsoAcrossRestarts)
{
  const OwnEntries exact = draw_entries(2000);
  for (const double least : {0.99, 0.5, 1e-3}) {
    const Triangular matrix{least};
    dealii::ReductionControl control(2000, 0, 1e-12, false, false);
    OwnEntries x = solve_by_gmres(matrix, matrix(exact), control, MPI_COMM_WORLD).value();
    EXPECT_EQ(control.last_step() > 100, least < 0.1);
    for (std::size_t i = 0; i < x.size(); ++i)
      x[i] -= exact[i];
    EXPECT_LT(norm_of(x, MPI_COMM_WORLD), 2e-12 / least * norm_of(exact, MPI_COMM_WORLD));
  }
}

TEST(ParallelGmres, EndsWithinTheSizeOfTheMatrixAndHasThenMetItsEigenvalues)
{
  dealii::ReductionControl control(8, 0, 1e-10, false, false);
  double least = 1;
  EXPECT_TRUE(solve_by_gmres(Triangular{-0.5}, draw_entries(8), control, MPI_COMM_WORLD, &least));
  EXPECT_NEAR(least, -0.5, 1e-8);
}

TEST(ParallelGmres, SolvesForNoLoadButPassesOffNoFailure)
{
  dealii::ReductionControl control(3, 0, 1e-10, false, false);
  const auto solve = [&](const double least, const OwnEntries &load) {
    return solve_by_gmres(Triangular{least}, load, control, MPI_COMM_WORLD);
  };
  EXPECT_EQ(solve(0.5, OwnEntries(8)), OwnEntries(8));
  EXPECT_FALSE(solve(0.5, draw_entries(8)));
  EXPECT_FALSE(solve(std::numeric_limits<double>::quiet_NaN(), draw_entries(8)));
  EXPECT_FALSE(solve(0, {1, 0, 0})); // singular, and the load is its null vector
}
} // namespace duofrac::test
