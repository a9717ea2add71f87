#include <duofrac/base/errors.h>
#include <duofrac/verification/kgd_case.h>
#include <duofrac/verification/radial_case.h>
#include <duofrac/verification/reference_case.h>
#include <duofrac/verification/sneddon_case.h>

#include <limits>

namespace duofrac
{
std::unique_ptr<ReferenceCase> ReferenceCase::find(const Parameters &parameters)
{
  const parameters::Injection &injection = parameters.injection;
  if (parameters.initial_cracks.pieces.size() != 1 || injection.locations.size() != 1)
    return nullptr;
  if (injection.pressure)
    return std::make_unique<SneddonCase>(parameters);
  if (injection.wells.size() != 1)
    return nullptr;
  if (parameters.dimension == 2)
    return std::make_unique<KgdCase>(parameters);
  return std::make_unique<RadialCase>(parameters);
}

void ReferenceCase::add_measures(Row &row) const
{
  row.add("inlet_net_pressure", row["inlet_pressure"] - setting.normal_stress);
}

reference::SharpCrack ReferenceCase::figures_at(const double time) const
{
  constexpr double none = std::numeric_limits<double>::quiet_NaN();
  return crack_at(time).value_or(reference::SharpCrack{none, none, none, none, {}, {}, {}});
}

void check_reference_request(const Parameters &parameters)
{
  if (parameters.verification.reference != parameters::Verification::Reference::required)
    return;
  const auto found = ReferenceCase::find(parameters);
  const std::string obstacle = found ? found->obstacle() : "it is not one crack with one injection";
  if (!obstacle.empty())
    throw InputError("Verification/Reference solution: none describes this case, because " +
                     obstacle + ". Set it to auto.");
}
} // namespace duofrac
