#include <duofrac/crack/marching.h>

#include "../support.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelFacets = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelFacets, Dimensions, );

/// A random plane through the unit box, cut into facets. It meets neither the top nor the bottom.
template <int dim>
struct CutBox
{
  explicit CutBox(Random &random)
      : parameters(make_case(dim, {"Domain/Largest cell size = 0.0625"})),
        mesh(parameters),
        ridge(mesh)
  {
    for (unsigned int d = 0; d < dim; ++d) {
      plane.point[d] = random(0.48, 0.52);
      plane.normal[d] = d == 1 ? 1 : random(-0.8, 0.8) / (dim - 1);
    }
    plane.normal /= plane.normal.norm();
    for (const Element<dim> &element : mesh.elements())
      if (const auto facet = cut_by_plane(mesh, {}, element, 0, plane))
        ridge.on(element).push_back(*facet);
  }

  double area() const { return 1 / plane.normal[1]; }

  const Parameters parameters;
  const UniformMesh<dim> mesh;
  Plane<dim> plane;
  Ridge<dim> ridge;
};

TYPED_TEST(ParallelFacets, AddUpToTheAreaOfAnyPlane)
{
  constexpr int dim = TypeParam::value;
  Random random;
  for (unsigned int sample = 0; sample < 8; ++sample) {
    const CutBox<dim> box(random);
    double area = 0;
    for (const Element<dim> &element : box.mesh.elements())
      for (const Facet<dim> &facet : box.ridge.on(element)) {
        area += facet.area();
        EXPECT_LT((facet.plane.normal - box.plane.normal).norm(), 1e-5);
      }
    // The staircase may end half a cell beside the plane.
    EXPECT_NEAR(MPI::sum(area, MPI_COMM_WORLD) / box.area(), 1, 0.03);
  }
}

/// A uniform gradient g along a crack of unit transmissivity dissipates g^2 for each area.
TYPED_TEST(ParallelFacets, ConductAsThePlaneDoes)
{
  constexpr int dim = TypeParam::value;
  Random random;
  for (unsigned int sample = 0; sample < 8; ++sample) {
    const CutBox<dim> box(random);
    Tensor<1, dim> gradient = random.direction<dim>();
    gradient -= (gradient * box.plane.normal) * box.plane.normal;
    double power = 0;
    for (const Element<dim> &element : box.mesh.elements())
      for (const Facet<dim> &facet : box.ridge.on(element))
        for (unsigned int i = 0; i < n_corners<dim>; ++i)
          power += element.shape->corner_weights[i] * (gradient * facet.conduction[i] * gradient);
    EXPECT_NEAR(MPI::sum(power, MPI_COMM_WORLD) / (box.area() * gradient.norm_square()), 1, 0.03);
  }
}

TYPED_TEST(ParallelFacets, MarchStraightOnAlongTheirPlane)
{
  constexpr int dim = TypeParam::value;
  Random random;
  for (unsigned int sample = 0; sample < 4; ++sample) {
    const CutBox<dim> box(random);
    Ridge<dim> marched(box.mesh);
    for (const Element<dim> &element : box.mesh.elements())
      if (box.ridge.cuts(element) && element.cell->center().distance(box.plane.point) < 0.15)
        marched.on(element).emplace_back(box.ridge.on(element)[0]).is_fixed = true;
    lay_ways<dim>(
        box.mesh, {}, {true}, 40,
        [](const auto &, const Plane<dim> &plane, unsigned, unsigned) { return plane; }, marched);
    for (const Element<dim> &element : box.mesh.elements()) {
      EXPECT_EQ(marched.cuts(element), box.ridge.cuts(element));
      for (const Facet<dim> &facet : marched.on(element))
        EXPECT_NEAR(box.plane.level(facet.plane.point), 0, 1e-6);
    }
  }
}

/// No two cells disagree about the side of a node. Returns how many have nodes of both sides, and
/// yet no facet.
template <int dim>
unsigned int count_holes_in_winding_way(const double turn)
{
  Random random;
  CutBox<dim> box(random);
  for (const Element<dim> &element : box.mesh.elements())
    for (Facet<dim> &facet : box.ridge.on(element))
      facet.is_fixed = element.cell->center()[0] < 0.3;
  const auto winding = [&](const auto &, Plane<dim> plane, unsigned, unsigned) {
    plane.normal += turn * random.direction<dim>();
    plane.normal /= plane.normal.norm();
    return plane;
  };
  lay_ways<dim>(box.mesh, {}, {true}, 40, winding, box.ridge);

  CellAmounts<dim> above(box.mesh.elements().size()), below = above;
  for (const Element<dim> &element : box.mesh.elements())
    for (const Facet<dim> &facet : box.ridge.on(element))
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        (facet.levels[i] > 0 ? above : below)[element.index][i] = 1;
  const Vector is_above = box.mesh.nodal_sums(above), is_below = box.mesh.nodal_sums(below);
  EXPECT_EQ(is_above * is_below, 0);
  is_above.update_ghost_values();
  is_below.update_ghost_values();
  unsigned int n_holes = 0;
  for (const Element<dim> &element : box.mesh.elements()) {
    const bool has_both =
        greatest(element.values(is_above)) > 0 && greatest(element.values(is_below)) > 0;
    EXPECT_TRUE(has_both || !box.ridge.cuts(element));
    n_holes += has_both && !box.ridge.cuts(element) ? 1 : 0;
  }
  return MPI::sum(n_holes, MPI_COMM_WORLD);
}

/// A sheet in 3D that is twisted until it folds back tears there, and keeps its sides.
TYPED_TEST(ParallelFacets, LeaveNoHoleInAWindingWayUnlessItFolds)
{
  constexpr int dim = TypeParam::value;
  EXPECT_EQ(count_holes_in_winding_way<dim>(0.1), 0);
  EXPECT_EQ(count_holes_in_winding_way<dim>(0.3) > 0, dim == 3);
}
} // namespace duofrac::test
