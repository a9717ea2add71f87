#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/word_scanner.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace duofrac
{
WordScanner::WordScanner(const std::string_view text, std::string file, std::string remedy)
    : text(text), file(std::move(file)), remedy(std::move(remedy))
{
}

bool WordScanner::is_at_end()
{
  position = std::min(text.find_first_not_of(" \t\n", position), text.size());
  return position == text.size();
}

std::string_view WordScanner::word()
{
  if (is_at_end())
    refuse_as_damaged("the file ends too early");
  const std::size_t start = position;
  position = std::min(text.find_first_of(" \t\n", start), text.size());
  return text.substr(start, position - start);
}

double WordScanner::number()
{
  const std::string_view found = word();
  const std::optional<double> value = to_number(found);
  if (!value)
    refuse_as_damaged(cited(std::string(found)) + " stands where a number belongs");
  return *value;
}

std::size_t WordScanner::count()
{
  const double value = number();
  if (value < 0 || value > 1e15 || value != std::floor(value))
    refuse_as_damaged(to_text(value) + " stands where a count or a tag belongs");
  return static_cast<std::size_t>(value);
}

void WordScanner::expect(const std::string_view expected)
{
  if (const std::string found(word()); found != expected)
    refuse_as_damaged(cited(found) + " stands where " + std::string(expected) + " belongs");
}

std::string WordScanner::rest_of_line()
{
  const std::size_t start = position;
  position = std::min(text.find('\n', start), text.size());
  return trim(std::string(text.substr(start, position - start)));
}

void WordScanner::refuse(const std::string &problem) const
{
  const auto line = 1 + std::count(text.begin(), text.begin() + position, '\n');
  throw InputError(file + ":" + std::to_string(line) + ": " + problem + ".");
}

void WordScanner::refuse_as_damaged(const std::string &problem) const
{
  refuse(problem + ". " + remedy);
}
} // namespace duofrac
