#include <duofrac/damage/steering.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/mesh/smoothing.h>

namespace duofrac
{
namespace
{
/// The change of stress around each cell of the band, as its mean over about one length scale.
template <int dim>
std::map<unsigned int, SymmetricTensor<2, dim>> smoothed_stresses(const Medium<dim> &medium,
                                                                  const State<dim> &state)
{
  constexpr unsigned int n = SymmetricTensor<2, dim>::n_independent_components;
  const auto &elements = medium.mesh.elements();
  const bool can_turn = std::any_of(elements.begin(), elements.end(), [&](const auto &element) {
    return state.ridge.cuts(element) && !state.ridge.on(element).back().is_mirrored;
  });
  if (!MPI::logical_or(can_turn, medium.mesh.communicator()))
    return {};

  std::vector<const Element<dim> *> cells;
  std::vector<std::array<double, n + 1>> values;
  for (const Element<dim> &element : elements)
    if (element.is_finest && least(state.phase_field_on(element)) < 1) {
      const auto stress = CellFields<dim>(medium, state, element).mean_stress_change();
      cells.push_back(&element);
      values.emplace_back()[n] = 1;
      for (unsigned int k = 0; k < n; ++k)
        values.back()[k] = stress.access_raw_entry(k);
    }
  smooth(medium.mesh, cells, knob("RADIUS", 1) * medium.parameters.phase_field.length_scale, values);

  std::map<unsigned int, SymmetricTensor<2, dim>> stresses;
  for (std::size_t c = 0; c < cells.size(); ++c)
    for (unsigned int k = 0; k < n; ++k)
      stresses[cells[c]->index].access_raw_entry(k) = values[c][k] / values[c][n];
  return stresses;
}

/// Mohr's circle gives the angle to the greatest tension from the shear on the plane, and from the
/// stress across it less that along it. The latter counts as no less than that of a tip about to
/// advance, so that a crack at rest does not turn with the noise.
template <int dim>
Tensor<1, dim> turned(const Tensor<1, dim> &n, const SymmetricTensor<2, dim> &change,
                      const SymmetricTensor<2, dim> &in_situ, const double strength)
{
  const Tensor<1, dim> traction = (change + in_situ) * n, shear = traction - (traction * n) * n;
  if (shear.norm() == 0)
    return n;
  const Tensor<1, dim> t = shear / shear.norm();
  const auto excess = [&](const auto &stress) { return n * stress * n - t * stress * t; };
  static const double least = knob("LEAST", 0.17), gain = knob("GAIN", 1);
  const double angle = gain * std::atan2(2 * shear.norm(), std::max(excess(change), least * strength) +
                                                        std::max(excess(in_situ), 0.)) / 2;
  return std::cos(angle) * n + std::sin(angle) * t;
}
} // namespace

template <int dim>
Guide<dim> steer_by_stress(const Medium<dim> &medium, const State<dim> &state)
{
  return [&medium, changes = smoothed_stresses(medium, state)](
             const Element<dim> &element, Plane<dim> plane, const unsigned int layer) {
    const CellMedium<dim> &cell = medium.on(element);
    if (const auto change = changes.find(element.index); layer == 0 && change != changes.end())
      plane.normal = turned(plane.normal, change->second, cell.in_situ_stress(),
                            cell.rock.strength(medium.parameters.phase_field.length_scale));
    return plane;
  };
}

template Guide<2> steer_by_stress(const Medium<2> &, const State<2> &);
template Guide<3> steer_by_stress(const Medium<3> &, const State<3> &);
} // namespace duofrac
