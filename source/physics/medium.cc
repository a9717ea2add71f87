#include <duofrac/base/errors.h>
#include <duofrac/physics/medium.h>

namespace duofrac
{
template <int dim>
Medium<dim>::Medium(const Parameters &parameters, const Mesh<dim> &mesh)
    : parameters(parameters), mesh(mesh), initial_pore_pressure(mesh.layout())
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
      cell.rock = Rock<dim>::at(element.cell->center(), parameters.rock, parameters.fluid);
      stiffest_modulus = std::max(stiffest_modulus, cell.rock.elasticity.constrained_modulus());
      cell.carter_coefficient = parameters.leak_off.carter_coefficient(element.cell->center());
      cell.initial_pore_pressure = element.values(initial_pore_pressure);
      for (unsigned int q = 0; q < n_corners<dim>; ++q)
        cell.in_situ_strain[q] =
            cell.rock.elasticity.strain(parameters.in_situ.stress(element.gauss_point(q)));
    }
  });
  stiffest_modulus = MPI::max(stiffest_modulus, mesh.communicator());

  const std::vector<parameters::Face> &rollers = parameters.boundaries.roller;
  for (const auto &cell : mesh.triangulation().cell_iterators_on_level(0))
    for (const auto &face : cell->face_iterators())
      if (std::count(rollers.begin(), rollers.end(), face->boundary_id()) > 0)
        if (const auto axis = Mesh<dim>::normal_axis(face))
          mirrors.emplace(*axis, face->vertex(0)[*axis]);
}

template class Medium<2>;
template class Medium<3>;
} // namespace duofrac
