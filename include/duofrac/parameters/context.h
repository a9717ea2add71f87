#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace duofrac
{
/// What the parsers learn about an entry beside its value.
struct Findings
{
  /// Each number with a unit as it was typed, and as a bare number; in the order of the text.
  std::vector<std::pair<std::string, std::string>> conversions;
  std::map<std::string, unsigned int> table_checksums; ///< by TableCall::text()
  std::vector<std::string> remarks;                    ///< on how the text was understood
  std::vector<std::string> warnings;
  std::size_t n_values_with_units = 0;
};

/// What a parser may need to know beside the text. It converts from and to the entry's path, which
/// is all that most parsers want.
struct Context
{
  Context(std::string entry, const unsigned int dimension = 0,
          std::optional<std::string> unit = std::nullopt)
      : entry(std::move(entry)), dimension(dimension), unit(std::move(unit))
  {
  }

  operator const std::string &() const { return entry; }

  std::string entry;
  unsigned int dimension;          ///< 0 if it is not known
  std::optional<std::string> unit; ///< as the entry declares it. If it is not known, any will do.
  std::shared_ptr<Findings> findings = std::make_shared<Findings>();
};
} // namespace duofrac
