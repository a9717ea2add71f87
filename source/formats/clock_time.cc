#include <duofrac/base/text.h>
#include <duofrac/formats/clock_time.h>

#include <boost/algorithm/string/replace.hpp>
#include <boost/date_time/gregorian/greg_date.hpp>

#include <cmath>
#include <regex>
#include <stdexcept>

namespace duofrac
{
namespace
{
std::optional<long> day_number(const int year, const int month, const int day)
{
  try {
    const int century = year >= 100 ? 0 : year < 69 ? 2000 : 1900; // as POSIX has it
    using Date = boost::gregorian::date;
    return (Date(century + year, month, day) - Date(1970, 1, 1)).days();
  } catch (const std::out_of_range &) {
    return std::nullopt;
  }
}

/// 0 if it is no month.
int month_number(const std::string &text)
{
  if (std::isdigit(text[0] & 0xFF) != 0)
    return std::stoi(text);
  const std::size_t place =
      std::string("jan feb mar apr may jun jul aug sep oct nov dec").find(text.substr(0, 3));
  return place == std::string::npos ? 0 : static_cast<int>(place / 4 + 1);
}

bool read_date(const std::string &text, ClockTime &time)
{
  static const std::regex long_year_first(R"((\d{4})[-/. ](\d\d?|[a-z]{3,})[-/. ](\d\d?))"),
      year_last(R"((\d\d?|[a-z]{3,})([-/. ]) ?(\d\d?|[a-z]{3,}),?[-/. ](\d{4}|\d\d))"),
      duration(R"((\d{1,6}) days?)");
  auto &[month_first, day_first, year_first] = time.days;
  const auto date = [](const std::string &year, const std::string &month, const std::string &day) {
    return to_number(day) ? day_number(std::stoi(year), month_number(month), std::stoi(day))
                          : std::nullopt;
  };
  std::smatch part;
  if (std::regex_match(text, part, long_year_first))
    month_first = day_first = date(part[1], part[2], part[3]);
  else if (std::regex_match(text, part, duration)) {
    month_first = day_first = std::stol(part[1]);
    time.is_absolute = true;
  } else if (std::regex_match(text, part, year_last)) {
    day_first = date(part[4], part[3], part[1]);
    // Those who write dots put the day first.
    if (part[2] != ".")
      month_first = date(part[4], part[1], part[3]);
    if (!to_number(part.str(1)))
      day_first = date(part[4], part[1], part[3]);
    if (!to_number(part.str(1)) || !to_number(part.str(3)))
      month_first = day_first;
    if (part.length(1) == 2 && part.length(4) == 2)
      year_first = date(part[1], part[3], part[4]);
  }
  return time.has_date();
}
} // namespace

std::optional<ClockTime> ClockTime::parse(const std::string &typed)
{
  static const std::regex clock(R"((?:^|,? |t)(\d{1,4}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)"
                                R"( ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$)");
  constexpr std::size_t longest = 60;
  if (typed.size() > longest)
    return std::nullopt;
  const std::string text = normalized(typed);
  ClockTime time;
  std::smatch part;
  if (!std::regex_search(text, part, clock))
    return read_date(text, time) ? std::optional(time) : std::nullopt;
  if (part.prefix().length() > 0 && !read_date(part.prefix(), time))
    return std::nullopt;

  const auto number = [&](const std::size_t k) {
    return to_number(boost::replace_all_copy(part.str(k), ",", ".")).value_or(0);
  };
  const double hours =
      part[4].matched ? std::fmod(number(1), 12) + (part[4] == "p" ? 12 : 0) : number(1);
  const double zone = (part[6] == "-" ? -1 : 1) * (60 * number(7) + number(8));
  time.is_absolute |= part[5].matched || part[6].matched;
  time.seconds = 60 * (60 * hours + number(2) - zone) + number(3);
  time.may_be_minutes = !part[3].matched && !part[4].matched && !time.has_date();
  return time;
}
} // namespace duofrac
