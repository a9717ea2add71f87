#include <duofrac/base/mpi.h>
#include <duofrac/solvers/gmres.h>

#include <deal.II/lac/lapack_full_matrix.h>

#include <numeric>

namespace duofrac
{
namespace
{
constexpr std::size_t longest_basis = 100;

double own_product(const OwnEntries &x, const OwnEntries &y)
{
  return std::transform_reduce(x.begin(), x.end(), y.begin(), 0.);
}

void add_multiple(const double factor, const OwnEntries &x, OwnEntries &sum)
{
  for (std::size_t i = 0; i < x.size(); ++i)
    sum[i] += factor * x[i];
}

/// Takes from `w` its parts along the basis, and returns them and the length that is left, which
/// follows from Pythagoras' theorem. The basis thereby loses its orthogonality as the rounding over
/// the square of the residual's `reduction`. Before that matters, the work is done twice.
std::vector<double> orthogonalize(const std::vector<OwnEntries> &basis, const double reduction,
                                  OwnEntries &w, MPI_Comm communicator)
{
  std::vector<double> column(basis.size() + 1), parts(column.size());
  for (unsigned int pass = 0; pass < 2; ++pass) {
    for (std::size_t j = 0; j < parts.size(); ++j)
      parts[j] = own_product(w, j < basis.size() ? basis[j] : w);
    MPI::sum(parts, communicator, parts);
    double square = parts.back();
    for (std::size_t j = 0; j < basis.size(); ++j) {
      add_multiple(-parts[j], basis[j], w);
      column[j] += parts[j];
      square -= parts[j] * parts[j];
    }
    column.back() = std::sqrt(std::max(square, 0.));
    if (reduction * reduction * square > 1e-10 * parts.back())
      break;
  }
  return column;
}

/// The matrix in the basis, column by column, and its least squares by Givens' rotations.
class Hessenberg
{
public:
  explicit Hessenberg(const double first_residual) : load{first_residual} {}

  double residual() const { return std::abs(load.back()); }

  void add(std::vector<double> column)
  {
    columns.push_back(column);
    const std::size_t k = rotations.size();
    const auto rotate = [&](std::vector<double> &x, const std::size_t j) {
      const auto [c, s] = rotations[j];
      std::tie(x[j], x[j + 1]) = std::pair(c * x[j] + s * x[j + 1], c * x[j + 1] - s * x[j]);
    };
    for (std::size_t j = 0; j < k; ++j)
      rotate(column, j);
    const double length = std::hypot(column[k], column[k + 1]);
    rotations.emplace_back(column[k] / length, column[k + 1] / length);
    load.push_back(0);
    rotate(column, k);
    rotate(load, k);
    triangle.push_back(std::move(column));
  }

  std::vector<double> solve() const
  {
    std::vector<double> y(load.begin(), load.end() - 1);
    for (std::size_t j = y.size(); j-- > 0;) {
      y[j] /= triangle[j][j];
      for (std::size_t i = 0; i < j; ++i)
        y[i] -= triangle[j][i] * y[j];
    }
    return y;
  }

  double least_eigenvalue() const
  {
    const std::size_t n = columns.size();
    dealii::LAPACKFullMatrix<double> matrix(n);
    for (std::size_t j = 0; j < n; ++j)
      for (std::size_t i = 0; i < std::min(j + 2, n); ++i)
        matrix(i, j) = columns[j][i];
    matrix.compute_eigenvalues();
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < n; ++i)
      least = std::min(least, matrix.eigenvalue(i).real());
    return least;
  }

private:
  std::vector<std::vector<double>> columns, triangle;
  std::vector<std::pair<double, double>> rotations; ///< their cosines and sines
  std::vector<double> load;
};
} // namespace

double norm_of(const OwnEntries &x, MPI_Comm communicator)
{
  return std::sqrt(MPI::sum(own_product(x, x), communicator));
}

std::optional<OwnEntries>
solve_by_gmres(const std::function<OwnEntries(const OwnEntries &)> &times_a, const OwnEntries &load,
               dealii::SolverControl &control, MPI_Comm communicator, double *least_eigenvalue)
{
  using Control = dealii::SolverControl;
  OwnEntries x(load.size()), w = load;
  for (unsigned int step = 0;;) {
    const double first_residual = norm_of(w, communicator);
    Control::State state = control.check(step, first_residual);
    Hessenberg hessenberg(first_residual);
    std::vector<OwnEntries> basis;
    for (double length = first_residual;
         state == Control::iterate && basis.size() < longest_basis;) {
      for (double &entry : w)
        entry *= 1 / length;
      w = times_a(basis.emplace_back(std::move(w)));
      const std::vector<double> column =
          orthogonalize(basis, hessenberg.residual() / first_residual, w, communicator);
      length = column.back();
      hessenberg.add(column);
      state = control.check(++step, hessenberg.residual());
    }
    if (least_eigenvalue != nullptr && !basis.empty() && std::isfinite(hessenberg.residual()))
      *least_eigenvalue = std::min(*least_eigenvalue, hessenberg.least_eigenvalue());
    if (state == Control::failure)
      return std::nullopt;

    const std::vector<double> y = hessenberg.solve();
    for (std::size_t j = 0; j < basis.size(); ++j)
      add_multiple(y[j], basis[j], x);
    if (state == Control::success)
      return x;
    w = load;
    add_multiple(-1, times_a(x), w);
  }
}
} // namespace duofrac
