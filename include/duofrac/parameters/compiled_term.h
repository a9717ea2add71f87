#pragma once

#include <duofrac/base/tensors.h>
#include <duofrac/parameters/plain_formula.h>

#include <muParser.h>

namespace duofrac
{
/// A plain formula, or a part of one, in muparser's bytecode.
class CompiledTerm
{
public:
  /// Keeps those of the `arguments` that the text uses. Throws mu::ParserError.
  CompiledTerm(const std::string &text, const std::vector<PlainFormula::Argument> &arguments);

  /// The parser holds the addresses of the members.
  CompiledTerm(const CompiledTerm &) = delete;

  double operator()(const Point<3> &point, double time, unsigned int material_id);

  bool varies_in_time() const;

private:
  mu::Parser parser;
  std::vector<double> values;
  std::vector<std::pair<PlainFormula::Argument, double *>> used;
  double id = 0;
};
} // namespace duofrac
