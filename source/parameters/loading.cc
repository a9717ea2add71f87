#include <duofrac/parameters/loading.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
Injection::Injection(Reader &reader, const unsigned int dim, const Domain &domain,
                     const InitialCracks &initial)
{
  reader.enter("Injection");
  locations =
      reader.get({"Locations", "", "m", "Points on the initial cracks, separated by \";\"."},
                 as::list(as::numbers(dim)));
  rates = reader.get({"Rates", "", "m^2/s in 2D, m^3/s in 3D",
                      "For each point an expression in t, separated by \";\". A rate is what "
                      "enters the computed domain: Q/2 in a half model."},
                     as::list(as::expression("t")));
  pressure =
      reader.get({"Pressure", "", "Pa",
                  "An expression in t: a uniform crack pressure in place of rates and flow. "
                  "Without Locations, the inlet columns are those of the first crack's centre."},
                 as::optional(as::expression("t")));
  if (pressure) {
    reader.require(rates.empty(), "Injection/Rates",
                   "has no effect beside Injection/Pressure. Remove one of the two");
    reader.require(!initial.cracks.empty(), "Injection/Pressure",
                   "needs one of the Initial cracks to act in");
    if (locations.empty() && !initial.cracks.empty())
      locations.push_back(initial.cracks.front().centre);
  }
  reader.require(pressure || rates.size() == locations.size(), "Injection/Rates",
                 "needs one rate for each of the " + std::to_string(locations.size()) +
                     " Locations, but has " + std::to_string(rates.size()));

  for (const Coordinates &point : locations) {
    const bool is_on_crack = !initial.cracks.empty() &&
                             initial.nearest(point).distance(point) <= domain.finest_cell_size / 2;
    reader.require(domain.contains(point) && is_on_crack, "Injection/Locations",
                   "the point " + to_text(point) +
                       " must lie in the box and on one of the Initial cracks. Move it, or add a "
                       "crack there");
  }
}

Sources::Sources(Reader &reader, const unsigned int dim)
{
  reader.enter("Sources");
  body_force = reader.get({"Body force", "", "N/m^3",
                           "On top of the weight that the in-situ stress carries: an expression "
                           "in x, y, z, t for each component, separated by \";\"."},
                          as::list(as::expression("xyzt")));
  reader.require(body_force.empty() || body_force.size() == dim, "Sources/Body force",
                 "needs " + std::to_string(dim) + " components, separated by \";\"");
  crack = reader.get({"Crack fluid", "0", "1/s",
                      "Fluid volume added to the crack-flow domain, for each volume of rock: an "
                      "expression in x, y, z, t."},
                     as::expression("xyzt"));
  pores = reader.get({"Pore fluid", "0", "1/s", "The same for the pores."}, as::expression("xyzt"));
}

Time::Time(Reader &reader)
{
  reader.enter("Time");
  end = reader.get({"End time", "", "s", "The run starts at 0. Required."},
                   as::number(range::positive));
  step = reader
             .get({"Time step", "", "s",
                   "The longest step; a hundredth of the end time by default. The program shortens "
                   "a step when it must, and writes a row at every multiple of this one."},
                  as::optional(as::number(range::positive)))
             .value_or(end / 100);
  first_step =
      reader
          .get({"First step", "", "s",
                "A multiple of the time step to take at once at the start, as the paper does."},
               as::optional(as::number(range::positive)))
          .value_or(step);
  const double multiple = first_step / step;
  reader.require(std::abs(multiple - std::round(multiple)) < 1e-9 * multiple, "Time/First step",
                 "must be a whole multiple of Time/Time step");
}
} // namespace duofrac::parameters
