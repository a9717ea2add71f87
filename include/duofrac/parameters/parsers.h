#pragma once

#include <duofrac/base/text.h>
#include <duofrac/parameters/expression.h>

/// The forms that a value can take, for Reader::get().
namespace duofrac::as
{
template <typename Value>
using Parser = std::function<Value(const std::string &text, const Context &context)>;

Parser<std::string> text();
Parser<double> number(Range range = range::any);
Parser<unsigned int> integer(unsigned int least, unsigned int most);
Parser<bool> boolean();

/// Exactly `count` numbers, separated by commas.
Parser<std::vector<double>> numbers(unsigned int count);

/// A number, a formula or a table, as Expression::parse() reads them.
Parser<Expression> expression(const std::string &variables, Range range = range::any);

/// One of the given words, in any letter case.
template <typename Value>
Parser<Value> choice(const std::vector<std::pair<std::string, Value>> &options)
{
  return [=](const std::string &text, const Context &) {
    std::vector<std::string> words;
    for (const auto &[word, value] : options) {
      if (normalized(word) == normalized(text))
        return value;
      words.push_back(word);
    }
    throw std::invalid_argument(cited(text) + " is not one of: " + join(words, ", "));
  };
}

/// Any number of items.
template <typename Value>
Parser<std::vector<Value>> list(const Parser<Value> &item, const char separator = ';')
{
  return [=](const std::string &text, const Context &context) {
    std::vector<Value> values;
    for (const std::string &piece : split(text, separator))
      values.push_back(item(piece, context));
    return values;
  };
}

/// A value, or nothing for an empty entry.
template <typename Value>
Parser<std::optional<Value>> optional(const Parser<Value> &value)
{
  return [=](const std::string &text, const Context &context) {
    return text.empty() ? std::nullopt : std::optional<Value>(value(text, context));
  };
}
} // namespace duofrac::as
