#include <duofrac/fields/weak_forms.h>
#include <duofrac/flow/leak_off.h>

namespace duofrac
{
template <int dim>
LeakOff<dim>::LeakOff(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state)
    : medium(medium),
      is_carter(medium.parameters.leak_off.model == parameters::LeakOff::Model::carter),
      walls(find_walls(medium, start, state))
{
}

template <int dim>
PerCorner<dim, typename LeakOff<dim>::Loss>
LeakOff<dim>::loss(const Wall<dim> &wall, const CellFields<dim> &cell,
                   const Linearization linearization) const
{
  const bool is_monotone = linearization == Linearization::monotone;
  const double when_crossed = cell.medium.rock.opening_of_tip_cell(medium.mesh.finest_cell_size());
  PerCorner<dim, Loss> losses;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    const WallPatch &patch = wall.patches[i];
    const auto by_law = [&](const WallLaw &law) {
      return is_carter ? law.carter(cell.crack_pressure[i], is_monotone)
                       : law.darcy(cell.crack_pressure[i], cell.pore_pressure(i));
    };
    const WallLaw::Loss least = by_law(patch.laws[0]);
    Loss &result = losses[i] = {least, 0, 1, 0, {{least.volume, 0}}};
    const double by_content = cell.shape.weights[i] / when_crossed;
    const double area =
        patch.can_recede ? by_content * std::max(cell.response(i).content, 0.) : patch.full_area;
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
PerCorner<dim> LeakOff<dim>::volumes(const Wall<dim> &wall, const State<dim> &state) const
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
  for (const Wall<dim> &wall : walls) {
    PerCorner<dim> amounts = volumes(wall, state);
    state.flow_element(*wall.element).add(amounts, residual.block(block::crack_pressure));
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
  for (const Wall<dim> &wall : walls) {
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
    const Element<dim> &element = *wall.element, &in_crack = state.flow_element(element);
    const auto add_to_rows = [&](const unsigned int rows, const Element<dim> &of,
                                 const double sign) {
      by_u.scaled(sign).add_to(jacobian, rows, displacement, of, element);
      by_crack.scaled(sign).add_to(jacobian, rows, crack_pressure, of, in_crack);
      if (state.is_porous())
        by_pores.scaled(sign).add_to(jacobian, rows, pore_pressure, of, element);
    };
    add_to_rows(crack_pressure, in_crack, 1);
    if (!is_carter)
      add_to_rows(pore_pressure, element, -1);
  }
}

template <int dim>
CellAmounts<dim> LeakOff<dim>::losses(const State<dim> &state) const
{
  CellAmounts<dim> amounts(medium.mesh.elements().size());
  for (const Wall<dim> &wall : walls)
    amounts[wall.element->index] = volumes(wall, state);
  return amounts;
}

template <int dim>
double LeakOff<dim>::volume_in_play(const State<dim> &state) const
{
  double volume = 0;
  for (const Wall<dim> &wall : walls)
    volume += std::abs(sum(volumes(wall, state)));
  return volume;
}

template <int dim>
void LeakOff<dim>::record(const CellAmounts<dim> &lost, const State<dim> &start,
                          State<dim> &state) const
{
  for (const Wall<dim> &wall : walls) {
    const auto losses = loss(wall, {medium, state, *wall.element});
    for (unsigned int i = 0, e = wall.element->index; i < n_corners<dim>; ++i) {
      const auto &[old_area, full_area, can_recede, laws, layers] = wall.patches[i];
      const double progress = losses[i].progress;
      state.wetted_area[e][i] = old_area + progress * (full_area - old_area);
      if (medium.on(*wall.element).carter_coefficient > 0)
        state.carter_loss[e][i] = laws[0].lost + std::max(lost[e][i], 0.);
      if (layers.empty())
        continue;
      const WallLayer::Charges old = start.charges_at(*wall.element, i);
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
