#pragma once

#include <string>
#include <vector>

namespace duofrac
{
/// Without the white space at either end.
std::string trim(const std::string &text);

/// The trimmed pieces between separators that stand outside parentheses. None for blank text.
std::vector<std::string> split(const std::string &text, char separator);

std::string join(const std::vector<std::string> &pieces, const std::string &separator);

/// In lower case, with single spaces: the form in which names are compared.
std::string normalized(const std::string &name);

/// The candidate that takes the fewest edits to reach from `word`, or nothing if none is near.
std::string most_similar(const std::string &word, const std::vector<std::string> &candidates);

std::string to_text(double value, unsigned int significant_digits = 6);
} // namespace duofrac
