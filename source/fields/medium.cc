#include <duofrac/base/errors.h>
#include <duofrac/fields/medium.h>

namespace duofrac
{
bool opens_on_ridge(const Parameters &p)
{
  using Opening = parameters::PhaseField::Opening;
  if (p.phase_field.opening != Opening::automatic)
    return p.phase_field.opening == Opening::ridge;
  const Expression &initial_value = p.phase_field.initial_value;
  return !p.initial_cracks.cracks.empty() && !p.crack_flow.needs_band(p.phase_field) &&
         initial_value.is_constant() && initial_value.at_time(0) == 1 && p.sources.crack.is_zero();
}

template <int dim>
Mirrors find_mirrors(const parameters::Boundaries &boundaries, const Mesh<dim> &mesh)
{
  Mirrors mirrors;
  const std::vector<parameters::Face> &rollers = boundaries.roller;
  for (const auto &cell : mesh.triangulation().cell_iterators_on_level(0))
    for (const auto &face : cell->face_iterators())
      if (std::count(rollers.begin(), rollers.end(), face->boundary_id()) > 0) {
        const auto axis = Mesh<dim>::normal_axis(face);
        if (!axis)
          throw InputError(
              "Boundaries/Roller: the face " + boundaries.names.at(face->boundary_id()) +
              " is not normal to an axis. Turn the mesh, or hold the face in another way.");
        mirrors.emplace(*axis, face->vertex(0)[*axis]);
      }
  return mirrors;
}

template <int dim>
Medium<dim>::Medium(const Parameters &parameters, const Mesh<dim> &mesh)
    : parameters(parameters),
      mesh(mesh),
      initial_pore_pressure(mesh.layout()),
      mirrors(find_mirrors(parameters.boundaries, mesh)),
      opens_on_ridge(duofrac::opens_on_ridge(parameters))
{
  on_every_rank(mesh.communicator(), [&] {
    for (unsigned int i = 0; i < mesh.node_positions().size(); ++i)
      initial_pore_pressure.local_element(i) =
          parameters.in_situ.pore_pressure(mesh.node_positions()[i]);
  });
  initial_pore_pressure.update_ghost_values();

  on_every_rank(mesh.communicator(), [&] {
    cells.resize(mesh.elements().size());
    for (const Element<dim> &element : mesh.elements()) {
      CellMedium<dim> &cell = cells[element.index];
      const unsigned int id = element.cell->material_id();
      cell.rock = Rock<dim>::at(element.cell->center(), parameters.rock, parameters.fluid, id);
      stiffest_modulus = std::max(stiffest_modulus, cell.rock.elasticity.constrained_modulus());
      cell.carter_coefficient =
          parameters.leak_off.carter_coefficient(element.cell->center(), 0, id) +
          parameters.leak_off.cake_coefficient(element.cell->center(), 0, id);
      cell.initial_pore_pressure = element.values(initial_pore_pressure);
      for (unsigned int q = 0; q < n_corners<dim>; ++q)
        cell.in_situ_strain[q] =
            cell.rock.elasticity.strain(parameters.in_situ.stress(element.gauss_point(q), id));
    }
  });
  stiffest_modulus = MPI::max(stiffest_modulus, mesh.communicator());
}

template Mirrors find_mirrors(const parameters::Boundaries &, const Mesh<2> &);
template Mirrors find_mirrors(const parameters::Boundaries &, const Mesh<3> &);
template class Medium<2>;
template class Medium<3>;
} // namespace duofrac
