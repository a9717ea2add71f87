#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/reader.h>

#include <set>

namespace duofrac
{
const Entry &Reader::declare(const Declaration &declaration)
{
  Entry &entry = declared.emplace_back(Entry{section, declaration, declaration.default_text});
  if (const auto given = input.settings().find(normalized(entry.path()));
      given != input.settings().end())
    entry.text = given->second.text;
  return entry;
}

std::string Reader::located(const std::string &path, const std::string &problem) const
{
  const auto given = input.settings().find(normalized(path));
  return (given == input.settings().end() ? "" : given->second.origin + ": ") + path + ": " +
         problem + (problem.back() == '?' ? "" : ".");
}

void Reader::complain(const std::string &path, const std::string &problem)
{
  has_invalid_value = true;
  problems.push_back(located(path, problem));
}

void Reader::require(const bool condition, const std::string &path, const std::string &problem)
{
  if (!condition && !has_invalid_value)
    problems.push_back(located(path, problem));
}

std::string Reader::advice_on_unknown(const std::string &path) const
{
  std::vector<std::string> paths, names;
  for (const Entry &entry : declared) {
    paths.push_back(entry.path());
    names.push_back(entry.declaration.name);
  }
  std::string guess = most_similar(path, paths);
  const std::string name = most_similar(path.substr(path.rfind('/') + 1), names);
  if (!name.empty() && guess.find(name) == std::string::npos)
    guess = paths[std::find(names.begin(), names.end(), name) - names.begin()];
  return guess.empty() ? "duofrac --print-parameters lists them all"
                       : "Did you mean " + guess + "?";
}

void Reader::finish() const
{
  std::set<std::string> known;
  for (const Entry &entry : declared)
    known.insert(normalized(entry.path()));

  std::vector<std::string> all;
  for (const auto &[key, setting] : input.settings())
    if (known.count(key) == 0)
      all.push_back(located(setting.path, "no such entry. " + advice_on_unknown(setting.path)));
  all.insert(all.end(), problems.begin(), problems.end());
  if (!all.empty())
    throw InputError(join(all, "\n"));
}
} // namespace duofrac
