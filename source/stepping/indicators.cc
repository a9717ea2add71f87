#include <duofrac/stepping/indicators.h>

namespace duofrac
{
namespace
{
/// The inlet's pressure less the pore pressure. While the crack is open, its error is measured
/// against the net pressure, which is far smaller and sets the opening. That falls to zero at
/// closure, so it counts as no less than the net pressure at which a crack of this size grows.
template <int dim>
Indicator inlet_pressure(const Medium<dim> &medium, const State<dim> &state,
                         const parameters::Coordinates &inlet, const double size)
{
  const Parameters &p = medium.parameters;
  const Point<dim> x = to_point<dim>(inlet);
  const double pressure = medium.mesh.value_at(state.locate_in_crack(medium.mesh, x),
                                               state.solution.block(block::crack_pressure));
  const unsigned int id = medium.mesh.material_at(x);
  const Tensor<1, dim> normal = to_point<dim>(p.initial_cracks.nearest(inlet).normal);
  const double net_pressure = pressure + normal * p.in_situ.stress(x, id) * normal;
  const double l = p.phase_field.length_scale;
  const double strength = Rock<dim>::at(x, p.rock, p.fluid, id).strength(l);
  const double at_growth = strength * std::sqrt(l / std::max(size, l));
  Indicator indicator{pressure - p.in_situ.pore_pressure(x), 1e-3 * strength};
  if (net_pressure > -at_growth)
    indicator.greatest_scale = std::max(net_pressure, at_growth);
  return indicator;
}

struct Totals
{
  double area, area_with_joints; ///< without and with the natural fractures that are still shut
  double fluid;
  double film;        ///< the fluid that would open all cracks as wide as a tip's cell
  double pore_norm;   ///< the L2 norm of the change in pore pressure
  double slight_norm; ///< that of a change which strains the finest cells by only a millionth
};

template <int dim>
Totals integrate(const Medium<dim> &medium, const State<dim> &state)
{
  const Mesh<dim> &mesh = medium.mesh;
  double area = 0, area_with_joints = 0, fluid = 0, film = 0, squares = 0, volume = 0;
  for (const Element<dim> &element : mesh.elements()) {
    fluid += sum(state.crack_fluid[element.index]);
    for (const Facet<dim> &facet : state.ridge.on(element)) {
      const double broken = facet.broken * facet.area();
      area_with_joints += broken;
      if (!facet.is_natural || facet.has_parted) {
        area += broken;
        film += broken * medium.on(element).rock.opening_of_tip_cell(mesh.finest_cell_size());
      }
    }
    const PerCorner<dim> change = state.pore_pressure_change_on(element);
    for (unsigned int i = 0; i < n_corners<dim> && state.is_porous(); ++i)
      squares += element.shape->corner_weights[i] * change[i] * change[i];
    volume += element.is_finest ? sum(element.shape->corner_weights) : 0;
  }
  const auto s =
      sum_each(mesh.communicator(), area, area_with_joints, fluid, film, squares, volume);
  return {
      s[0], s[1], s[2], s[3], std::sqrt(s[4]), 1e-6 * medium.stiffest_modulus * std::sqrt(s[5])};
}

/// About the length of a wing or a radius, the same with and without mirrors.
template <int dim>
double size_of_cracks(const double area, const Medium<dim> &medium)
{
  const Parameters &p = medium.parameters;
  double share = std::exp2(1. - dim);
  for (const auto &[axis, position] : medium.mirrors)
    if (p.initial_cracks.pieces.empty() || std::abs(p.initial_cracks.anchor.normal[axis]) < 0.5)
      share *= 2;
  return std::pow(std::min(share, 1.) * area, 1. / (dim - 1));
}
} // namespace

bool is_transient(const Parameters &p)
{
  return !p.injection.wells.empty() || !p.sources.crack.is_zero() || p.rock.is_porous() ||
         p.leak_off.model == parameters::LeakOff::Model::carter;
}

template <int dim>
std::vector<Indicator> measure_indicators(const Medium<dim> &medium, const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  const Totals totals = integrate(medium, state);
  const double size = size_of_cracks(totals.area_with_joints, medium);
  std::vector<Indicator> indicators{{totals.area}, {totals.fluid, totals.film}};
  for (const parameters::Coordinates &inlet : p.injection.locations)
    indicators.push_back(inlet_pressure(medium, state, inlet, size));

  // The front of a crack, or of the fluid that is pumped into one, jumps from cell to cell. No
  // shorter step would smooth that, so while it moves, the tolerance is raised to the relative
  // error that such a jump makes in the crack's size.
  const double error_of_jump = 0.8 * medium.mesh.finest_cell_size() / size;
  const double weight = std::min(p.time.tolerance / error_of_jump, 1.);
  const bool grows = state.last_fall.linfty_norm() > p.solver.damage_tolerance;
  if (grows || p.injection.pumps_between(state.time - state.last_step, state.time))
    for (Indicator &indicator : indicators)
      indicator.weight = weight;
  indicators.push_back({totals.pore_norm, totals.slight_norm});
  indicators.back().weight = grows ? weight : 1;
  return indicators;
}

template std::vector<Indicator> measure_indicators(const Medium<2> &, const State<2> &);
template std::vector<Indicator> measure_indicators(const Medium<3> &, const State<3> &);
} // namespace duofrac
