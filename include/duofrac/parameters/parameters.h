#pragma once

#include <duofrac/parameters/boundaries.h>
#include <duofrac/parameters/checkpoints.h>
#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/interfaces.h>
#include <duofrac/parameters/loading.h>
#include <duofrac/parameters/media.h>
#include <duofrac/parameters/method.h>
#include <duofrac/parameters/reporting.h>

namespace duofrac
{
/// A whole case, checked.
struct Parameters
{
  /// Throws one InputError that lists all problems.
  static Parameters read(const Input &input);

  /// Every entry with its default.
  static std::vector<Entry> default_entries();

  /// rho g
  template <int dim>
  Tensor<1, dim> fluid_weight() const
  {
    return fluid.density * to_point<dim>(in_situ.gravity);
  }

  unsigned int dimension;
  std::filesystem::path output_directory;
  parameters::Domain domain;
  parameters::Boundaries boundaries;
  parameters::Rock rock;
  parameters::Fluid fluid;
  parameters::InSituState in_situ;
  parameters::InitialCracks initial_cracks;
  std::vector<parameters::Interface> interfaces;
  parameters::Injection injection;
  parameters::Sources sources;
  parameters::LeakOff leak_off;
  parameters::PhaseField phase_field;
  parameters::CrackFlow crack_flow;
  parameters::Time time;
  parameters::Solver solver;
  parameters::Output output;
  parameters::Checkpoints checkpoints;
  parameters::Verification verification;

  /// The text of every value in force.
  std::vector<Entry> entries;

  /// What it was read from.
  Input input;

  /// The case in each of the input's periods. Their time.end is that of the period.
  std::vector<Parameters> earlier;

private:
  explicit Parameters(Reader &reader);

  static Parameters read_one_period(const Input &input);
};

/// What Phase field/Opening comes to.
bool opens_on_ridge(const Parameters &parameters);

/// The face of the box in which a piece of a crack lies, if that is a roller.
std::optional<parameters::Face> find_roller_along(const parameters::InitialCracks::Piece &piece,
                                                  const Parameters &parameters);
} // namespace duofrac
