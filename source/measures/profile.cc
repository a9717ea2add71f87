#include <duofrac/measures/profile.h>
#include <duofrac/fields/cell_fields.h>

#include <boost/serialization/vector.hpp>

namespace duofrac
{
namespace
{
template <int dim>
double mean_beyond(const Mesh<dim> &mesh, const Element<dim> &element, const unsigned int face,
                   const Vector &phase_field)
{
  if (element.cell->at_boundary(face) || !element.cell->neighbor(face)->is_active())
    return 1;
  const auto neighbor = element.cell->neighbor(face);
  const typename dealii::DoFHandler<dim>::cell_iterator cell(
      &mesh.triangulation(), neighbor->level(), neighbor->index(), &mesh.dof_handler());
  double mean = 0;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    mean += phase_field(cell->vertex_dof_index(i, 0)) / n_corners<dim>;
  return mean;
}

/// Whether the cell is broken, and more so than its two neighbours across the crack.
template <int dim>
bool is_on_ridge(const Mesh<dim> &mesh, const State<dim> &state, const Element<dim> &element,
                 const Tensor<1, dim> &normal)
{
  const double v = mean(state.phase_field_on(element));
  if (v >= 0.5)
    return false;
  const unsigned int axis = element.shape->axis_along(normal);
  return v < mean_beyond(mesh, element, 2 * axis, state.phase_field.block(0)) &&
         v <= mean_beyond(mesh, element, 2 * axis + 1, state.phase_field.block(0));
}
} // namespace

template <int dim>
std::vector<Row> measure_profile(const Medium<dim> &medium, const State<dim> &state,
                                 const CrackMeasures<dim> &crack)
{
  const auto &inlets = medium.parameters.injection.locations;
  const Point<dim> origin = inlets.empty() ? Point<dim>() : to_point<dim>(inlets.front());

  std::vector<std::vector<double>> samples;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!is_on_ridge(medium.mesh, state, element, state.frames[element.index].normal))
      continue;
    const CellFields<dim> cell(medium, state, element);
    const Point<dim> x = element.cell->center();
    samples.push_back({x.distance(origin), mean(element.values(crack.aperture)),
                       mean(cell.crack_pressure), mean(element.values(crack.saturation)),
                       mean(cell.phase_field)});
    samples.back().insert(samples.back().end(), x.begin_raw(), x.end_raw());
  }
  const auto by_rank = MPI::gather(medium.mesh.communicator(), samples);

  samples.clear();
  for (const auto &part : by_rank)
    samples.insert(samples.end(), part.begin(), part.end());
  std::sort(samples.begin(), samples.end());
  const std::vector<std::string> names{"distance",    "aperture", "pressure", "saturation",
                                       "phase_field", "x",        "y",        "z"};
  std::vector<Row> rows(samples.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].add("time", state.time);
    for (std::size_t k = 0; k < samples[i].size(); ++k)
      rows[i].add(names[k], samples[i][k]);
  }
  return rows;
}

template std::vector<Row> measure_profile(const Medium<2> &, const State<2> &,
                                          const CrackMeasures<2> &);
template std::vector<Row> measure_profile(const Medium<3> &, const State<3> &,
                                          const CrackMeasures<3> &);
} // namespace duofrac
