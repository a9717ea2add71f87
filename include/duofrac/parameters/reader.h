#pragma once

#include <duofrac/parameters/input.h>

#include <stdexcept>

namespace duofrac
{
/// What the manual says about an entry.
struct Declaration
{
  std::string name;
  std::string default_text;
  std::string unit;
  std::string description;
};

/// An entry with the value in force.
struct Entry
{
  std::string section;
  Declaration declaration;
  std::string text;

  std::string path() const { return section + (section.empty() ? "" : "/") + declaration.name; }
};

/// Declares entries and reads their values in one go, so that each name is written once. It
/// collects the problems that it meets, to report them together.
class Reader
{
public:
  explicit Reader(const Input &input) : input(input) {}

  /// The entries that follow belong to this subsection.
  void enter(const std::string &name) { section = name; }

  /// `parse` turns the text and the entry's path into the value, or throws std::invalid_argument.
  template <typename Parser>
  auto get(const Declaration &declaration, const Parser &parse)
      -> decltype(parse(std::string(), std::string()))
  {
    const Entry &entry = declare(declaration);
    try {
      return parse(entry.text, entry.path());
    } catch (const std::invalid_argument &problem) {
      complain(entry.path(), entry.text.empty() ? "needs a value" : problem.what());
      return {};
    }
  }

  /// A rule between entries. It is waived once an entry has failed, whose value it may rest on.
  void require(bool condition, const std::string &path, const std::string &problem);

  bool all_values_are_valid() const { return !has_invalid_value; }

  /// Throws one InputError with all problems, unknown entries first.
  void finish() const;

  const std::vector<Entry> &entries() const { return declared; }

private:
  const Entry &declare(const Declaration &declaration);
  void complain(const std::string &path, const std::string &problem);
  std::string located(const std::string &path, const std::string &problem) const;
  std::string advice_on_unknown(const std::string &path) const;

  const Input &input;
  std::string section;
  std::vector<Entry> declared;
  std::vector<std::string> problems;
  bool has_invalid_value = false;
};
} // namespace duofrac
