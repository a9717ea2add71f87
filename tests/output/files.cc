#include <duofrac/base/mpi.h>
#include <duofrac/output/files.h>

#include <fcntl.h>
#include <gtest/gtest.h>
#include <semaphore.h>
#include <unistd.h>

namespace duofrac::test
{
namespace fs = std::filesystem;

struct ParallelFiles : testing::Test
{
  void SetUp() override { fs::create_directories(folder); }

  void TearDown() override
  {
    MPI_Barrier(MPI_COMM_WORLD);
    if (rank == 0)
      fs::remove_all(folder);
    MPI_Barrier(MPI_COMM_WORLD);
  }

  /// Two sections. On three ranks, the middle one has no piece of the second.
  void expect_pieces_in_order(const fs::path &file) const
  {
    const unsigned int n_ranks = MPI::n_mpi_processes(MPI_COMM_WORLD);
    const std::string first(rank + 1, static_cast<char>('a' + rank));
    const std::string second = std::string(rank == 0 ? "<" : "") + (rank + 1 == n_ranks ? ">" : "");
    write_sections_in_turn(file, {first, second}, MPI_COMM_WORLD);

    std::string expected;
    for (const std::string &piece : MPI::all_gather(MPI_COMM_WORLD, first))
      expected += piece;
    if (rank == 0) {
      EXPECT_EQ(read_lines(file), std::vector{expected + "<>"});
    }
  }

  const unsigned int rank = MPI::this_mpi_process(MPI_COMM_WORLD);
  const std::string name = "duofrac-" + std::to_string(MPI::broadcast(MPI_COMM_WORLD, ::getpid()));
  const fs::path folder = fs::temp_directory_path() / name;
};

TEST_F(ParallelFiles, HoldEachSectionInTheOrderOfTheRanks)
{
  expect_pieces_in_order(folder / "file");
}

TEST_F(ParallelFiles, PassThroughTheFirstRankIfNoOtherSeesTheFolder)
{
  expect_pieces_in_order(folder / (rank == 0 ? "file" : "missing/file"));
}

/// Open MPI's own files take a lock that is named after the file alone, whatever its folder.
TEST_F(ParallelFiles, DoNotWaitForAnotherJobThatWritesTheSameName)
{
  const std::string lock = "OMPIO_" + name + ".partial";
  sem_t *held = ::sem_open(lock.c_str(), O_CREAT, 0600, 0);
  EXPECT_NE(held, SEM_FAILED);
  ::alarm(60);
  expect_pieces_in_order(folder / name);
  ::alarm(0);
  ::sem_close(held);
  ::sem_unlink(lock.c_str());
}
} // namespace duofrac::test
