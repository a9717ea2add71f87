#include <duofrac/solvers/multigrid.h>
#include <duofrac/solvers/preconditioner.h>

namespace duofrac
{
namespace
{
std::vector<double> rigid_body_modes(const unsigned int dim, const std::vector<double> &positions)
{
  std::vector<double> modes;
  for (unsigned int a = 0; a < dim; ++a)
    for (std::size_t k = 0; k < positions.size(); ++k)
      modes.push_back(k % dim == a ? 1 : 0);
  for (unsigned int a = 0; a < dim; ++a)
    for (unsigned int b = a + 1; b < dim; ++b)
      for (std::size_t k = 0; k < positions.size(); ++k)
        modes.push_back(k % dim == a   ? -positions[k - a + b]
                        : k % dim == b ? positions[k - b + a]
                                       : 0);
  return modes;
}

class BlockMultigrid : public Preconditioner
{
public:
  BlockMultigrid(const unsigned int dim, const std::vector<double> &positions,
                 std::function<std::vector<double>()> find_sides)
      : dim(dim), modes(rigid_body_modes(dim, positions)), find_sides(std::move(find_sides))
  {
  }

  void update(const BlockMatrix &new_matrix, const BlockVector &compliance,
              const bool renew) override
  {
    matrix = &new_matrix;
    remainder.reinit(compliance);
    if (renew)
      cycles[0].set_up_for_elasticity(matrix->block(0, 0), dim, modes,
                                      find_sides ? find_sides() : std::vector<double>());
    else
      cycles[0].follow(matrix->block(0, 0), dim);
    for (unsigned int b = 1; b < matrix->n_blocks(); ++b)
      if (renew || !cycles[b].fits(matrix->block(b, b), compliance.block(b)))
        cycles[b].set_up_for_diffusion(matrix->block(b, b), compliance.block(b));
  }

  /// The lower triangle, with the Schur complements on the diagonal.
  void vmult(BlockVector &result, const BlockVector &source) const override
  {
    cycles[0].vmult(result.block(0), source.block(0));
    for (unsigned int r = 1; r < matrix->n_blocks(); ++r) {
      remainder.block(r).equ(-1, source.block(r));
      for (unsigned int c = 0; c < r; ++c)
        matrix->block(r, c).vmult_add(remainder.block(r), result.block(c));
      remainder.block(r) *= -1;
      cycles[r].vmult(result.block(r), remainder.block(r));
    }
  }

  double renewal_cost() const override { return 25; }

private:
  unsigned int dim;
  std::vector<double> modes;
  std::function<std::vector<double>()> find_sides;
  const BlockMatrix *matrix = nullptr;
  std::array<Multigrid, 3> cycles;
  mutable BlockVector remainder;
};
} // namespace

std::unique_ptr<Preconditioner>
make_block_multigrid(const unsigned int dim, const std::vector<double> &positions,
                     std::function<std::vector<double>()> find_sides)
{
  return std::make_unique<BlockMultigrid>(dim, positions, std::move(find_sides));
}
} // namespace duofrac
