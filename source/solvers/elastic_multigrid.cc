#include <duofrac/solvers/elastic_multigrid.h>
#include <duofrac/solvers/preconditioner.h>

namespace duofrac
{
namespace
{
/// Moves the couplings between different sides to the diagonal, so that translations stay free. A
/// sliver only drops them: it may have no other neighbours, and would then be held by nothing.
template <int n>
FloatMatrix<n, n> severed(const FloatMatrix<n, n> &matrix, const std::vector<int> &sides)
{
  FloatMatrix<n, n> result{{}, {}, matrix.table};
  for (unsigned int node = 0; node < matrix.n_rows(); ++node) {
    result.append(node, matrix.block(matrix.starts[node]));
    for (unsigned int k = matrix.starts[node] + 1; k < matrix.starts[node + 1]; ++k)
      if (const int other = sides[matrix.columns[k]];
          sides[node] == 0 || other == 0 || other == sides[node])
        result.append_shared(matrix.columns[k], matrix.picks[k]);
      else if (sides[node] != side_of_slivers)
        result.table.back() += matrix.block(k);
    result.end_row();
  }
  return result;
}

/// An aggregate's modes may vanish or depend on each other. The diagonal makes up for both.
template <int n>
trilinos::Entries regular_entries(const MultigridLevel<n> &level)
{
  const MPI::Partitioner &nodes = *level.nodes;
  const FloatMatrix<n, n> &matrix = level.matrix;
  trilinos::Entries entries{nodes.get_mpi_communicator(),
                            static_cast<int>(n * nodes.locally_owned_size())};
  for (unsigned int node = 0; node < matrix.n_rows(); ++node)
    for (int a = 0; a < n; ++a) {
      const int row = n * nodes.local_to_global(node) + a;
      for (unsigned int k = matrix.starts[node]; k < matrix.starts[node + 1]; ++k)
        for (int b = 0; b < n; ++b)
          entries.add(row, n * nodes.local_to_global(matrix.columns[k]) + b, matrix.block(k)[a][b]);
      entries.add(row, row,
                  level.inverse_diagonal[node][a][a] > 0
                      ? 1e-6 * matrix.block(matrix.starts[node])[a][a]
                      : 1);
    }
  return entries;
}

template <int dim>
std::vector<std::vector<double>> rigid_modes_at(const std::vector<Point<dim>> &centres,
                                                MPI_Comm communicator)
{
  // About their mean, since map coordinates have too many digits for single precision.
  const Tensor<1, dim> mean =
      MPI::sum(std::accumulate(centres.begin(), centres.end(), Tensor<1, dim>()), communicator) /
      std::max(MPI::sum<double>(centres.size(), communicator), 1.);
  constexpr int m = n_rigid_motions<dim>;
  std::vector<std::vector<double>> modes(m);
  for (const Point<dim> &centre : centres)
    for (const Lanes<m> &row : rigid_motion<dim, m>(centre - mean))
      for (int k = 0; k < m; ++k)
        modes[k].push_back(row[k]);
  return modes;
}

/// Solves for the load of `fine`. `solve_coarse` gets this rank's part of the next level's load.
template <int dim, int n, typename Solve>
void cycle(const MultigridLevel<n> &fine, const Coarsening<dim, n> &coarsening,
           const Solve &solve_coarse)
{
  const auto &[centres, prolongation, coarse] = coarsening;
  const unsigned int n_owned = fine.nodes->locally_owned_size(), n_nodes = fine.matrix.n_rows();
  fine.smooth(true);
  fine.multiply();

  // Each rank restricts its own part of the residual, so only the coarse parts need a sum.
  std::fill(coarse->load.begin(), coarse->load.end(), Lanes<n_rigid_motions<dim>>());
  for (unsigned int node = 0; node < n_nodes; ++node) {
    Lanes<n> residual = node < n_owned ? fine.load[node] : Lanes<n>();
    residual.add(-1, fine.product[node]);
    for (unsigned int k = prolongation.starts[node]; k < prolongation.starts[node + 1]; ++k) {
      Lanes<n_rigid_motions<dim>> sum;
      for (int a = 0; a < n; ++a)
        sum.add(residual[a], prolongation.block(k)[a]);
      coarse->load[prolongation.columns[k]] += sum;
    }
  }
  solve_coarse();

  prolongation.multiply(coarse->solution.data(), fine.product.data());
  for (unsigned int node = 0; node < n_nodes; ++node)
    fine.solution[node] += fine.product[node];
  fine.smooth(false);
}
} // namespace

template <int dim>
void ElasticMultigrid<dim>::follow(const NodalMatrix &stiffness, const Vector &mask)
{
  if (!finest)
    finest = std::make_unique<MultigridLevel<dim>>(stiffness.graph.nodes,
                                                   FloatMatrix<dim, dim>{stiffness.graph});
  rounding.follow(stiffness, finest->matrix);
  const WithGhosts readable(mask);
  finest->invert_diagonal(&mask);
}

template <int dim>
void ElasticMultigrid<dim>::renew(const std::vector<Point<dim>> &positions,
                                  const std::vector<int> &sides)
{
  if (!of_levels.has_changed(finest->nodes->get_mpi_communicator(), finest->matrix.table,
                             finest->matrix.picks, finest->inverse_diagonal, sides))
    return;
  finest->choose_damping();
  if (std::any_of(sides.begin(), sides.end(), [](const int side) { return side < 0; }))
    first.emplace(*finest, severed(finest->matrix, sides), positions);
  else
    first.emplace(*finest, finest->matrix, positions);
  first->coarse->choose_damping();
  second.emplace(*first->coarse, first->coarse->matrix, first->centres);
  coarsest = trilinos::make_multigrid(
      regular_entries(*second->coarse),
      rigid_modes_at(second->centres, finest->nodes->get_mpi_communicator()));
}

template <int dim>
void ElasticMultigrid<dim>::solve_coarsest() const
{
  const MultigridLevel<m> &level = *second->coarse;
  const unsigned int n_owned = level.nodes->locally_owned_size();
  std::vector<double> load(m * n_owned);
  level.halo.add_to_owners(level.load);
  add_to(load.data(), level.load.data(), n_owned);
  round_to(level.solution.data(), coarsest->apply(load).data(), n_owned);
  level.halo.copy_to_ghosts(level.solution);
}

template <int dim>
void ElasticMultigrid<dim>::vmult(Vector &result, const Vector &source) const
{
  const MultigridLevel<m> &middle = *first->coarse;
  round_to(finest->load.data(), source.begin(), finest->nodes->locally_owned_size());
  finest->halo.copy_to_ghosts(finest->load);
  cycle(*finest, *first, [&] {
    middle.halo.sum(middle.load);
    cycle(middle, *second, [&] { solve_coarsest(); });
  });
  result = 0;
  add_to(result.begin(), finest->solution.data(), finest->matrix.n_rows());
  result.set_ghost_state(true);
}

template <int dim>
void ElasticMultigrid<dim>::add_product(const Vector &source, Vector &result) const
{
  round_to(finest->load.data(), source.begin(), finest->matrix.n_rows());
  finest->matrix.multiply(finest->load.data(), finest->product.data());
  add_to(result.begin(), finest->product.data(), finest->matrix.n_rows());
}

template class ElasticMultigrid<2>;
template class ElasticMultigrid<3>;
} // namespace duofrac
