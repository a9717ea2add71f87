#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace duofrac
{
/// Without the white space at either end.
std::string trim(const std::string &text);

/// The trimmed pieces between separators that stand outside parentheses and double quotes. None
/// for blank text.
std::vector<std::string> split(const std::string &text, char separator);

std::string join(const std::vector<std::string> &pieces, const std::string &separator);

/// In lower case, with single spaces: the form in which names are compared.
std::string normalized(const std::string &name);

/// The candidate that takes the fewest edits to reach from `word`, or nothing if none is near.
std::string most_similar(const std::string &word, const std::vector<std::string> &candidates);

/// Up to the first # that stands outside double quotes.
std::string without_comment(const std::string &line);

/// Without the double quotes around it, if it has them.
std::string unquoted(const std::string &text);

/// In double quotes and cut short, to cite in a message.
std::string cited(const std::string &text, std::size_t longest = 100);

/// Nothing unless the whole text is one finite number with a decimal point.
std::optional<double> to_number(std::string_view text);

std::string to_text(double value, unsigned int significant_digits = 6);

/// The nearest number with so many significant digits.
double round_to_digits(double value, unsigned int significant_digits);
} // namespace duofrac
