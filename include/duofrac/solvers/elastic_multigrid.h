#pragma once

#include <duofrac/solvers/coarsening.h>
#include <duofrac/solvers/fingerprint.h>
#include <duofrac/solvers/rounding.h>
#include <duofrac/solvers/trilinos.h>

namespace duofrac
{
/// A V-cycle for a stiffness matrix. Its two finest levels take nearly all the work, and so run on
/// nodal blocks in single precision. Trilinos takes the rest. All functions are collective.
template <int dim>
class ElasticMultigrid
{
public:
  /// Smooths with this stiffness from now on, and keeps the coarser levels. It must have the same
  /// base as the last one. Unknowns at which `mask` is not zero stay at zero.
  void follow(const NodalMatrix &stiffness, const Vector &mask);

  /// Builds the coarser levels anew. For the arguments, see make_block_multigrid().
  void renew(const std::vector<Point<dim>> &positions, const std::vector<int> &sides);

  /// The ghost entries of `result` are then up to date.
  void vmult(Vector &result, const Vector &source) const;

  /// Adds the product of the rounded stiffness to the local entries of `result`, which are then to
  /// be compressed. The ghost entries of `source` must be up to date.
  void add_product(const Vector &source, Vector &result) const;

private:
  static constexpr int m = n_rigid_motions<dim>;

  void solve_coarsest() const;

  std::unique_ptr<MultigridLevel<dim>> finest;
  Rounding<dim> rounding;
  Fingerprint of_levels;
  std::optional<Coarsening<dim, dim>> first;
  std::optional<Coarsening<dim, m>> second;
  std::unique_ptr<trilinos::Inverse> coarsest;
};
} // namespace duofrac
