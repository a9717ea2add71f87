#pragma once

#include <duofrac/parameters/tabulated.h>

namespace duofrac
{
/// A formula as deal.II's FunctionParser can take it: in SI units, with a variable in place of each
/// table, and with a < b < c spelt out.
struct PlainFormula
{
  /// One of x, y, z and t, or a table of it.
  struct Argument
  {
    std::string name;
    char variable;
    std::shared_ptr<const Tabulated> table;
  };

  /// Checks the dimensions. Throws std::invalid_argument, or InputError for a table.
  static PlainFormula translate(const std::string &typed, const Context &context);

  std::string text;
  std::vector<Argument> arguments;
  bool uses_id = false;
};

/// Why a formula cannot be read, and what to write.
std::string advice_on_formula(const std::string &typed);
} // namespace duofrac
