#include <duofrac/parameters/cell_count.h>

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
} // namespace duofrac::test
