#include <duofrac/parameters/checkpoints.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
Checkpoints::Checkpoints(Reader &reader)
{
  reader.enter("Checkpoints");
  steps_between = reader.get({"Steps between checkpoints", "0", "", "0 for none by step count."},
                             as::integer(0, 1000000000));
  resume = reader.get(
      {"Resume", "false", "", "Whether to go on from the last checkpoint."},
      as::choice<Resume>(
          {{"false", Resume::never}, {"true", Resume::required}, {"auto", Resume::if_possible}}));
}
} // namespace duofrac::parameters
