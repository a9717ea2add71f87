#pragma once

#include <duofrac/formats/unit.h>

namespace duofrac
{
/// What is known of the dimension of a part of a formula.
///
/// A bare number is SI. As a term it takes the dimension of the other terms. As a factor of a
/// stated unit it has none, but as a factor of a variable it may be a gradient, as in 2e4 * y.
struct TermDimension
{
  enum class Source { bare_number, unknown, variable, stated_unit };

  /// Of terms that are added or compared. Throws std::invalid_argument if their units differ.
  TermDimension operator+(const TermDimension &other) const;

  TermDimension operator*(const TermDimension &other) const;

  /// Nothing stands for an exponent that is not a plain number.
  TermDimension to_the(std::optional<double> exponent) const;

  bool is_stated() const { return source == Source::stated_unit; }

  Source source = Source::bare_number;
  Unit unit = {};
};
} // namespace duofrac
