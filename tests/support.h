#pragma once

#include <duofrac/mesh/refinement.h>
#include <duofrac/parameters/parameters.h>

#include <gtest/gtest.h>

#include <random>

namespace duofrac::test
{
/// For typed tests that run in 2D and in 3D.
using Dimensions = testing::Types<std::integral_constant<int, 2>, std::integral_constant<int, 3>>;

template <typename Dimension>
struct InEachDimension : testing::Test
{
};

/// A unit box of plain rock, with the given entries changed.
inline Input make_input(const unsigned int dim, const std::vector<std::string> &changes = {})
{
  Input input;
  input.assign("Dimension = " + std::to_string(dim));
  input.assign(dim == 2 ? "Domain/Lower corner = 0, 0" : "Domain/Lower corner = 0, 0, 0");
  input.assign(dim == 2 ? "Domain/Upper corner = 1, 1" : "Domain/Upper corner = 1, 1, 1");
  for (const char *entry : {"Domain/Finest cell size = 0.0625", "Rock/Young modulus = 1e10",
                            "Rock/Poisson ratio = 0.25", "Rock/Critical energy release rate = 100",
                            "Time/End time = 1"})
    input.assign(entry);
  for (const std::string &change : changes)
    input.assign(change);
  return input;
}

inline Parameters make_case(const unsigned int dim, const std::vector<std::string> &changes = {})
{
  return Parameters::read(make_input(dim, changes));
}

/// The same numbers on every rank and in every run.
class Random
{
public:
  double operator()(const double low = -1, const double high = 1)
  {
    return std::uniform_real_distribution<>(low, high)(engine);
  }

  template <int dim>
  SymmetricTensor<2, dim> tensor()
  {
    SymmetricTensor<2, dim> t;
    for (unsigned int k = 0; k < t.n_independent_components; ++k)
      t.access_raw_entry(k) = (*this)();
    return t;
  }

  template <int dim>
  Tensor<1, dim> direction()
  {
    Tensor<1, dim> t;
    for (unsigned int d = 0; d < dim; ++d)
      t[d] = (*this)();
    return t / t.norm();
  }

  template <int dim>
  Point<dim> point()
  {
    Point<dim> x;
    for (unsigned int d = 0; d < dim; ++d)
      x[d] = (*this)(0.1, 0.9);
    return x;
  }

private:
  std::mt19937 engine{2026};
};

/// A mesh that is fine around one point, so that it has hanging nodes.
template <int dim>
struct GradedMesh : Mesh<dim>
{
  explicit GradedMesh(const Parameters &p, const Point<dim> &centre = Random().point<dim>())
      : Mesh<dim>(MPI_COMM_WORLD, p.domain, p.initial_cracks)
  {
    refine_around<dim>(*this, {centre}, p.domain);
  }
};

/// For a case whose largest cells are its finest.
template <int dim>
struct UniformMesh : Mesh<dim>
{
  explicit UniformMesh(const Parameters &p) : Mesh<dim>(MPI_COMM_WORLD, p.domain, p.initial_cracks)
  {
    refine_around<dim>(*this, {}, p.domain);
  }
};

/// Sets a field to f(position, component).
template <int dim, typename Function>
void interpolate(const Mesh<dim> &mesh, const Function &f, Vector &field)
{
  const unsigned int n_components = field.size() / mesh.layout()->size();
  for (unsigned int k = 0; k < field.locally_owned_size(); ++k)
    field.local_element(k) = f(mesh.node_positions()[k / n_components], k % n_components);
  field.update_ghost_values();
}

/// std::max() would drop a nan.
inline double worse_of(const double worst, const double error)
{
  return std::isnan(error) ? std::numeric_limits<double>::infinity()
                           : std::max(worst, std::abs(error));
}

/// The largest difference from f(position) at any corner.
template <int dim, typename Function>
double max_error(const Mesh<dim> &mesh, const Vector &field, const Function &f)
{
  field.update_ghost_values();
  double error = 0;
  for (const Element<dim> &element : mesh.elements())
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      error = worse_of(error, element.values(field)[i] - f(element.cell->vertex(i)));
  return MPI::max(error, MPI_COMM_WORLD);
}
} // namespace duofrac::test
