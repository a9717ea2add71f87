#include <duofrac/parameters/loading.h>
#include <duofrac/parameters/parsers.h>

#include <numeric>

namespace duofrac::parameters
{
Injection::Injection(Reader &reader, const unsigned int dim, const Domain &domain,
                     const InitialCracks &initial, const bool has_open_hole)
{
  reader.enter("Injection");
  locations = reader.get({"Locations", "", "m",
                          "Points on the initial cracks, separated by \";\". An open hole needs "
                          "none: see Boundaries/Well."},
                         as::list(as::numbers(dim)));
  const auto rates =
      reader.get({"Rates", "", "m^2/s in 2D, m^3/s in 3D",
                  "For each point an expression in t, separated by \";\". A rate is what "
                  "enters the computed domain: Q/2 in a half model."},
                 as::list(as::expression("t")));
  const auto well_rate = reader.get({"Well rate", "", "m^2/s in 2D, m^3/s in 3D",
                                     "In place of Rates: one well that feeds all Locations. Its "
                                     "rate divides as their pressures and perforations demand."},
                                    as::optional(as::expression("t")));
  pressure =
      reader.get({"Pressure", "", "Pa",
                  "An expression in t: a uniform crack pressure in place of rates and flow. "
                  "Without Locations, the inlet columns are those of the first crack's centre."},
                 as::optional(as::expression("t")));
  perforation_friction = reader.get(
      {"Perforation friction", "0", "Pa/(m^2/s)^2 in 2D, Pa/(m^3/s)^2 in 3D",
       "R in the pressure drop R q^2 from the well to the crack, where q is the rate into the "
       "computed domain. One value, or one for each location, separated by \";\"."},
      as::list(as::number(range::non_negative)));
  wellbore_storage =
      reader.get({"Wellbore storage", "0", "m^2/Pa in 2D, m^3/Pa in 3D",
                  "The volume that each well takes up for a unit of pressure: its volume times the "
                  "compressibility. Halve it in a half model. A well starts at the pore pressure."},
                 as::number(range::non_negative));

  rate_entry = rates.empty() ? "Injection/Well rate" : "Injection/Rates";
  for (unsigned int k = 0; k < rates.size(); ++k)
    wells.push_back({rates[k], {k}});
  if (well_rate) {
    wells.push_back({*well_rate, std::vector<unsigned int>(locations.size())});
    std::iota(wells.back().inlets.begin(), wells.back().inlets.end(), 0);
  }
  for (Well &well : wells)
    if (!well.inlets.empty() && well.inlets.front() < locations.size())
      well.datum = locations[well.inlets.front()];
  const std::size_t n_given = locations.size();
  // An intact hole has no crack to feed yet.
  if (has_open_hole && initial.pieces.empty() && wells.size() == 1) {
    locations.clear();
    wells.front().inlets.clear();
  }
  if (pressure && locations.empty() && !initial.pieces.empty())
    locations.push_back(initial.listed.front().centre);
  if (perforation_friction.size() == 1)
    perforation_friction.resize(locations.size(), double(perforation_friction.front()));

  const std::string for_each = "for each of the " + std::to_string(n_given) + " Locations";
  reader.require(int(!rates.empty()) + int(well_rate.has_value()) + int(pressure.has_value()) <= 1,
                 rate_entry, "give only one of Rates, Well rate and Pressure");
  reader.require(pressure || well_rate || rates.size() == n_given, "Injection/Rates",
                 "needs one rate " + for_each + ", but has " + std::to_string(rates.size()));
  reader.require(!well_rate || !locations.empty() || has_open_hole, "Injection/Well rate",
                 "needs Locations or the faces of Boundaries/Well to feed");
  reader.require(wells.empty() || !locations.empty() || !has_open_hole || wellbore_storage > 0,
                 "Injection/Wellbore storage",
                 "must be positive, since an intact hole takes no fluid. Give the well's volume "
                 "times the fluid's compressibility");
  reader.require(!pressure || !locations.empty() || has_open_hole, "Injection/Pressure",
                 "needs one of the Initial cracks or the faces of Boundaries/Well to act in");
  reader.require(perforation_friction.size() == locations.size(), "Injection/Perforation friction",
                 "needs one value, or one " + for_each);
  reader.require(wellbore_storage == 0 || !wells.empty(), "Injection/Wellbore storage",
                 "has no effect without Rates or a Well rate");
  for (const Coordinates &point : locations) {
    const bool is_on_crack = !initial.pieces.empty() &&
                             initial.nearest(point).distance(point) <= domain.finest_cell_size / 2;
    reader.require(domain.contains(point) && is_on_crack, "Injection/Locations",
                   "the point " + to_text(point) +
                       " must lie in the box and on one of the Initial cracks. Move it, or add a "
                       "crack there");
  }
}

bool Injection::pumps_between(const double start, const double end) const
{
  return std::any_of(wells.begin(), wells.end(),
                     [&](const Well &well) { return well.rate.integral(start, end) > 0; });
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
                   "The longest step; a hundredth of the end time by default. The program chooses "
                   "shorter ones as it needs, and writes a row at every multiple of this one."},
                  as::optional(as::number(range::positive)))
             .value_or(end / 100);
  first_step =
      reader
          .get({"First step", "", "s",
                "A multiple of the time step to take at once at the start, as the paper does."},
               as::optional(as::number(range::positive)))
          .value_or(step);
  tolerance = reader.get({"Tolerance", "0.004", "",
                          "The relative error that one step may make, by the program's estimate. A "
                          "quarter of it halves the steps that it governs, and 1 turns that off."},
                         as::number(range::positive));
  tip_advance =
      reader.get({"Tip advance", "0.6", "",
                  "While a viscous fluid drives a tip by more than about this many length scales "
                  "in a step, the steps are taken in substeps. 10 turns that off."},
                 as::number(range::positive));
  const double multiple = first_step / step;
  reader.require(std::abs(multiple - std::round(multiple)) < 1e-9 * multiple, "Time/First step",
                 "must be a whole multiple of Time/Time step");
}
} // namespace duofrac::parameters
