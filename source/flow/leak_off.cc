#include <duofrac/fields/cell_fields.h>
#include <duofrac/fields/cell_matrix.h>
#include <duofrac/flow/leak_off.h>
#include <duofrac/material/band_profile.h>

namespace duofrac
{
namespace
{
/// The crack area that each corner stands for. It ends, as the crack does, around v = 1/2. A band
/// that opens as a whole has it where v does not rise as on a flank.
template <int dim>
PerCorner<dim> wall_areas(const Medium<dim> &medium, const Element<dim> &element,
                          const std::vector<Facet<dim>> &facets, const PerCorner<dim> &v)
{
  const double h = medium.mesh.finest_cell_size();
  const double flank_slope = optimal_profile(medium.parameters.phase_field, h) / h;
  PerCorner<dim> areas{};
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    if (medium.opens_on_ridge)
      for (const Facet<dim> &facet : facets)
        areas[i] += facet.areas[i];
    else if (v[i] < 1)
      areas[i] =
          element.shape->corner_weights[i] / h *
          smooth_fall(2 * element.shape->corner_gradient(i, v).norm() / (flank_slope * (1 - v[i])));
    areas[i] *= smooth_fall(0.5 + 2.5 * (v[i] - 0.5));
  }
  return areas;
}

/// By Carter's law an area A has lost 4 C_L A sqrt(t - t0). What it has lost so far thus tells its
/// age, and a wall that the fluid has not reached stays fresh. New area opens evenly over the step.
double carter_loss(const double coefficient, const double lost, const double old_area,
                   const double area, const double time_step)
{
  const double fresh_loss = 4 * coefficient * std::sqrt(time_step);
  return std::hypot(lost, fresh_loss * old_area) - lost + 2. / 3 * fresh_loss * (area - old_area);
}

/// An exchange far faster than the pores can store or pass on, which makes the pressures equal.
template <int dim>
PerCorner<dim> tie(const Element<dim> &element, const Rock<dim> &rock, const double h,
                   const double time_step)
{
  const double uptake = rock.storativity + 1 / rock.elasticity.constrained_modulus() +
                        time_step * rock.mobility / (h * h);
  PerCorner<dim> conductance = element.shape->corner_weights;
  for (double &value : conductance)
    value *= 1e5 * uptake;
  return conductance;
}
} // namespace

template <int dim>
LeakOff<dim>::LeakOff(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
    : medium(medium)
{
  const Parameters &parameters = medium.parameters;
  const bool is_carter = parameters.leak_off.model == parameters::LeakOff::Model::carter;
  if (!is_carter && !state.is_porous())
    return;

  const double time_step = state.time - start.time;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    if (parameters.crack_flow.pressures == parameters::CrackFlow::Pressures::single) {
      walls.push_back(
          {&element,
           tie(element, medium.on(element).rock, parameters.domain.finest_cell_size, time_step),
           {}});
      continue;
    }
    const auto areas_in = [&](const State<dim> &then) {
      return wall_areas(medium, element, state.ridge.on(element), then.phase_field_on(element));
    };
    const PerCorner<dim> areas = areas_in(state), old_areas = areas_in(start);
    if (sum(areas) == 0)
      continue;

    Wall &wall = walls.emplace_back(Wall{&element, {}, {}});
    if (is_carter) {
      const double coefficient = medium.on(element).carter_coefficient;
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        wall.carter_loss[i] = carter_loss(coefficient, start.carter_loss[element.index][i],
                                          std::min(old_areas[i], areas[i]), areas[i], time_step);
    } else
      // Through two faces, each to a node at the distance h / 2. New area opens evenly.
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        wall.conductance[i] = time_step * (old_areas[i] + areas[i]) * 2 *
                              parameters.leak_off.shape_factor * medium.on(element).rock.mobility /
                              parameters.domain.finest_cell_size;
  }
}

template <int dim>
PerCorner<dim> LeakOff<dim>::loss(const Wall &wall, const State<dim> &state) const
{
  const CellFields<dim> cell(medium, state, *wall.element);
  PerCorner<dim> loss = wall.carter_loss;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    loss[i] += wall.conductance[i] * (cell.crack_pressure[i] - cell.pore_pressure(i));
  return loss;
}

template <int dim>
void LeakOff<dim>::add_residual(const State<dim> &state, BlockVector &residual) const
{
  for (const Wall &wall : walls) {
    PerCorner<dim> amounts = loss(wall, state);
    wall.element->add(amounts, residual.block(block::crack_pressure));
    if (sum(wall.conductance) == 0)
      continue;
    for (double &amount : amounts)
      amount = -amount;
    wall.element->add(amounts, residual.block(block::pore_pressure));
  }
}

template <int dim>
void LeakOff<dim>::add_jacobian(BlockMatrix &jacobian) const
{
  for (const Wall &wall : walls) {
    if (sum(wall.conductance) == 0)
      continue;
    CellMatrix<dim> exchange;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      exchange(i, i) = wall.conductance[i];
    for (const unsigned int row : {block::crack_pressure, block::pore_pressure})
      for (const unsigned int column : {block::crack_pressure, block::pore_pressure})
        exchange.scaled(row == column ? 1 : -1).add_to(jacobian, row, column, *wall.element);
  }
}

template <int dim>
CellAmounts<dim> LeakOff<dim>::losses(const State<dim> &state) const
{
  CellAmounts<dim> amounts(medium.mesh.elements().size());
  for (const Wall &wall : walls)
    amounts[wall.element->index] = loss(wall, state);
  return amounts;
}

template class LeakOff<2>;
template class LeakOff<3>;
} // namespace duofrac
