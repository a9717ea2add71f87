#pragma once

#include <duofrac/parameters/context.h>
#include <duofrac/parameters/input.h>

#include <functional>
#include <optional>
#include <set>
#include <stdexcept>
#include <type_traits>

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
  std::string text; ///< in bare numbers, unless it has a table
  /// The text with a checksum of its values in place of each table, or nothing if it has none.
  std::string by_content;
  std::vector<std::string> remarks = {}; ///< on how units and tables were understood
  std::vector<std::string> warnings = {};
  bool states_its_units = false; ///< in every one of its values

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

  /// `parse` turns the text and its Context into the value, or throws std::invalid_argument or
  /// InputError.
  template <typename Parser>
  auto get(const Declaration &declaration, const Parser &parse)
  {
    using Value = std::invoke_result_t<Parser, std::string, Context>;
    Entry &entry = declare(declaration);
    constexpr bool may_have_tables = !std::is_same_v<Value, std::string>;
    if (may_have_tables)
      make_tables_absolute(entry);
    Value value{};
    try_to_read(entry, [&] {
      const Context context(entry.path(), dimension(), declaration.unit);
      value = parse(entry.text, context);
      note(*context.findings, entry);
    });
    return value;
  }

  /// For an entry that names a file, or is empty. `read` turns the absolute path into the value.
  template <typename Value>
  std::optional<Value> get_file(const Declaration &declaration,
                                const std::function<Value(const std::filesystem::path &)> &read)
  {
    Entry &entry = declare(declaration);
    std::optional<Value> value;
    if (!entry.text.empty())
      try_to_read(entry, [&] { value = read(make_file_absolute(entry)); });
    return value;
  }

  /// After get_file(): the checksum by which a resumed run knows the content, and doubts about it.
  void note_file(const unsigned int checksum, const std::vector<std::string> &warnings)
  {
    declared.back().by_content = "table " + std::to_string(checksum);
    declared.back().warnings = warnings;
  }

  /// A rule between entries. It is waived if it may rest on an entry that has failed: one of its
  /// own subsection, of a subsection that `problem` names, of the Domain, or outside all of them.
  void require(bool condition, const std::string &path, const std::string &problem);

  /// Runs a check, and keeps its InputError to report it with the other problems.
  void attempt(const std::function<void()> &check);

  /// Whether the input has this entry, as opposed to leaving it at its default.
  bool is_given(const std::string &path) const { return setting_of(path) != nullptr; }

  /// Whether it is given, and not left blank.
  bool has_value(const std::string &path) const
  {
    return is_given(path) && !setting_of(path)->text.empty();
  }

  bool all_values_are_valid() const { return failed_sections.empty(); }

  /// Throws one InputError with all problems: the syntax, unknown entries, then values and rules.
  void finish() const;

  const std::vector<Entry> &entries() const { return declared; }

private:
  Entry &declare(const Declaration &declaration);
  const Input::Setting *setting_of(const std::string &path) const;
  unsigned int dimension() const;

  /// The recorded text must rerun the case from any folder.
  void make_tables_absolute(Entry &entry) const;
  std::filesystem::path make_file_absolute(Entry &entry) const;

  static void note(const Findings &findings, Entry &entry);

  void try_to_read(const Entry &entry, const std::function<void()> &read);
  std::string located(const std::string &path, const std::string &problem) const;

  const Input &input;
  std::string section;
  std::vector<Entry> declared;
  std::vector<std::string> problems;
  std::set<std::string> failed_sections;
};
} // namespace duofrac
