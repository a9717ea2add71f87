#include <duofrac/base/text.h>
#include <duofrac/crack/marching.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/material/surface_energy.h>
#include <duofrac/measures/crack_measures.h>
#include <duofrac/physics/fracture_problem.h>

#include "../support.h"

namespace duofrac::test
{
template <typename Dimension>
using ParallelFractureProblem = InEachDimension<Dimension>;
TYPED_TEST_SUITE(ParallelFractureProblem, Dimensions, );

/// Nothing holds this body, so the program must also remove its rigid motion.
TYPED_TEST(ParallelFractureProblem, FreeBodyUnderTractionHasHookesStress)
{
  constexpr int dim = TypeParam::value;
  const Parameters p =
      make_case(dim, {"Boundaries/Traction x = left: 3e5; right: -3e5", "Time/End time = 1",
                      dim == 2 ? "In-situ state/Compressive stress = 1e5; 2e5"
                               : "In-situ state/Compressive stress = 1e5; 2e5; 4e5"});
  Stopwatch stopwatch;
  FractureProblem<dim> problem(p, MPI_COMM_WORLD, stopwatch);
  problem.advance_to(1);
  for (const Element<dim> &element : problem.medium().mesh.elements()) {
    const CellFields<dim> cell(problem.medium(), problem.state(), element);
    const auto stress = cell.medium.in_situ_stress() + cell.stress_change(0);
    EXPECT_NEAR(stress[0][0], -3e5, 1);
    EXPECT_NEAR(stress[1][1], -2e5, 1);
    EXPECT_NEAR(stress[0][1], 0, 1);
  }
}

TEST(ParallelInitialState, BandHasTheOptimalProfileAndTheCracksLength)
{
  for (const std::string model : {"AT1", "AT2"}) {
    const Parameters p =
        make_case(2, {"Initial cracks/Segments = 0, 0.5, 1, 0.5", "Domain/Finest cell size = 0.005",
                      "Phase field/Length scale = 0.03", "Phase field/Model = " + model});
    Stopwatch stopwatch;
    const FractureProblem<2> problem(p, MPI_COMM_WORLD, stopwatch);
    const auto profile = [&](const Point<2> &x) {
      const double d = std::max(std::abs(x[1] - 0.5) - 0.0025, 0.) / 0.03;
      return model == "AT1" ? 1 - std::pow(std::max(1 - d / 2, 0.), 2) : 1 - std::exp(-d);
    };
    EXPECT_LT(max_error(problem.medium().mesh, problem.state().phase_field.block(0), profile),
              3e-3);
    EXPECT_NEAR(CrackMeasures<2>(problem.medium(), problem.state()).area, 1, 1e-6);
  }
}

/// The surface energy of the initial band in 0.2 < x < 0.8, for a Gc of 100 and cells of 0.01.
inline double band_energy(const Parameters &p)
{
  Stopwatch stopwatch;
  const FractureProblem<2> problem(p, MPI_COMM_WORLD, stopwatch);
  const SurfaceEnergy law(p.phase_field, 100, 0.01);
  double energy = 0, volume = 0;
  for (const Element<2> &element : problem.medium().mesh.elements())
    for (unsigned int q = 0; q < 4 && std::abs(element.cell->center()[0] - 0.5) < 0.3; ++q) {
      const PerCorner<2> v = problem.state().phase_field_on(element);
      const double damage = 1 - element.shape->value(q, v);
      volume += element.shape->weights[q];
      energy += element.shape->weights[q] *
                ((law.healing - law.reaction) * damage + law.reaction * damage * damage / 2 +
                 law.diffusion * element.shape->gradient(q, v).norm_square() / 2);
    }
  return MPI::sum(energy, MPI_COMM_WORLD) / MPI::sum(volume, MPI_COMM_WORLD);
}

TEST(ParallelInitialState, BandCostsTheRocksOwnEnergyOnAnyMesh)
{
  for (const std::string model : {"AT1", "AT2"})
    for (const std::string length : {"0.01", "0.02", "0.03"}) {
      const Parameters p =
          make_case(2, {"Initial cracks/Segments = 0, 0.505, 1, 0.505",
                        "Domain/Finest cell size = 0.01", "Domain/Largest cell size = 0.01",
                        "Phase field/Length scale = " + length, "Phase field/Model = " + model});
      EXPECT_NEAR(band_energy(p), 100, 0.01) << model << ", l = " << length;
    }
}

TEST(ParallelInitialState, StaircaseCostsWhatItsFacetsSay)
{
  Random random;
  for (unsigned int sample = 0; sample < 6; ++sample) {
    const double rise = random(0.05, 0.45);
    const Parameters p =
        make_case(2, {"Initial cracks/Segments = 0, " + to_text(0.503 - rise) + ", 1, " +
                          to_text(0.503 + rise),
                      "Domain/Finest cell size = 0.01", "Domain/Largest cell size = 0.01"});
    const UniformMesh<2> squares(p);
    const Plane<2> plane{{0.5, 0.503}, Point<2>(-2 * rise, 1) / std::hypot(1, 2 * rise)};
    double expected = 0;
    for (const Element<2> &element : squares.elements())
      if (const auto facet = cut_by_plane(squares, {}, element, 0, plane))
        expected += 100 * facet->area() *
                    SurfaceEnergy::mesh_factor(p.phase_field, 0.01, facet->paid_width) /
                    SurfaceEnergy::mesh_factor(p.phase_field, 0.01, 0.01);
    expected = MPI::sum(expected, MPI_COMM_WORLD);
    EXPECT_NEAR(band_energy(p) / expected, 1, 0.015) << rise;
  }
}

TEST(ParallelGrowth, NoCrackHealsAsTheMeshFollowsIt)
{
  const Parameters p = make_case(
      2, {"Domain/Lower corner = 0, -8", "Domain/Upper corner = 8, 8", "Boundaries/Roller = left",
          "Initial cracks/Segments = 0, 0, 0.5, 0", "Injection/Locations = 0, 0",
          "Injection/Rates = if(t < 4, 1e-4, -1e-4)", "Fluid/Viscosity = 1e-4"});
  Stopwatch stopwatch;
  FractureProblem<2> problem(p, MPI_COMM_WORLD, stopwatch);
  std::vector<double> before(40, 1);
  for (int step = 1; step <= 6; ++step) {
    problem.advance_to(step);
    const Mesh<2> &mesh = problem.medium().mesh;
    for (unsigned int k = 0; k < before.size(); ++k) {
      const double v = mesh.value_at(mesh.locate(Point<2>(0.06 * k, 0.04)),
                                     problem.state().phase_field.block(0));
      EXPECT_LE(v, before[k] + 1e-12);
      before[k] = v;
    }
  }
  EXPECT_GT(problem.take_effort().mesh_changes, 1U);
  EXPECT_LT(before[20], 0.2);
}
} // namespace duofrac::test
