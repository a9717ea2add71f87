#include <duofrac/solvers/aggregation.h>
#include <duofrac/solvers/coarsening.h>
#include <duofrac/solvers/shared_rows.h>

#include <boost/container/flat_set.hpp>

namespace duofrac
{
namespace
{
/// Between the nodes of this rank that can move, where the coupling of their translations is at
/// least a hundredth of their own stiffness. No aggregate then reaches across soft rock.
template <int dim, int n>
Sparsity find_strong_links(const MultigridLevel<n> &level, const FloatMatrix<n, n> &matrix)
{
  const auto size_of = [&](const unsigned int k) {
    Lanes<n> sums;
    for (int a = 0; a < dim; ++a)
      sums.values += matrix.block(k)[a].values * matrix.block(k)[a].values;
    return std::sqrt(sums[0] + sums[1] + (dim == 3 ? sums[dim - 1] : 0));
  };
  const unsigned int n_owned = level.nodes->locally_owned_size();
  std::vector<float> roots(matrix.n_rows(), std::numeric_limits<float>::infinity());
  for (unsigned int node = 0; node < n_owned; ++node)
    for (int a = 0; a < dim; ++a)
      if (level.inverse_diagonal[node][a][a] > 0)
        roots[node] = std::sqrt(size_of(matrix.starts[node]));

  Sparsity links;
  const float threshold = 0.01F;
  for (unsigned int node = 0; node < n_owned; ++node) {
    for (unsigned int k = matrix.starts[node]; k < matrix.starts[node + 1]; ++k)
      if (size_of(k) >= threshold * roots[node] * roots[matrix.columns[k]])
        links.columns.push_back(matrix.columns[k]);
    links.starts.push_back(links.columns.size());
  }
  return links;
}

template <int dim>
std::vector<Point<dim>> centres_of(const Aggregates &aggregates,
                                   const std::vector<Point<dim>> &positions)
{
  std::vector<Point<dim>> centres(aggregates.size);
  std::vector<double> sizes(aggregates.size);
  for (unsigned int node = 0; node < positions.size(); ++node)
    if (const unsigned int g = aggregates.of_node[node]; g != Aggregates::none)
      centres[g] += (positions[node] - centres[g]) / ++sizes[g];
  return centres;
}

/// Moves each node, ghosts included, with its aggregate. The columns are global numbers.
template <int dim, int n>
FloatMatrix<n, n_rigid_motions<dim>>
move_with_aggregates(const MultigridLevel<n> &level, const Aggregates &aggregates,
                     const std::vector<Point<dim>> &positions,
                     const std::vector<Point<dim>> &centres, const GlobalIndex first)
{
  struct Place
  {
    unsigned int aggregate = Aggregates::none;
    std::array<double, dim> arm{};
  };
  std::vector<Place> places(level.matrix.n_rows());
  for (unsigned int node = 0; node < positions.size(); ++node)
    if (const unsigned int g = aggregates.of_node[node]; g != Aggregates::none) {
      places[node].aggregate = first + g;
      (positions[node] - centres[g]).unroll(places[node].arm.begin(), places[node].arm.end());
    }
  level.halo.copy_to_ghosts(places);

  FloatMatrix<n, n_rigid_motions<dim>> motion;
  motion.table.reserve(places.size());
  for (unsigned int node = 0; node < places.size(); ++node) {
    if (const auto &[aggregate, arm] = places[node]; aggregate != Aggregates::none) {
      auto block = rigid_motion<dim, n>(Tensor<1, dim>(dealii::ArrayView<const double>(arm)));
      for (int a = 0; a < n; ++a)
        if (level.inverse_diagonal[node][a][a] == 0)
          block[a] = {};
      motion.append(aggregate, block);
    }
    motion.end_row();
  }
  return motion;
}

/// Turns the global numbers of a matrix's columns into local ones, and returns the global ones in
/// that order: the `n_owned` from `first` on, and then the others.
std::vector<GlobalIndex> localize(const GlobalIndex first, const unsigned int n_owned,
                                  Sparsity &matrix)
{
  const auto is_owned = [&](const GlobalIndex index) { return index - first < n_owned; };
  std::vector<GlobalIndex> numbers(n_owned);
  std::iota(numbers.begin(), numbers.end(), first);
  boost::container::flat_set<GlobalIndex> others;
  for (const unsigned int column : matrix.columns)
    if (!is_owned(column))
      others.insert(column);
  for (unsigned int &column : matrix.columns)
    column = is_owned(column) ? column - first : n_owned + others.index_of(others.find(column));
  numbers.insert(numbers.end(), others.begin(), others.end());
  return numbers;
}
} // namespace

template <int dim, int n>
Coarsening<dim, n>::Coarsening(const MultigridLevel<n> &fine, const FloatMatrix<n, n> &matrix,
                               const std::vector<Point<dim>> &positions)
{
  const MPI_Comm communicator = fine.nodes->get_mpi_communicator();
  const Aggregates aggregates(find_strong_links<dim>(fine, matrix));
  centres = centres_of(aggregates, positions);
  const auto first = static_cast<GlobalIndex>(sum_before(aggregates.size, communicator));
  dealii::IndexSet owned(MPI::sum<GlobalIndex>(aggregates.size, communicator));
  owned.add_range(first, first + aggregates.size);

  // The forces that the rigid motions of the aggregates leave at their rims.
  FloatMatrix<n, m> rigid = move_with_aggregates(fine, aggregates, positions, centres, first);
  const std::vector<unsigned int> own_aggregates = rigid.columns;
  const std::vector<GlobalIndex> near = localize(first, aggregates.size, rigid);
  prolongation = matrix.times(rigid, near.size());
  for (unsigned int &column : prolongation.columns)
    column = near[column];
  sum_shared_rows(fine.halo, prolongation);

  // One step of Jacobi's method relaxes them.
  const auto damping = static_cast<float>(-fine.damping);
  for (unsigned int node = 0; node < prolongation.n_rows(); ++node) {
    FloatBlock<n, n> relaxation = fine.inverse_diagonal[node];
    for (Lanes<n> &row : relaxation)
      row.values *= damping;
    for (unsigned int k = prolongation.starts[node]; k < prolongation.starts[node + 1]; ++k) {
      const unsigned int own = rigid.starts[node];
      const bool is_own = rigid.length(node) > 0 && prolongation.columns[k] == own_aggregates[own];
      FloatBlock<n, m> block = is_own ? rigid.block(own) : FloatBlock<n, m>();
      add_product<m, n, n>(relaxation, prolongation.block(k), block);
      prolongation.table[prolongation.picks[k]] = block;
    }
  }

  const Layout nodes =
      make_layout(owned, localize(first, aggregates.size, prolongation), communicator);
  const unsigned int size = n_local(*nodes);
  coarse = std::make_unique<MultigridLevel<m>>(
      nodes, prolongation.transposed(size).times(matrix.times(prolongation, size), size, true));
  coarse->invert_diagonal();
}

template struct Coarsening<2, 2>;
template struct Coarsening<2, 3>;
template struct Coarsening<3, 3>;
template struct Coarsening<3, 6>;
} // namespace duofrac
