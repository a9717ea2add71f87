#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/plain_formula.h>

namespace duofrac
{
class CompiledTerm;

/// Arithmetic on x, y, z, t, the material id, numbers with units, and tables.
class Formula
{
public:
  /// Throws std::invalid_argument, or InputError for a table.
  Formula(const std::string &text, const Context &context);

  double operator()(const Point<3> &point, double time, unsigned int material_id) const;

  /// Functions of the time, one of which changes its sign wherever the formula may jump or bend at
  /// this point, with the id 0. The knots of its tables are not among them. Each call compiles
  /// them anew, so keep the result.
  std::vector<std::function<double(double)>> switches_in_time(const Point<3> &point) const;

  /// Those of x, y, z, t and i, for the id, that it or its tables use.
  std::string variables() const;

  std::vector<std::shared_ptr<const Tabulated>> tables() const;

  bool is_constant() const;

private:
  PlainFormula plain;
  std::shared_ptr<CompiledTerm> whole;
};
} // namespace duofrac
