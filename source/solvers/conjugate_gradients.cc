#include <duofrac/base/errors.h>
#include <duofrac/solvers/conjugate_gradients.h>

namespace duofrac
{
// The free unknowns are few, and deal.II's solver would spend most of its time on the others.
SymmetricSolver::SymmetricSolver(const NodalMatrix &matrix, const Vector &mask, const bool is_strip)
    : layout(matrix.graph.nodes), may_factorize(is_strip)
{
  const NodeGraph &graph = matrix.graph;
  const WithGhosts readable(mask);
  Vector diagonal(layout);
  for (unsigned int node = 0; node < graph.n_rows(); ++node)
    if (mask.local_element(node) == 0) {
      const double *row = matrix.row(node);
      diagonal.local_element(node) = row ? *row : 0;
      for (unsigned int k = graph.starts[node]; row && k < graph.starts[node + 1]; ++k, ++row)
        if (*row != 0 && mask.local_element(graph.columns[k]) == 0) {
          couplings.columns.push_back(graph.columns[k]);
          values.push_back(*row);
        }
      couplings.starts.push_back(values.size());
      nodes.push_back(node);
    }
  diagonal.compress(dealii::VectorOperation::add);
  for (const unsigned int node : nodes)
    if (node < layout->locally_owned_size())
      scales.push_back(1 / diagonal.local_element(node));
}

double SymmetricSolver::multiply(Vector &result, const Vector &source) const
{
  const WithGhosts readable(source);
  double energy = 0;
  for (unsigned int row = 0; row < nodes.size(); ++row) {
    double sum = 0;
    for (unsigned int k = couplings.starts[row]; k < couplings.starts[row + 1]; ++k)
      sum += values[k] * source.local_element(couplings.columns[k]);
    result.local_element(nodes[row]) = sum;
    energy += sum * source.local_element(nodes[row]);
  }
  return energy;
}

/// The cells of other ranks add only their diagonal, which keeps the matrix positive.
void SymmetricSolver::factorize()
{
  const int n = static_cast<int>(scales.size());
  std::vector<int> numbers(n_local(*layout), -1);
  for (int row = 0; row < n; ++row)
    numbers[nodes[row]] = row;
  trilinos::Entries entries{MPI_COMM_SELF, n};
  std::vector<double> roots;
  for (int row = 0; row < n; ++row) {
    roots.push_back(std::sqrt(scales[row]));
    entries.add(row, row, 1 / scales[row]);
    for (unsigned int k = couplings.starts[row]; k < couplings.starts[row + 1]; ++k)
      if (const int column = numbers[couplings.columns[k]]; column >= 0 && column != row)
        entries.add(row, column, values[k]);
  }
  if (n > 0)
    factors = trilinos::factorize(entries, roots);
}

Vector SymmetricSolver::solve(const Vector &right_hand_side, const double reduction)
{
  constexpr unsigned int cost_of_factors = 150; // in iterations
  std::optional<Vector> x =
      iterate(right_hand_side, reduction, may_factorize ? cost_of_factors : 10000);
  if (!x && std::exchange(may_factorize, false)) {
    factorize();
    return solve(right_hand_side, reduction);
  }
  if (!x)
    throw ConvergenceFailure("conjugate gradients did not converge");
  return std::move(*x);
}

/// In the order of Chronopoulos and Gear (1989), which needs one sum over the ranks in a step.
std::optional<Vector> SymmetricSolver::iterate(const Vector &right_hand_side,
                                               const double reduction,
                                               const unsigned int patience) const
{
  const std::size_t n = scales.size();
  Vector x(layout), correction(layout), product(layout);
  std::vector<double> residual(n), direction(n), image(n); // of the direction, under the matrix
  for (std::size_t i = 0; i < n; ++i)
    residual[i] = right_hand_side.local_element(nodes[i]);

  double goal = 0, last_size = std::numeric_limits<double>::infinity(), step = 1;
  for (unsigned int iteration = 0; iteration < patience && !std::isnan(step); ++iteration) {
    const std::vector<double> solved = factors ? factors->apply(residual) : std::vector<double>();
    double own_size = 0;
    for (std::size_t i = 0; i < n; ++i) {
      const double entry = factors ? solved[i] : scales[i] * residual[i];
      correction.local_element(nodes[i]) = entry;
      own_size += entry * residual[i];
    }
    const double own_energy = multiply(product, correction);
    product.compress_start(0, dealii::VectorOperation::add); // it travels along with the sum
    const auto [size, energy] = sum_each(x.get_mpi_communicator(), own_size, own_energy);
    product.compress_finish(dealii::VectorOperation::add);
    if (iteration == 0)
      goal = reduction * reduction * size;
    if (size <= goal)
      return x;

    const double inertia = size / std::exchange(last_size, size);
    step = size / (energy - inertia * size / step);
    for (std::size_t i = 0; i < n; ++i) {
      direction[i] = correction.local_element(nodes[i]) + inertia * direction[i];
      image[i] = product.local_element(nodes[i]) + inertia * image[i];
      x.local_element(nodes[i]) += step * direction[i];
      residual[i] -= step * image[i];
    }
  }
  return std::nullopt;
}
} // namespace duofrac
