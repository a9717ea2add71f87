#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/solvers/multigrid_level.h>

namespace duofrac
{
/// How the `n` unknowns of a node move with a rigid body, whose centre is `arm` behind it. The
/// translations come first, and then a rotation in each plane of two axes.
template <int dim, int n>
FloatBlock<n, n_rigid_motions<dim>> rigid_motion(const Tensor<1, dim> &arm)
{
  FloatBlock<n, n_rigid_motions<dim>> motion;
  for (int a = 0; a < n; ++a)
    motion[a].values[a] = 1;
  for (int a = 0, rotation = dim; a < dim; ++a)
    for (int b = a + 1; b < dim; ++b, ++rotation) {
      motion[a].values[rotation] = static_cast<float>(-arm[b]);
      motion[b].values[rotation] = static_cast<float>(arm[a]);
    }
  return motion;
}

/// The next level below one with `n` unknowns at each node, by smoothed aggregation (Vanek, Mandel
/// and Brezina, 1996). Its unknowns are the rigid motions of the aggregates.
template <int dim, int n>
struct Coarsening
{
  static constexpr int m = n_rigid_motions<dim>;

  /// `matrix` is that of the level, or one with fewer couplings. `positions` are those of the nodes
  /// that this rank owns. Collective.
  Coarsening(const MultigridLevel<n> &fine, const FloatMatrix<n, n> &matrix,
             const std::vector<Point<dim>> &positions);

  std::vector<Point<dim>> centres; ///< of the aggregates that this rank owns
  FloatMatrix<n, m> prolongation;
  std::unique_ptr<MultigridLevel<m>> coarse;
};
} // namespace duofrac
