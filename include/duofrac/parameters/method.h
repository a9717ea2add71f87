#pragma once

#include <duofrac/parameters/geometry.h>

namespace duofrac::parameters
{
struct PhaseField
{
  enum class Model { at1, at2 };

  PhaseField(Reader &reader, const Domain &domain);

  Model model;
  double length_scale;
  bool compensate_mesh;
  Expression initial_value;
  bool evolves;
};

struct CrackFlow
{
  CrackFlow(Reader &reader, const PhaseField &phase_field);

  double threshold;
  double floor;
};

struct LeakOff
{
  enum class Model { darcy, carter };

  explicit LeakOff(Reader &reader);

  Model model;
  double shape_factor;
  Expression carter_coefficient;
};

struct Solver
{
  enum class Linear { automatic, multigrid, direct };

  explicit Solver(Reader &reader);

  Linear linear;
  double damage_tolerance;
  unsigned int max_staggered_iterations;
  unsigned int acceleration_depth;
};
} // namespace duofrac::parameters
