#pragma once

#include <duofrac/fields/cell_matrix.h>
#include <duofrac/fields/medium.h>

namespace duofrac
{
/// The rock between two cracks that are less than about three cells apart.
///
/// A cut cell does not resist bending, since the rock behind the crack's face does. A sliver has no
/// such rock, and its nodes would hang together as a chain of hinges. Springs between them give it
/// back the stiffness with which a beam of a cell's thickness resists a bend of a few cells. They
/// do not reach across a crack, and so hold back neither its opening nor its slip.
template <int dim>
class Slivers
{
public:
  /// Collective.
  Slivers(const Medium<dim> &medium, const State<dim> &state);

  /// Whether a node, which may be a ghost, has no neighbours but those on the faces of cracks.
  bool has(const unsigned int node) const { return is_held && is_held->local_element(node) == 0; }

  void add_residual(const Vector &displacement, Vector &residual) const;
  void add_jacobian(BlockMatrix &jacobian) const;

private:
  std::optional<Vector> is_held;
  std::vector<std::pair<const Element<dim> *, CellMatrix<dim, dim, dim>>> springs;
};
} // namespace duofrac
