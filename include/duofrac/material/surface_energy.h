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
    // On the mesh a crack is a row of cells with v = 0, between two piecewise linear flanks. Each
    // part costs a little more than the ideal band's share of Gc.
    const double r = cell_size / l;
    const double flanks = is_at1 ? 1 + r * r / 32 : std::sqrt(1 + r * r / 12), row = r / four_c_n;
    const double scale =
        energy_release_rate / (phase_field.compensate_mesh ? flanks + row : 1) / four_c_n;
    reaction = is_at1 ? 0 : 2 * scale / l;
    healing = is_at1 ? scale / l : reaction;
    diffusion = 2 * scale * l;
  }

  double reaction, healing, diffusion;
};
} // namespace duofrac
