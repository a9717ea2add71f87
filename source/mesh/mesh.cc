#include <duofrac/base/compat.h>
#include <duofrac/base/errors.h>
#include <duofrac/mesh/box.h>
#include <duofrac/mesh/gmsh.h>
#include <duofrac/mesh/hanging_nodes.h>
#include <duofrac/mesh/mesh.h>
#include <duofrac/mesh/turning.h>

#include <deal.II/dofs/dof_renumbering.h>
#include <deal.II/dofs/dof_tools.h>
#include <deal.II/fe/mapping_q1.h>

namespace duofrac
{
namespace
{
/// Equal for cells that differ by a shift, up to rounding.
template <int dim>
std::vector<long> shape_key(const typename Mesh<dim>::Cell &cell, const double h)
{
  std::vector<long> key;
  for (unsigned int i = 1; i < n_corners<dim>; ++i)
    for (unsigned int d = 0; d < dim; ++d)
      key.push_back(std::lround(1e8 * (cell->vertex(i)[d] - cell->vertex(0)[d]) / h));
  return key;
}

/// deal.II's own order depends on how the mesh came about, and with it would the rounding of every
/// sum. A resumed run would then drift from the unbroken one.
template <int dim>
auto owned_cells_by_id(const dealii::DoFHandler<dim> &dofs)
{
  std::map<dealii::CellId, typename dealii::DoFHandler<dim>::active_cell_iterator> cells;
  for (const auto &cell : dofs.active_cell_iterators())
    if (cell->is_locally_owned())
      cells.emplace(cell->id(), cell);
  return cells;
}

/// The corners of the cells, and the nodes that those hang from.
template <int dim, typename Cells>
std::vector<GlobalIndex> nodes_of(const Cells &cells,
                                  const dealii::AffineConstraints<double> &constraints)
{
  std::vector<GlobalIndex> corners(n_corners<dim>), nodes;
  for (const auto &[id, cell] : cells) {
    cell->get_dof_indices(corners);
    for (const GlobalIndex corner : corners) {
      nodes.push_back(corner);
      if (const auto *parents = constraints.get_constraint_entries(corner))
        for (const auto &[parent, weight] : *parents)
          nodes.push_back(parent);
    }
  }
  return nodes;
}
} // namespace

template <int dim>
Mesh<dim>::Mesh(MPI_Comm communicator, const parameters::Domain &domain,
                const parameters::InitialCracks &initial,
                const std::optional<parameters::Face> crack_face)
    : anchor_piece(initial.anchor),
      finest_size(domain.finest_cell_size),
      crack_face(crack_face),
      tria(communicator)
{
  // The band lies on the finest cells, and its assembly takes about as long as the solves.
  tria.signals.weight.connect([this](const Cell &cell, const compat::CellStatus<dim> status) {
    // Only the first child of a refined cell has that status. All must weigh the same, or the
    // partition would depend on how the mesh came about.
    const bool is_parent =
        status != compat::will_persist<dim> && status != compat::will_be_coarsened<dim>;
    return is_finest(cell_size(cell) / (is_parent ? 2 : 1)) ? 5U : 2U;
  });
  if (domain.mesh_file)
    on_every_rank(communicator, [&] { read_gmsh(tria, domain.mesh_file->path); });
  else
    make_box(tria, domain, initial, crack_face);
  update();
}

template <int dim>
void Mesh<dim>::turn_cells(const unsigned int axes)
{
  if (axes == turned_axes || tria.n_global_levels() > 1)
    return;
  dofs.clear();
  reverse_axes(tria, axes ^ std::exchange(turned_axes, axes));
  dofs.reinit(tria);
  update();
}

template <int dim>
const Layout &Mesh<dim>::layout(const unsigned int n_components) const
{
  Layout &layout = layouts[n_components];
  if (!layout)
    layout = widen(*layouts.at(1), n_components);
  return layout;
}

template <int dim>
void Mesh<dim>::update()
{
  ++n_updates;
  dofs.distribute_dofs(fe);
  dealii::DoFRenumbering::hierarchical(dofs); // the same however the mesh came about
  const dealii::IndexSet relevant_nodes = dealii::DoFTools::extract_locally_relevant_dofs(dofs);
  auto constraints = compat::make_constraints(dofs.locally_owned_dofs(), relevant_nodes);
  dealii::DoFTools::make_hanging_node_constraints(dofs, constraints);
  constraints.close();
  if (crack_face)
    follow_geometry(dofs, *crack_face / 2, constraints);

  const auto cells = owned_cells_by_id(dofs);
  const Layout scalar_layout =
      make_layout(dofs.locally_owned_dofs(), nodes_of<dim>(cells, constraints), communicator());
  layouts = {{1, scalar_layout}};
  layout(dim);

  hanging.clear();
  for (const auto &line : constraints.get_lines())
    if (scalar_layout->in_local_range(line.index))
      hanging.push_back(scalar_layout->global_to_local(line.index));

  owned_elements.clear();
  interpolations.clear();
  shapes.clear();
  positions.assign(scalar_layout->locally_owned_size(), {});
  std::vector<dealii::types::global_dof_index> nodes(n_corners<dim>);
  const auto to_local = [&](PerCorner<dim, unsigned int> &local) {
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      local[i] = scalar_layout->global_to_local(nodes[i]);
  };
  for (const auto &[id, cell] : cells) {
    Element<dim> element{};
    element.index = owned_elements.size();
    element.cell = cell;
    element.is_finest = is_finest(cell_size(cell));

    const auto [shape, is_new] = shapes.try_emplace(shape_key<dim>(cell, finest_size));
    if (is_new)
      shape->second = Shape<dim>::of(cell, fe);
    element.shape = &shape->second;

    cell->get_dof_indices(nodes);
    to_local(element.corners);
    if (std::any_of(nodes.begin(), nodes.end(),
                    [&](auto n) { return constraints.is_constrained(n); }))
      element.hanging =
          &interpolations.emplace_back(resolve_hanging_nodes<dim>(constraints, nodes));
    to_local(element.nodes);

    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      if (element.corners[i] < positions.size())
        positions[element.corners[i]] = cell->vertex(i);
    owned_elements.push_back(element);
  }
}

template <int dim>
double Mesh<dim>::cell_size(const Cell &cell)
{
  double size = 0;
  for (unsigned int d = 0; d < dim; ++d)
    size = std::max(size, cell->vertex(0).distance(cell->vertex(1 << d)));
  return size;
}

template <int dim>
std::optional<unsigned int>
Mesh<dim>::normal_axis(const typename Triangulation::face_iterator &face)
{
  for (unsigned int d = 0; d < dim; ++d)
    if (face->bounding_box().side_length(d) < 1e-6 * face->diameter())
      return d;
  return std::nullopt;
}

template <int dim>
typename Mesh<dim>::Location Mesh<dim>::locate(const Point<dim> &point) const
{
  using Reference = dealii::GeometryInfo<dim>;
  const dealii::MappingQ1<dim> mapping;
  Location location;
  for (const Element<dim> &element : owned_elements) {
    if (!element.cell->bounding_box().point_inside(point, 1e-6))
      continue;
    Point<dim> unit_point; // infinite where a distorted cell's mapping cannot be inverted
    mapping.transform_points_real_to_unit_cell(element.cell, {&point, 1}, {&unit_point, 1});
    if (!Reference::is_inside_unit_cell(unit_point, 1e-6))
      continue;
    location.element = &element;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      location.shape_values[i] = fe.shape_value(i, Reference::project_to_unit_cell(unit_point));
    break;
  }

  const unsigned int rank = MPI::this_mpi_process(communicator());
  const unsigned int nobody = dealii::numbers::invalid_unsigned_int;
  const unsigned int owner = MPI::min(location.element ? rank : nobody, communicator());
  if (owner == nobody)
    throw InputError("The point " + parameters::to_text(to_coordinates(point)) +
                     " lies outside the mesh. Move it inside.");
  return rank == owner ? location : Location();
}

template <int dim>
typename Mesh<dim>::Location
Mesh<dim>::locate_nearest(const Point<dim> &point,
                          const std::function<bool(const Element<dim> &)> &select) const
{
  const dealii::MappingQ1<dim> mapping;
  Location nearest;
  std::optional<double> least_distance;
  for (const Element<dim> &element : owned_elements) {
    if (!select(element) || element.cell->center().distance(point) > 2 * element.cell->diameter())
      continue;
    const Point<dim> unit_point = dealii::GeometryInfo<dim>::project_to_unit_cell(
        element.cell->real_to_unit_cell_affine_approximation(point));
    const double distance =
        mapping.transform_unit_to_real_cell(element.cell, unit_point).distance(point);
    if (least_distance && distance >= *least_distance)
      continue;
    least_distance = distance;
    nearest.element = &element;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      nearest.shape_values[i] = fe.shape_value(i, unit_point);
  }
  const std::optional<unsigned int> owner = rank_of_least(least_distance, communicator());
  if (!owner)
    return locate(point);
  return owner == MPI::this_mpi_process(communicator()) ? nearest : Location();
}

template <int dim>
unsigned int Mesh<dim>::material_at(const Point<dim> &point) const
{
  const Element<dim> *element = locate(point).element;
  return MPI::max<unsigned int>(element ? element->cell->material_id() : 0, communicator());
}

/// All ranks have the coarse cells. This walks through them toward the point.
template <int dim>
std::optional<unsigned int> Mesh<dim>::material_near(const Element<dim> &element,
                                                     const Point<dim> &point)
{
  Cell cell = element.cell;
  while (cell->level() > 0)
    cell = cell->parent();
  for (std::set<Cell> visited; visited.insert(cell).second;) {
    const Point<dim> unit = cell->real_to_unit_cell_affine_approximation(point);
    std::pair farthest(0., cell);
    for (const unsigned int f : cell->face_indices())
      if (!cell->at_boundary(f))
        farthest =
            std::max(farthest, {f % 2 == 1 ? unit[f / 2] - 1 : -unit[f / 2], cell->neighbor(f)});
    if (farthest.second == cell && !dealii::GeometryInfo<dim>::is_inside_unit_cell(unit))
      return std::nullopt;
    cell = farthest.second;
  }
  return cell->material_id();
}

template <int dim>
double Mesh<dim>::value_at(const Location &location, const Vector &field,
                           const unsigned int n_components, const unsigned int component) const
{
  double value = 0;
  if (location.element) {
    const PerCorner<dim> values = location.element->values(field, n_components, component);
    value = std::inner_product(values.begin(), values.end(), location.shape_values.begin(), 0.);
  }
  return MPI::sum(value, communicator());
}

template <int dim>
Vector Mesh<dim>::nodal_sums(const CellAmounts<dim> &amounts) const
{
  Vector sums(layout());
  for (const Element<dim> &element : owned_elements)
    element.add(amounts[element.index], sums);
  sums.compress(dealii::VectorOperation::add);
  return sums;
}

template <int dim>
Vector Mesh<dim>::node_volumes() const
{
  CellAmounts<dim> volumes;
  for (const Element<dim> &element : owned_elements)
    volumes.push_back(element.shape->corner_weights);
  return nodal_sums(volumes);
}

template class Mesh<2>;
template class Mesh<3>;
} // namespace duofrac
