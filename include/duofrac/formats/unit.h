#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace duofrac
{
/// A unit of measurement, such as psi or bbl/min. The default is that of a pure number.
struct Unit
{
  /// Nothing unless the whole text is a unit. An empty text, "-" and "1" are that of a pure number.
  static std::optional<Unit> parse(const std::string &text);

  /// As parse(), for the unit of a column, which may have a power of ten in front: "10^6 psi".
  static std::optional<Unit> parse_scaled(const std::string &text);

  /// Takes the longest unit from the start of `text`, which may go on as a formula.
  static std::optional<Unit> take_from(std::string_view &text);

  /// A unit that is one word, such as "psi". Letter case matters only where it tells two apart.
  static std::optional<Unit> named(const std::string &word);

  Unit operator*(const Unit &other) const;
  Unit operator/(const Unit &other) const { return *this * other.to_the(-1); }
  Unit to_the(double exponent) const;

  bool has_dimension_of(const Unit &other) const;

  /// Such as "Pa/m", or "1" for a pure number.
  std::string si_name() const;

  /// Rounded to 15 digits, so that 3 ft is the very number that 0.9144 is.
  double to_si(double value) const;

  double size = 1;                   ///< in SI units
  std::array<double, 4> powers = {}; ///< of kg, m, s and rad
};

/// A sentence to add to the refusal of a text whose unit has two meanings, or else nothing.
std::string doubt_about_unit(const std::string &text);

namespace si
{
inline constexpr Unit kilogram{1, {{1, 0, 0, 0}}}, metre{1, {{0, 1, 0, 0}}},
    second{1, {{0, 0, 1, 0}}}, radian{1, {{0, 0, 0, 1}}}, pascal{1, {{1, -1, -2, 0}}};
} // namespace si
} // namespace duofrac
