#include <duofrac/base/errors.h>
#include <duofrac/solvers/conjugate_gradients.h>

namespace duofrac
{
namespace
{
/// The couplings between the free unknowns, without their zeros.
class FreePart
{
public:
  FreePart(const NodalMatrix &matrix, const Vector &mask)
  {
    const NodeGraph &graph = matrix.graph;
    const WithGhosts readable(mask);
    for (unsigned int node = 0; node < graph.n_rows(); ++node)
      if (mask.local_element(node) == 0) {
        const double *row = matrix.row(node);
        for (unsigned int k = graph.starts[node]; row && k < graph.starts[node + 1]; ++k, ++row)
          if (*row != 0 && mask.local_element(graph.columns[k]) == 0) {
            entries.columns.push_back(graph.columns[k]);
            values.push_back(*row);
          }
        entries.starts.push_back(values.size());
        nodes.push_back(node);
      }
  }

  /// Leaves the other entries of `result` as they are.
  void vmult(Vector &result, const Vector &source) const
  {
    const WithGhosts readable(source);
    for (unsigned int row = 0; row < nodes.size(); ++row) {
      double sum = 0;
      for (unsigned int k = entries.starts[row]; k < entries.starts[row + 1]; ++k)
        sum += values[k] * source.local_element(entries.columns[k]);
      result.local_element(nodes[row]) = sum;
    }
    result.compress(dealii::VectorOperation::add);
  }

private:
  std::vector<unsigned int> nodes; ///< of the rows
  Sparsity entries;
  std::vector<double> values;
};
} // namespace

// The free unknowns are few, and deal.II's solver would spend most of its time on the others.
Vector solve_symmetric(const NodalMatrix &matrix, const Vector &mask, const Vector &right_hand_side,
                       const double reduction)
{
  Vector x(matrix.graph.nodes), diagonal(x), direction(x), product(x);
  for (unsigned int node = 0; node < matrix.graph.n_rows(); ++node)
    if (const double *row = matrix.row(node))
      diagonal.local_element(node) = *row;
  diagonal.compress(dealii::VectorOperation::add);

  struct Unknown
  {
    unsigned int node;
    double residual, scale;
  };
  std::vector<Unknown> unknowns;
  for (unsigned int i = 0; i < x.locally_owned_size(); ++i)
    if (mask.local_element(i) == 0)
      unknowns.push_back({i, right_hand_side.local_element(i), 1 / diagonal.local_element(i)});
  const auto sum_of = [&](const auto &term) {
    double sum = 0;
    for (Unknown &unknown : unknowns)
      sum += term(unknown);
    return MPI::sum(sum, x.get_mpi_communicator());
  };

  const FreePart free_part(matrix, mask);
  double size = sum_of([](const Unknown &u) { return u.scale * u.residual * u.residual; });
  double last_size = size;
  const double goal = reduction * reduction * size;
  for (unsigned int iteration = 0; iteration < 10000 && size > goal; ++iteration) {
    const double inertia = size / last_size;
    for (const auto &[node, residual, scale] : unknowns)
      direction.local_element(node) = scale * residual + inertia * direction.local_element(node);
    free_part.vmult(product, direction);
    const double step = size / sum_of([&](const Unknown &u) {
                          return direction.local_element(u.node) * product.local_element(u.node);
                        });
    last_size = std::exchange(size, sum_of([&](Unknown &u) {
                                x.local_element(u.node) += step * direction.local_element(u.node);
                                u.residual -= step * product.local_element(u.node);
                                return u.scale * u.residual * u.residual;
                              }));
  }
  if (!(size <= goal))
    throw ConvergenceFailure("conjugate gradients did not converge");
  return x;
}
} // namespace duofrac
