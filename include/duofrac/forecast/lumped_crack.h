#pragma once

#include <duofrac/forecast/site.h>

namespace duofrac::forecast
{
/// A whole crack as a few numbers: its ends along the dip, its half-length along the strike, and
/// the fluid in it. An end advances when the mean opening is what toughness and viscosity together
/// ask for. doc/forecast.md has the equations.
class LumpedCrack
{
public:
  LumpedCrack(const Parameters &parameters, const parameters::InitialCracks::Piece &crack,
              const parameters::Coordinates &inlet);

  /// Takes the volume that enters the computed domain from `start` to `end`, and grows.
  void pump(double volume, double start, double end);

  /// Along the dip, which in 2D is along the crack.
  double half_height() const { return (ends[0] + ends[1]) / 2; }

  /// The greater of the half-axes.
  double half_length() const { return std::max(half_height(), along_strike); }

  /// Of one face; a length in 2D.
  double area() const;

  double share() const { return site.share(); }

  double pumped_volume() const { return injected; }

  /// Across the crack, as a mean over its height.
  double stress() const { return section.stress; }

  /// The part of the pumped fluid that has not leaked off.
  double efficiency() const { return injected > 0 ? stored / injected : 1; }

  /// From 0 where toughness alone held the crack back to 1 where viscosity did. Nothing if no
  /// pumping has made it grow.
  std::optional<double> viscous_share() const { return last_viscous_share; }

  /// Whether the fluid stays well behind the tip. It is then the wet part that this describes.
  bool has_lag() const;

private:
  /// Means over the dip, and what holds back each end.
  struct Section
  {
    double stress = 0, modulus = 0, toughness = 0, carter_coefficient = 0;
    std::array<double, 2> end_toughness{}; ///< with what a higher stress near that end adds
  };

  /// A piece of the crack, which has leaked since it was wetted.
  struct Strip
  {
    double time, loss_coefficient;
  };

  static constexpr double stride = 0.01;

  void survey_section();
  void add_strip(double area, double start, double end);

  /// Moves each end that is ready by the share `stride`. Returns whether any was.
  bool advance(double inflow, double demand);

  /// Between the value of a penny and that of a long blade, by the crack's shape.
  double by_shape(double of_penny, double of_blade) const;

  const Parameters &parameters;
  Site site;
  std::array<double, 2> ends;
  double along_strike;
  Section section;
  std::vector<Strip> strips;
  double injected = 0, stored = 0, time_of_growth = 0;
  std::optional<double> last_viscous_share;
};
} // namespace duofrac::forecast
