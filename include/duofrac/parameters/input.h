#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace duofrac
{
/// What the user typed: the text of each entry, and where it stands.
///
/// The syntax is that of deal.II's ParameterHandler. That class does not serve here because it
/// forgets the line of an entry, stops at the first fault and lets some values pass unchecked.
class Input
{
public:
  struct Setting
  {
    std::string path; ///< "Section/Name", as typed
    std::string text;
    std::string origin; ///< "file:line", or the flag
  };

  /// Adds the entries of a .prm file; later ones replace earlier ones. Throws InputError.
  void read_file(const std::filesystem::path &file);

  /// As read_file(), for text that stands for the content of `file`.
  void read_text(const std::string &text, const std::filesystem::path &file = "input");

  /// Adds one entry written as "Section/Name=value".
  void assign(const std::string &assignment, const std::string &origin = "--set");

  /// By the normalized path.
  const std::map<std::string, Setting> &settings() const { return by_path; }

private:
  void read_statement(const std::string &statement, const std::string &origin,
                      const std::filesystem::path &file, std::vector<std::string> &sections);

  std::map<std::string, Setting> by_path;
  std::vector<std::filesystem::path> open_files;
};
} // namespace duofrac
