#include <duofrac/physics/crack_normals.h>

namespace duofrac
{
namespace
{
/// Spreads cell values over their nodes and back. Each sweep adds h^2 / 2 to the variance.
template <int dim>
void smooth(const Mesh<dim> &mesh, const std::vector<const Element<dim> *> &band,
            const unsigned int n_sweeps, std::vector<double> &values)
{
  Vector at_nodes(mesh.layout());
  for (unsigned int sweep = 0; sweep < n_sweeps; ++sweep) {
    at_nodes = 0;
    for (std::size_t k = 0; k < band.size(); ++k)
      for (const unsigned int node : band[k]->nodes)
        at_nodes.local_element(node) += values[k] / n_corners<dim>;
    at_nodes.compress(dealii::VectorOperation::add);
    at_nodes.update_ghost_values();
    for (std::size_t k = 0; k < band.size(); ++k)
      values[k] = sum(band[k]->values(at_nodes)) / n_corners<dim>;
  }
}
} // namespace

template <int dim>
std::vector<Tensor<1, dim>> crack_normals(const Medium<dim> &medium, const State<dim> &state)
{
  constexpr unsigned int n_entries = SymmetricTensor<2, dim>::n_independent_components;
  std::vector<const Element<dim> *> band;
  std::array<std::vector<double>, n_entries> entries;
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!state.conducts[element.index])
      continue;
    band.push_back(&element);
    const PerCorner<dim> v = state.phase_field_on(element);
    SymmetricTensor<2, dim> dyad;
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      const Tensor<1, dim> gradient = element.shape->gradient(q, v);
      dyad += std::pow(1 - element.shape->value(q, v), 2) * symmetric_product(gradient, gradient);
    }
    for (unsigned int k = 0; k < n_entries; ++k)
      entries[k].push_back(dyad.access_raw_entry(k));
  }

  const double radius = 2 * medium.parameters.phase_field.length_scale;
  const auto n_sweeps = std::lround(2 * std::pow(radius / medium.mesh.finest_cell_size(), 2));
  for (std::vector<double> &entry : entries)
    smooth(medium.mesh, band, n_sweeps, entry);

  std::vector<Tensor<1, dim>> normals(medium.mesh.elements().size());
  for (std::size_t e = 0; e < band.size(); ++e) {
    SymmetricTensor<2, dim> dyad;
    for (unsigned int k = 0; k < n_entries; ++k)
      dyad.access_raw_entry(k) = entries[k][e];
    normals[band[e]->index] = principal_axes(dyad)[0].second;
  }
  return normals;
}

template std::vector<Tensor<1, 2>> crack_normals(const Medium<2> &, const State<2> &);
template std::vector<Tensor<1, 3>> crack_normals(const Medium<3> &, const State<3> &);
} // namespace duofrac
