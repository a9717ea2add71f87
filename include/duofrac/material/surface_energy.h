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
  /// Compensated for a crack along a mesh of the given size.
  SurfaceEnergy(const parameters::PhaseField &phase_field, const double energy_release_rate,
                const double cell_size)
  {
    const double l = phase_field.length_scale;
    const double scale = energy_release_rate / mesh_factor(phase_field, cell_size, cell_size) /
                         four_c_n(phase_field);
    reaction = phase_field.is_at1() ? 0 : 2 * scale / l;
    healing = phase_field.is_at1() ? scale / l : reaction;
    diffusion = 2 * scale * l;
  }

  /// On the mesh a crack is a core with v = 0 between two piecewise linear flanks. Together they
  /// cost this multiple of the ideal band's energy; 1 if that is not to be compensated.
  static double mesh_factor(const parameters::PhaseField &phase_field, const double cell_size,
                            const double core_width)
  {
    const double l = phase_field.length_scale, r = cell_size / l;
    const double flanks = phase_field.is_at1() ? 1 + r * r / 32 : std::sqrt(1 + r * r / 12);
    return phase_field.compensate_mesh ? flanks + core_width / (four_c_n(phase_field) * l) : 1;
  }

  /// The share of its full energy that a band has cost, when its core is down to `core_value`.
  static double spent_share(const parameters::PhaseField &phase_field, const double core_width,
                            const double core_value)
  {
    const double damage = 1 - core_value,
                 core = core_width / (four_c_n(phase_field) * phase_field.length_scale);
    return phase_field.is_at1() ? damage * (std::sqrt(damage) + core) / (1 + core)
                                : damage * damage;
  }

  double reaction, healing, diffusion;

private:
  static double four_c_n(const parameters::PhaseField &phase_field)
  {
    return phase_field.is_at1() ? 8. / 3 : 2;
  }
};
} // namespace duofrac
