#pragma once

#include <duofrac/base/tensors.h>

#include <map>
#include <memory>
#include <string>

namespace dealii
{
template <int dim>
class FunctionParser;
}

namespace duofrac
{
/// Arithmetic on x, y, z, t and the material id.
class Formula
{
public:
  /// Throws std::invalid_argument.
  explicit Formula(const std::string &text);

  double operator()(const Point<3> &point, double time, unsigned int material_id) const;

  /// Those of x, y, z, t and i, for the id, that it uses.
  std::string variables() const;

private:
  bool has_word(const std::string &word) const;
  dealii::FunctionParser<3> &parser_for(unsigned int material_id) const;

  std::string text;

  /// FunctionParser has four variables at most, so the id is a constant of each.
  mutable std::map<unsigned int, std::shared_ptr<dealii::FunctionParser<3>>> parsers;
};
} // namespace duofrac
