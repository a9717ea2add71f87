#include <deal.II/base/mpi.h>

#include <gtest/gtest.h>

int main(int argc, char **argv)
{
  namespace MPI = dealii::Utilities::MPI;
  const MPI::MPI_InitFinalize mpi(argc, argv, 1);
  GTEST_FLAG_SET(brief, MPI::this_mpi_process(MPI_COMM_WORLD) > 0);
  testing::InitGoogleTest(&argc, argv);
  return MPI::max(RUN_ALL_TESTS(), MPI_COMM_WORLD);
}
