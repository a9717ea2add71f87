#include <duofrac/stepping/indicators.h>

namespace duofrac
{
namespace
{
/// Over the pore pressure. In an open crack the net pressure is the smaller scale, and near closure
/// that at which a crack of some ten length scales grows.
template <int dim>
Indicator inlet_pressure(const Medium<dim> &medium, const State<dim> &state,
                         const parameters::Coordinates &inlet)
{
  const Parameters &p = medium.parameters;
  const Point<dim> x = to_point<dim>(inlet);
  const double pressure = medium.mesh.value_at(state.ridge.locate(medium.mesh, x),
                                               state.solution.block(block::crack_pressure));
  const unsigned int id = medium.mesh.material_at(x);
  const Tensor<1, dim> normal = to_point<dim>(p.initial_cracks.nearest(inlet).normal);
  const double net_pressure = pressure + normal * p.in_situ.stress(x, id) * normal;
  const double strength = Rock<dim>::at(x, p.rock, p.fluid, id).strength(p.phase_field.length_scale);
  return {pressure - p.in_situ.pore_pressure(x), 1e-3 * strength,
          std::max(std::abs(net_pressure), 0.3 * strength)};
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
  const Mesh<dim> &mesh = medium.mesh;
  double area = 0, fluid = 0, fluid_of_a_film = 0, pore_norm = 0, volume = 0;
  for (const Element<dim> &element : mesh.elements()) {
    fluid += sum(state.crack_fluid[element.index]);
    for (const Facet<dim> &facet : state.ridge.on(element))
      if (!facet.is_natural || facet.has_parted) {
        area += facet.broken * facet.area();
        fluid_of_a_film += facet.broken * facet.area() *
                           medium.on(element).rock.opening_of_tip_cell(mesh.finest_cell_size());
      }
    const PerCorner<dim> change = state.pore_pressure_change_on(element);
    for (unsigned int i = 0; i < n_corners<dim> && state.is_porous(); ++i)
      pore_norm += element.shape->corner_weights[i] * change[i] * change[i];
    volume += element.is_finest ? sum(element.shape->corner_weights) : 0;
  }
  const auto sums = sum_each(mesh.communicator(), area, fluid, fluid_of_a_film, pore_norm, volume);

  // A change that strains the rock by a millionth is of no interest.
  const double slight_norm = 1e-6 * medium.stiffest_modulus * std::sqrt(sums[4]);
  std::vector<Indicator> indicators{
      {sums[0]}, {sums[1], sums[2]}, {std::sqrt(sums[3]), slight_norm}};
  for (const parameters::Coordinates &inlet : medium.parameters.injection.locations)
    indicators.push_back(inlet_pressure(medium, state, inlet));
  return indicators;
}

template std::vector<Indicator> measure_indicators(const Medium<2> &, const State<2> &);
template std::vector<Indicator> measure_indicators(const Medium<3> &, const State<3> &);
} // namespace duofrac
