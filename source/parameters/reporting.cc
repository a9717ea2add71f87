#include <duofrac/parameters/parsers.h>
#include <duofrac/parameters/reporting.h>

namespace duofrac::parameters
{
Output::Output(Reader &reader, const unsigned int dim, const Domain &domain)
{
  reader.enter("Output");
  probes = reader.get(
      {"Probes", "", "m", "Points at which to record pressure and aperture, separated by \";\"."},
      as::list(as::numbers(dim)));
  for (const Coordinates &point : probes)
    reader.require(domain.contains(point), "Output/Probes",
                   "the point " + to_text(point) + " must lie in the box");
  interval = reader.get({"Interval", "", "s",
                         "The time between two sets of profiles and fields; a tenth of the end "
                         "time by default."},
                        as::optional(as::number(range::positive)));
  write_fields =
      reader.get({"Fields", "true", "", "Whether to write the files for ParaView."}, as::boolean());
}

Verification::Verification(Reader &reader)
{
  reader.enter("Verification");
  reference = reader.get({"Reference solution", "auto", "",
                          "Compare with a sharp-crack solution. auto: where one describes the "
                          "case. true: refuse a case that none describes. false: never."},
                         as::choice<Reference>({{"auto", Reference::automatic},
                                                {"true", Reference::required},
                                                {"false", Reference::none}}));
  n_levels = reader.get({"Refinement levels", "1", "",
                         "Runs the case on this many levels, each with half the cell size, length "
                         "scale and time step of the last, and writes convergence.csv."},
                        as::integer(1, 10));
}
} // namespace duofrac::parameters
