#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/text_file.h>
#include <duofrac/parameters/reader.h>
#include <duofrac/parameters/suggestions.h>
#include <duofrac/parameters/table_call.h>
#include <duofrac/parameters/units.h>

#include <algorithm>

namespace duofrac
{
const Input::Setting *Reader::setting_of(const std::string &path) const
{
  const auto given = input.settings().find(normalized(path));
  return given == input.settings().end() ? nullptr : &given->second;
}

Entry &Reader::declare(const Declaration &declaration)
{
  Entry &entry = declared.emplace_back(Entry{section, declaration, declaration.default_text, ""});
  if (const Input::Setting *given = setting_of(entry.path()))
    entry.text = given->text;
  return entry;
}

unsigned int Reader::dimension() const
{
  const Entry &first = declared.front(); // whose text is a bare number, once it has been read
  return first.path() == "Dimension" && to_number(first.text) == 3. ? 3 : 2;
}

void Reader::make_tables_absolute(Entry &entry) const
{
  if (const Input::Setting *given = setting_of(entry.path()))
    entry.text = replace_tables(entry.text, [&](TableCall call) {
      call.file = given->directory / call.file;
      return call.text();
    });
}

void Reader::note(const Findings &findings, Entry &entry)
{
  entry.remarks = findings.remarks;
  entry.warnings = findings.warnings;
  const std::vector<std::string> items = split(normalized(entry.text), ';');
  entry.states_its_units =
      findings.n_values_with_units > 0 &&
      findings.n_values_with_units + std::count(items.begin(), items.end(), "none") >= items.size();
  if (findings.table_checksums.empty()) {
    if (!findings.conversions.empty())
      entry.remarks.push_back("Given as " + entry.text);
    entry.text = with_bare_numbers(entry.text, findings);
    return;
  }
  // Beside a table the units stay, or the dimensions would not agree when the text is read again.
  for (const auto &[typed, bare] : findings.conversions)
    entry.remarks.push_back(join({typed, "is", bare, "in SI units."}, " "));
  const std::string with_checksums = replace_tables(entry.text, [&](const TableCall &call) {
    return "table " + std::to_string(findings.table_checksums.at(call.text()));
  });
  entry.by_content = with_bare_numbers(with_checksums, findings);
}

std::filesystem::path Reader::make_file_absolute(Entry &entry) const
{
  const Input::Setting *given = setting_of(entry.path());
  entry.text = find_file(entry.text, given != nullptr ? given->directory : "").string();
  return entry.text;
}

std::string Reader::located(const std::string &path, const std::string &problem) const
{
  const Input::Setting *given = setting_of(path);
  const bool is_sentence = problem.back() == '?' || problem.back() == '.';
  return (given != nullptr ? given->origin + ": " : "") + path + ": " + problem +
         (is_sentence ? "" : ".");
}

void Reader::try_to_read(const Entry &entry, const std::function<void()> &read)
{
  const auto complain = [&](const std::exception &problem) {
    failed_sections.insert(entry.section);
    problems.push_back(
        located(entry.path(), entry.text.empty() ? "needs a value" : problem.what()));
  };
  try {
    read();
  } catch (const std::invalid_argument &problem) {
    complain(problem);
  } catch (const InputError &problem) {
    complain(problem);
  }
}

void Reader::require(const bool condition, const std::string &path, const std::string &problem)
{
  const auto may_be_the_cause = [&](const std::string &failed) {
    return failed.empty() || failed == "Domain" ||
           (path + problem).find(failed) != std::string::npos;
  };
  if (!condition && std::none_of(failed_sections.begin(), failed_sections.end(), may_be_the_cause))
    problems.push_back(located(path, problem));
}

void Reader::attempt(const std::function<void()> &check)
{
  try {
    check();
  } catch (const InputError &problem) {
    // An Expression knows its entry, but not the line.
    const std::string message = problem.what();
    const Input::Setting *given = setting_of(message.substr(0, message.find(':')));
    problems.push_back((given != nullptr ? given->origin + ": " : "") + message);
  }
}

void Reader::finish() const
{
  constexpr std::size_t most_problems = 40;
  std::set<std::string> known;
  for (const Entry &entry : declared)
    known.insert(normalized(entry.path()));

  std::vector<std::string> all = input.faults();
  for (const auto &[key, setting] : input.settings())
    if (known.count(key) == 0 && all.size() <= most_problems)
      all.push_back(located(setting.path, advice_on_unknown(setting.path, declared)));
  all.insert(all.end(), problems.begin(), problems.end());
  if (all.size() > most_problems) {
    all.resize(most_problems);
    all.emplace_back("There are more problems. Check that this is a parameter file of duofrac.");
  }
  if (!all.empty())
    throw InputError(join(all, "\n"));
}
} // namespace duofrac
