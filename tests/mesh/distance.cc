#include <duofrac/mesh/distance.h>

#include "../support.h"

namespace duofrac::test
{
TEST(ParallelDistance, IsThatOfASearchThroughAllPoints)
{
  const unsigned int rank = MPI::this_mpi_process(MPI_COMM_WORLD);
  const unsigned int n_ranks = MPI::n_mpi_processes(MPI_COMM_WORLD);
  Random random;
  std::vector<Point<3>> all, own, queries;
  for (unsigned int k = 0; k < 300; ++k) {
    all.push_back(random.point<3>());
    if (k % n_ranks == rank)
      own.push_back(all.back());
    if (const Point<3> query = random.point<3>(); unsigned(query[0] * n_ranks) == rank)
      queries.push_back(query);
  }

  // Exact points are fetched from the ranks nearby, and rounded ones united over all.
  constexpr double reach = 0.07;
  for (const double resolution : {0., 0.004}) {
    const auto distances = nearest_distances(queries, own, reach, resolution, MPI_COMM_WORLD);
    for (std::size_t i = 0; i < queries.size(); ++i) {
      double least = 2 * reach;
      for (const Point<3> &point : all)
        least = std::min(least, point.distance(queries[i]));
      EXPECT_NEAR(std::min(distances[i], reach), std::min(least, reach), resolution + 1e-15);
    }
  }
}
} // namespace duofrac::test
