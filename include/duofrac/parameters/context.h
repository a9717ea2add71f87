#pragma once

#include <string>
#include <utility>

namespace duofrac
{
/// What a parser may need to know beside the text. It converts from and to the entry's path, which
/// is all that most parsers want.
struct Context
{
  Context(std::string entry, const unsigned int dimension = 0)
      : entry(std::move(entry)), dimension(dimension)
  {
  }

  operator const std::string &() const { return entry; }

  std::string entry;
  unsigned int dimension; ///< 0 if it is not known
};
} // namespace duofrac
