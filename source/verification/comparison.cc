#include <duofrac/base/errors.h>
#include <duofrac/verification/comparison.h>

namespace duofrac
{
std::vector<std::string> compared_quantities(const Row &row)
{
  const std::string prefix = "error_";
  std::vector<std::string> names;
  for (const std::string &column : row.columns())
    if (column.rfind(prefix, 0) == 0)
      names.push_back(column.substr(prefix.size()));
  return names;
}

Comparison::Comparison(const Parameters &parameters, const Log &log)
    : sharp_case(ReferenceCase::find(parameters))
{
  if (!sharp_case)
    return;
  if (const std::string regime = sharp_case->regime(); !regime.empty())
    log(regime);

  using Reference = parameters::Verification::Reference;
  if (parameters.verification.reference != Reference::none)
    log(solve(parameters.verification.reference == Reference::required));
  if (is_solved)
    warn_of_walls(parameters, log);
}

std::string Comparison::solve(const bool is_required)
{
  if (const std::string obstacle = sharp_case->obstacle(); !obstacle.empty())
    return "No reference solution: " + obstacle;
  try {
    const std::string method = sharp_case->solve();
    is_solved = true;
    return "Reference solution: " + method;
  } catch (const InputError &) {
    throw;
  } catch (const std::runtime_error &error) {
    if (is_required)
      throw RunError(std::string("The reference solution failed: ") + error.what());
    return std::string("No reference solution: ") + error.what();
  }
}

void Comparison::warn_of_walls(const Parameters &parameters, const Log &log) const
{
  // A wall's effect falls as the square of its distance in 2D, and as the cube in 3D.
  const bool is_2d = parameters.dimension == 2;
  const auto last = sharp_case->crack_at(parameters.time.end);
  const double length = last ? last->length : sharp_case->setting.radius;
  if (sharp_case->setting.room < (is_2d ? 10 : 5) * length)
    log(std::string("Warning: the reference solution is that of infinite rock, and the "
                    "box ends within ") +
        (is_2d ? "ten crack lengths" : "five crack radii") +
        ". Enlarge the Domain, or read the errors with that in mind.");
}

void Comparison::extend(Row &row) const
{
  if (sharp_case)
    sharp_case->add_measures(row);
  if (!is_solved)
    return;

  const Row exact = sharp_case->expected(row["time"]);
  for (const std::string &name : exact.columns())
    row.add("reference_" + name, exact[name]);
  for (const std::string &name : exact.columns())
    row.add("error_" + name, row[name] / exact[name] - 1);
}

std::vector<Row> Comparison::profile(const double time) const
{
  const auto crack = is_solved ? sharp_case->crack_at(time) : std::nullopt;
  std::vector<Row> rows(crack ? crack->position.size() : 0);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].add("time", time);
    rows[i].add("distance", crack->position[i]);
    rows[i].add("aperture", crack->aperture[i]);
    rows[i].add("pressure", crack->net_pressure[i] + sharp_case->setting.normal_stress);
  }
  return rows;
}

} // namespace duofrac
