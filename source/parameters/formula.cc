#include <duofrac/parameters/compiled_term.h>
#include <duofrac/parameters/formula.h>

#include <algorithm>
#include <stdexcept>

namespace duofrac
{
Formula::Formula(const std::string &text, const Context &context)
    : plain(PlainFormula::translate(text, context))
{
  try {
    whole = std::make_shared<CompiledTerm>(plain.text, plain.arguments);
  } catch (const mu::ParserError &) {
    throw std::invalid_argument(advice_on_formula(text));
  }
}

double Formula::operator()(const Point<3> &point, const double time,
                           const unsigned int material_id) const
{
  return (*whole)(point, time, material_id);
}

std::vector<std::function<double(double)>> Formula::switches_in_time(const Point<3> &point) const
{
  std::vector<std::function<double(double)>> switches;
  if (!whole->varies_in_time())
    return switches;
  for (const std::vector<std::string> &texts : plain.compared_terms) {
    std::vector<std::shared_ptr<CompiledTerm>> terms;
    for (const std::string &text : texts) {
      const auto term = std::make_shared<CompiledTerm>(text, plain.arguments);
      for (const auto &other : terms)
        if (term->varies_in_time() || other->varies_in_time())
          switches.emplace_back([=](const double time) {
            return (*other)(point, time, 0) - (*term)(point, time, 0);
          });
      terms.push_back(term);
    }
  }
  return switches;
}

std::string Formula::variables() const
{
  std::string used;
  for (const PlainFormula::Argument &argument : plain.arguments)
    used += argument.variable;
  return used + (plain.uses_id ? "i" : "");
}

std::vector<std::shared_ptr<const Tabulated>> Formula::tables() const
{
  std::vector<std::shared_ptr<const Tabulated>> tables;
  for (const PlainFormula::Argument &argument : plain.arguments)
    if (argument.table)
      tables.push_back(argument.table);
  return tables;
}

bool Formula::is_constant() const
{
  return !plain.uses_id &&
         std::all_of(plain.arguments.begin(), plain.arguments.end(), [](const auto &argument) {
           return argument.table && argument.table->is_constant();
         });
}
} // namespace duofrac
