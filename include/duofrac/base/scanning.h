#pragma once

#include <algorithm>
#include <cctype>
#include <charconv>
#include <optional>
#include <string_view>

/// The steps of reading a text from the front. Each takes what it has read from the text.
namespace duofrac
{
inline std::string_view trim_start(const std::string_view text,
                                   const std::string_view blanks = " \t")
{
  return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
}

/// Whether `sign` comes next, after any spaces.
inline bool skip(std::string_view &text, const std::string_view sign)
{
  const std::string_view rest = trim_start(text);
  if (rest.substr(0, sign.size()) != sign)
    return false;
  text = rest.substr(sign.size());
  return true;
}

/// The sign that came next, or null.
inline const char *skip_one_of(std::string_view &text,
                               const std::initializer_list<const char *> signs)
{
  for (const char *sign : signs)
    if (skip(text, sign))
      return sign;
  return nullptr;
}

template <typename Predicate>
std::string_view take_while(std::string_view &text, const Predicate &belongs)
{
  text = trim_start(text);
  const std::string_view taken =
      text.substr(0, std::find_if_not(text.begin(), text.end(), belongs) - text.begin());
  text.remove_prefix(taken.size());
  return taken;
}

inline std::string_view take_letters(std::string_view &text)
{
  return take_while(text, [](const unsigned char c) { return std::isalpha(c) != 0; });
}

inline bool is_part_of_name(const unsigned char c)
{
  return std::isalnum(c) != 0 || c == '_';
}

/// A number without a sign.
inline std::optional<double> take_number(std::string_view &text)
{
  const std::string_view rest = trim_start(text);
  double value = 0;
  const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
  if (error != std::errc() || rest.find_first_of("0123456789.") != 0)
    return std::nullopt;
  text = rest.substr(end - rest.data());
  return value;
}
} // namespace duofrac
