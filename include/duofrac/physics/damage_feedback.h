#pragma once

#include <duofrac/damage/damage.h>
#include <duofrac/solvers/free_system.h>

namespace duofrac
{
/// How the phase field follows a small step of the hydromechanics, and what that does to it in
/// turn.
///
/// With the damage as a further unknown, Newton's equations are
///
///     J dx + C dv = -R,    B dx + A dv = 0.
///
/// Only the process zones take part in the second. This solves it for dv, which leaves the matrix
/// J - C A^-1 B. All functions are collective.
template <int dim>
class DamageFeedback
{
public:
  explicit DamageFeedback(const Medium<dim> &medium);

  /// About `state`, for whose displacement and pressures `damage` has last solved.
  void linearize(const Damage<dim> &damage, const State<dim> &start, const State<dim> &state);

  /// That share of dv = -A^-1 B dx. Valid until the next call.
  const BlockVector &follow(const BlockVector &step, double share) const;

  /// Adds C dv to the change of the residual.
  void add_product(const BlockVector &step, double share, BlockVector &result) const;

private:
  /// The place of the phase field in `couplings`, after the blocks of the hydromechanics.
  static constexpr unsigned int phase_field = block::pore_pressure + 1;

  /// The equations of one colour's phase field.
  struct Part
  {
    BlockMatrix couplings; ///< B and C
    std::optional<FreeSystem> unknowns;
    std::unique_ptr<trilinos::Inverse> inverse; ///< of A; none if all of the phase field is held
  };

  void add_facet(const Element<dim> &element, unsigned int k, const State<dim> &start,
                 const State<dim> &state, BlockMatrix &couplings) const;

  const Medium<dim> &medium;
  std::deque<Part> parts;
  mutable BlockVector force, part_of_change, change;
};
} // namespace duofrac
