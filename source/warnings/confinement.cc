#include <duofrac/base/errors.h>
#include <duofrac/warnings/confinement.h>

#include <algorithm>

namespace duofrac
{
void check_room_for_fluid(const Parameters &p)
{
  const parameters::Boundaries &b = p.boundaries;
  const bool is_rigid = std::all_of(b.names.begin(), b.names.end(), [&](const auto &face) {
    return std::count(b.fixed.begin(), b.fixed.end(), face.first) > 0 ||
           std::count(b.roller.begin(), b.roller.end(), face.first) > 0;
  });
  const bool is_sealed = b.drained.empty() && b.pressure.empty();
  const Expression &biot = p.rock.biot_coefficient;
  const bool is_incompressible = biot.is_constant() && biot.at_time(0) == 1 &&
                                 p.fluid.compressibility == 0 && p.injection.wellbore_storage == 0;
  const bool pumps = std::any_of(p.injection.wells.begin(), p.injection.wells.end(),
                                 [](const auto &well) { return !well.rate.is_zero(); });
  if (is_rigid && is_sealed && is_incompressible && pumps)
    throw InputError("Boundaries: the fluid has no room. All faces are held and sealed, and with a "
                     "Rock/Biot coefficient of 1 and no Fluid/Compressibility nothing gives way. "
                     "Name the far faces in Boundaries/Drained, or give that compressibility.");
}
} // namespace duofrac
