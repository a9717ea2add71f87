#pragma once

#include <duofrac/parameters/method.h>

namespace duofrac
{
/// The regularised surface energy Gc / (4 c_n) [(1 - v)^n / l + l |grad v|^2], with n = 1 for AT1
/// and n = 2 for AT2. Its variation is, for either n,
///
///     (reaction v - healing) dv + diffusion grad v . grad dv
struct SurfaceEnergy
{
  SurfaceEnergy(const parameters::PhaseField &phase_field, const double energy_release_rate,
                const double cell_size)
  {
    const bool is_at1 = phase_field.model == parameters::PhaseField::Model::at1;
    const double l = phase_field.length_scale, four_c_n = is_at1 ? 8. / 3 : 2;
    // A crack is a row of cells with v = 0, which costs Gc h / (4 c_n l) on top of its flanks.
    const double mesh_factor = phase_field.compensate_mesh ? 1 + cell_size / (four_c_n * l) : 1;
    const double scale = energy_release_rate / mesh_factor / four_c_n;
    reaction = is_at1 ? 0 : 2 * scale / l;
    healing = is_at1 ? scale / l : reaction;
    diffusion = 2 * scale * l;
  }

  double reaction, healing, diffusion;
};
} // namespace duofrac
