#pragma once

#include <array>
#include <cmath>

namespace duofrac
{
/// The rock between a crack's faces and the nodes beside them, which the mesh cannot resolve. It
/// passes on all that it takes in, but remembers how far the pressure has got.
///
/// With z = s h^2 / c for the Laplace variable s, the admittance 1 + sqrt(z) / 2 + sqrt(1 + z / 4)
/// in series with that of the mesh is exactly that of a half-space. It is a conductance beside a
/// spectrum of capacitors, of which this takes one from each decade. doc/leak-off.md derives it.
class WallLayer
{
public:
  static constexpr unsigned int n_modes = 12;

  /// The fluid that each capacitor has let pass.
  using Charges = std::array<double, n_modes>;

  /// For a step in which the area of each face grows evenly from `old_area` to `area`. `storage` is
  /// the fluid that a unit of rock takes for a unit of pressure, in uniaxial strain.
  WallLayer(const double mobility, const double storage, const double h, const double time_step,
            const double old_area, const double area)
  {
    conductance = 2 * (old_area + area) * time_step * mobility / h;
    if (storage == 0 || mobility == 0)
      return;
    for (unsigned int k = 0; k < n_modes; ++k) {
      const auto &[rate, capacity] = modes()[k];
      const double age = rate * mobility * time_step / (storage * h * h);
      relaxed[k] = -std::expm1(-age);
      uptake[k] = 2 * storage * h * capacity *
                  (old_area * relaxed[k] + (area - old_area) * (1 - relaxed[k] / age));
      conductance += uptake[k];
    }
  }

  /// Both faces lose conductance * drive - memory(charges), where the drive is the pressure on the
  /// rock's face less that of the pores.
  double conductance;

  double memory(const Charges &charges) const
  {
    double volume = 0;
    for (unsigned int k = 0; k < n_modes; ++k)
      volume += relaxed[k] * charges[k];
    return volume;
  }

  /// At the end of a step with that loss.
  Charges charged(Charges charges, const double loss) const
  {
    const double drive = conductance > 0 ? (loss + memory(charges)) / conductance : 0;
    for (unsigned int k = 0; k < n_modes; ++k)
      charges[k] += uptake[k] * drive - relaxed[k] * charges[k];
    return charges;
  }

private:
  struct Mode
  {
    double rate, capacity; ///< in units of c / h^2 and of the storage times h
  };

  /// The midpoint rule in log(rate), with the spectrum's kink at 4 between two points. The last
  /// capacitor stands for all faster ones too.
  static const std::array<Mode, n_modes> &modes()
  {
    static const std::array<Mode, n_modes> all = [] {
      std::array<Mode, n_modes> list{};
      for (unsigned int k = 0; k < n_modes; ++k) {
        const double x = 4 * std::pow(10., k - 1.5);
        const double density = std::sqrt(x) / 2 + (x > 4 ? std::sqrt(x / 4 - 1) : 0);
        list[k] = {x, std::log(10.) / M_PI * density / x};
      }
      list.back().capacity /= 1 - 1 / std::sqrt(10.);
      return list;
    }();
    return all;
  }

  Charges relaxed{}, uptake{};
};
} // namespace duofrac
