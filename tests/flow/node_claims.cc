#include <duofrac/flow/flow_domain.h>

#include "../two_cracks.h"

namespace duofrac::test
{
namespace
{
/// The number of nodes to which both cracks would add their fluid.
double count_shared_nodes(TwoCracks &box)
{
  flow_domain::reset(box.medium, box.state);
  const std::size_t n_elements = box.mesh.elements().size();
  std::array<CellAmounts<2>, 2> marks{{CellAmounts<2>(n_elements), CellAmounts<2>(n_elements)}};
  for (const Element<2> &element : box.mesh.elements())
    for (const Facet<2> &facet : box.state.ridge.on(element))
      if (facet.is_fixed)
        marks[facet.crack][element.index].fill(1);
  const Vector first = box.state.sums_in_cracks(box.mesh, marks[0]);
  const Vector second = box.state.sums_in_cracks(box.mesh, marks[1]);
  double n_shared = 0;
  for (unsigned int node = 0; node < first.locally_owned_size(); ++node)
    n_shared += first.local_element(node) > 0 && second.local_element(node) > 0 ? 1 : 0;
  return MPI::sum(n_shared, MPI_COMM_WORLD);
}
} // namespace

TEST(ParallelNodeClaims, KeepApartCracksThatShareNoCell)
{
  Random random;
  for (unsigned int trial = 0; trial < 6; ++trial) {
    const double angle = trial == 0 ? 0 : random(0, M_PI);
    const double cell_width = std::abs(std::sin(angle)) + std::abs(std::cos(angle));
    TwoCracks box({{angle, angle}}, cell_width * random(1.01, 1.4));
    EXPECT_EQ(count_shared_nodes(box), 0) << angle;
    EXPECT_GT(MPI::sum(box.state.detours.size(), MPI_COMM_WORLD), 0U) << angle;
  }
}

TEST(ParallelNodeClaims, JoinCracksThatCross)
{
  TwoCracks box({{0.2, 1.3}}, 0);
  EXPECT_GE(count_shared_nodes(box), 4);
}
} // namespace duofrac::test
