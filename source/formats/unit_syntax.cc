#include <duofrac/base/scanning.h>
#include <duofrac/base/text.h>
#include <duofrac/formats/unit.h>

#include <charconv>
#include <cmath>
#include <map>
#include <regex>

namespace duofrac
{
namespace
{
/// Each function takes what it has read from the text, and nothing if it fails.
class UnitScanner
{
public:
  UnitScanner(std::string_view &text, const bool is_in_formula)
      : text(text), is_in_formula(is_in_formula)
  {
  }

  /// A slash divides by the next factor alone, as in a formula.
  std::optional<Unit> product()
  {
    std::optional<Unit> unit;
    for (std::string_view start = text;; start = text) {
      if (!unit)
        skip(text, "1");
      const bool divides = skip(text, "/") || skip(text, "per ");
      if (!divides && unit)
        skip_one_of(text, {"*", ".", "·", "⋅", "-"});
      const bool lacks_slash = !unit && !divides && trim_start(start) != trim_start(text);
      const std::optional<Unit> next = lacks_slash ? std::nullopt : factor(divides);
      if (!next) {
        text = start;
        return unit;
      }
      unit = unit.value_or(Unit()) * next->to_the(divides ? -1 : 1);
    }
  }

private:
  std::optional<Unit> factor(const bool is_divisor)
  {
    const bool is_root = skip_one_of(text, {"sqrt", "SQRT", "√"});
    std::optional<Unit> unit = skip(text, "(") ? rest_of_bracket() : word(is_divisor);
    if (unit)
      unit = unit->to_the((is_root ? 0.5 : 1) * exponent(*unit));
    return unit;
  }

  std::optional<Unit> rest_of_bracket()
  {
    constexpr unsigned int deepest = 4;
    const std::optional<Unit> unit = ++depth <= deepest ? product() : std::nullopt;
    --depth;
    return skip(text, ")") ? unit : std::nullopt;
  }

  std::optional<Unit> word(const bool is_divisor)
  {
    for (const char *sign : {"%", "°"})
      if (skip(text, sign))
        return Unit::named(sign);
    std::string name = skip_one_of(text, {"µ", "μ"}) ? "u" : "";
    name += take_letters(text);

    std::string_view rest = text;
    if (is_in_formula && skip(rest, "(")) // a function, such as min
      return std::nullopt;
    const std::string following(take_letters(rest = trim_start(text, " .*-·⋅")));
    if (normalized(name) == "mpa" && name != "MPa" && normalized(following) == "s")
      return Unit{1e-3} * si::pascal;
    if (name == "ML" || name == "Ml")
      return litres_by_their_time();
    // In the oil field, Mm3 and MM3 are thousands or millions of cubic metres.
    if ((name == "Mm" || name == "MM") && skip_one_of(rest = text, {"3", "³", "^3"}))
      return std::nullopt;
    return Unit::named(is_divisor && name == "D" ? "day" : name);
  }

  /// SI's ML is a megalitre, but a recorder that writes capitals means a millilitre. No one pumps
  /// megalitres in a minute, and "ML/d" is not all in capitals.
  std::optional<Unit> litres_by_their_time() const
  {
    std::string_view rest = text;
    skip_one_of(rest, {"/", "per "});
    const std::string word(take_letters(rest));
    const std::optional<Unit> time = Unit::named(word);
    if (!time || !time->has_dimension_of(si::second))
      return std::nullopt;
    if (time->size <= 60)
      return Unit::named("ml");
    const bool is_mega = time->size >= 86400 && std::islower(word.back() & 0xFF) != 0;
    return is_mega ? Unit::named("megalitre") : std::nullopt;
  }

  double exponent(const Unit &base)
  {
    for (const auto &[sign, value] :
         {std::pair("²", 2.), {"³", 3}, {"½", 0.5}, {"⁻¹", -1}, {"⁻²", -2}, {"⁻³", -3}})
      if (skip(text, sign))
        return value;
    const std::string_view start = text;
    const bool has_mark = skip_one_of(text, {"^", "**"});
    // The s^n of a consistency index has the size 1 for every n.
    if (has_mark && base.size == 1 && skip_one_of(text, {"n'", "n"}))
      return 1;
    const bool has_bracket = has_mark && skip(text, "(");
    const bool subtracts = !has_mark && is_in_formula && text.substr(0, 1) == "-";
    const std::optional<double> value = subtracts ? std::nullopt : fraction();
    if (value && (!has_bracket || skip(text, ")")))
      return *value;
    text = start;
    return 1;
  }

  std::optional<double> fraction()
  {
    for (const auto &[spelling, value] : {std::pair("1/2", 0.5), {"-1/2", -0.5}, {"3/2)", 1.5}})
      if (text.rfind(spelling, 0) == 0) {
        text.remove_prefix(value < 0 ? 4 : 3);
        return value;
      }
    double value = 0;
    const auto [end, error] =
        std::from_chars(text.data(), text.data() + text.size(), value, std::chars_format::fixed);
    if (error != std::errc() || !(std::abs(value) < 10))
      return std::nullopt;
    text.remove_prefix(end - text.data());
    return value;
  }

  std::string_view &text;
  bool is_in_formula;
  unsigned int depth = 0;
};
} // namespace

std::optional<Unit> Unit::take_from(std::string_view &text)
{
  return UnitScanner(text, true).product();
}

std::optional<Unit> Unit::parse(const std::string &text)
{
  // These do not follow from their parts: logs cut kg and cm short, and capitals turn µ into Mu.
  static const std::map<std::string, std::string> whole_names{
      {"", "frac"},        {"-", "frac"},           {"1", "frac"},     {"v/v", "frac"},
      {"vol/vol", "frac"}, {"v/v_decimal", "frac"}, {"g/c3", "g/cm3"}, {"k/m3", "kg/m3"},
      {"lb/g", "ppg"},     {"cu ft", "cuft"},       {"p.u.", "pu"},    {"ohm.m", "ohmm"},
      {"ohm-m", "ohmm"},   {"\u039Cm", "um"}};
  const auto found = whole_names.find(normalized(text));
  const std::string spelling = found == whole_names.end() ? trim(text) : found->second;
  std::string_view rest = spelling;
  const std::optional<Unit> unit = UnitScanner(rest, false).product();
  return rest.empty() || rest == "." ? unit : std::nullopt;
}

std::optional<Unit> Unit::parse_scaled(const std::string &text)
{
  static const std::regex scaled(
      R"((?:x|×)? ?(?:10(?:\^|\*\*)([-+]?\d\d?)|10(³|⁶)|(1[eE][-+]?\d\d?|10+|0?\.0*1))[ *_]*(\D.*))");
  std::smatch part;
  constexpr std::size_t longest = 60;
  if (const auto plain = parse(text);
      plain || text.size() > longest || !std::regex_match(text, part, scaled))
    return plain;
  const std::string factor = part[1].matched   ? "1e" + part.str(1)
                             : part[2].matched ? (part[2] == "³" ? "1e3" : "1e6")
                                               : part.str(3);
  const std::optional<Unit> unit = parse(part[4]);
  return unit ? std::optional(Unit{to_number(factor).value_or(1)} * *unit) : std::nullopt;
}

std::string doubt_about_unit(const std::string &text)
{
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(rest.empty() ? 0 : 1)) {
    const std::string_view word = take_letters(rest);
    if (word == "ML" || word == "Ml")
      return ". ML may be megalitres or millilitres: write megalitre or mL";
    if (word == "Mm" || word == "MM" || word == "Mbbl" || word == "Mgal")
      return ". Its M may be a thousand, a million or a thousandth: write the unit without it";
  }
  return "";
}
} // namespace duofrac
