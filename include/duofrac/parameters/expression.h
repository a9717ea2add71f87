#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/range.h>

#include <functional>
#include <optional>

namespace duofrac
{
/// A scalar function of position and time.
class Expression
{
public:
  using Function = std::function<double(const Point<3> &, double)>;

  Expression(const double value = 0) : constant(value) {}
  explicit Expression(Function function) : function(std::move(function)) {}

  /// Reads a formula in those of x, y, z and t that `variables` lists, or throws
  /// std::invalid_argument. Where it later leaves `range`, an InputError names `entry`.
  static Expression parse(const std::string &formula, const std::string &variables, Range range,
                          const std::string &entry);

  template <int dim>
  double operator()(const Point<dim> &point, const double time = 0) const
  {
    if (constant)
      return *constant;
    Point<3> in_space;
    for (unsigned int d = 0; d < dim; ++d)
      in_space[d] = point[d];
    return function(in_space, time);
  }

  double at_time(const double time) const { return (*this)(Point<3>(), time); }

  /// The integral over time, accurate across jumps too.
  double integral(double start, double end) const;

  bool is_constant() const { return constant.has_value(); }
  bool is_zero() const { return constant == 0.; }

private:
  std::optional<double> constant;
  Function function;
};
} // namespace duofrac
