#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/solvers/bounds.h>

namespace duofrac
{
/// The unknowns that the boundaries prescribe.
template <int dim>
class BoundaryConditions
{
public:
  /// Collective.
  explicit BoundaryConditions(const Medium<dim> &medium);

  /// Collective.
  void prescribe(double time, Bounds &bounds) const;

  /// Where a crack has broken through a face with a given pore pressure, it has that pressure too.
  /// Collective.
  void open_vents(double time, const Vector &phase_field, Bounds &bounds) const;

  /// Throws InputError if the loads would move the body as a whole: `reactions` then shows a force
  /// on an unknown that is held only to stop such motion. Collective.
  void check_balance(const Vector &load, const Vector &reactions) const;

  /// The force with which each face is held, beyond the in-situ one. Collective.
  FaceForces sum_by_face(const Vector &reactions) const;

private:
  struct Condition
  {
    unsigned int block, node, component;
    const Expression *value; ///< null for no change from the in-situ state
  };

  void add(parameters::Face face, unsigned int block, unsigned int component,
           const Expression *value, bool is_roller = false);
  void stop_rigid_motion();

  const Medium<dim> &medium;
  std::vector<Condition> conditions, vents;
  std::map<FaceForces::key_type, std::vector<unsigned int>> held_by_face;
  std::vector<unsigned int> anchors; ///< the displacement unknowns that stop rigid motion
};
} // namespace duofrac
