#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/output/comparison.h>

namespace duofrac
{
const std::vector<std::string> &Comparison::quantities()
{
  static const std::vector<std::string> names{"crack_length", "fluid_length", "inlet_aperture",
                                              "inlet_net_pressure"};
  return names;
}

Comparison::Comparison(const Parameters &parameters, const OutputDirectory &directory)
    : kgd(KgdCase::from(parameters))
{
  if (!kgd)
    return;
  const double end = parameters.time.end;
  directory.log("K_m = " + to_text(kgd->problem.dimensionless_toughness(), 3) +
                ", T_m = " + to_text(kgd->problem.dimensionless_time(end), 3) +
                " at the end: " + kgd->problem.regime(end));

  using Reference = parameters::Verification::Reference;
  if (parameters.verification.reference == Reference::none)
    return;
  try {
    if (kgd->obstacle.empty())
      history.emplace(kgd->problem, end);
  } catch (const std::runtime_error &error) {
    kgd->obstacle = error.what();
    if (parameters.verification.reference == Reference::required)
      throw RunError("The reference solution failed: " + kgd->obstacle);
  }
  directory.log(history ? "Reference solution: " + history->method()
                        : "No reference solution: " + kgd->obstacle);

  // A wall at ten lengths changes the crack's compliance by about 1%.
  if (const auto last = history ? history->at(end) : std::nullopt;
      last && kgd->room < 10 * last->length)
    directory.log("Warning: the reference solution is that of an infinite plane, and the box ends "
                  "within ten crack lengths. Enlarge the Domain, or read the errors with that in "
                  "mind.");
}

void Comparison::extend(Row &row) const
{
  if (kgd)
    row.add("inlet_net_pressure", row["inlet_pressure"] - kgd->normal_stress);
  if (!history)
    return;

  std::vector<double> exact(quantities().size(), std::numeric_limits<double>::quiet_NaN());
  if (const auto crack = history->at(row["time"]))
    exact = {kgd->n_wings * crack->length, kgd->n_wings * crack->fluid_length,
             crack->inlet_aperture, crack->inlet_net_pressure};
  for (unsigned int k = 0; k < exact.size(); ++k)
    row.add("reference_" + quantities()[k], exact[k]);
  for (unsigned int k = 0; k < exact.size(); ++k)
    row.add("error_" + quantities()[k], row[quantities()[k]] / exact[k] - 1);
}

std::vector<Row> Comparison::profile(const double time) const
{
  const auto crack = history ? history->at(time) : std::nullopt;
  std::vector<Row> rows(crack ? crack->position.size() : 0);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].add("time", time);
    rows[i].add("distance", crack->position[i]);
    rows[i].add("aperture", crack->aperture[i]);
    rows[i].add("pressure", crack->net_pressure[i] + kgd->normal_stress);
  }
  return rows;
}

double late_mean(const std::vector<Row> &statistics, const std::string &column)
{
  // By the trapezoidal rule, so that the mean does not move with the length of the steps.
  const double end = statistics.back()["time"];
  double integral = 0, start = end;
  for (std::size_t i = statistics.size() - 1; i > 0 && start > 0.6 * end * (1 + 1e-9); --i) {
    start = statistics[i - 1]["time"];
    integral +=
        (statistics[i]["time"] - start) * (statistics[i][column] + statistics[i - 1][column]) / 2;
  }
  return start < end ? integral / (end - start) : statistics.back()[column];
}
} // namespace duofrac
