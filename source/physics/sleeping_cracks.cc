#include <duofrac/fields/cell_fields.h>
#include <duofrac/physics/sleeping_cracks.h>

namespace duofrac
{
namespace
{
template <int dim>
bool is_disturbed(const parameters::InitialCracks::Piece &crack, const CellFields<dim> &cell)
{
  const Tensor<1, dim> n = to_point<dim>(crack.normal);
  // The effective compression, and the shear that the faces could take besides what they bear.
  const auto margins = [&](const SymmetricTensor<2, dim> &stress, const double pressure) {
    const Tensor<1, dim> traction = stress * n + pressure * n;
    const double compression = -(traction * n);
    return std::pair(compression, crack.contact.friction ? crack.contact.margin_to_slip(traction, n)
                                                         : compression);
  };
  const SymmetricTensor<2, dim> in_situ = cell.medium.in_situ_stress();
  const double old_pressure = mean(cell.medium.initial_pore_pressure);
  const double pressure = mean(cell.crack_pressure);
  const auto before = margins(in_situ, old_pressure);
  const auto now = margins(in_situ + cell.mean_stress_change(), pressure);
  return now.first <= before.first / 2 || now.second <= before.second / 2 ||
         std::abs(pressure - old_pressure) > 0.01 * before.first;
}
} // namespace

template <int dim>
SleepingCracks<dim>::SleepingCracks(const Medium<dim> &medium, const Ridge<dim> &ridge,
                                    const CrackSet &woken)
    : medium(medium)
{
  const auto &pieces = medium.parameters.initial_cracks.pieces;
  if (!medium.parameters.initial_cracks.any_is_natural())
    return;
  const CrackSet is_laid = ridge.find_cracks(medium.mesh, [](auto &, auto &) { return true; });
  const auto sleeps = [&](const parameters::InitialCracks::Piece &piece) {
    return piece.may_sleep && !is_laid[piece.crack] && (woken.empty() || !woken[piece.crack]);
  };
  any_sleeps = std::any_of(pieces.begin(), pieces.end(), sleeps);
  if (!any_sleeps)
    return;

  for (const Element<dim> &element : medium.mesh.elements())
    for (const unsigned int k : medium.typed_cracks.pieces_near(element)) {
      const auto [across, along] = pieces[k].across_and_along(element.cell->center());
      if (sleeps(pieces[k]) &&
          std::hypot(across, along.norm()) < pieces[k].radius + element.cell->diameter() / 2 &&
          std::abs(across) <= 0.501 * sum(element.shape->spans(to_point<dim>(pieces[k].normal))))
        passages.emplace_back(&element, k);
    }
}

template <int dim>
CrackSet SleepingCracks<dim>::find_disturbed(const State<dim> &state) const
{
  if (!any_sleeps)
    return {};
  const auto &pieces = medium.parameters.initial_cracks.pieces;
  std::vector<unsigned int> wakes(pieces.size());
  for (const auto &[element, k] : passages)
    if (wakes[pieces[k].crack] == 0 && is_disturbed<dim>(pieces[k], {medium, state, *element}))
      wakes[pieces[k].crack] = 1;
  MPI::max(wakes, medium.mesh.communicator(), wakes);
  return {wakes.begin(), wakes.end()};
}

template class SleepingCracks<2>;
template class SleepingCracks<3>;
} // namespace duofrac
