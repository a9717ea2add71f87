#include <duofrac/checkpoints/checksums.h>

#include "../support.h"

namespace duofrac::test
{
/// The check value of CRC-32 in its catalogues. On three ranks, the middle one has no piece.
TEST(ParallelChecksum, OfPiecesIsThatOfTheWhole)
{
  const unsigned int rank = MPI::this_mpi_process(MPI_COMM_WORLD);
  const bool is_last = rank + 1 == MPI::n_mpi_processes(MPI_COMM_WORLD);
  const std::string piece = std::string(rank == 0 ? "1234" : "") + (is_last ? "56789" : "");
  const Checksum checksum = checksum_in_turn(piece, MPI_COMM_WORLD);
  EXPECT_EQ(MPI::broadcast(MPI_COMM_WORLD, checksum.size), 9U);
  EXPECT_EQ(MPI::broadcast(MPI_COMM_WORLD, checksum.crc), 0xCBF43926U);
}
} // namespace duofrac::test
