#include <duofrac/base/text.h>
#include <duofrac/parameters/output_folder.h>

#include <cstdlib>
#include <stdexcept>

namespace duofrac
{
std::filesystem::path find_output_folder(const std::string &name)
{
  const std::string first = name.substr(0, name.find('/'));
  if (const char *home = std::getenv("HOME"); first == "~" && home != nullptr && *home != '\0')
    return home + name.substr(1);
  if (name.find_first_of("~$") == 0)
    throw std::invalid_argument("cannot expand " + cited(first) +
                                ". Write the path in full, or put ./ before it if that is the name "
                                "of the folder");
  return name;
}
} // namespace duofrac
