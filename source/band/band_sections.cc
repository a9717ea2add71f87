#include <duofrac/band/band_sections.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/material/band_profile.h>

namespace duofrac
{
template <int dim>
BandSections<dim>::BandSections(const Medium<dim> &medium, const State<dim> &state)
    : medium(medium),
      state(state),
      band(medium.mesh, medium.mirrors, state.phase_field.block(0),
           medium.parameters.crack_flow.threshold, medium.parameters.phase_field.length_scale)
{
  BlockMatrix matrix(medium.graph, {1});
  const double diffusivity = std::pow(60 * medium.parameters.phase_field.length_scale, 2);
  CellAmounts<dim> unit(medium.mesh.elements().size());
  for (const Element<dim> &element : medium.mesh.elements()) {
    if (!band.plane(element))
      continue;
    const Shape<dim> &shape = *element.shape;
    const Tensor<1, dim> &n = band.plane(element)->normal;
    PerCorner<dim> chi = element.values(state.phase_field.block(0));
    for (double &value : chi)
      value = core_share(value);
    CellMatrix<dim> cell_matrix;
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      cell_matrix(q, q) += shape.corner_weights[q];
      weak_form::add_diffusion<dim>(shape.corner_gradients[q],
                                    shape.corner_weights[q] * diffusivity * symmetric_product(n, n),
                                    cell_matrix);
      weak_form::add_density(shape, q, std::abs(shape.gradient(q, chi) * n) / 2,
                             unit[element.index]);
    }
    cell_matrix.add_to(matrix, 0, 0, element);
  }
  BlockVector is_outside = make_block_vector({medium.mesh.layout()});
  matrix.get_diagonal(is_outside);
  for (double &entry : is_outside.block(0))
    entry = entry == 0 ? 1 : 0;
  solver.emplace(matrix.block(0, 0), is_outside.block(0), dim == 2);
  mean_of_unit = mean_of(unit);
}

template <int dim>
double BandSections<dim>::core_share(const double phase_field) const
{
  return smooth_fall(phase_field / medium.parameters.crack_flow.threshold);
}

template <int dim>
Vector BandSections<dim>::mean_of(const CellAmounts<dim> &amounts) const
{
  // The bands around natural fractures merge into blots, which are slow to solve on. They have no
  // width to speak of.
  const double reduction = medium.parameters.initial_cracks.any_is_natural() ? 1e-2 : 1e-4;
  return solver->solve(medium.mesh.nodal_sums(amounts), reduction);
}

template <int dim>
Vector BandSections<dim>::integral_of(const CellAmounts<dim> &amounts) const
{
  Vector integral = mean_of(amounts);
  for (unsigned int i = 0; i < integral.locally_owned_size(); ++i) {
    const double unit = mean_of_unit.local_element(i);
    integral.local_element(i) = unit > 0 ? integral.local_element(i) / unit : 0;
  }
  return integral;
}

template <int dim>
double BandSections<dim>::widening() const
{
  const Mesh<dim> &mesh = medium.mesh;
  CellAmounts<dim> damage(mesh.elements().size());
  for (const Element<dim> &element : mesh.elements())
    if (const auto &plane = band.plane(element)) {
      const bool has_two_rows =
          plane->lies_in(medium.mirrors, mesh.finest_cell_size()) && !mesh.thin_face();
      const double core =
          (has_two_rows ? 2 : 1) *
          std::max(sum(element.shape->spans(plane->normal)), mesh.finest_cell_size());
      const PerCorner<dim> v = element.values(state.phase_field.block(0));
      for (unsigned int q = 0; q < n_corners<dim>; ++q)
        weak_form::add_density(*element.shape, q,
                               (1 - element.shape->value(q, v)) /
                                   optimal_width(medium.parameters.phase_field, core),
                               damage[element.index]);
    }
  const Vector widths = integral_of(damage);
  double widest = 0;
  for (unsigned int i = 0; i < widths.locally_owned_size(); ++i)
    if (state.phase_field.block(0).local_element(i) < 0.01)
      widest = std::max(widest, widths.local_element(i));
  return MPI::max(widest, mesh.communicator());
}

template class BandSections<2>;
template class BandSections<3>;
} // namespace duofrac
