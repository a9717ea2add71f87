#include <duofrac/base/errors.h>
#include <duofrac/solid/boundary_conditions.h>

namespace duofrac
{
namespace
{
/// A combination of the translations and the rotations.
template <int dim>
using RigidMotion = Tensor<1, n_rigid_motions<dim>>;

/// How far each mode moves one component of the point x.
template <int dim>
RigidMotion<dim> rigid_modes(const Tensor<1, dim> &x, const unsigned int component)
{
  RigidMotion<dim> modes;
  modes[component] = 1;
  for (unsigned int a = 0, k = dim; a < dim; ++a)
    for (unsigned int b = a + 1; b < dim; ++b, ++k)
      modes[k] = component == a ? -x[b] : component == b ? x[a] : 0;
  return modes;
}

/// A motion that `resistance` does not hold, or zero. It is the last of the directions that
/// Gram-Schmidt makes conjugate.
template <int n>
Tensor<1, n> find_free_motion(const Tensor<2, n> &resistance)
{
  std::vector<Tensor<1, n>> held;
  for (unsigned int k = 0; k < n; ++k) {
    Tensor<1, n> motion;
    motion[k] = 1;
    for (const Tensor<1, n> &other : held)
      motion -= (motion * resistance * other) * other;
    const double work = motion * resistance * motion;
    if (work <= 1e-11 * trace(resistance))
      return motion;
    held.push_back(motion / std::sqrt(work));
  }
  return {};
}
} // namespace

template <int dim>
BoundaryConditions<dim>::BoundaryConditions(const Medium<dim> &medium) : medium(medium)
{
  const parameters::Boundaries &boundaries = medium.parameters.boundaries;
  for (unsigned int d = 0; d < dim; ++d) {
    for (const parameters::Face face : boundaries.roller)
      add(face, block::displacement, d, nullptr, true);
    for (const parameters::Face face : boundaries.fixed)
      add(face, block::displacement, d, nullptr);
    for (const auto &[face, value] : boundaries.displacement[d])
      add(face, block::displacement, d, &value);
  }
  stop_rigid_motion();

  for (const parameters::Face face : boundaries.drained)
    add(face, block::pore_pressure, 0, nullptr);
  for (const auto &[face, value] : boundaries.pressure)
    add(face, block::pore_pressure, 0, &value);
}

template <int dim>
void BoundaryConditions<dim>::add(const parameters::Face face, const unsigned int block,
                                  const unsigned int component, const Expression *value,
                                  const bool is_roller)
{
  // The owner of a node need not own a cell with a face on that boundary.
  Vector is_on_face(medium.mesh.layout());
  for (const Element<dim> &element : medium.mesh.elements())
    for (const unsigned int f : element.cell->face_indices())
      if (element.cell->face(f)->boundary_id() == face &&
          (!is_roller || Mesh<dim>::normal_axis(element.cell->face(f)) == component))
        for (unsigned int i = 0; i < n_corners<dim>; ++i)
          if ((i >> (f / 2) & 1) == f % 2)
            is_on_face.local_element(element.corners[i]) = 1;
  is_on_face.compress(dealii::VectorOperation::add);

  std::vector<unsigned int> unknowns;
  for (unsigned int node = 0; node < is_on_face.locally_owned_size(); ++node)
    if (is_on_face.local_element(node) > 0) {
      if (block == block::pore_pressure)
        vents.push_back({block::crack_pressure, node, 0, value});
      if (block == block::displacement || medium.parameters.rock.is_porous())
        conditions.push_back({block, node, component, value});
      unknowns.push_back(dim * node + component);
    }
  if (block != block::displacement || is_on_face.l1_norm() == 0)
    return;
  if (!held_by_face.emplace(std::pair(face, component), unknowns).second && value != nullptr)
    throw InputError("Boundaries: the face " + medium.parameters.boundaries.names.at(face) +
                     " is moved along the normal of its Roller. Remove one of the two.");
}

/// Holds one more unknown for each free motion, where that motion is largest: at a corner.
template <int dim>
void BoundaryConditions<dim>::stop_rigid_motion()
{
  const MPI_Comm communicator = medium.mesh.communicator();
  const std::vector<Point<dim>> &positions = medium.mesh.node_positions();
  const Point<dim> lower = to_point<dim>(medium.parameters.domain.lower_corner);
  const Tensor<1, dim> diagonal = to_point<dim>(medium.parameters.domain.upper_corner) - lower;
  const auto place = [&](const unsigned int node) {
    return (positions[node] - lower) / diagonal.norm();
  };

  while (true) {
    Tensor<2, n_rigid_motions<dim>> resistance;
    for (const Condition &condition : conditions) {
      const RigidMotion<dim> modes = rigid_modes(place(condition.node), condition.component);
      resistance += outer_product(modes, modes);
    }
    const dealii::ArrayView<double> entries(&resistance[0][0], resistance.n_independent_components);
    MPI::sum(dealii::ArrayView<const double>(entries), communicator, entries);
    const RigidMotion<dim> motion = find_free_motion(resistance);
    if (motion.norm() == 0)
      return;

    double best_score = -1;
    unsigned int best = 0;
    for (unsigned int k = 0; k < dim * positions.size(); ++k) {
      // The tilt breaks ties in the same way on any number of ranks.
      const Tensor<1, dim> x = place(k / dim);
      const double tilt = 1e-3 * x[0] + 1e-4 * x[1] + 1e-5 * x[dim - 1] + 1e-6 * (k % dim);
      if (const double score = std::abs(motion * rigid_modes(x, k % dim)) + tilt;
          score > best_score)
        std::tie(best_score, best) = std::tie(score, k);
    }
    if (best_score == MPI::max(best_score, communicator)) {
      conditions.push_back({block::displacement, best / dim, best % dim, nullptr});
      anchors.push_back(best);
    }
  }
}

template <int dim>
void BoundaryConditions<dim>::prescribe(const double time, Bounds &bounds) const
{
  on_every_rank(medium.mesh.communicator(), [&] {
    for (const auto &[b, node, component, value] : conditions) {
      double change = value ? (*value)(medium.mesh.node_positions()[node], time) : 0;
      if (value && b == block::pore_pressure)
        change -= medium.initial_pore_pressure.local_element(node);
      bounds.prescribe(b, b == block::displacement ? dim * node + component : node, change);
    }
  });
}

template <int dim>
void BoundaryConditions<dim>::open_vents(const double time, const Vector &phase_field,
                                         Bounds &bounds) const
{
  on_every_rank(medium.mesh.communicator(), [&] {
    for (const auto &[b, node, component, value] : vents)
      if (phase_field.local_element(node) < 0.5 && !bounds.is_prescribed(b, node))
        bounds.prescribe(b, node,
                         std::max(value ? (*value)(medium.mesh.node_positions()[node], time)
                                        : medium.initial_pore_pressure.local_element(node),
                                  medium.parameters.fluid.vapor_pressure));
  });
}

template <int dim>
void BoundaryConditions<dim>::check_balance(const Vector &load, const Vector &reactions) const
{
  double unbalanced = 0;
  for (const unsigned int anchor : anchors)
    unbalanced += std::abs(reactions.local_element(anchor));
  const double total = load.l1_norm();
  if (total > 0 && MPI::sum(unbalanced, medium.mesh.communicator()) > 1e-3 * total)
    throw InputError("Boundaries: the tractions and body forces do not balance, and nothing holds "
                     "the body. Balance them, or add a Roller or a Fixed face.");
}

template <int dim>
FaceForces BoundaryConditions<dim>::sum_by_face(const Vector &reactions) const
{
  FaceForces forces;
  for (const auto &[face_and_axis, unknowns] : held_by_face) {
    double force = 0;
    for (const unsigned int k : unknowns)
      force += reactions.local_element(k);
    forces[face_and_axis] = MPI::sum(force, medium.mesh.communicator());
  }
  return forces;
}

template class BoundaryConditions<2>;
template class BoundaryConditions<3>;
} // namespace duofrac
