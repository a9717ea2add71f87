#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace duofrac
{
/// The small values of a checkpoint, as lines of "name = value". Numbers read back exactly.
class Manifest
{
public:
  static Manifest read(const std::filesystem::path &file);
  void write(const std::filesystem::path &file) const;

  void set_text(const std::string &name, std::string text);
  void set_texts(const std::string &prefix, const std::map<std::string, std::string> &texts);
  void set_numbers(const std::string &name, const std::vector<double> &numbers);
  void set_number(const std::string &name, const double number) { set_numbers(name, {number}); }

  // A name that is missing reads as empty, or zero.
  std::string text(const std::string &name) const;
  std::vector<double> numbers(const std::string &name) const;
  double number(const std::string &name) const;

  /// All whose names begin with the prefix, by the rest of their names.
  std::map<std::string, std::string> texts(const std::string &prefix) const;

private:
  std::map<std::string, std::string> values;
};
} // namespace duofrac
