#include <duofrac/parameters/cell_count.h>

#include "../mesh/gmsh_samples.h"
#include "../support.h"
#include "input_support.h"

namespace duofrac::test
{
TEST(CellCount, MeshBeyondTheLimitIsRefusedByName)
{
  const auto refusal = [](const std::string &change) {
    const Input nothing;
    Reader reader(nothing);
    return refusal_of([&] {
      check_cell_count(reader, make_case(3, {"Domain/Finest cell size = 1e-5", change}));
      reader.finish();
    });
  };
  EXPECT_EQ(refusal("Initial cracks/Discs = 0.5, 0.5, 0.5, 0, 0, 1, 0.01"), "accepted");
  EXPECT_EQ(refusal("Domain/Refined regions = -9, -9, -9, 1e-3, 1e-3, 1e-3"), "accepted");
  expect_words(refusal("Domain/Largest cell size = 1e-3"), {"Largest cell size: ", "1e+09 cells"});
  expect_words(refusal("Domain/Refined regions = 0, 0, 0, 1, 1, 0"), {"regions: ", "1e+10 cells"});
  expect_words(refusal("Domain/Upper corner = 1, 1, 1e-3"), {"less slender"});
  expect_words(refusal("Initial cracks/Discs = 0.5, 0.5, 0.5, 0, 0, 1, 0.1"), {"Initial cracks"});
}

TEST(CellCount, MeshFileMayNotNeedMoreLevelsThanTheForestHas)
{
  const InputFolder folder;
  const std::string file = folder.write("a.msh", two_hexahedra_41);
  const auto refusal = [&](const std::string &size) {
    return refusal_of([&] {
      make_case(3, {"Domain/Lower corner=", "Domain/Upper corner=",
                    "Domain/Mesh file=\"" + file + '"', "Domain/Finest cell size=" + size});
    });
  };
  // The longest edge is 2 m, and 2 / 2^18 is 1.5 times 5.09e-6.
  EXPECT_EQ(refusal("5.1e-6"), "accepted");
  expect_words(refusal("5e-6"), {"Domain/Finest cell size: ", "only 18 times"});
}
} // namespace duofrac::test
