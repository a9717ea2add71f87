#pragma once

#include <duofrac/base/stopwatch.h>
#include <duofrac/damage/damage.h>
#include <duofrac/physics/hydromechanics.h>
#include <duofrac/physics/sleeping_cracks.h>

namespace duofrac
{
/// The coupled problem on a mesh that follows the crack.
template <int dim>
class FractureProblem
{
public:
  /// Refines the coarse mesh, and returns the state on it from which the run starts.
  using Start = std::function<State<dim>(const Parameters &, Mesh<dim> &)>;

  FractureProblem(const Parameters &parameters, MPI_Comm communicator, Stopwatch &stopwatch,
                  const Start &start = make_initial_state<dim>);

  /// Takes one step: alternates between hydromechanics and damage until the phase field rests.
  /// After a ConvergenceFailure the state is still that of the step's start.
  /// All ranks call `attend` before each iteration and each new mesh. It may throw to end the step.
  void advance_to(double time, const std::function<void()> &attend = {});

  /// advance_to() in two parts, between which a caller may judge the step by iterate(). If it is
  /// not accepted, the next one starts from the same state.
  void solve_step(double time, const std::function<void()> &attend = {});
  void accept_step();

  const State<dim> &state() const { return accepted; }

  /// How far the step under way has come.
  const State<dim> &iterate() const { return trial; }

  /// Valid until the next step.
  const Medium<dim> &medium() const { return discretization->medium; }

  /// That of the last step: see viscous_tip_advance().
  double tip_advance() const { return last_tip_advance; }

  /// The work since the last call.
  Effort take_effort() { return std::exchange(effort, {}); }

private:
  /// All that must be built anew with the mesh.
  struct Discretization
  {
    /// On a new mesh it also lays the cracks that have woken, and colours all anew.
    explicit Discretization(FractureProblem &problem, bool is_new_mesh = false,
                            const CrackSet &woken = {});

    Medium<dim> medium;
    std::optional<Hydromechanics<dim>> hydromechanics;
    Damage<dim> damage;
    std::optional<SleepingCracks<dim>> sleeping;
    std::vector<Point<dim>> mouths; ///< those that the `hydromechanics` feeds
  };

  /// Returns whether that has finished the step.
  bool solve_at_rest();
  void stagger(const std::function<void()> &attend);
  /// These two act on a converged state, and return whether it must be solved again.
  bool start_crack();
  bool connect_hole();

  /// Starts new cracks, which then need a new mesh.
  void seed(const std::vector<Plane<dim>> &planes);
  void adapt_mesh(const CrackSet &woken);

  const Parameters &parameters;
  Stopwatch &stopwatch;
  Effort effort;
  double last_tip_advance = 0;
  Mesh<dim> mesh;
  State<dim> accepted, trial;
  std::vector<Point<dim>> near_strength; ///< kept fine for the rest of the step
  std::unique_ptr<Discretization> discretization;
};
} // namespace duofrac
