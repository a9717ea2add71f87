#pragma once

#include <duofrac/base/text.h>
#include <duofrac/parameters/parsers.h>

#include "input_support.h"

namespace duofrac::test
{
/// The value of an entry in `unit`, in which FILE stands for a file with this content.
struct EntryWithFile
{
  EntryWithFile(std::string text, const std::string &content, const std::string &unit,
                const unsigned int dim = 3)
      : context("A", dim, unit)
  {
    const InputFolder folder;
    const std::string file = '"' + folder.write("a.csv", content).string() + '"';
    for (std::size_t start = 0; (start = text.find("FILE", start)) != std::string::npos;
         start += file.size())
      text.replace(start, 4, file);
    value = as::expression("xyzt")(text, context);
  }

  double at_depth(const double depth) const { return value(Point<3>(0, 0, -depth)); }
  std::string warnings() const { return join(context.findings->warnings, "\n"); }

  Context context;
  Expression value;
};

inline std::string refusal_of_file(const std::string &text, const std::string &content,
                                   const std::string &unit)
{
  return refusal_of([&] { return EntryWithFile(text, content, unit).value; });
}

inline constexpr double psi = 6894.757293168361, foot = 0.3048, barrel = 0.158987294928;
} // namespace duofrac::test
