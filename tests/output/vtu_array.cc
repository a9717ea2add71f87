#include <duofrac/base/mpi.h>
#include <duofrac/output/vtu_array.h>

#include <deal.II/base/utilities.h>

#include <gtest/gtest.h>
#include <zlib.h>

#include <cstring>
#include <random>

namespace duofrac::test
{
/// On three ranks, the middle one has no numbers. The longest array takes zlib several turns.
TEST(ParallelVtuArray, TextsOfTheRanksMakeOneStream)
{
  const unsigned int rank = MPI::this_mpi_process(MPI_COMM_WORLD);
  const bool is_last = rank + 1 == MPI::n_mpi_processes(MPI_COMM_WORLD);
  for (const int n : {0, 1, 2, 3, 4, 5, 6, 7, 100000}) {
    std::vector<std::uint32_t> whole(n);
    std::generate(whole.begin(), whole.end(), std::mt19937());
    const std::vector<std::uint32_t> own(whole.begin() + (rank == 0 ? 0 : n / 2),
                                         whole.begin() + (is_last ? n : n / 2));
    const VtuArray array = VtuArray::of(own, MPI_COMM_WORLD);

    std::string text;
    for (const std::string &part : MPI::all_gather(MPI_COMM_WORLD, array.own_text))
      text += part;
    EXPECT_GE(text.find('='), text.size() - 2);
    const std::vector<unsigned char> packed = dealii::Utilities::decode_base64(text);
    EXPECT_EQ(array.size, 4U * n);
    EXPECT_EQ(array.packed_size, packed.size());

    std::vector<std::uint32_t> unpacked(n);
    uLongf size = array.size;
    EXPECT_EQ(
        uncompress(reinterpret_cast<Bytef *>(unpacked.data()), &size, packed.data(), packed.size()),
        Z_OK);
    EXPECT_EQ(unpacked, whole);
  }
}

TEST(VtuArray, SizesDoNotWrapAt32Bits)
{
  constexpr std::uint64_t limit = std::uint64_t{1} << 32;
  EXPECT_FALSE((VtuArray{limit - 1, limit - 1, ""}.needs_64_bits()));
  EXPECT_TRUE((VtuArray{limit - 1, limit, ""}.needs_64_bits()));
  const VtuArray large{limit + 5, 7, ""};
  EXPECT_TRUE(large.needs_64_bits());

  const std::vector<unsigned char> bytes = dealii::Utilities::decode_base64(large.header(true));
  std::array<std::uint64_t, 4> words{};
  ASSERT_EQ(bytes.size(), sizeof(words));
  std::memcpy(words.data(), bytes.data(), sizeof(words));
  EXPECT_EQ(words, (std::array<std::uint64_t, 4>{{1, limit + 5, limit + 5, 7}}));
}
} // namespace duofrac::test
