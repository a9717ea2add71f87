#pragma once

#include <array>
#include <vector>

/// Small blocks and nodal vectors in single precision, laid out for vector instructions.
namespace duofrac
{
using Floats2 = float __attribute__((vector_size(8)));
using Floats4 = float __attribute__((vector_size(16)));
using Floats8 = float __attribute__((vector_size(32)));

/// The `n` numbers of a node, and zeros up to the width of a register.
template <int n>
struct Lanes
{
  static constexpr int width = n <= 2 ? 2 : n <= 4 ? 4 : 8;
  using Register =
      std::conditional_t<width == 2, Floats2, std::conditional_t<width == 4, Floats4, Floats8>>;

  void add(const float factor, const Lanes &other) { values += factor * other.values; }
  void operator+=(const Lanes &other) { values += other.values; }
  float operator[](const int i) const { return values[i]; }

  alignas(sizeof(Register)) Register values{};
};

/// A small dense matrix, row by row.
template <int height, int width>
using FloatBlock = std::array<Lanes<width>, height>;

template <int width, std::size_t height>
void operator+=(std::array<Lanes<width>, height> &sum, const std::array<Lanes<width>, height> &term)
{
  for (std::size_t i = 0; i < height; ++i)
    sum[i] += term[i];
}

/// sum += a b
template <int width, std::size_t height, std::size_t inner>
void add_product(const std::array<Lanes<int(inner)>, height> &a,
                 const std::array<Lanes<width>, inner> &b, std::array<Lanes<width>, height> &sum)
{
  for (std::size_t i = 0; i < height; ++i)
    for (std::size_t k = 0; k < inner; ++k)
      sum[i].add(a[i][k], b[k]);
}

template <int n>
void round_to(Lanes<n> *rounded, const double *values, const unsigned int n_nodes)
{
  for (unsigned int node = 0; node < n_nodes; ++node) {
    Lanes<n> lanes;
    for (int a = 0; a < n; ++a)
      lanes.values[a] = static_cast<float>(values[n * node + a]);
    rounded[node] = lanes;
  }
}

template <int n>
void add_to(double *sums, const Lanes<n> *rounded, const unsigned int n_nodes)
{
  for (unsigned int node = 0; node < n_nodes; ++node)
    for (int a = 0; a < n; ++a)
      sums[n * node + a] += rounded[node][a];
}

/// `n` numbers at each node, ghosts included.
template <int n>
using FloatVector = std::vector<Lanes<n>>;
} // namespace duofrac
