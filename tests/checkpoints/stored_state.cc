#include <duofrac/base/errors.h>
#include <duofrac/checkpoints/stored_state.h>

#include "../support.h"

#include <unistd.h>

#include <filesystem>
#include <limits>

namespace duofrac::test
{
template <typename Dimension>
using ParallelStoredState = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelStoredState, Dimensions, );

template <int dim>
void store_and_restore(const Parameters &p, const unsigned int reversed_axes)
{
  Mesh<dim> mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks);
  mesh.turn_cells(reversed_axes);
  refine_around<dim>(mesh, {Random().point<dim>()}, p.domain);
  const auto ramp = [](const Point<dim> &x) { return 1 + x[0] - 3 * x[dim - 1]; };
  State<dim> state(mesh, false);
  interpolate(
      mesh, [&](const Point<dim> &x, unsigned int) { return ramp(x); }, state.phase_field.block(0));
  for (const Element<dim> &element : mesh.elements())
    state.carter_loss[element.index][1] = ramp(element.cell->center());
  // Five cracks through one point.
  const auto plane_of = [](const unsigned int crack) {
    return Plane<dim>{to_point<dim>({0.43, 0.52, 0.5}),
                      to_point<dim>({std::cos(0.6 * crack), std::sin(0.6 * crack), 0})};
  };
  state.ridge.colours.resize(5);
  double n_facets = 0;
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int crack = 0; crack < 5; ++crack)
      if (auto facet = cut_by_plane(mesh, {}, element, crack, plane_of(crack))) {
        facet->widest[1] = facet->rest[2][1] = crack + ramp(element.cell->center());
        state.ridge.on(element).push_back(*facet);
        ++n_facets;
      }
  n_facets = MPI::sum(n_facets, MPI_COMM_WORLD);
  state.budget.not_withdrawn = 1. / 3;
  state.well_pressures = {0.1, 2e7 / 3};

  const auto folder = std::filesystem::temp_directory_path() /
                      ("duofrac-" + std::to_string(MPI::max(::getpid(), MPI_COMM_WORLD)));
  MeshStore cells(mesh);
  write_checkpoint(folder, store_state(cells, state), {}, {}, MPI_COMM_WORLD);
  std::string remarks;
  Mesh<dim> own(MPI_COMM_SELF, p.domain, p.initial_cracks);
  const State<dim> restored =
      restore_state(find_checkpoint(folder, remarks, MPI_COMM_SELF).value(), p, own);
  MPI_Barrier(MPI_COMM_WORLD);
  on_first_rank(MPI_COMM_WORLD, [&] { std::filesystem::remove_all(folder); });

  EXPECT_EQ(own.elements().size(), mesh.triangulation().n_global_active_cells());
  EXPECT_LT(max_error(own, restored.phase_field.block(0), ramp), 1e-14);
  for (const Element<dim> &element : own.elements())
    EXPECT_DOUBLE_EQ(restored.carter_loss[element.index][1], ramp(element.cell->center()));
  for (const Element<dim> &element : own.elements())
    for (const Facet<dim> &facet : restored.ridge.on(element)) {
      EXPECT_NEAR(facet.plane.normal * plane_of(facet.crack).normal, 1, 1e-9);
      EXPECT_DOUBLE_EQ(facet.widest[1], facet.crack + ramp(element.cell->center()));
      EXPECT_EQ(facet.rest[2][1], facet.widest[1]);
      --n_facets;
    }
  EXPECT_EQ(n_facets, 0);
  EXPECT_EQ(restored.budget.not_withdrawn, 1. / 3);
  EXPECT_EQ(restored.well_pressures, state.well_pressures);
}

TYPED_TEST(ParallelStoredState, ComesBackOnOneRankWithItsMesh)
{
  store_and_restore<TypeParam::value>(make_case(TypeParam::value), 0);
}

/// The first release turned no cells.
TEST(ParallelStoredOctant, ComesBackWithItsCellsTurnedAsTheyWere)
{
  const Parameters p = make_case(3, {"Initial cracks/Discs = 0, 0, 0,  0, 1, 0,  0.2"});
  for (const unsigned int axes : {0, 3, 6})
    store_and_restore<3>(p, axes);
}

TYPED_TEST(ParallelStoredState, AllRanksRefuseTheNanOfOne)
{
  constexpr int dim = TypeParam::value;
  const GradedMesh<dim> mesh(make_case(dim));
  State<dim> state(mesh, false);
  if (MPI::this_mpi_process(MPI_COMM_WORLD) + 1 == MPI::n_mpi_processes(MPI_COMM_WORLD))
    state.crack_fluid.back()[0] = std::numeric_limits<double>::quiet_NaN();
  MeshStore cells(mesh);
  EXPECT_THROW(store_state(cells, state), RunError);
}
} // namespace duofrac::test
