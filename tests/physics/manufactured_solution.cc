#include <duofrac/base/text.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/material/band_law.h>
#include <duofrac/physics/hydromechanics.h>

#include "../support.h"

namespace duofrac::test
{
/// One step of length 1 from an empty crack to these fields. The sources that they need follow from
/// the continuous equations of doc/theory.md, by finite differences.
struct Manufactured
{
  using X = const Point<2> &;
  static constexpr double pi = dealii::numbers::PI, alpha = 0.6, storativity = 3e-11;
  static constexpr double initial_pressure = 2e6, pore_mobility = 1e-11, exchange = 1e-10;

  static double displacement(X x, const unsigned int c)
  {
    return 3e-5 * std::sin(2 * x[c] + 1) * std::cos(3 * x[1 - c]);
  }
  static double crack_pressure(X x)
  {
    return 3e6 + 1e6 * std::cos(pi * x[0]) * std::cos(pi * x[1]);
  }
  static double pore_change(X x) { return 8e5 * std::sin(3 * x[0] + 2 * x[1]); }

  /// Above 1/2, or the crack would vent at the faces.
  static double phase_field(X x) { return 0.6 + 0.08 * std::sin(2 * x[0] - 3 * x[1]); }

  template <typename Function>
  static auto derivative(const Function &f, X x, const unsigned int d) -> decltype(f(x))
  {
    const Tensor<1, 2> step = 1e-4 * Point<2>::unit_vector(d);
    return (f(x + step) - f(x - step)) / 2e-4;
  }

  static SymmetricTensor<2, 2> strain(X x)
  {
    Tensor<2, 2> gradient;
    for (unsigned int c = 0; c < 2; ++c)
      for (unsigned int d = 0; d < 2; ++d)
        gradient[c][d] = derivative([&](X y) { return displacement(y, c); }, x, d);
    return symmetrize(gradient);
  }

  /// The in-situ stress keeps one axis open and the other shut.
  CrackResponse<2> crack(X x) const
  {
    const double pressure = crack_pressure(x) - alpha * pore_change(x);
    const SymmetricTensor<2, 2> load({pressure - 20e6, pressure + 10e6, 0});
    return band_response(elasticity, strain(x) + elasticity.strain(load),
                         stiffness_loss(phase_field(x)), CrackResponse<2>::Order::first);
  }

  double body_force(X x, const unsigned int c) const
  {
    const auto stress = [&](X y) -> SymmetricTensor<2, 2> {
      return elasticity.stress(strain(y)) - alpha * pore_change(y) * identity<2>() -
             crack(y).stress_relief;
    };
    return -derivative(stress, x, 0)[c][0] - derivative(stress, x, 1)[c][1];
  }

  template <typename Mobility, typename Pressure>
  static double outflow(const Mobility &mobility, const Pressure &pressure, X x)
  {
    double sum = 0;
    for (unsigned int d = 0; d < 2; ++d)
      sum -= derivative([&](X y) { return mobility(y) * derivative(pressure, y, d); }, x, d);
    return sum;
  }

  static double leak_off(X x)
  {
    const double s = 2.5 * (phase_field(x) - 0.3);
    return exchange * (1 - 3 * s * s + 2 * s * s * s) *
           (crack_pressure(x) - initial_pressure - pore_change(x));
  }

  double crack_source(X x) const
  {
    const auto mobility = [&](X y) { return std::pow(crack(y).content, 3) / 96; };
    return crack(x).content + outflow(mobility, crack_pressure, x) + leak_off(x);
  }

  double pore_source(X x) const
  {
    return alpha * (trace(strain(x)) - crack(x).content) + storativity * pore_change(x) +
           outflow([](X) { return pore_mobility; }, pore_change, x) - leak_off(x);
  }

  /// The laws hold h, so the viscosity and the shape factor follow it to keep the equations fixed.
  Parameters make_parameters(const double h) const
  {
    const auto text = [](const double value) { return to_text(value, 17); };
    const double storage = storativity + alpha * alpha / elasticity.constrained_modulus();
    const double bare_exchange = WallLayer(pore_mobility, storage, h, 1, 1 / h, 1 / h).conductance;
    Parameters p = make_case(
        2, {"Domain/Finest cell size = " + text(h), "Domain/Largest cell size = " + text(2 * h),
            "Fluid/Viscosity = " + text(8 * h * h), "Crack flow/Floor = 1e-6",
            "Rock/Permeability = " + text(8 * h * h * pore_mobility),
            "Leak-off/Shape factor = " + text(exchange / bare_exchange),
            "Rock/Biot coefficient = 0.6", "Rock/Porosity = 0.1",
            "In-situ state/Compressive stress = 20e6; -10e6", "In-situ state/Pore pressure = 2e6"});
    const auto in_plane = [](const std::function<double(X)> &f) {
      return Expression([=](const Point<3> &x, double) { return f(Point<2>(x[0], x[1])); });
    };
    for (unsigned int c = 0; c < 2; ++c) {
      p.sources.body_force.push_back(in_plane([this, c](X x) { return body_force(x, c); }));
      for (parameters::Face face = 0; face < 4; ++face) {
        p.boundaries.displacement[c][face] = in_plane([c](X x) { return displacement(x, c); });
        p.boundaries.pressure[face] =
            in_plane([](X x) { return initial_pressure + pore_change(x); });
      }
    }
    p.sources.crack = in_plane([this](X x) { return crack_source(x); });
    p.sources.pores = in_plane([this](X x) { return pore_source(x); });
    return p;
  }

  /// The L2 errors of u, p_c and p_p, on a mesh whose lower left quarter is twice as fine.
  std::array<double, 3> errors(const double h) const
  {
    const Parameters p = make_parameters(h);
    Mesh<2> mesh(MPI_COMM_WORLD, p.domain, p.initial_cracks);
    refine_around<2>(mesh, {}, p.domain);
    for (const Element<2> &element : mesh.elements())
      if (element.cell->center()[0] < 0.5 && element.cell->center()[1] < 0.5)
        element.cell->set_refine_flag();
    mesh.triangulation().execute_coarsening_and_refinement();
    mesh.update();

    const Medium<2> medium(p, mesh);
    State<2> start(mesh, true);
    interpolate(
        mesh, [](X x, unsigned int) { return phase_field(x); }, start.phase_field.block(0));
    State<2> state = start;
    state.update_ghosts();
    state.time = 1;
    state.solution.block(block::crack_pressure) = initial_pressure;
    flow_domain::reset(medium, state);
    Effort effort;
    Hydromechanics<2>(medium, start, state, effort).solve(Accuracy::full);

    std::array<double, 3> squares{};
    for (const Element<2> &element : mesh.elements())
      for (unsigned int q = 0; q < 4; ++q) {
        const CellFields<2> cell(medium, state, element);
        const Point<2> x = element.gauss_point(q);
        const Tensor<1, 2> u({displacement(x, 0), displacement(x, 1)});
        const double weight = cell.shape.weights[q];
        squares[0] += weight * (cell.shape.value(q, cell.displacement) - u).norm_square();
        squares[1] +=
            weight * std::pow(cell.shape.value(q, cell.crack_pressure) - crack_pressure(x), 2);
        squares[2] +=
            weight * std::pow(cell.shape.value(q, cell.pore_pressure_change) - pore_change(x), 2);
      }
    for (double &square : squares)
      square = std::sqrt(MPI::sum(square, MPI_COMM_WORLD));
    return squares;
  }

  Elasticity<2> elasticity = Elasticity<2>::from_young(1e10, 0.25);
};

TEST(ParallelManufacturedSolution, ConvergesAtSecondOrderWithHangingNodes)
{
  const auto coarse = Manufactured().errors(1. / 64), fine = Manufactured().errors(1. / 128);
  for (unsigned int b = 0; b < 3; ++b) {
    const double order = std::log2(coarse[b] / fine[b]);
    std::cout << "Order in block " << b << ": " << order << '\n';
    EXPECT_NEAR(order, 2, 0.1);
  }
}
} // namespace duofrac::test
