#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/context.h>
#include <duofrac/parameters/range.h>

#include <functional>
#include <memory>
#include <optional>

namespace duofrac
{
class Formula;
struct Tabulated;

/// A scalar function of position, time and material id: a number, a formula or a table.
class Expression
{
public:
  using Function = std::function<double(const Point<3> &, double)>;

  Expression(const double value = 0) : constant(value) {}
  explicit Expression(Function function);

  /// Reads a formula or a table in those of x, y, z and t that `variables` lists; the id goes with
  /// x. Throws std::invalid_argument or InputError. Where a formula later leaves `range`, an
  /// InputError names the entry.
  static Expression parse(const std::string &text, const std::string &variables, Range range,
                          const Context &context);

  template <int dim>
  double operator()(const Point<dim> &point, const double time = 0,
                    const unsigned int material_id = 0) const
  {
    if (constant)
      return *constant;
    Point<3> in_space;
    for (unsigned int d = 0; d < dim; ++d)
      in_space[d] = point[d];
    return function(in_space, time, material_id);
  }

  /// The mean over the line of the length and direction `span` around a point, if this varies with
  /// the height. One point of a log that is finer than the cells would stand for a whole layer.
  template <int dim>
  double mean(const Point<dim> &middle, const Tensor<1, dim> &span,
              const unsigned int material_id = 0) const
  {
    const unsigned int n = uses("xyz"[dim - 1]) && span.norm_square() > 0 ? 32 : 1;
    double sum = 0;
    for (unsigned int i = 0; i < n; ++i)
      sum += (*this)(Point<dim>(middle + ((i + 0.5) / n - 0.5) * span), 0, material_id);
    return sum / n;
  }

  double at_time(const double time) const { return (*this)(Point<3>(), time); }

  /// The integral over time: exact for a table, and accurate across the jumps of a formula. A
  /// jump that only rounding parts from an end counts as lying at that end.
  double integral(double start, double end) const;

  /// As Formula::switches_in_time(). None unless it was read from a formula.
  std::vector<std::function<double(double)>> switches_in_time(const Point<3> &point = {}) const;

  bool is_constant() const { return constant.has_value(); }
  bool is_zero() const { return constant == 0.; }
  bool uses_material_id() const { return uses('i'); }

  /// Whether the text that it was read from depends on this one of x, y, z and t.
  bool uses(const char variable) const { return used.find(variable) != std::string::npos; }

  /// Null unless it is a table alone.
  const Tabulated *table() const { return is_table ? used_tables.front().get() : nullptr; }

  /// Also those inside a formula.
  const std::vector<std::shared_ptr<const Tabulated>> &tables() const { return used_tables; }

private:
  Expression(const Formula &formula, Range range, const std::string &entry);
  explicit Expression(const Tabulated &table);

  std::optional<double> constant;
  std::function<double(const Point<3> &, double, unsigned int)> function;
  std::vector<std::shared_ptr<const Tabulated>> used_tables;
  std::shared_ptr<const Formula> source_formula;
  bool is_table = false;
  std::string used;
};
} // namespace duofrac
