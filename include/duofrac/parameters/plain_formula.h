#pragma once

#include <duofrac/parameters/property_map.h>
#include <duofrac/parameters/tabulated.h>

namespace duofrac
{
/// A formula as muparser can take it: in SI units, with a variable in place of each table,
/// and with a < b < c spelt out.
struct PlainFormula
{
  /// One of x, y, z and t, or a table of it; or else a map.
  struct Argument
  {
    std::string name;
    char variable;
    std::shared_ptr<const Tabulated> table;
    std::optional<PropertyMap> map = {};
  };

  /// Checks the dimensions. Throws std::invalid_argument, or InputError for a table.
  static PlainFormula translate(const std::string &typed, const Context &context);

  std::string text;
  std::vector<Argument> arguments;
  bool uses_id = false;

  /// The formula may jump or bend where two terms of one of these groups are equal.
  std::vector<std::vector<std::string>> compared_terms;
};

/// Why a formula cannot be read, and what to write.
std::string advice_on_formula(const std::string &typed);
} // namespace duofrac
