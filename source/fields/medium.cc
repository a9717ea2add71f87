#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/fields/cell_matrix.h>
#include <duofrac/fields/medium.h>
#include <duofrac/material/typed_tip.h>

namespace duofrac
{
namespace
{
/// Below the phase field's own strength, a new crack would be too short to grow.
template <int dim>
double read_strength(const Parameters &p, const Rock<dim> &rock, const Point<dim> &x,
                     const unsigned int id, const Tensor<1, dim> &span)
{
  if (!p.rock.tensile_strength)
    return default_strength(p, rock);
  const double l = p.phase_field.length_scale, least = rock.strength(l);
  const double given = p.rock.tensile_strength->mean(x, span, id);
  if (given < least)
    throw InputError("Rock/Tensile strength: " + to_text(given) + " Pa at " +
                     parameters::to_text(to_coordinates(x)) +
                     " is below sqrt(3 E' Gc / (8 l)) = " + to_text(least) +
                     " Pa, the least at which this length scale can start a crack. Raise Phase "
                     "field/Length scale to " +
                     to_text(1.01 * l * std::pow(least / given, 2), 3) + " m or more.");
  return given;
}

/// An interface acts as a layer of just the cells that a crack along it would cut.
template <int dim>
void add_interfaces(const Parameters &p, const Element<dim> &element, CellMedium<dim> &cell)
{
  const Point<dim> centre = element.cell->center();
  for (const parameters::Interface &interface : p.interfaces) {
    const auto [across, along] = interface.shape.across_and_along(centre);
    const double toughness =
        interface.energy_release_rate(cell.rock.elasticity.plane_strain_modulus());
    if (along.norm() > interface.shape.radius || toughness >= cell.rock.energy_release_rate)
      continue;

    // It is moved off any node that it was typed through, so that both its sides see the same
    // cells.
    const Tensor<1, dim> n = to_point<dim>(interface.shape.normal);
    const Plane<dim> plane{centre + (1e-4 * M_PI * p.domain.finest_cell_size - across) * n, n};
    PerCorner<dim> levels;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      levels[i] = plane.level(element.cell->vertex(i));
    if (least(levels) < 0 && greatest(levels) > 0)
      std::tie(cell.interface, cell.rock.energy_release_rate) = std::pair(plane, toughness);
  }
}

template <int dim>
CellMedium<dim> read_cell(const Parameters &p, const bool opens_on_ridge,
                          const Element<dim> &element)
{
  const auto &edges = element.shape->edges;
  const auto upright = std::max_element(edges.begin(), edges.end(), [](auto &a, auto &b) {
    return std::abs(a[dim - 1]) < std::abs(b[dim - 1]);
  });
  const unsigned int id = element.cell->material_id();
  const Point<dim> centre = element.cell->center();
  CellMedium<dim> cell;
  cell.rock = Rock<dim>::at(centre, p.rock, p.fluid, id, *upright);
  cell.excess_bulk_modulus = opens_on_ridge ? cell.rock.elasticity.excess_bulk_modulus() : 0;
  cell.elasticity = cell.rock.elasticity.softened(cell.excess_bulk_modulus);
  cell.band_weight = opens_on_ridge ? 1 : cell.rock.energy_release_rate;
  cell.tensile_strength = read_strength(p, cell.rock, centre, id, *upright);
  if (element.is_finest)
    add_interfaces(p, element, cell);
  cell.carter_coefficient = p.leak_off.carter_coefficient.mean(centre, *upright, id) +
                            p.leak_off.cake_coefficient.mean(centre, *upright, id);

  // The in-situ stress loads only cracks. There each Gauss point stands for its half of the cell.
  const Tensor<1, dim> half = *upright * (element.is_finest ? 0.5 : 0);
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    const double side = (q >> (upright - edges.begin()) & 1) == 1 ? 1 : -1;
    const Point<dim> middle = element.gauss_point(q) - side * (1 / std::sqrt(3.) - 0.5) * half;
    cell.in_situ_strain[q] = cell.elasticity.strain(p.in_situ.stress(middle, id, half));
  }
  return cell;
}
} // namespace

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
      graph(make_node_graph(mesh)),
      initial_pore_pressure(mesh.layout()),
      mirrors(find_mirrors(parameters.boundaries, mesh)),
      typed_cracks(parameters.initial_cracks, parameters.domain, mesh, mirrors,
                   TypedTip::zone_length(parameters) + 3 * mesh.finest_cell_size()),
      opens_on_ridge(duofrac::opens_on_ridge(parameters)),
      model(CrackModel<dim>::make(*this))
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
      CellMedium<dim> &cell = cells[element.index] = read_cell(parameters, opens_on_ridge, element);
      cell.initial_pore_pressure = element.values(initial_pore_pressure);
      stiffest_modulus = std::max(stiffest_modulus, cell.elasticity.constrained_modulus());
    }
  });
  stiffest_modulus = MPI::max(stiffest_modulus, mesh.communicator());
}

template Mirrors find_mirrors(const parameters::Boundaries &, const Mesh<2> &);
template Mirrors find_mirrors(const parameters::Boundaries &, const Mesh<3> &);
template class Medium<2>;
template class Medium<3>;
} // namespace duofrac
