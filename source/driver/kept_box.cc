#include <duofrac/base/text.h>
#include <duofrac/checkpoints/stored_case.h>
#include <duofrac/driver/kept_box.h>

namespace duofrac
{
Input input_with_box(const Parameters &parameters, const std::optional<Checkpoint> &checkpoint)
{
  Input input = parameters.input;
  if (!parameters.domain.is_automatic)
    return input;
  const auto chosen = StoredCase(parameters.entries).values;
  auto kept = checkpoint ? StoredCase(checkpoint->manifest).values : chosen;
  if (split(kept["Domain/Lower corner"].text, ',').size() != parameters.dimension)
    kept = chosen; // another Dimension, or a mesh file: Resumption refuses that by name

  const auto assign = [&](const std::string &path, const auto &values) {
    input.assign(path + "=" + values.at(path).text, "the chosen box");
  };
  assign("Domain/Lower corner", kept);
  assign("Domain/Upper corner", kept);
  assign("Boundaries/Fixed", chosen);
  if (!kept["Boundaries/Drained"].text.empty())
    assign("Boundaries/Drained", chosen);
  return input;
}

std::optional<std::string> find_outgrown_box(const Parameters &chosen, const Parameters &kept)
{
  // At a quarter of their distance the faces change the results by about a percent.
  if (chosen.domain.longest_side() < 4 * kept.domain.longest_side())
    return std::nullopt;
  return "Warning: the box stays as it was chosen for a smaller job, and may no longer stand for "
         "infinite rock. A new run would take one from " +
         parameters::to_text(chosen.domain.lower_corner) + " to " +
         parameters::to_text(chosen.domain.upper_corner) +
         " m. For that, start anew with Checkpoints/Resume = false.";
}
} // namespace duofrac
