#pragma once

#include <duofrac/formats/unit.h>
#include <duofrac/parameters/context.h>

/// The units of values, against those of their entries.
namespace duofrac
{
/// The unit of a bare number in this entry. Nothing if that is not known.
std::optional<Unit> unit_of_entry(const Context &context);

/// Throws std::invalid_argument if `subject`, which is in `unit`, does not suit the entry.
void check_dimension(const std::string &subject, const Unit &unit, const Context &context);

/// A number, such as "-2.5", "17 GPa" or "5 min + 3 d", in the entry's unit. Throws
/// std::invalid_argument.
double read_quantity(const std::string &text, const Context &context);

/// Notes what `typed` comes to, and returns that as a text that reads back exactly.
std::string note_conversion(const std::string &typed, double value, const Context &context);

/// The text with a bare number in place of each number with a unit.
std::string with_bare_numbers(std::string text, const Findings &findings);

/// Why `text` is no number, and what to write: 0.2 for "0,2".
std::string advice_on_number(const std::string &text);
} // namespace duofrac
