#include <duofrac/parameters/checkpoints.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
Checkpoints::Checkpoints(Reader &reader)
{
  reader.enter("Checkpoints");
  steps_between = reader.get({"Steps between checkpoints", "0", "", "0 for none by step count."},
                             as::integer(0, 1000000000));
  seconds_between = reader.get({"Wall time between checkpoints", "600", "s",
                                "0 for none by wall time. A run also writes a checkpoint when it "
                                "ends, is stopped or fails."},
                               as::number(range::non_negative));
  resume = reader.get(
      {"Resume", "false", "", "Whether to go on from the last checkpoint. auto: if there is one."},
      as::choice<Resume>(
          {{"false", Resume::never}, {"true", Resume::required}, {"auto", Resume::if_possible}}));
}
} // namespace duofrac::parameters
