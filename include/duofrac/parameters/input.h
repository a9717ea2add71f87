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
    std::string origin;              ///< "file:line", or the flag
    std::filesystem::path directory; ///< absolute; the files that the text names start from it
    std::string cut_off = {};        ///< a comment that began in the middle of a word
  };

  /// Adds the entries of a .prm file; later ones replace earlier ones. Throws InputError if the
  /// file, or one that it includes, cannot be read at all.
  void read_file(const std::filesystem::path &file);

  /// As read_file(), for text that stands for the content of `file`.
  void read_text(const std::string &text, const std::filesystem::path &file = "input");

  /// Adds one entry written as "Section/Name=value".
  void assign(const std::string &assignment, const std::string &origin = "--set");

  /// By the normalized path.
  using Settings = std::map<std::string, Setting>;

  /// Those outside any "subsection Until TIME".
  const Settings &settings() const { return by_path; }

  /// The times of those subsections, rising.
  std::vector<double> period_ends() const;

  /// The case that is in force just before a time.
  Input until(double time) const;

  /// The parameter files that were read.
  const std::vector<std::filesystem::path> &files() const { return read_files; }

  /// What is wrong with the syntax. Reader reports it together with the faults in the values.
  const std::vector<std::string> &faults() const { return syntax_faults; }

private:
  /// The place that reading has reached in one file.
  struct Place
  {
    std::filesystem::path file;
    std::string origin, section, origin_of_section;
    std::string cut_off = {};
  };

  void read_statement(const std::string &statement, Place &place);
  void close_forgotten_section(Place &place);
  void include(const std::filesystem::path &file, const std::string &origin);
  void add(const std::string &assignment, const Place &place);
  Settings *find_period(const std::string &section, const std::string &origin);
  void fall_back_on_originals();

  Settings by_path;
  std::map<double, Settings> by_period_end;
  std::map<std::string, std::filesystem::path> originals; ///< of the copies, by their checksums
  std::vector<std::string> syntax_faults;
  std::vector<std::filesystem::path> open_files, read_files;
  std::size_t n_includes = 0;
};
} // namespace duofrac
