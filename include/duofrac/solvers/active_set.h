#pragma once

#include <duofrac/solvers/block_matrix.h>
#include <duofrac/solvers/bounds.h>

#include <map>

namespace duofrac
{
/// The primal-dual active set method for the complementarity problem
///
///     r(x) = 0 between the bounds,   r(x) >= 0 at the lower one,   r(x) <= 0 at the upper one.
///
/// An unknown is pinned when it reaches a bound, and released when its residual pulls it inward.
/// No constant weighs the one against the other, so the method has no scale.
///
/// Changing all wrong unknowns at once can cycle unless the Jacobian is an M-matrix. When a set
/// keeps returning, only the first wrong unknown changes until fewer are wrong than before. That is
/// Murty's rule, which ends for every linear problem with a P-matrix.
class ActiveSet
{
public:
  /// Pins what lies at or beyond a bound. The bounds must outlive this object.
  ActiveSet(const Bounds &bounds, const BlockVector &x);

  /// Returns the number of unknowns that were on the wrong side. Collective.
  unsigned int update(const BlockVector &x, const BlockVector &residual);

  /// Moves the pinned unknowns of x to their bounds. Turns the residual at the old x into the
  /// right-hand side for the step of the others. Collective.
  void reduce(const BlockMatrix &jacobian, const BlockVector &residual, BlockVector &x,
              BlockVector &right_hand_side) const;

  bool is_pinned(const unsigned int block, const unsigned int index) const
  {
    return sides.block(block).local_element(index) != 0;
  }

  /// Zero at the free unknowns.
  const BlockVector &mask() const { return sides; }

private:
  struct Change
  {
    unsigned int block, index;
    double side;
  };

  std::vector<Change> find_changes(const BlockVector &x, const BlockVector &residual) const;
  void keep_only_first(std::vector<Change> &changes) const;
  std::uint64_t key(unsigned int block, unsigned int index) const;
  MPI_Comm communicator() const { return sides.block(0).get_mpi_communicator(); }

  const Bounds &bounds;
  BlockVector sides; ///< -1 at the lower bound, 1 at the upper one
  std::uint64_t fingerprint = 0;
  std::map<std::uint64_t, unsigned int> visits;
  /// The number of wrong unknowns that Murty's rule must beat.
  unsigned int single_changes_from = 0;
};
} // namespace duofrac
