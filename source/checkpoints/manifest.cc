#include <duofrac/base/text.h>
#include <duofrac/checkpoints/manifest.h>
#include <duofrac/output/files.h>

#include <algorithm>
#include <cstdlib>
#include <sstream>

namespace duofrac
{
Manifest Manifest::read(const std::filesystem::path &file)
{
  Manifest manifest;
  for (const std::string &line : read_lines(file))
    if (const std::size_t equals = line.find('='); equals != std::string::npos)
      manifest.values[trim(line.substr(0, equals))] = trim(line.substr(equals + 1));
  return manifest;
}

void Manifest::write(const std::filesystem::path &file) const
{
  std::ostringstream lines;
  for (const auto &[name, value] : values)
    lines << name << (value.empty() ? " =" : " = ") << value << '\n';
  write_file(file, lines.str());
}

void Manifest::set_text(const std::string &name, std::string text)
{
  std::replace(text.begin(), text.end(), '\n', ' ');
  values[name] = std::move(text);
}

void Manifest::set_texts(const std::string &prefix, const std::map<std::string, std::string> &texts)
{
  for (const auto &[name, text] : texts)
    set_text(prefix + name, text);
}

void Manifest::set_numbers(const std::string &name, const std::vector<double> &numbers)
{
  std::vector<std::string> texts;
  texts.reserve(numbers.size());
  for (const double number : numbers)
    texts.push_back(to_text(number, 17));
  values[name] = join(texts, ", ");
}

std::string Manifest::text(const std::string &name) const
{
  const auto found = values.find(name);
  return found == values.end() ? "" : found->second;
}

std::map<std::string, std::string> Manifest::texts(const std::string &prefix) const
{
  std::map<std::string, std::string> found;
  for (const auto &[name, text] : values)
    if (name.rfind(prefix, 0) == 0)
      found[name.substr(prefix.size())] = text;
  return found;
}

std::vector<double> Manifest::numbers(const std::string &name) const
{
  std::vector<double> numbers;
  for (const std::string &piece : split(text(name), ','))
    numbers.push_back(std::strtod(piece.c_str(), nullptr));
  return numbers;
}

double Manifest::number(const std::string &name) const
{
  return std::strtod(text(name).c_str(), nullptr);
}
} // namespace duofrac
