#include <duofrac/parameters/crack_network.h>

#include "../support.h"

namespace duofrac::test
{
namespace
{
using Piece = parameters::InitialCracks::Piece;

std::vector<Piece> joined(std::vector<Piece> listed)
{
  return parameters::join_pieces(listed, 1e-3);
}

std::size_t count_cracks(const std::vector<Piece> &pieces)
{
  return std::count_if(pieces.begin(), pieces.end(),
                       [&](const Piece &piece) { return &pieces[piece.crack] == &piece; });
}
} // namespace

TEST(CrackNetwork, IsTheSameHoweverItsCracksAreCutRepeatedReversedAndOrdered)
{
  Random random;
  std::mt19937 engine(5);
  for (unsigned int sample = 0; sample < 100; ++sample) {
    std::vector<Piece> whole, cut;
    Point<2> end;
    for (unsigned int k = 0; k < 6; ++k) {
      const Point<2> start = random() > 0 ? end : random.point<2>();
      end = start + random(0.2, 1) * random.direction<2>();
      whole.push_back(Piece::segment(start, end));
      const Point<2> a = start + random(0, 0.5) * (end - start), b = a + 0.4 * (end - start);
      for (const auto &[from, to] : {std::pair(start, a), {a, b}, {b, end}, {a, end}, {b, b}})
        cut.push_back(random() > 0 ? Piece::segment(from, to) : Piece::segment(to, from));
    }
    std::shuffle(cut.begin(), cut.end(), engine);
    const std::vector<Piece> expected = joined(whole), found = joined(cut);
    ASSERT_EQ(found.size(), expected.size()) << sample;
    for (std::size_t k = 0; k < found.size(); ++k) {
      EXPECT_EQ(found[k].centre, expected[k].centre);
      EXPECT_EQ(found[k].normal, expected[k].normal);
      EXPECT_EQ(found[k].crack, expected[k].crack);
    }
  }
}

TEST(CrackNetwork, BentTraceIsOneCrackWithOneSide)
{
  const auto pieces = joined({Piece::segment({7, 4}, {4, 0}), Piece::segment({-2, 0}, {4, 0}),
                              Piece::segment({7, 4}, {7, 5})});
  ASSERT_EQ(count_cracks(pieces), 1);
  EXPECT_EQ(pieces[1].ends[0].to_crack_end, 8.5);
  EXPECT_EQ(pieces[1].ends[1].to_crack_end, 3.5);
  EXPECT_EQ(pieces[1].ends[0].next_normal, to_point<2>(pieces[0].normal));
  EXPECT_GT(to_point<2>(pieces[1].normal) * to_point<2>(pieces[2].normal), 0);
}

TEST(CrackNetwork, StraightestPairGoesThroughAForkAndTheThirdEndsThere)
{
  const auto pieces = joined({Piece::segment({0, 0}, {3, 2}), Piece::segment({-5, 0}, {0, 0}),
                              Piece::segment({0, 0}, {3, -1})});
  ASSERT_EQ(count_cracks(pieces), 2);
  EXPECT_EQ(pieces[1].ends[1].point, Point<2>(3, -1));
  EXPECT_EQ(pieces[0].number, 2);
  EXPECT_TRUE(pieces[2].ends[0].is_junction);
  EXPECT_FALSE(pieces[2].ends[1].is_junction || pieces[0].ends[1].is_junction);
}

TEST(CrackNetwork, RingHasNoEnd)
{
  std::vector<Piece> sides;
  const auto corner = [](const int k) {
    return Point<2>(std::cos(k * M_PI / 4), std::sin(k * M_PI / 4));
  };
  sides.reserve(8);
  for (int k = 0; k < 8; ++k)
    sides.push_back(Piece::segment(corner(k), corner(k + 1)));
  const auto pieces = joined(sides);
  ASSERT_EQ(count_cracks(pieces), 1);
  for (const Piece &piece : pieces)
    EXPECT_GT(piece.ends[0].next_normal * piece.ends[1].next_normal + 1e-9, 0);
}

TEST(CrackNetwork, PiecesOfOtherFrictionKeepItInOneCrack)
{
  std::vector listed{Piece::segment({0, 0}, {2, 0}), Piece::segment({2, 0}, {3, 0})};
  listed[1].contact.friction = 0.6;
  const auto pieces = joined(listed);
  ASSERT_EQ(pieces.size(), 2);
  EXPECT_EQ(count_cracks(pieces), 1);
  EXPECT_EQ(pieces[1].contact.friction, 0.6);
}

TEST(CrackNetwork, DiscsThatOverlapInAPlaneAreOneCrack)
{
  const auto pieces = joined({{{0, 0, 0}, {0, 0, 1}, 2},
                              {{0.5, 0, 0}, {0, 0, -1}, 1},
                              {{3, 0, 0}, {0, 0, -1}, 1.5},
                              {{0, 0, 0.5}, {0, 0, 1}, 1}});
  EXPECT_EQ(pieces.size(), 3);
  EXPECT_EQ(count_cracks(pieces), 2);
}
} // namespace duofrac::test
