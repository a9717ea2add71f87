#include <duofrac/fields/cell_fields.h>
#include <duofrac/physics/sleeping_cracks.h>

namespace duofrac
{
namespace
{
template <int dim>
bool is_disturbed(const parameters::InitialCracks::Crack &crack, const CellFields<dim> &cell)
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
                                    const CrackNumbers &woken)
    : medium(medium)
{
  const auto &cracks = medium.parameters.initial_cracks.cracks;
  if (!medium.parameters.initial_cracks.any_is_natural())
    return;
  std::vector<unsigned int> is_awake(cracks.size());
  for (const unsigned int k : woken)
    is_awake[k] = 1;
  for (const Element<dim> &element : medium.mesh.elements())
    for (const Facet<dim> &facet : ridge.on(element))
      if (facet.is_natural)
        is_awake[facet.crack] = 1;
  MPI::max(is_awake, medium.mesh.communicator(), is_awake);

  std::vector<std::pair<unsigned int, Plane<dim>>> planes;
  for (unsigned int k = 0; k < cracks.size(); ++k)
    if (cracks[k].may_sleep && is_awake[k] == 0)
      planes.push_back({k, {to_point<dim>(cracks[k].centre), to_point<dim>(cracks[k].normal)}});
  any_sleeps = !planes.empty();

  for (const Element<dim> &element : medium.mesh.elements()) {
    const Point<dim> centre = element.cell->center();
    const double reach = element.cell->diameter() / 2;
    for (const auto &[k, plane] : planes)
      if (centre.distance_square(plane.point) < std::pow(cracks[k].radius + reach, 2) &&
          std::abs(plane.level(centre)) <= 0.501 * sum(element.shape->spans(plane.normal)))
        passages.emplace_back(&element, k);
  }
}

template <int dim>
CrackNumbers SleepingCracks<dim>::find_disturbed(const State<dim> &state) const
{
  if (!any_sleeps)
    return {};
  const auto &cracks = medium.parameters.initial_cracks.cracks;
  std::vector<unsigned int> wakes(cracks.size());
  for (const auto &[element, k] : passages)
    if (wakes[k] == 0 && is_disturbed<dim>(cracks[k], {medium, state, *element}))
      wakes[k] = 1;
  MPI::max(wakes, medium.mesh.communicator(), wakes);

  CrackNumbers numbers;
  for (unsigned int k = 0; k < cracks.size(); ++k)
    if (wakes[k] != 0)
      numbers.push_back(k);
  return numbers;
}

template class SleepingCracks<2>;
template class SleepingCracks<3>;
} // namespace duofrac
