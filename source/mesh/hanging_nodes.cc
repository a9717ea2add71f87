#include <duofrac/base/compat.h>
#include <duofrac/mesh/hanging_nodes.h>

#include <deal.II/dofs/dof_accessor.h>

#include <set>
#include <unordered_map>

namespace duofrac
{
template <int dim>
typename Element<dim>::Interpolation
resolve_hanging_nodes(const dealii::AffineConstraints<double> &constraints,
                      std::vector<dealii::types::global_dof_index> &nodes)
{
  const auto corners = nodes;
  const auto position_of = [&](const auto node) -> std::size_t {
    return std::find(nodes.begin(), nodes.end(), node) - nodes.begin();
  };
  // Each hanging corner yields its place to the one parent that the cell lacks. That of a face has
  // four parents, two of which come in with the edges.
  for (const std::size_t n_parents : {2, 4})
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      if (const auto *parents = constraints.get_constraint_entries(corners[i]);
          parents != nullptr && parents->size() == n_parents)
        for (const auto &[parent, weight] : *parents)
          if (position_of(parent) == nodes.size())
            nodes[i] = parent;

  typename Element<dim>::Interpolation weights{};
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    if (const auto *parents = constraints.get_constraint_entries(corners[i]))
      for (const auto &[parent, weight] : *parents)
        weights[i].at(position_of(parent)) = weight;
    else
      weights[i].at(position_of(corners[i])) = 1;
  return weights;
}

template <int dim>
void follow_geometry(const dealii::DoFHandler<dim> &dofs, const unsigned int axis,
                     dealii::AffineConstraints<double> &constraints)
{
  std::unordered_map<dealii::types::global_dof_index, double> height;
  for (const auto &cell : dofs.active_cell_iterators())
    for (unsigned int i = 0; i < n_corners<dim> && !cell->is_artificial(); ++i)
      height[cell->vertex_dof_index(i, 0)] = cell->vertex(i)[axis];

  auto moved = compat::make_constraints(dofs.locally_owned_dofs(), constraints.get_local_lines());
  for (const auto &line : constraints.get_lines()) {
    std::set<double> ends;
    for (const auto &[parent, weight] : line.entries)
      ends.insert(height.at(parent));
    const double span = *ends.rbegin() - *ends.begin(), own = height.at(line.index);
    const bool is_across = span > 1e-9 * std::abs(own) + 1e-9 * dofs.begin(0)->diameter();
    moved.add_line(line.index);
    for (const auto &[parent, weight] : line.entries)
      moved.add_entry(line.index, parent,
                      is_across ? 2 * weight * (1 - std::abs(height.at(parent) - own) / span)
                                : weight);
  }
  moved.close();
  constraints.copy_from(moved);
}

template Element<2>::Interpolation
resolve_hanging_nodes<2>(const dealii::AffineConstraints<double> &,
                         std::vector<dealii::types::global_dof_index> &);
template Element<3>::Interpolation
resolve_hanging_nodes<3>(const dealii::AffineConstraints<double> &,
                         std::vector<dealii::types::global_dof_index> &);
template void follow_geometry(const dealii::DoFHandler<2> &, unsigned int,
                              dealii::AffineConstraints<double> &);
template void follow_geometry(const dealii::DoFHandler<3> &, unsigned int,
                              dealii::AffineConstraints<double> &);
} // namespace duofrac
