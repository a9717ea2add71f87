#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// A saddle-point matrix, with the displacement in block 0 and the pressures after it.
struct LinearSystem
{
  const BlockMatrix &matrix;

  /// The diagonal that the pressure blocks lack to approximate their Schur complement.
  const BlockVector &compliance;

  /// Unknowns at which this is not zero are held at zero, and their rows do not count.
  const BlockVector &mask;
};

/// An approximate inverse of a LinearSystem. All functions are collective.
class Preconditioner
{
public:
  virtual ~Preconditioner() = default;

  /// Follows a new matrix, which must outlive the other calls. The expensive part is kept from an
  /// earlier matrix unless `renew` is set.
  virtual void update(const LinearSystem &system, bool renew) = 0;

  virtual void vmult(BlockVector &result, const BlockVector &source) const = 0;

  /// The product with the matrix itself, which may be rounded to single precision.
  virtual void multiply(BlockVector &result, const BlockVector &source) const = 0;

  /// What renewing costs, in Krylov iterations.
  virtual double renewal_cost() const = 0;
};

/// A sparse factorisation of the whole matrix.
std::unique_ptr<Preconditioner> make_factorization();

/// The side of nodes that have open cracks all around them.
constexpr int side_of_slivers = std::numeric_limits<int>::max();

/// Block Gauss-Seidel with multigrid on the elasticity and on each pressure's Schur complement.
/// `positions` are those of the nodes that this rank owns.
///
/// `find_sides` gives a number for each node, ghosts included. Different numbers other than 0 mark
/// the faces of open cracks, which the coarse levels must be free to move apart. It may be
/// collective.
template <int dim>
std::unique_ptr<Preconditioner>
make_block_multigrid(const std::vector<Point<dim>> &positions,
                     std::function<std::vector<int>()> find_sides = {});
} // namespace duofrac
