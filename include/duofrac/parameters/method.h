#pragma once

#include <duofrac/parameters/geometry.h>

namespace duofrac::parameters
{
struct PhaseField
{
  enum class Model { at1, at2 };
  enum class DrivingForce { effective_stress, published };
  enum class Opening { automatic, ridge, band };
  enum class Split { no_tension, spectral, volumetric };

  PhaseField(Reader &reader, const Domain &domain);

  bool is_at1() const { return model == Model::at1; }

  Model model;
  double length_scale;
  DrivingForce driving_force;
  bool compensate_mesh;
  Expression initial_value;
  bool evolves;
  Opening opening;
  std::optional<Split> split; ///< of the band's energy
};

struct CrackFlow
{
  enum class Conductivity { isotropic, published };
  enum class Lag { saturation, published };
  enum class Pressures { dual, single };

  CrackFlow(Reader &reader, const PhaseField &phase_field);

  /// Whether a law was chosen that has a meaning only where the whole band opens.
  bool needs_band(const PhaseField &phase_field) const
  {
    return phase_field.driving_force == PhaseField::DrivingForce::published ||
           conductivity == Conductivity::published || pressures == Pressures::single;
  }

  double threshold;
  double floor;
  Conductivity conductivity;
  Lag lag;
  Pressures pressures;
};

struct LeakOff
{
  enum class Model { darcy, carter };

  explicit LeakOff(Reader &reader);

  Model model;
  double shape_factor;
  Expression carter_coefficient, cake_coefficient;
};

struct Solver
{
  enum class Coupling { monolithic, fixed_stress };
  enum class Linear { automatic, multigrid, direct };

  explicit Solver(Reader &reader);

  Coupling coupling;
  Linear linear;
  double damage_tolerance;
  unsigned int max_staggered_iterations;
  unsigned int acceleration_depth;
};
} // namespace duofrac::parameters
