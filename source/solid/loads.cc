#include <duofrac/base/errors.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/mesh/boundary_faces.h>
#include <duofrac/solid/loads.h>

namespace duofrac
{
namespace
{
/// Returns the integral over this rank's elements.
template <int dim, typename Density>
double add_over_cells(const Mesh<dim> &mesh, const Density &density, Vector &load,
                      const unsigned int n_components = 1, const unsigned int component = 0)
{
  double total = 0;
  for (const Element<dim> &element : mesh.elements()) {
    PerCorner<dim> amounts{};
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      weak_form::add_density(*element.shape, q, density(element, element.gauss_point(q)), amounts);
    element.add(amounts, load, n_components, component);
    total += sum(amounts);
  }
  return total;
}

/// As add_over_cells(), for density(value of the face, point, normal, material id).
template <int dim, typename Density>
double add_over_faces(const Mesh<dim> &mesh, const parameters::FaceValues &faces,
                      const Density &density, Vector &load, const unsigned int n_components = 1,
                      const unsigned int component = 0)
{
  if (faces.empty())
    return 0;
  double total = 0;
  const auto is_given = [&](const parameters::Face id) { return faces.count(id) > 0; };
  for_each_boundary_face(
      mesh, is_given,
      [&](const Element<dim> &element, const parameters::Face id, const auto &values) {
        PerCorner<dim> amounts{};
        for (const unsigned int q : values.quadrature_point_indices()) {
          const double amount =
              values.JxW(q) * density(faces.at(id), values.quadrature_point(q),
                                      values.normal_vector(q), element.cell->material_id());
          for (unsigned int i = 0; i < n_corners<dim>; ++i)
            amounts[i] += amount * values.shape_value(i, q);
        }
        element.add(amounts, load, n_components, component);
        total += sum(amounts);
      });
  return total;
}

/// The in-situ stress balances itself, so only what differs from it is a load.
template <int dim>
void add_forces(const Medium<dim> &medium, const double time, Vector &load)
{
  const Parameters &parameters = medium.parameters;
  for (unsigned int d = 0; d < parameters.sources.body_force.size(); ++d)
    add_over_cells(
        medium.mesh,
        [&](const auto &, const auto &x) { return parameters.sources.body_force[d](x, time); },
        load, dim, d);
  for (unsigned int d = 0; d < dim; ++d)
    add_over_faces(
        medium.mesh, parameters.boundaries.traction[d],
        [&](const Expression &traction, const Point<dim> &x, const Tensor<1, dim> &normal,
            const unsigned int id) {
          return traction(x, time) - (parameters.in_situ.stress(x, id) * normal)[d];
        },
        load, dim, d);
}

template <int dim>
double add_crack_sources(const Medium<dim> &medium, const double time_step, const State<dim> &state,
                         Vector &load)
{
  const Expression &source = medium.parameters.sources.crack;
  if (source.is_zero())
    return 0;
  return add_over_cells(
      medium.mesh,
      [&](const Element<dim> &element, const Point<dim> &x) {
        return state.conducts[element.index] ? time_step * source(x, state.time - time_step / 2)
                                             : 0;
      },
      load);
}

template <int dim>
double add_pore_sources(const Medium<dim> &medium, const double time, const double time_step,
                        Vector &load)
{
  const Expression &source = medium.parameters.sources.pores;
  double total = add_over_faces(
      medium.mesh, medium.parameters.boundaries.flux,
      [&](const Expression &flux, const auto &x, const auto &, unsigned int) {
        return time_step * flux(x, time);
      },
      load);
  if (!source.is_zero())
    total += add_over_cells(
        medium.mesh, [&](const auto &, const auto &x) { return time_step * source(x, time); },
        load);
  return total;
}
} // namespace

template <int dim>
void add_external_loads(const Medium<dim> &medium, const State<dim> &start, const State<dim> &state,
                        BlockVector &load, FluidBudget &budget)
{
  double into_crack = 0, into_pores = 0;
  on_every_rank(medium.mesh.communicator(), [&] {
    add_forces(medium, state.time, load.block(block::displacement));
    into_crack = add_crack_sources(medium, state.time - start.time, state,
                                   load.block(block::crack_pressure));
    if (state.is_porous())
      into_pores = add_pore_sources(medium, (start.time + state.time) / 2, state.time - start.time,
                                    load.block(block::pore_pressure));
  });
  budget.injected += MPI::sum(into_crack, medium.mesh.communicator());
  budget.pore_injected += MPI::sum(into_pores, medium.mesh.communicator());
}

template void add_external_loads(const Medium<2> &, const State<2> &, const State<2> &,
                                 BlockVector &, FluidBudget &);
template void add_external_loads(const Medium<3> &, const State<3> &, const State<3> &,
                                 BlockVector &, FluidBudget &);
} // namespace duofrac
