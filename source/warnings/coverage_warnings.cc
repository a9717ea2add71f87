#include <duofrac/base/text.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/parameters/tabulated.h>
#include <duofrac/warnings/coverage_warnings.h>

#include <algorithm>

namespace duofrac
{
namespace
{
std::optional<std::string> find_miss_in_space(const Tabulated &table, const Parameters &p)
{
  if (table.is_constant())
    return std::nullopt;
  const auto [least, most] = table.span();
  const unsigned int axis = table.variable - 'x';
  const bool rises = table.direction > 0;
  const std::string runs = "its table runs from " + std::string(1, table.variable) + " = " +
                           to_text((rises ? least : most) + 0.) + " to " +
                           to_text((rises ? most : least) + 0.);
  const std::string remedy = " Shift the one or the other. A depth is minus the last coordinate.";
  if (most <= p.domain.lower_corner[axis] || least >= p.domain.upper_corner[axis])
    return runs + ", outside the Domain, which so gets one value." + remedy;

  // A table of layers ends with the top of the last, which a crack may well lie in.
  const auto &knots = table.curve.knots();
  const bool ends_in_step = knots.back().position == knots[knots.size() - 2].position;
  const auto &inlets = p.injection.locations;
  const auto missed = std::find_if(inlets.begin(), inlets.end(), [&](const auto &inlet) {
    const double position = table.direction * inlet[axis];
    return position < knots.front().position || (position > knots.back().position && !ends_in_step);
  });
  if (missed == inlets.end())
    return std::nullopt;
  return runs + ", and does not reach the inlet at " + parameters::to_text(*missed) + "." + remedy;
}

bool starts_before_its_table(const Expression &rate, const double end_time)
{
  return std::any_of(rate.tables().begin(), rate.tables().end(), [&](const auto &table) {
    return table->span().first > (rate.at_time(0) != 0 ? 0 : end_time);
  });
}

/// The earliest end of its tables in time, if that comes before the end of the run.
std::optional<double> early_end_of_record(const Expression &history, const double end_time)
{
  std::optional<double> end;
  for (const auto &table : history.tables())
    if (const auto [first, last] = table->span(); table->variable == 't' && first < last &&
                                                  last < end.value_or(end_time * (1 - 1e-9)) &&
                                                  (*table)(last) != 0)
      end = last;
  return end;
}

/// A schedule may mean its last rate to hold. A record that was cut off does not.
void check_ends_of_records(const Parameters &p, std::vector<std::string> &warnings)
{
  const auto ends_at = [&](const std::string &entry, const double time) {
    return entry + ": a table ends at " + to_text(time) + " s, before the End time of " +
           to_text(p.time.end) + " s, and its last value holds from then on. ";
  };
  for (const auto &well : p.injection.wells)
    if (const auto end = early_end_of_record(well.rate, p.time.end))
      if (const double beyond = well.rate.integral(*end, p.time.end); beyond != 0)
        warnings.push_back(
            ends_at(p.injection.rate_entry, *end) + "That pumps " + to_text(beyond, 4) +
            (p.dimension == 2 ? " m^2" : " m^3") + " on top of the " +
            to_text(well.rate.integral(0, *end), 4) +
            " that the table covers. Add a row with the rate 0 where the pump stops, "
            "or one at the End time if it goes on.");

  const auto check = [&](const std::string &entry, const Expression &history) {
    if (const auto end = early_end_of_record(history, p.time.end))
      warnings.push_back(ends_at(entry, *end) + "If that is meant, add a row at the End time.");
  };
  const auto check_faces = [&](const std::string &name, const parameters::FaceValues &faces) {
    for (const auto &[face, history] : faces)
      check("Boundaries/" + name, history);
  };
  check("Injection/Pressure", p.injection.pressure.value_or(0.));
  check("Sources/Crack fluid", p.sources.crack);
  check("Sources/Pore fluid", p.sources.pores);
  for (const Expression &component : p.sources.body_force)
    check("Sources/Body force", component);
  check_faces("Pressure", p.boundaries.pressure);
  check_faces("Flux", p.boundaries.flux);
  for (unsigned int d = 0; d < p.dimension; ++d) {
    check_faces(std::string("Displacement ") + "xyz"[d], p.boundaries.displacement[d]);
    check_faces(std::string("Traction ") + "xyz"[d], p.boundaries.traction[d]);
  }
}

/// Beyond a Roller that its centre lies on, a crack is its own mirror image.
std::optional<std::string> find_cut(const parameters::InitialCracks::Piece &crack,
                                    const Parameters &p)
{
  const std::vector<parameters::Face> &rollers = p.boundaries.roller;
  const double h = p.domain.finest_cell_size;
  for (parameters::Face face = 0; face < 2 * p.dimension; ++face) {
    const unsigned int axis = face / 2;
    const double reach =
        crack.radius * std::sqrt(std::max(1 - std::pow(crack.normal[axis], 2), 0.));
    const double room = p.domain.distance_from(face, crack.centre[axis]);
    const bool may_be_mirrored = p.domain.mesh_file
                                     ? !rollers.empty()
                                     : std::count(rollers.begin(), rollers.end(), face) > 0;
    if (reach > room + h && !(may_be_mirrored && room < h))
      return "Initial cracks/" + std::string(p.dimension == 2 ? "Segments" : "Discs") +
             ": the crack around " + parameters::to_text(crack.centre) + " reaches " +
             to_text(reach - room, 3) + " m beyond the box along " + "xyz"[axis] +
             ", and is cut off there. Check its size and unit, or enlarge the Domain.";
  }
  return std::nullopt;
}

void check_fields_of_rock(const Parameters &p, std::vector<std::string> &warnings)
{
  for (const auto &[entry, field] : fields_of_rock(p))
    if (p.dimension == 2 && field.uses('z'))
      warnings.push_back(entry +
                         ": depends on z, which is 0 throughout a 2D case. The vertical is y.");
    else
      for (const auto &table : field.tables())
        if (const auto miss = find_miss_in_space(*table, p))
          warnings.push_back(entry + ": " + *miss);
}
} // namespace

std::vector<std::string> find_coverage_warnings(const Parameters &p)
{
  std::vector<std::string> warnings;
  for (const Entry &entry : p.entries)
    for (const std::string &doubt : entry.warnings)
      warnings.push_back(entry.path() + ": " + doubt);
  check_fields_of_rock(p, warnings);
  for (const auto &well : p.injection.wells)
    if (starts_before_its_table(well.rate, p.time.end))
      warnings.push_back(p.injection.rate_entry +
                         ": the first row of a table is later than 0, and its rate holds before it "
                         "too. Add a row for the time 0.");
  check_ends_of_records(p, warnings);
  for (const auto &crack : p.initial_cracks.pieces)
    if (const auto cut = find_cut(crack, p)) {
      warnings.push_back(*cut);
      break;
    }
  return warnings;
}
} // namespace duofrac
