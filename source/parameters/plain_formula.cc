#include <duofrac/base/limits.h>
#include <duofrac/base/scanning.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/plain_formula.h>
#include <duofrac/parameters/term_dimension.h>
#include <duofrac/parameters/units.h>

#include <boost/algorithm/string.hpp>

#include <stdexcept>

namespace duofrac
{
namespace
{
using Source = TermDimension::Source;

struct Term
{
  std::string text;
  TermDimension dimension;
  bool is_truth_value = false; ///< the 0 or 1 of a comparison

  std::optional<double> number() const
  {
    const auto parts = split(boost::trim_copy_if(text, boost::is_any_of("()")), '/');
    const auto above = to_number(parts.front()), below = to_number(parts.back());
    return parts.size() == 2 && above && below ? *above / *below
           : parts.size() == 1                 ? above
                                               : std::nullopt;
  }
};

TermDimension dimension_of_call(const std::string &function, const std::vector<Term> &arguments)
{
  const auto is_one_of = [&](const std::string &names) {
    return (" " + names + " ").find(" " + function + " ") != std::string::npos;
  };
  if (is_one_of("sqrt pow"))
    return arguments[0].dimension.to_the(function == "pow" ? arguments.back().number() : 0.5);
  TermDimension common;
  for (std::size_t k = function == "if" ? 1 : 0; k < arguments.size(); ++k)
    common = common + arguments[k].dimension;
  if (is_one_of("if min max abs sum avg"))
    return common;
  if (common.is_stated() && !is_one_of("sign atan2") && !common.unit.has_dimension_of(Unit()) &&
      !common.unit.has_dimension_of(si::radian))
    throw std::invalid_argument(function + " takes a pure number, not one in " +
                                common.unit.si_name() + ". Divide by a unit, as in t / 1 min");
  return {};
}

void check_length(const std::string &text)
{
  if (text.size() > limits::formula_characters)
    throw std::invalid_argument("is too long: the limit of a formula is " +
                                std::to_string(limits::formula_characters) +
                                " characters, without spaces and in SI units. Use a table");
}

void extend(Term &term, const std::string &text, const TermDimension &dimension)
{
  term.text += text;
  term.dimension = dimension;
  term.is_truth_value = false;
  check_length(term.text);
}

/// Descends by the precedence of the operators, and copies them as they stand.
class Translator
{
public:
  Translator(const std::string &typed, const Context &context)
      : typed(typed), context(context), rest(typed)
  {
  }

  PlainFormula run()
  {
    const Term whole = choice();
    if (!trim_start(rest).empty())
      fail();
    if (whole.dimension.is_stated()) {
      const Unit &unit = whole.dimension.unit, expected = unit_of_entry(context).value_or(unit);
      if (!has_tiny_number || !(unit / si::pascal).has_dimension_of(expected) ||
          expected.powers[0] >= 0)
        check_dimension(cited(typed), unit, context);
      ++context.findings->n_values_with_units;
    }
    check_length(whole.text);
    formula.text = whole.text;
    return formula;
  }

private:
  Term choice()
  {
    if (++depth > limits::formula_depth)
      throw std::invalid_argument("is nested too deeply: the limit is " +
                                  std::to_string(limits::formula_depth) + " levels. Use a table");
    Term term = comparison();
    // Without a space, muparser would take &y for the name of an operator.
    while (const char *sign = skip_one_of(rest, {"&&", "||", "&", "|"})) {
      const Term next = comparison();
      note_condition(term);
      note_condition(next);
      term = {term.text + " " + sign + " " + next.text, {}, true};
      check_length(term.text);
    }
    if (skip(rest, "?")) {
      const Term yes = choice();
      expect(":");
      const Term no = choice();
      term = {term.text + "?" + yes.text + ":" + no.text, yes.dimension + no.dimension};
    }
    --depth;
    check_length(term.text);
    return term;
  }

  /// muparser would compare the 0 or 1 of a < b with c.
  Term comparison()
  {
    Term left = sum();
    std::vector<std::string> links;
    std::size_t n_equalities = 0;
    while (const char *sign = skip_one_of(rest, {"<=", ">=", "==", "!=", "<", ">"})) {
      Term right = sum();
      right.dimension = left.dimension + right.dimension;
      links.push_back(left.text + sign + right.text);
      formula.compared_terms.push_back({left.text, right.text});
      n_equalities += sign[0] == '=' || sign[0] == '!' ? 1 : 0;
      left = right;
    }
    if (links.size() > 1 && (n_equalities > 0 || links[0].size() > 4 * typed.size() + 100))
      throw std::invalid_argument(cited(typed) + " chains comparisons. Join them with &&, as in "
                                                 "20 < y && y < 30, or set parentheses");
    return links.empty()       ? left
           : links.size() == 1 ? Term{links[0], {}, true}
                               : Term{"(" + join(links, " && ") + ")", {}, true};
  }

  Term sum()
  {
    Term term = product();
    while (const char *sign = skip_one_of(rest, {"+", "-"})) {
      const Term next = product();
      extend(term, sign + next.text, term.dimension + next.dimension);
    }
    return term;
  }

  Term product()
  {
    Term term = power();
    while (const char *sign = skip_one_of(rest, {"*", "/"})) {
      const Term next = power();
      extend(term, sign + next.text,
             term.dimension * next.dimension.to_the(sign[0] == '*' ? 1 : -1));
    }
    return term;
  }

  Term power()
  {
    Term term = signed_operand();
    for (bool is_first = true; skip(rest, "^"); is_first = false) {
      const Term exponent = signed_operand();
      dimension_of_call("an exponent", {exponent});
      extend(term, "^" + exponent.text,
             term.dimension.to_the(is_first ? exponent.number() : std::nullopt));
    }
    return term;
  }

  Term signed_operand()
  {
    std::string signs;
    while (const char *sign = skip_one_of(rest, {"+", "-"}))
      signs += sign;
    Term term = operand();
    term.text.insert(0, signs);
    return term;
  }

  Term operand()
  {
    rest = trim_start(rest);
    const std::string_view start = rest;
    const auto taken = [&] { return std::string(start.substr(0, start.size() - rest.size())); };
    if (const std::optional<double> number = take_number(rest)) {
      const std::optional<Unit> unit = Unit::take_from(rest);
      has_tiny_number |= !unit && *number > 0 && *number < 1e-8;
      if (!unit)
        return {taken(), {}};
      return {note_conversion(taken(), unit->to_si(*number), context),
              {Source::stated_unit, *unit}};
    }
    if (const std::optional<TableCall> call = TableCall::take_from(rest))
      return table(*call);
    if (skip(rest, "(")) {
      const Term inner = choice();
      expect(")");
      return {"(" + inner.text + ")", inner.dimension, inner.is_truth_value};
    }
    const std::string name = normalized(std::string(take_while(rest, is_part_of_name)));
    if (name.empty())
      fail();
    return skip(rest, "(") ? call(name) : symbol(name);
  }

  Term call(const std::string &function)
  {
    if (TableCall::is_function(function))
      throw std::invalid_argument("write " + function + "(file) or " + function +
                                  "(file, column). A name with a comma or a quote in it stands in "
                                  "double quotes, with its own quote doubled");
    if (function == "rand" || function == "rand_seed")
      throw std::invalid_argument(
          "a random value would differ from call to call and from rank to "
          "rank. Use a map, or a formula such as sin(37 * x) * sin(41 * y)");
    std::vector<Term> arguments;
    std::vector<std::string> texts;
    do
      texts.push_back(arguments.emplace_back(choice()).text);
    while (skip(rest, ","));
    expect(")");
    if (function == "if")
      note_condition(arguments[0]);
    note_switches(function, texts);
    return {function + "(" + join(texts, ",") + ")", dimension_of_call(function, arguments)};
  }

  /// A number counts as true if it does not round to 0.
  void note_condition(const Term &condition)
  {
    if (!condition.is_truth_value)
      formula.compared_terms.push_back({condition.text, "0.5", "-0.5"});
  }

  void note_switches(const std::string &function, const std::vector<std::string> &arguments)
  {
    if (function == "min" || function == "max")
      formula.compared_terms.push_back(arguments);
    else if (function == "abs" || function == "sign" || function == "atan2")
      formula.compared_terms.push_back({arguments[0], "0"});
    else if (function == "floor" || function == "ceil")
      formula.compared_terms.push_back({"sin(pi*(" + arguments[0] + "))", "0"});
    else if (function == "int" || function == "rint")
      formula.compared_terms.push_back({"cos(pi*(" + arguments[0] + "))", "0"});
  }

  Term symbol(const std::string &name)
  {
    formula.uses_id |= name == "id";
    if (name.size() > 1 || name.find_first_of("xyzt") != 0)
      return {name, {}};
    if (find_argument(name) == nullptr)
      formula.arguments.push_back({name, name[0], nullptr});
    return {name, {Source::variable, name == "t" ? si::second : si::metre}};
  }

  Term table(const TableCall &call)
  {
    const std::size_t number = tables.emplace(call.text(), tables.size()).first->second;
    const std::string name = "column" + std::to_string(number);
    if (find_argument(name) == nullptr && call.function == "map") {
      const PropertyMap map = PropertyMap::read(call, context);
      formula.arguments.push_back({name, map.variables[0], nullptr, map});
    } else if (find_argument(name) == nullptr) {
      const auto table = std::make_shared<Tabulated>(Tabulated::read_term(call, context));
      formula.arguments.push_back({name, table->variable, table});
    }
    const PlainFormula::Argument &argument = *find_argument(name);
    const std::optional<Unit> &unit = argument.map ? argument.map->unit : argument.table->unit;
    return {name, {unit ? Source::stated_unit : Source::unknown, unit.value_or(Unit())}};
  }

  const PlainFormula::Argument *find_argument(const std::string &name) const
  {
    for (const PlainFormula::Argument &argument : formula.arguments)
      if (argument.name == name)
        return &argument;
    return nullptr;
  }

  void expect(const char *sign)
  {
    if (!skip(rest, sign))
      fail();
  }

  [[noreturn]] void fail()
  {
    if (skip(rest, ","))
      throw std::invalid_argument(cited(typed) +
                                  " has a comma where one value belongs. Write decimals with a "
                                  "point, and separate values with a semicolon");
    if (skip(rest, "="))
      throw std::invalid_argument(cited(typed) + " has a lone \"=\". Compare with \"==\"");
    throw std::invalid_argument(advice_on_formula(typed));
  }

  const std::string &typed;
  const Context &context;
  std::string_view rest;
  unsigned int depth = 0;
  /// In a storage, a bare factor below 1e-8 can only be a compressibility in 1/Pa.
  bool has_tiny_number = false;
  std::map<std::string, std::size_t> tables;
  PlainFormula formula;
};
} // namespace

PlainFormula PlainFormula::translate(const std::string &typed, const Context &context)
{
  return Translator(typed, context).run();
}

std::string advice_on_formula(const std::string &typed)
{
  return advice_on_number(typed) +
         ". In arithmetic, such as 30 MPa - 2 * 500 psi, each unit stands right after a number";
}
} // namespace duofrac
