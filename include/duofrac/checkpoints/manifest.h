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
  void set_numbers(const std::string &name, const std::vector<double> &numbers);
  void set_number(const std::string &name, const double number) { set_numbers(name, {number}); }

  // An older checkpoint lacks the names that came later. They are then empty, or zero.
  std::string text(const std::string &name, const std::string &fallback = "") const;
  std::vector<double> numbers(const std::string &name) const;
  double number(const std::string &name) const;

private:
  std::map<std::string, std::string> values;
};
} // namespace duofrac
