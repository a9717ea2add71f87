#pragma once

#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// An approximate inverse of a saddle-point matrix: displacement in block 0, pressures after it.
class Preconditioner
{
public:
  virtual ~Preconditioner() = default;

  /// Follows a new matrix, which must outlive the calls to vmult(). `compliance` is the diagonal
  /// that the pressure blocks lack to approximate their Schur complement. The expensive part is
  /// kept from an earlier matrix unless `renew` is set.
  virtual void update(const BlockMatrix &matrix, const BlockVector &compliance, bool renew) = 0;

  virtual void vmult(BlockVector &result, const BlockVector &source) const = 0;

  /// What renewing costs, in Krylov iterations.
  virtual double renewal_cost() const = 0;
};

/// A sparse factorisation of the whole matrix: KLU on one rank, and MUMPS on more.
std::unique_ptr<Preconditioner> make_factorization();

/// Block Gauss-Seidel with algebraic multigrid on the elasticity and on each pressure's Schur
/// complement. `positions` are those of the nodes that this rank owns, one coordinate after
/// another.
///
/// `find_sides` gives a number for each of those nodes. Opposite numbers mark the two faces of an
/// open crack, which the coarse levels must be free to move apart. It may be collective.
std::unique_ptr<Preconditioner>
make_block_multigrid(unsigned int dim, const std::vector<double> &positions,
                     std::function<std::vector<double>()> find_sides = {});
} // namespace duofrac
