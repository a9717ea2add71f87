#include <duofrac/base/text.h>
#include <duofrac/formats/las_item.h>
#include <duofrac/formats/unit.h>

#include <boost/algorithm/string.hpp>

namespace duofrac
{
std::optional<double> las_number(const std::string &text)
{
  return to_number(boost::replace_all_copy(text, ",", "."));
}

LasItem::LasItem(const std::string &line)
{
  const std::string head = line.substr(0, line.find(':'));
  const std::size_t dot = std::min(head.find('.'), head.size());
  const std::size_t gap = std::min(head.find_first_of(" \t", dot), head.size());
  name = trim(head.substr(0, dot));
  unit = boost::trim_copy_if(head.substr(dot, gap - dot).erase(0, 1), boost::is_any_of("[]"));
  value = trim(head.substr(gap));
  description = normalized(line.substr(std::min(head.size() + 1, line.size())));
}

std::string LasItem::whole_unit() const
{
  // The value of a curve is an API code, which starts with a digit.
  const std::string joined = trim(unit + " " + value);
  const bool goes_on = std::isalpha(value[0] & 0xFF) != 0 || value[0] == '%';
  return goes_on && Unit::parse_scaled(joined) ? joined : unit;
}
} // namespace duofrac
