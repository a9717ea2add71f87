#include <duofrac/fields/cell_fields.h>
#include <duofrac/fields/cell_matrix.h>
#include <duofrac/flow/leak_off.h>
#include <duofrac/material/band_profile.h>

namespace duofrac
{
namespace
{
/// The crack area that each corner stands for. It ends, as the crack does, around v = 1/2. A band
/// that opens as a whole has it where v does not rise as on a flank. The notch at an inlet stands
/// for the perforations of a cased well, and is tight until it has opened.
template <int dim>
PerCorner<dim> wall_areas(const Medium<dim> &medium, const Element<dim> &element,
                          const std::vector<Facet<dim>> &facets,
                          const std::set<unsigned int> &fed_cracks, const PerCorner<dim> &v)
{
  const double h = medium.mesh.finest_cell_size();
  const double flank_slope = optimal_profile(medium.parameters.phase_field, h) / h;
  PerCorner<dim> areas{};
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    if (medium.opens_on_ridge)
      for (const Facet<dim> &facet : facets)
        areas[i] += facet.has_parted || fed_cracks.count(facet.crack) == 0 ? facet.areas[i] : 0;
    else if (v[i] < 1)
      areas[i] =
          element.shape->corner_weights[i] / h *
          smooth_fall(2 * element.shape->corner_gradient(i, v).norm() / (flank_slope * (1 - v[i])));
    areas[i] *= smooth_fall(0.5 + 2.5 * (v[i] - 0.5));
  }
  return areas;
}

/// An exchange far faster than the pores can store or pass on, which makes the pressures equal.
template <int dim>
PerCorner<dim, WallLaw> tie(const Element<dim> &element, const Rock<dim> &rock, const double h,
                            const double time_step)
{
  const double uptake = rock.storativity + 1 / rock.elasticity.constrained_modulus() +
                        time_step * trace(rock.mobility) / (dim * h * h);
  PerCorner<dim, WallLaw> laws;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    laws[i].conductance = 1e5 * uptake * element.shape->corner_weights[i];
  return laws;
}

template <int dim>
WallLayer::Charges charges_at(const State<dim> &state, const Element<dim> &element,
                              const unsigned int corner)
{
  WallLayer::Charges charges;
  for (unsigned int k = 0; k < WallLayer::n_modes; ++k)
    charges[k] = state.wall_charges[k][element.index][corner];
  return charges;
}

template <std::size_t n>
std::array<double, n> volumes_of(const std::array<WallLaw::Loss, n> &losses, const double sign = 1)
{
  std::array<double, n> volumes;
  for (std::size_t i = 0; i < n; ++i)
    volumes[i] = sign * losses[i].volume;
  return volumes;
}
} // namespace

template <int dim>
LeakOff<dim>::LeakOff(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
    : medium(medium),
      is_carter(medium.parameters.leak_off.model == parameters::LeakOff::Model::carter)
{
  const Parameters &p = medium.parameters;
  if (!is_carter && !state.is_porous())
    return;
  if (medium.opens_on_ridge && !p.initial_cracks.cracks.empty())
    for (const parameters::Coordinates &inlet : p.injection.locations)
      fed_cracks.insert(&p.initial_cracks.nearest(inlet) - p.initial_cracks.cracks.data());

  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    if (p.crack_flow.pressures == parameters::CrackFlow::Pressures::single)
      walls.push_back({&element,
                       tie(element, medium.on(element).rock, p.domain.finest_cell_size,
                           state.time - start.time),
                       {}});
    else
      add_wall(element, start, state);
  }
}

template <int dim>
void LeakOff<dim>::add_wall(const Element<dim> &element, const State<dim> &start,
                            const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  const std::vector<Facet<dim>> &facets = state.ridge.on(element);
  const auto areas_in = [&](const State<dim> &then) {
    return wall_areas(medium, element, facets, fed_cracks, then.phase_field_on(element));
  };
  const PerCorner<dim> areas = areas_in(state), old_areas = areas_in(start);
  if (sum(areas) == 0)
    return;

  const CellMedium<dim> &cell = medium.on(element);
  const Rock<dim> &rock = cell.rock;
  const double time_step = state.time - start.time;
  const double closure = -principal_axes(cell.in_situ_stress())[0].first;
  const double mobility = facets.empty()
                              ? trace(rock.mobility) / dim
                              : facets[0].plane.normal * rock.mobility * facets[0].plane.normal;
  Wall &wall = walls.emplace_back(Wall{&element, {}, {}});
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    WallLaw &law = wall.laws[i];
    const double old_area = std::min(old_areas[i], areas[i]);
    law.lost = start.carter_loss[element.index][i];
    law.by_carters_law =
        carter_loss(cell.carter_coefficient, law.lost, old_area, areas[i], time_step);
    law.initial_pressure = cell.initial_pore_pressure[i];
    law.closure_excess =
        std::max(closure - law.initial_pressure, 0.01 * rock.strength(p.phase_field.length_scale));
    if (is_carter)
      continue;
    const WallLayer &layer = wall.layers.emplace_back(
        mobility, rock.storativity + rock.uniaxial_compliance(), p.domain.finest_cell_size,
        time_step, p.leak_off.shape_factor * old_area, p.leak_off.shape_factor * areas[i]);
    law.conductance = layer.conductance;
    law.memory = layer.memory(charges_at(start, element, i));
  }
}

template <int dim>
PerCorner<dim, WallLaw::Loss> LeakOff<dim>::loss(const Wall &wall, const State<dim> &state,
                                                 const Linearization linearization) const
{
  const CellFields<dim> cell(medium, state, *wall.element);
  PerCorner<dim, WallLaw::Loss> loss;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    loss[i] = is_carter ? wall.laws[i].carter(cell.crack_pressure[i],
                                              linearization == Linearization::monotone)
                        : wall.laws[i].darcy(cell.crack_pressure[i], cell.pore_pressure(i));
  return loss;
}

template <int dim>
void LeakOff<dim>::add_residual(const State<dim> &state, BlockVector &residual) const
{
  for (const Wall &wall : walls) {
    const auto losses = loss(wall, state);
    wall.element->add(volumes_of(losses), residual.block(block::crack_pressure));
    if (!is_carter)
      wall.element->add(volumes_of(losses, -1), residual.block(block::pore_pressure));
  }
}

template <int dim>
void LeakOff<dim>::add_jacobian(const State<dim> &state, const Linearization linearization,
                                BlockMatrix &jacobian) const
{
  using block::crack_pressure, block::pore_pressure;
  for (const Wall &wall : walls) {
    const auto losses = loss(wall, state, linearization);
    CellMatrix<dim> by_crack, by_pores;
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      by_crack(i, i) = losses[i].by_crack_pressure;
      by_pores(i, i) = losses[i].by_pore_pressure;
    }
    by_crack.add_to(jacobian, crack_pressure, crack_pressure, *wall.element);
    if (is_carter)
      continue;
    by_pores.add_to(jacobian, crack_pressure, pore_pressure, *wall.element);
    by_crack.scaled(-1).add_to(jacobian, pore_pressure, crack_pressure, *wall.element);
    by_pores.scaled(-1).add_to(jacobian, pore_pressure, pore_pressure, *wall.element);
  }
}

template <int dim>
CellAmounts<dim> LeakOff<dim>::losses(const State<dim> &state) const
{
  CellAmounts<dim> amounts(medium.mesh.elements().size());
  for (const Wall &wall : walls)
    amounts[wall.element->index] = volumes_of(loss(wall, state));
  return amounts;
}

template <int dim>
void LeakOff<dim>::record(const CellAmounts<dim> &lost, const State<dim> &start,
                          State<dim> &state) const
{
  for (const auto &[element, laws, layers] : walls)
    for (unsigned int i = 0, e = element->index; i < n_corners<dim>; ++i) {
      if (laws[i].by_carters_law > 0)
        state.carter_loss[e][i] = laws[i].lost + std::max(lost[e][i], 0.);
      if (layers.empty())
        continue;
      const auto charges = layers[i].charged(charges_at(start, *element, i), lost[e][i]);
      for (unsigned int k = 0; k < WallLayer::n_modes; ++k)
        state.wall_charges[k][e][i] = charges[k];
    }
}

template class LeakOff<2>;
template class LeakOff<3>;
} // namespace duofrac
