#include <duofrac/fields/cell_fields.h>
#include <duofrac/flow/walls.h>

namespace duofrac
{
namespace
{
/// An exchange far faster than the pores can store or pass on, which makes the pressures equal.
template <int dim>
double tie(const Rock<dim> &rock, const double h, const double time_step)
{
  return 1e5 * (rock.storativity + 1 / rock.elasticity.constrained_modulus() +
                time_step * trace(rock.mobility) / (dim * h * h));
}

template <int dim>
std::optional<Wall<dim>> find_wall(const Medium<dim> &medium, const Element<dim> &element,
                                   const State<dim> &start, const State<dim> &state,
                                   const PerCorner<dim, WallArea> &areas)
{
  const std::vector<Facet<dim>> &facets = state.ridge.on(element);
  Wall<dim> wall{&element, {}};
  double total_area = 0;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    WallPatch &patch = wall.patches[i];
    patch.full_area = areas[i].full_area;
    patch.old_area = std::min(areas[i].old_area, patch.full_area);
    patch.can_recede = areas[i].can_recede;
    total_area += patch.full_area;
  }
  if (total_area == 0)
    return std::nullopt;

  const Parameters &p = medium.parameters;
  const CellMedium<dim> &cell = medium.on(element);
  const Rock<dim> &rock = cell.rock;
  const double time_step = state.time - start.time;
  const double closure = -principal_axes(cell.in_situ_stress())[0].first;
  const double mobility = facets.empty()
                              ? trace(rock.mobility) / dim
                              : facets[0].plane.normal * rock.mobility * facets[0].plane.normal;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    auto &[old_area, full_area, can_recede, laws, layers] = wall.patches[i];
    for (unsigned int k = 0; k < (full_area > old_area ? 2 : 1); ++k) {
      WallLaw &law = laws[k];
      const double area = k == 0 ? old_area : full_area;
      law.lost = start.carter_loss[element.index][i];
      law.by_carters_law =
          carter_loss(cell.carter_coefficient, law.lost, old_area, area, time_step);
      law.initial_pressure = cell.initial_pore_pressure[i];
      law.closure_excess = std::max(closure - law.initial_pressure,
                                    0.01 * rock.strength(p.phase_field.length_scale));
      if (p.leak_off.model == parameters::LeakOff::Model::carter)
        continue;
      const WallLayer &layer = layers.emplace_back(
          mobility, rock.storativity + rock.uniaxial_compliance(), p.domain.finest_cell_size,
          time_step, p.leak_off.shape_factor * old_area, p.leak_off.shape_factor * area);
      law.conductance = layer.conductance;
      law.memory = layer.memory(start.charges_at(element, i));
    }
  }
  return wall;
}
} // namespace

template <int dim>
std::vector<Wall<dim>> find_walls(const Medium<dim> &medium, const State<dim> &start,
                                  const State<dim> &state)
{
  const Parameters &p = medium.parameters;
  std::vector<Wall<dim>> walls;
  if (p.leak_off.model != parameters::LeakOff::Model::carter && !state.is_porous())
    return walls;

  const auto areas_of = medium.model->walls(start, state);
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    if (p.crack_flow.pressures != parameters::CrackFlow::Pressures::single) {
      if (auto wall = find_wall(medium, element, start, state, areas_of(element)))
        walls.push_back(std::move(*wall));
      continue;
    }
    Wall<dim> &wall = walls.emplace_back(Wall<dim>{&element, {}});
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      wall.patches[i].laws[0].conductance =
          element.shape->corner_weights[i] *
          tie(medium.on(element).rock, p.domain.finest_cell_size, state.time - start.time);
  }
  return walls;
}

template std::vector<Wall<2>> find_walls(const Medium<2> &, const State<2> &, const State<2> &);
template std::vector<Wall<3>> find_walls(const Medium<3> &, const State<3> &, const State<3> &);
} // namespace duofrac
