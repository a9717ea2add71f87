#include <duofrac/fields/weak_forms.h>
#include <duofrac/flow/leak_off.h>
#include <duofrac/material/band_profile.h>
#include <duofrac/material/surface_energy.h>

namespace duofrac
{
namespace
{
/// The crack area that each corner of a band stands for: where v does not rise as on a flank. It
/// ends, as the crack does, around v = 1/2.
template <int dim>
double area_in_band(const Medium<dim> &medium, const Shape<dim> &shape, const PerCorner<dim> &v,
                    const unsigned int i)
{
  if (v[i] >= 1)
    return 0;
  const double h = medium.mesh.finest_cell_size();
  const double flank_slope = optimal_profile(medium.parameters.phase_field, h) / h;
  return shape.corner_weights[i] / h * smooth_fall(0.5 + 2.5 * (v[i] - 0.5)) *
         smooth_fall(2 * shape.corner_gradient(i, v).norm() / (flank_slope * (1 - v[i])));
}

/// An exchange far faster than the pores can store or pass on, which makes the pressures equal.
template <int dim>
double tie(const Rock<dim> &rock, const double h, const double time_step)
{
  return 1e5 * (rock.storativity + 1 / rock.elasticity.constrained_modulus() +
                time_step * trace(rock.mobility) / (dim * h * h));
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
    if (p.crack_flow.pressures != parameters::CrackFlow::Pressures::single) {
      add_wall(element, start, state);
      continue;
    }
    Wall &wall = walls.emplace_back(Wall{&element, {}});
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      wall.patches[i].laws[0].conductance =
          element.shape->corner_weights[i] *
          tie(medium.on(element).rock, p.domain.finest_cell_size, state.time - start.time);
  }
}

template <int dim>
void LeakOff<dim>::add_wall(const Element<dim> &element, const State<dim> &start,
                            const State<dim> &state)
{
  const std::vector<Facet<dim>> &facets = state.ridge.on(element);
  const PerCorner<dim> old_v = start.phase_field_on(element), v = state.phase_field_on(element);
  Wall wall{&element, {}};
  double total_area = 0;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    Patch &patch = wall.patches[i];
    if (medium.opens_on_ridge) {
      patch.can_recede = old_v[i] >= 0.1;
      // The notch at an inlet stands for the perforations of a cased well: tight until it opens.
      for (const Facet<dim> &facet : facets)
        if (facet.has_parted || fed_cracks.count(facet.crack) == 0)
          patch.full_area += facet.areas[i];
      // As for the crack's length, no more of a cell at the front counts than has been paid for.
      if (patch.can_recede && !facets.empty())
        patch.full_area *= SurfaceEnergy::spent_share(medium.parameters.phase_field,
                                                      facets[0].core_width, mean(v));
      patch.old_area = patch.can_recede ? start.wetted_area[element.index][i] : patch.full_area;
    } else {
      patch.full_area = area_in_band(medium, *element.shape, v, i);
      patch.old_area = area_in_band(medium, *element.shape, old_v, i);
    }
    patch.old_area = std::min(patch.old_area, patch.full_area);
    total_area += patch.full_area;
  }
  if (total_area == 0)
    return;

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
      if (is_carter)
        continue;
      const WallLayer &layer = layers.emplace_back(
          mobility, rock.storativity + rock.uniaxial_compliance(), p.domain.finest_cell_size,
          time_step, p.leak_off.shape_factor * old_area, p.leak_off.shape_factor * area);
      law.conductance = layer.conductance;
      law.memory = layer.memory(charges_at(start, element, i));
    }
  }
  walls.push_back(std::move(wall));
}

template <int dim>
PerCorner<dim, typename LeakOff<dim>::Loss>
LeakOff<dim>::loss(const Wall &wall, const CellFields<dim> &cell,
                   const Linearization linearization) const
{
  const bool is_monotone = linearization == Linearization::monotone;
  const double when_crossed = cell.medium.rock.opening_of_tip_cell(medium.mesh.finest_cell_size());
  PerCorner<dim, Loss> losses;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    const Patch &patch = wall.patches[i];
    const auto by_law = [&](const WallLaw &law) {
      return is_carter ? law.carter(cell.crack_pressure[i])
                       : law.darcy(cell.crack_pressure[i], cell.pore_pressure(i));
    };
    const WallLaw::Loss least = by_law(patch.laws[0]);
    Loss &result = losses[i] = {least, 0, 1, 0, {{least.volume, 0}}};
    const double by_content = cell.shape.weights[i] / when_crossed;
    const double area = patch.can_recede ? by_content * cell.response(i).content : patch.full_area;
    if (area < patch.old_area) {
      result.share = area / patch.old_area;
      result.add(result.share - 1, least);
      result.by_content = by_content * least.volume / patch.old_area;
    } else if (const double dry = patch.full_area - patch.old_area; dry > 0) {
      const WallLaw::Loss most = by_law(patch.laws[1]);
      result.under[1] = most.volume;
      result.progress = std::min((area - patch.old_area) / dry, 1.);
      result.add(result.progress, most);
      result.add(-result.progress, least);
      result.by_content = result.progress < 1 ? by_content * (most.volume - least.volume) / dry : 0;
    }
    if (is_monotone)
      result.by_content = std::max(result.by_content, 0.);
  }
  return losses;
}

template <int dim>
PerCorner<dim> LeakOff<dim>::volumes(const Wall &wall, const State<dim> &state) const
{
  const auto losses = loss(wall, {medium, state, *wall.element});
  PerCorner<dim> amounts;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    amounts[i] = losses[i].volume;
  return amounts;
}

template <int dim>
void LeakOff<dim>::add_residual(const State<dim> &state, BlockVector &residual) const
{
  for (const Wall &wall : walls) {
    PerCorner<dim> amounts = volumes(wall, state);
    wall.element->add(amounts, residual.block(block::crack_pressure));
    if (is_carter)
      continue;
    for (double &amount : amounts)
      amount = -amount;
    wall.element->add(amounts, residual.block(block::pore_pressure));
  }
}

template <int dim>
void LeakOff<dim>::add_jacobian(const State<dim> &state, const Linearization linearization,
                                BlockMatrix &jacobian) const
{
  using block::displacement, block::crack_pressure, block::pore_pressure;
  for (const Wall &wall : walls) {
    const CellFields<dim> cell(medium, state, *wall.element);
    const auto losses = loss(wall, cell, linearization);
    CellMatrix<dim> by_crack, by_pores;
    CellMatrix<dim, 1, dim> by_u;
    for (unsigned int i = 0; i < n_corners<dim>; ++i) {
      by_crack(i, i) = losses[i].by_crack_pressure;
      by_pores(i, i) = losses[i].by_pore_pressure;
      if (losses[i].by_content == 0)
        continue;
      const CrackResponse<dim> response = cell.response(i, CellFields<dim>::Order::second);
      PerCorner<dim> test{};
      test[i] = losses[i].by_content;
      by_crack(i, i) += test[i] * response.storativity;
      weak_form::add_dilation(cell.shape, i, response.biot_tensor, test, by_u);
      weak_form::add_dyad<dim>(response.biot_tensor * cell.strain_by_pore_pressure(), test,
                               cell.shape.values[i], by_pores);
    }
    const auto add_to_rows = [&](const unsigned int rows, const double sign) {
      by_u.scaled(sign).add_to(jacobian, rows, displacement, *wall.element);
      by_crack.scaled(sign).add_to(jacobian, rows, crack_pressure, *wall.element);
      if (state.is_porous())
        by_pores.scaled(sign).add_to(jacobian, rows, pore_pressure, *wall.element);
    };
    add_to_rows(crack_pressure, 1);
    if (!is_carter)
      add_to_rows(pore_pressure, -1);
  }
}

template <int dim>
CellAmounts<dim> LeakOff<dim>::losses(const State<dim> &state) const
{
  CellAmounts<dim> amounts(medium.mesh.elements().size());
  for (const Wall &wall : walls)
    amounts[wall.element->index] = volumes(wall, state);
  return amounts;
}

template <int dim>
double LeakOff<dim>::volume_in_play(const State<dim> &state) const
{
  double volume = 0;
  for (const Wall &wall : walls)
    volume += std::abs(sum(volumes(wall, state)));
  return volume;
}

template <int dim>
void LeakOff<dim>::record(const CellAmounts<dim> &lost, const State<dim> &start,
                          State<dim> &state) const
{
  for (const Wall &wall : walls) {
    const auto losses = loss(wall, {medium, state, *wall.element});
    for (unsigned int i = 0, e = wall.element->index; i < n_corners<dim>; ++i) {
      const auto &[old_area, full_area, can_recede, laws, layers] = wall.patches[i];
      const double progress = losses[i].progress;
      state.wetted_area[e][i] = old_area + progress * (full_area - old_area);
      if (medium.on(*wall.element).carter_coefficient > 0)
        state.carter_loss[e][i] = laws[0].lost + std::max(lost[e][i], 0.);
      if (layers.empty())
        continue;
      const WallLayer::Charges old = charges_at(start, *wall.element, i);
      const auto least = layers.front().charged(old, losses[i].under[0]);
      const auto most = layers.back().charged(old, losses[i].under[1]);
      for (unsigned int k = 0; k < WallLayer::n_modes; ++k)
        state.wall_charges[k][e][i] =
            old[k] + losses[i].share * (least[k] - old[k]) + progress * (most[k] - least[k]);
    }
  }
}

template class LeakOff<2>;
template class LeakOff<3>;
} // namespace duofrac
