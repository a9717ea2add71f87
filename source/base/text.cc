#include <duofrac/base/text.h>

#include <boost/algorithm/string.hpp>
#include <boost/algorithm/string/trim_all.hpp>

#include <charconv>
#include <cmath>
#include <numeric>
#include <sstream>
#include <utility>

namespace duofrac
{
namespace
{
std::size_t edit_distance(const std::string &a, const std::string &b)
{
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replace = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replace, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}
} // namespace

std::string trim(const std::string &text)
{
  return boost::trim_copy(text);
}

std::vector<std::string> split(const std::string &text, const char separator)
{
  if (trim(text).empty())
    return {};
  std::vector<std::string> pieces(1);
  int depth = 0;
  bool is_quoted = false;
  for (const char c : text) {
    is_quoted ^= c == '"';
    depth += is_quoted ? 0 : (c == '(') - (c == ')');
    if (c == separator && depth <= 0 && !is_quoted)
      pieces.emplace_back();
    else
      pieces.back() += c;
  }
  for (std::string &piece : pieces)
    piece = trim(piece);
  return pieces;
}

std::string join(const std::vector<std::string> &pieces, const std::string &separator)
{
  return boost::join(pieces, separator);
}

std::string normalized(const std::string &name)
{
  return boost::to_lower_copy(boost::trim_fill_copy(name, " "));
}

std::string most_similar(const std::string &word, const std::vector<std::string> &candidates)
{
  std::string best;
  std::size_t best_distance = word.size() / 3 + 1;
  for (const std::string &candidate : candidates) {
    if (word.size() > 2 * candidate.size())
      continue;
    const std::size_t distance = edit_distance(normalized(word), normalized(candidate));
    if (distance < best_distance)
      std::tie(best, best_distance) = std::tie(candidate, distance);
  }
  return best;
}

std::string without_comment(const std::string &line)
{
  bool is_quoted = false;
  for (std::size_t i = 0; i < line.size(); ++i) {
    is_quoted ^= line[i] == '"';
    if (line[i] == '#' && !is_quoted)
      return line.substr(0, i);
  }
  return line;
}

std::string unquoted(const std::string &text)
{
  const bool is_quoted = text.size() > 1 && text.front() == '"' && text.back() == '"';
  return is_quoted ? boost::replace_all_copy(text.substr(1, text.size() - 2), "\"\"", "\"") : text;
}

std::string cited(const std::string &text, const std::size_t longest)
{
  std::size_t length = std::min(text.size(), longest);
  while (length > 0 && (text[length] & 0xC0) == 0x80) // inside a UTF-8 character
    --length;
  return '"' + text.substr(0, length) + (length < text.size() ? "...\"" : "\"");
}

std::optional<double> to_number(std::string_view text)
{
  if (text.size() > 1 && text[0] == '+' && text[1] != '-')
    text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
    return std::nullopt;
  return value;
}

std::string to_text(const double value, const unsigned int significant_digits)
{
  std::ostringstream text;
  text.precision(significant_digits);
  text << value;
  return text.str();
}

double round_to_digits(const double value, const unsigned int significant_digits)
{
  return to_number(to_text(value, significant_digits)).value_or(value);
}
} // namespace duofrac
