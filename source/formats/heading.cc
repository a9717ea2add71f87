#include <duofrac/base/text.h>
#include <duofrac/formats/heading.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <regex>
#include <stdexcept>

namespace duofrac
{
namespace
{
std::string plain_name(const std::string &name)
{
  return normalized(boost::trim_right_copy_if(boost::replace_all_copy(name, "_", " "),
                                              boost::is_any_of(" /.,:-")));
}

/// Also at a capital letter after three small ones: StressMPa has two words, and kPa one.
bool starts_word(const std::string &text, const std::size_t i)
{
  const auto is_small = [](const unsigned char c) { return std::islower(c) != 0; };
  return i == 0 || std::string(" _/.,:-").find(text[i - 1]) != std::string::npos ||
         (std::isupper(text[i] & 0xFF) != 0 && i > 2 &&
          std::all_of(&text[i - 3], &text[i], is_small));
}

std::vector<std::string> words_in(const std::string &text)
{
  std::vector<std::string> words;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool is_letter = std::isalpha(text[i] & 0xFF) != 0;
    if (words.empty() || !is_letter || starts_word(text, i))
      words.emplace_back();
    if (is_letter)
      words.back() += static_cast<char>(std::tolower(text[i]));
  }
  words.erase(std::remove(words.begin(), words.end(), ""), words.end());
  return words;
}

/// Units that are also subscripts or ordinary words, as in sigma_h, rate_in and frac_pressure.
bool is_also_a_word(const std::string &word)
{
  const auto words =
      split("in min us um per frac fraction none dec decimal week second api cc pu rad", ' ');
  return word.size() == 1 || std::count(words.begin(), words.end(), word) > 0;
}

/// Among lengths, MD is no millidarcy.
bool is_measured_depth(const std::string &word, const Unit &expected)
{
  return normalized(word) == "md" && expected.has_dimension_of(si::metre);
}

/// Whether one of the words can only be a unit other than SI.
bool has_stray_unit(const std::string &name, const Unit &expected)
{
  const std::vector<std::string> words = words_in(name);
  return std::any_of(words.begin(), words.end(), [&](const std::string &word) {
    return Unit::named(word).value_or(Unit()).size != 1 && !is_also_a_word(word) &&
           !is_measured_depth(word, expected);
  });
}

/// The 1000 of "stress 1000 psi" may scale the unit, or be part of the name.
bool ends_in_power_of_ten(const std::string &name)
{
  static const std::regex power(R"((^|[ x])(1000+|1e\d+|10\^\d+|10³|10⁶)$)");
  return std::regex_search(name.substr(name.size() - std::min<std::size_t>(name.size(), 20)),
                           power);
}

/// Where the bracket opens that closes at the end of the text.
std::size_t find_last_bracket(const std::string &text)
{
  int depth = 0;
  for (std::size_t i = text.size(); i-- > 0;) {
    depth += int(boost::is_any_of(")]}>")(text[i])) - int(boost::is_any_of("([{<")(text[i]));
    if (depth <= 0)
      return i + 1 == text.size() ? std::string::npos : i;
  }
  return std::string::npos;
}
} // namespace

Heading::Heading(const std::string &text) : text(text)
{
  const std::size_t first_mark = text.find_first_of("([{,"), bracket = find_last_bracket(text);
  name_before_bracket = plain_name(text.substr(0, first_mark));
  if (bracket != std::string::npos && !boost::iends_with(text.substr(0, bracket), "sqrt") &&
      !boost::ends_with(text.substr(0, bracket), "^"))
    in_brackets = text.substr(bracket + 1, text.size() - bracket - 2);
  else if (first_mark != std::string::npos && text[first_mark] == ',')
    in_brackets = trim(text.substr(first_mark + 1));

  constexpr std::size_t longest_unit = 40;
  for (std::size_t i = text.size() - std::min(text.size(), longest_unit); i < text.size(); ++i)
    if (!in_brackets && (starts_word(text, i) || text[i] == '%'))
      read_ending(i);
}

/// An underscore or a space divides in ml_min, and multiplies in Pa_s.
void Heading::read_ending(const std::size_t start)
{
  const std::string ending = text.substr(start);
  const std::vector<std::string> words = words_in(ending);
  const bool may_be_a_word = !words.empty() && is_also_a_word(words[0]) &&
                             (words.size() == 1 || ending.find('/') == std::string::npos) &&
                             ending.find_first_of("23²³") == std::string::npos;
  if (ending.find_first_of("-/ ") == 0 || ending == "1")
    return;
  const std::string spaced = boost::replace_all_copy(ending, "_", " ");
  for (const std::string &spelling : {spaced, boost::replace_all_copy(spaced, " ", "/")})
    if (const auto unit = Unit::parse(spelling))
      readings.push_back({plain_name(text.substr(0, start)), {ending, *unit}, may_be_a_word});
}

bool Heading::is_named(const std::string &name, const Unit &expected) const
{
  const std::string wanted = plain_name(name);
  return wanted == plain_name(text) || wanted == name_before_bracket ||
         std::any_of(readings.begin(), readings.end(), [&](const Reading &reading) {
           return (reading.name == wanted || reading.name == wanted + " in") &&
                  (!reading.may_be_a_word || reading.stated.unit.has_dimension_of(expected));
         });
}

std::string Heading::name(const Unit &expected) const
{
  for (const Reading &reading : readings)
    if (!reading.name.empty() && reading.stated.unit.has_dimension_of(expected))
      return reading.name;
  return name_before_bracket;
}

bool Heading::has_word_of(const std::string &words) const
{
  const std::vector<std::string> own = words_in(text), others = split(words, ' ');
  return std::find_first_of(own.begin(), own.end(), others.begin(), others.end()) != own.end();
}

std::optional<Heading::StatedUnit> Heading::unit(const Unit &expected) const
{
  const auto unknown = [](const std::string &unit) {
    return std::invalid_argument(
        "cannot read the unit " + cited(unit) + doubt_about_unit(unit) +
        ". End the heading with a known one in brackets, as in \"rate (bbl/min)\"");
  };
  // A number in brackets tells two columns apart, unless it is a power of ten.
  const bool is_label = in_brackets && in_brackets->find("10") == std::string::npos &&
                        in_brackets->find_first_not_of("0123456789 ") == std::string::npos;
  if (in_brackets && !is_label) {
    if (const auto unit = Unit::parse_scaled(*in_brackets))
      return StatedUnit{*in_brackets, *unit};
    throw unknown(*in_brackets);
  }

  for (const bool must_fit : {true, false})
    for (const auto &[name, stated, may_be_a_word] : readings)
      if ((must_fit ? stated.unit.has_dimension_of(expected) : !may_be_a_word) &&
          !is_measured_depth(stated.text.substr(0, 2), expected) &&
          !has_stray_unit(name, expected)) {
        if (ends_in_power_of_ten(name))
          throw unknown(text);
        return stated;
      }
  const bool is_per_time = has_word_of("rate q") && has_word_of("min h") && !readings.empty();
  if (has_stray_unit(text, expected) || is_per_time)
    throw unknown(text);
  return std::nullopt;
}
} // namespace duofrac
