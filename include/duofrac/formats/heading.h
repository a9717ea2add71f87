#pragma once

#include <duofrac/formats/unit.h>

#include <vector>

namespace duofrac
{
/// The name of a column with its unit: "Young (GPa)", "stress/MPa", "rate_ml_min" or "BPM".
///
/// The "min" of "time_min" is a unit, and that of "stress_min" is none. So the questions below take
/// the dimension that the column is expected to have.
class Heading
{
public:
  struct StatedUnit
  {
    std::string text;
    Unit unit;
  };

  explicit Heading(const std::string &text);

  /// Letter case does not matter, and an underscore counts as a space.
  bool is_named(const std::string &name, const Unit &expected) const;

  /// In lower case, and without the unit.
  std::string name(const Unit &expected) const;

  /// Whether one of its words is one of these, which are in lower case and separated by spaces.
  bool has_word_of(const std::string &words) const;

  /// Nothing if it states none. Throws std::invalid_argument for one that cannot be read.
  std::optional<StatedUnit> unit(const Unit &expected) const;

private:
  /// One way to cut the text into a name and a unit.
  struct Reading
  {
    std::string name;
    StatedUnit stated;
    bool may_be_a_word;
  };

  void read_ending(std::size_t start);

  std::string text;
  std::string name_before_bracket;
  std::optional<std::string> in_brackets;
  std::vector<Reading> readings; ///< the longest unit first
};
} // namespace duofrac
