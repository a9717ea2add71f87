#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/plain_formula.h>

namespace dealii
{
template <int dim>
class FunctionParser;
}

namespace duofrac
{
/// Arithmetic on x, y, z, t, the material id, numbers with units, and tables.
class Formula
{
public:
  /// Throws std::invalid_argument, or InputError for a table.
  Formula(const std::string &text, const Context &context);

  double operator()(const Point<3> &point, double time, unsigned int material_id) const;

  /// Those of x, y, z, t and i, for the id, that it or its tables use.
  std::string variables() const;

  std::vector<std::shared_ptr<const Tabulated>> tables() const;

  bool is_constant() const;

private:
  dealii::FunctionParser<3> &parser_for(unsigned int material_id) const;

  PlainFormula plain;

  /// FunctionParser has four variables at most, so the id is a constant of each.
  mutable std::map<unsigned int, std::shared_ptr<dealii::FunctionParser<3>>> parsers;
};
} // namespace duofrac
