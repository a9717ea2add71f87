#include <duofrac/material/band_profile.h>
#include <duofrac/measures/crack_measures.h>
#include <duofrac/physics/band_cell.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/solvers/conjugate_gradients.h>

namespace duofrac
{
namespace
{
/// The mean of a density along the normal, from one rim of the band to the other. It is found as
/// the field that diffuses fast along the normal alone, which needs no search across ranks.
template <int dim>
class BandMean
{
public:
  BandMean(const Medium<dim> &medium, const State<dim> &state)
      : mesh(medium.mesh),
        matrix(make_node_graph(mesh, [&](const auto &e) { return state.conducts[e.index]; }),
               {{mesh.layout(), 1}})
  {
    const double diffusivity = std::pow(60 * medium.parameters.phase_field.length_scale, 2);
    for (const Element<dim> &element : mesh.elements()) {
      if (!state.conducts[element.index])
        continue;
      const Shape<dim> &shape = *element.shape;
      const Tensor<1, dim> &normal = state.frames[element.index].normal;
      const auto across = symmetric_product(normal, normal);
      CellMatrix<dim> cell_matrix;
      for (unsigned int q = 0; q < n_corners<dim>; ++q) {
        cell_matrix(q, q) += shape.corner_weights[q];
        weak_form::add_diffusion<dim>(shape.corner_gradients[q],
                                      shape.corner_weights[q] * diffusivity * across, cell_matrix);
      }
      cell_matrix.add_to(matrix, 0, 0, element);
    }
    matrix.compress();
    BlockVector is_outside = make_block_vector({mesh.layout()});
    matrix.get_diagonal(is_outside);
    for (double &entry : is_outside.block(0))
      entry = entry == 0 ? 1 : 0;
    matrix.eliminate(is_outside);
  }

  Vector of(const CellAmounts<dim> &amounts) const
  {
    Vector mean(mesh.layout());
    solve_symmetric(matrix.block(0, 0), mean, mesh.nodal_sums(amounts), 1e-6);
    return mean;
  }

private:
  const Mesh<dim> &mesh;
  BlockMatrix matrix;
};

/// chi reaches zero at the threshold, so that all of its fall lies in the crack-flow domain.
double chi(const Parameters &parameters, const double phase_field)
{
  return smooth_fall(phase_field / parameters.crack_flow.threshold);
}

/// |grad chi . n| / 2, with chi interpolated from the nodes so that it sums to 1 exactly.
template <int dim>
PerCorner<dim> area_amounts(const Parameters &parameters, const Element<dim> &element,
                            PerCorner<dim> v, const Tensor<1, dim> &normal)
{
  for (double &value : v)
    value = chi(parameters, value);
  PerCorner<dim> amounts{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    weak_form::add_density(*element.shape, q, std::abs(element.shape->gradient(q, v) * normal) / 2,
                           amounts);
  return amounts;
}

template <int dim>
PerCorner<dim> damage_amounts(const Element<dim> &element, const PerCorner<dim> &v)
{
  PerCorner<dim> amounts{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    weak_form::add_density(*element.shape, q, 1 - element.shape->value(q, v), amounts);
  return amounts;
}
} // namespace

template <int dim>
CrackMeasures<dim>::CrackMeasures(const Medium<dim> &medium, const State<dim> &state)
    : aperture(medium.mesh.layout()), saturation(medium.mesh.layout())
{
  const Mesh<dim> &mesh = medium.mesh;
  CellAmounts<dim> areas(mesh.elements().size()), volumes = areas, contents = areas,
                                                  damages = areas;
  CellAmounts<dim> footprint = areas; // a crack in a mirror shows one flank, but counts in full
  double trace_opening = 0;           // a film thinner than this does not wet a shut crack
  for (const Element<dim> &element : mesh.elements())
    if (const unsigned int e = element.index; state.conducts[e]) {
      const BandCell<dim> cell(medium, state, element);
      const CrackFrame<dim> &frame = state.frames[e];
      areas[e] =
          area_amounts(medium.parameters, element, state.phase_field_on(element), frame.normal);
      damages[e] = damage_amounts(element, state.phase_field_on(element));
      for (unsigned int i = 0; i < n_corners<dim>; ++i) {
        damages[e][i] /= optimal_width(medium.parameters.phase_field, frame.core_width);
        footprint[e][i] = (frame.is_mirrored ? 2 : 1) * areas[e][i];
      }
      volumes[e] = cell.crack_volume();
      contents[e] = cell.crack_content();
      trace_opening = std::max(trace_opening, 0.01 * medium.on(element).rock.tip_opening_factor() *
                                                  std::sqrt(mesh.finest_cell_size()));
    }
  trace_opening = MPI::max(trace_opening, mesh.communicator());

  const BandMean<dim> mean(medium, state);
  const Vector mean_area = mean.of(areas), mean_volume = mean.of(volumes);
  const Vector mean_content = mean.of(contents), mean_fluid = mean.of(state.crack_fluid);
  const Vector mean_damage = mean.of(damages);
  for (unsigned int i = 0; i < aperture.locally_owned_size(); ++i) {
    const double density = mean_area.local_element(i);
    if (density <= 0)
      continue;
    aperture.local_element(i) = std::max(mean_volume.local_element(i), 0.) / density *
                                chi(medium.parameters, state.phase_field.block(0).local_element(i));
    const double room = std::max(mean_content.local_element(i), trace_opening * density);
    saturation.local_element(i) = std::clamp(mean_fluid.local_element(i) / room, 0., 1.);
    if (state.phase_field.block(0).local_element(i) < 0.01)
      widening = std::max(widening, mean_damage.local_element(i) / density);
  }
  fluid_area = mesh.nodal_sums(footprint) * saturation;
  aperture.update_ghost_values();
  saturation.update_ghost_values();

  widening = MPI::max(widening, mesh.communicator());
  area = total(footprint, mesh.communicator());
  volume = total(volumes, mesh.communicator());
  fluid_volume = total(state.crack_fluid, mesh.communicator());
}

template struct CrackMeasures<2>;
template struct CrackMeasures<3>;
} // namespace duofrac
