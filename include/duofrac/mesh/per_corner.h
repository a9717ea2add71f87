#pragma once

#include <algorithm>
#include <array>
#include <numeric>

namespace duofrac
{
/// A cell has as many Gauss points as corners, and Gauss point q lies nearest to corner q.
template <int dim>
inline constexpr unsigned int n_corners = 1 << dim;

/// One value for each corner of a cell, or for each Gauss point.
template <int dim, typename Value = double>
using PerCorner = std::array<Value, n_corners<dim>>;

template <std::size_t n>
double sum(const std::array<double, n> &values)
{
  return std::accumulate(values.begin(), values.end(), 0.);
}

template <std::size_t n>
double mean(const std::array<double, n> &values)
{
  return sum(values) / n;
}

template <std::size_t n>
double least(const std::array<double, n> &values)
{
  return *std::min_element(values.begin(), values.end());
}

template <std::size_t n>
double greatest(const std::array<double, n> &values)
{
  return *std::max_element(values.begin(), values.end());
}
} // namespace duofrac
