#include <duofrac/base/errors.h>
#include <duofrac/formats/sheet.h>

namespace duofrac
{
std::string Sheet::place_of(const Line &line) const
{
  return file + ":" + std::to_string(line.number) + ": ";
}

void Sheet::refuse(const Line &line, const std::string &problem) const
{
  throw InputError(place_of(line) + problem + ".");
}
} // namespace duofrac
