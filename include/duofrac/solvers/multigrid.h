#pragma once

#include <duofrac/solvers/block_matrix.h>
#include <duofrac/solvers/nodal_rows.h>

namespace dealii::TrilinosWrappers
{
class PreconditionAMG;
}

namespace Teuchos
{
class ParameterList;
}

namespace duofrac
{
/// One V-cycle of Trilinos ML. Its matrix may go on changing, but must outlive it.
class Multigrid
{
public:
  Multigrid();
  ~Multigrid();

  /// `rigid_modes` holds the owned entries of the translations and rotations, one after another.
  /// `sides` is empty, or has an entry for each owned node: see make_block_multigrid(). Collective.
  void set_up_for_elasticity(const SparseMatrix &stiffness, unsigned int dim,
                             std::vector<double> rigid_modes, const std::vector<double> &sides);

  /// Smooths with a newer stiffness, and keeps the coarser levels.
  void follow(const SparseMatrix &stiffness, unsigned int dim);

  /// For a scalar matrix, with `shift` added to its diagonal.
  void set_up_for_diffusion(const SparseMatrix &diffusion, const Vector &shift);

  /// Whether the last set-up for diffusion would serve this matrix too. Collective.
  bool fits(const SparseMatrix &diffusion, const Vector &shift) const;

  void vmult(Vector &result, const Vector &source) const;

private:
  Teuchos::ParameterList start_over();

  NodalRows finest_level;            ///< of the elasticity
  double *finest_diagonal = nullptr; ///< ML's copy, by which the smoother divides
  SparseMatrix matrix;               ///< the shifted diffusion, or the severed stiffness
  double scale = 1;                  ///< of the copy
  std::vector<double> modes, couplings;
  std::unique_ptr<dealii::TrilinosWrappers::PreconditionAMG> cycle;
};
} // namespace duofrac
