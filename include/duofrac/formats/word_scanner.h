#pragma once

#include <string>
#include <string_view>

namespace duofrac
{
/// Reads a text word by word, and knows the line for its messages. All faults are InputErrors.
class WordScanner
{
public:
  /// The text must outlive the scanner. `remedy` ends the message about a damaged file.
  WordScanner(std::string_view text, std::string file, std::string remedy);

  bool is_at_end();
  std::string_view word();
  double number();

  /// A whole number that is not negative.
  std::size_t count();

  void expect(std::string_view expected);

  /// Trimmed.
  std::string rest_of_line();

  [[noreturn]] void refuse(const std::string &problem) const;
  [[noreturn]] void refuse_as_damaged(const std::string &problem) const;

private:
  std::string_view text;
  std::string file, remedy;
  std::size_t position = 0;
};
} // namespace duofrac
