#include <duofrac/formats/daylight_saving.h>

#include <boost/algorithm/string.hpp>
#include <unicode/timezone.h>

#include <cmath>
#include <memory>

namespace duofrac
{
namespace
{
constexpr double one_hour = 3600, one_day = 24 * one_hour;

class Zone
{
public:
  explicit Zone(const std::string &name)
      : rules(icu::TimeZone::createTimeZone(icu::UnicodeString::fromUTF8(name)))
  {
  }

  bool is_known() const { return *rules != icu::TimeZone::getUnknown(); }

  /// From UTC, in seconds. Of an hour that the clock shows twice, the second counts.
  double offset(const double wall_time) const
  {
    int standard = 0, saving = 0;
    UErrorCode status = U_ZERO_ERROR;
    rules->getOffset(1000 * wall_time, 1, standard, saving, status);
    return (standard + saving) / 1000.;
  }

private:
  std::shared_ptr<const icu::TimeZone> rules;
};

std::optional<Zone> zone_named_in(const std::string &heading)
{
  std::vector<std::string> words;
  for (const std::string &word : boost::split(words, heading, boost::is_any_of(" ,()[]")))
    if (boost::icontains(word, "utc") || boost::icontains(word, "gmt"))
      return Zone("UTC");
    else if (word.find('/') != std::string::npos && Zone(word).is_known())
      return Zone(word);
  return std::nullopt;
}

/// These stand for all places that change their clocks on the same night and at the same hour.
bool changes_somewhere(const double from, const double to)
{
  static const Zone zones[]{Zone("America/Chicago"),  Zone("America/Mexico_City"),
                            Zone("America/Santiago"), Zone("Europe/London"),
                            Zone("Europe/Berlin"),    Zone("Europe/Helsinki"),
                            Zone("Australia/Sydney"), Zone("Pacific/Auckland")};
  return std::any_of(std::begin(zones), std::end(zones),
                     [=](const Zone &zone) { return zone.offset(from) != zone.offset(to); });
}

double wall_time(const WallClock &clock, const std::size_t i)
{
  return one_day * clock.day.value_or(0) + clock.start + clock.seconds[i];
}

/// Between the readings i - 1 and i. Even steps across the night show that it was not.
bool may_have_been_changed(const WallClock &clock, const std::size_t i)
{
  const std::vector<double> &t = clock.seconds;
  const double step = t[i] - t[i - 1], before = i > 1 ? t[i - 1] - t[i - 2] : 0;
  const double now = wall_time(clock, i);
  const bool goes_back = (step < 0 && step >= -one_hour) || (step == 0 && before == one_hour);
  if (!clock.day) {
    // Without a date, only a dense record shows it: by one hour too many, at night.
    const double hours = std::fmod(now, one_day) / one_hour;
    return hours >= 1 && hours < 4.1 && before > 0 && before <= 600 &&
           (goes_back || (std::abs(step - one_hour - before) <= before / 2 &&
                          std::fmod(now, one_hour) <= before));
  }
  if (goes_back)
    return changes_somewhere(now - one_hour, now + one_hour);
  return step >= one_hour && step < one_day && step != before &&
         !(i == 1 && t.size() > 2 && step == t[2] - t[1]) && changes_somewhere(now - step, now);
}

std::vector<double> elapsed_in_zone(const WallClock &clock, const Zone &zone, const Sheet &sheet)
{
  const std::vector<double> &t = clock.seconds;
  std::vector<double> elapsed;
  double first_offset = 0;
  bool was_repeated = false, has_gone_back = false;
  for (std::size_t i = 0; i < t.size(); ++i) {
    const double earlier = zone.offset(wall_time(clock, i) - one_hour),
                 later = zone.offset(wall_time(clock, i));
    const bool is_repeated = earlier > later;
    if (was_repeated && !is_repeated && !has_gone_back)
      sheet.refuse(*clock.rows[i - 1], "lies in the hour that the clock shows twice when daylight "
                                       "saving ends. Write the times with offsets, such as +01:00");
    has_gone_back = is_repeated && was_repeated &&
                    (has_gone_back || t[i] < t[i - 1] ||
                     (t[i] == t[i - 1] && i > 1 && t[i] - t[i - 2] == one_hour));
    was_repeated = is_repeated;
    const double offset = is_repeated && !has_gone_back ? earlier : later;
    first_offset = i == 0 ? offset : first_offset;
    elapsed.push_back(t[i] - (offset - first_offset));
  }
  return elapsed;
}
} // namespace

std::vector<double> without_daylight_saving(const WallClock &clock, const std::string &heading,
                                            const Sheet &sheet)
{
  const std::optional<Zone> zone = zone_named_in(heading);
  if (zone && clock.day)
    return elapsed_in_zone(clock, *zone, sheet);
  const bool is_fixed = zone && zone->offset(0) == 0;
  for (std::size_t i = 1; i < clock.seconds.size() && !is_fixed; ++i)
    if (may_have_been_changed(clock, i))
      sheet.refuse(*clock.rows[i],
                   "the clock may have been changed for daylight saving since the row before. "
                   "Give dates, and end the heading of the times with their zone, such as "
                   "(America/Chicago), or with (UTC) if the clock was not changed");
  return clock.seconds;
}
} // namespace duofrac
