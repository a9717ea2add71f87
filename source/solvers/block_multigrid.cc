#include <duofrac/solvers/elastic_multigrid.h>
#include <duofrac/solvers/free_system.h>
#include <duofrac/solvers/preconditioner.h>

namespace duofrac
{
namespace
{
/// Multigrid on the Schur complement of one pressure.
class PressureCycle
{
public:
  /// The levels are kept until the couplings of some node have changed by half.
  void update(const LinearSystem &system, const unsigned int b, const bool renew)
  {
    const Vector now = measure_couplings(system, b);
    const auto is_near = [](const double x, const double y) {
      return x == y || (x <= 1.5 * y && y <= 1.5 * x);
    };
    const bool differs =
        renew || !std::equal(now.begin(), now.end(), couplings.begin(), couplings.end(), is_near);
    if (!MPI::logical_or(differs, now.get_mpi_communicator()))
      return;
    couplings.assign(now.begin(), now.end());
    unknowns.emplace(system.mask, b, b + 1);
    const trilinos::Entries entries = unknowns->entries_of(system.matrix, &system.compliance);
    if (of_cycle.has_changed(entries.communicator, entries.rows, entries.columns, entries.values))
      cycle = trilinos::make_multigrid(entries);
  }

  void vmult(BlockVector &result, const BlockVector &source) const
  {
    unknowns->scatter(cycle->apply(unknowns->gather(source)), result);
  }

private:
  /// How strongly each unknown is tied to the others and to the rock, or -1 if it is held.
  static Vector measure_couplings(const LinearSystem &system, const unsigned int b)
  {
    const NodalMatrix &matrix = system.matrix.block(b, b);
    Vector sums(matrix.graph.nodes);
    for (unsigned int node = 0; node < matrix.graph.n_rows(); ++node)
      if (const double *row = matrix.row(node))
        for (unsigned int k = 1; k < matrix.graph.length(node); ++k)
          sums.local_element(node) += std::abs(row[k]);
    sums.compress(dealii::VectorOperation::add);
    sums += system.compliance.block(b);
    for (unsigned int node = 0; node < sums.locally_owned_size(); ++node)
      if (system.mask.block(b).local_element(node) != 0)
        sums.local_element(node) = -1;
    return sums;
  }

  std::vector<double> couplings;
  std::optional<FreeSystem> unknowns;
  Fingerprint of_cycle;
  std::unique_ptr<trilinos::Inverse> cycle;
};

template <int dim>
class BlockMultigrid : public Preconditioner
{
public:
  BlockMultigrid(std::vector<Point<dim>> positions, std::function<std::vector<int>()> find_sides)
      : positions(std::move(positions)), find_sides(std::move(find_sides))
  {
  }

  void update(const LinearSystem &system, const bool renew) override
  {
    matrix = &system.matrix;
    remainder.reinit(system.compliance, true);
    elasticity.follow(matrix->block(0, 0), system.mask.block(0));
    if (renew)
      elasticity.renew(positions, find_sides ? find_sides() : std::vector<int>());
    for (unsigned int b = 1; b < matrix->n_blocks(); ++b)
      pressures[b - 1].update(system, b, renew);
  }

  /// The lower triangle, with the Schur complements on the diagonal.
  void vmult(BlockVector &result, const BlockVector &source) const override
  {
    elasticity.vmult(result.block(0), source.block(0));
    for (unsigned int r = 1; r < matrix->n_blocks(); ++r) {
      remainder.block(r) = 0;
      if (r > 1)
        result.block(r - 1).update_ghost_values();
      for (unsigned int c = 0; c < r; ++c)
        matrix->add_product(r, c, -1, result.block(c), remainder.block(r));
      remainder.block(r).compress(dealii::VectorOperation::add);
      remainder.block(r) += source.block(r);
      pressures[r - 1].vmult(result, remainder);
    }
    result.zero_out_ghost_values();
  }

  void multiply(BlockVector &result, const BlockVector &source) const override
  {
    matrix->vmult(result, source, [&](const unsigned int r, const unsigned int c) {
      const bool is_stiffness = r == 0 && c == 0;
      if (is_stiffness)
        elasticity.add_product(source.block(0), result.block(0));
      return is_stiffness;
    });
  }

  double renewal_cost() const override { return 12; }

private:
  std::vector<Point<dim>> positions;
  std::function<std::vector<int>()> find_sides;
  const BlockMatrix *matrix = nullptr;
  ElasticMultigrid<dim> elasticity;
  std::array<PressureCycle, 2> pressures;
  mutable BlockVector remainder;
};
} // namespace

template <int dim>
std::unique_ptr<Preconditioner> make_block_multigrid(const std::vector<Point<dim>> &positions,
                                                     std::function<std::vector<int>()> find_sides)
{
  return std::make_unique<BlockMultigrid<dim>>(positions, std::move(find_sides));
}

template std::unique_ptr<Preconditioner> make_block_multigrid(const std::vector<Point<2>> &,
                                                              std::function<std::vector<int>()>);
template std::unique_ptr<Preconditioner> make_block_multigrid(const std::vector<Point<3>> &,
                                                              std::function<std::vector<int>()>);
} // namespace duofrac
