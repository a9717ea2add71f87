#include <duofrac/band/published_laws.h>
#include <duofrac/base/errors.h>
#include <duofrac/damage/damage_iteration.h>
#include <duofrac/energy/accounting.h>
#include <duofrac/flow/flow_domain.h>
#include <duofrac/flow/mouths.h>
#include <duofrac/flow/priming.h>
#include <duofrac/flow/tip_advance.h>
#include <duofrac/growth/crack_colours.h>
#include <duofrac/growth/nucleation.h>
#include <duofrac/growth/ridge_growth.h>
#include <duofrac/growth/seeding.h>
#include <duofrac/mesh/refinement.h>
#include <duofrac/physics/fine_zone.h>
#include <duofrac/physics/fracture_problem.h>
#include <duofrac/physics/initial_state.h>

namespace duofrac
{
namespace
{
/// The roller in which the anchor of the mesh lies, if it is to get a row of half the thickness.
/// Porous rock gets none, since refinement splits the pore fluid of a cell evenly.
std::optional<parameters::Face> find_crack_face(const Parameters &p)
{
  if (p.rock.is_porous() || p.initial_cracks.pieces.empty())
    return std::nullopt;
  return find_roller_along(p.initial_cracks.anchor, p);
}

/// No crack grew in the last step, and no well pumps in the one to `time`. Collective.
template <int dim>
bool is_likely_to_rest(const Parameters &p, const State<dim> &start, const double time)
{
  return start.last_step > 0 && !p.injection.wells.empty() &&
         !p.injection.pumps_between(start.time, time) &&
         start.last_fall.linfty_norm() < p.solver.damage_tolerance;
}
} // namespace

template <int dim>
FractureProblem<dim>::Discretization::Discretization(FractureProblem &problem,
                                                     const bool is_new_mesh, const CrackSet &woken)
    : medium(problem.parameters, problem.mesh), damage(medium)
{
  const std::array<State<dim> *, 2> states{{&problem.accepted, &problem.trial}};
  for (unsigned int k = 0; k < 2 && !is_empty(woken); ++k)
    lay_initial_cracks(medium, woken, states[k]->ridge);
  if (is_new_mesh)
    crack_colours::update(medium, problem.trial, &problem.accepted, woken);
  for (unsigned int k = 0; k < 2 && !is_empty(woken); ++k)
    add_bands(medium, woken, damage, *states[k]);
  sleeping.emplace(medium, problem.accepted.ridge, woken);
  flow_domain::reset(medium, problem.accepted);
  flow_domain::reset(medium, problem.trial, &problem.accepted);
  mouths = find_mouths(medium, problem.trial.ridge);
  hydromechanics.emplace(medium, problem.accepted, problem.trial, problem.effort);
}

template <int dim>
FractureProblem<dim>::FractureProblem(const Parameters &parameters, MPI_Comm communicator,
                                      Stopwatch &stopwatch, const Start &start)
    : parameters(parameters),
      stopwatch(stopwatch),
      mesh(communicator, parameters.domain, parameters.initial_cracks, find_crack_face(parameters)),
      accepted(start(parameters, mesh)),
      trial(accepted)
{
  trial.update_ghosts();
  discretization = std::make_unique<Discretization>(*this);
}

template <int dim>
void FractureProblem<dim>::advance_to(const double time, const std::function<void()> &attend)
{
  solve_step(time, attend);
  accept_step();
}

template <int dim>
void FractureProblem<dim>::solve_step(const double time, const std::function<void()> &attend)
{
  trial = accepted;
  trial.time = time;
  trial.update_ghosts();
  near_strength.clear();
  connect_hole();
  medium().model->aim(trial);
  medium().model->guess(accepted, trial);
  prime_cracks(medium(), accepted.time, trial);
  try {
    if (!is_likely_to_rest(parameters, accepted, time) || !solve_at_rest())
      stagger(attend);
    if (medium().opens_on_ridge && parameters.phase_field.evolves &&
        ridge_growth::turn_waiting_tips(medium(), trial))
      stagger(attend);
    while (connect_hole() || start_crack())
      stagger(attend);
    discretization->hydromechanics->close_step();
  } catch (const ConvergenceFailure &) {
    ++effort.failed_attempts;
    throw;
  }
  last_tip_advance = viscous_tip_advance(medium(), accepted, trial);
  medium().model->close_step(accepted, trial);
  if (trial.energy)
    account_for_energy(medium(), accepted, trial);
  flow_domain::reset(medium(), trial);
  trial.last_step = time - accepted.time;
  trial.last_fall = accepted.phase_field;
  trial.last_fall -= trial.phase_field;
}

template <int dim>
void FractureProblem<dim>::accept_step()
{
  ++effort.substeps;
  accepted = trial;
  accepted.update_ghosts();
}

/// If anything would break, slip, wake or need finer cells, the solution is only a first guess.
template <int dim>
bool FractureProblem<dim>::solve_at_rest()
{
  {
    const Stopwatch::Lap lap(stopwatch, "hydromechanics");
    discretization->hydromechanics->solve_at_rest();
  }
  const Stopwatch::Lap lap(stopwatch, "damage");
  const auto would_break = [&] {
    Damage<dim> &damage = discretization->damage;
    BlockVector change = damage.solve(trial, damage.bounds(accepted.phase_field), Accuracy::full);
    change -= trial.phase_field;
    return change.linfty_norm() >= parameters.solver.damage_tolerance;
  };
  if (!is_empty(discretization->sleeping->find_disturbed(trial)) ||
      !fine_zone::resolves_pore_pressure(medium(), trial) ||
      medium().model->follow(accepted, trial, Accuracy::rough) ||
      (parameters.phase_field.evolves && would_break()) ||
      medium().model->follow(accepted, trial, Accuracy::full))
    return false;
  ++effort.staggered_iterations;
  return true;
}

template <int dim>
void FractureProblem<dim>::stagger(const std::function<void()> &attend)
{
  const auto solve_hydromechanics = [&](const Accuracy accuracy) {
    const Stopwatch::Lap lap(stopwatch, "hydromechanics");
    discretization->hydromechanics->solve(accuracy);
  };

  DamageIteration<dim> iteration(parameters, [&](const double longest_move) {
    const Stopwatch::Lap lap(stopwatch, "hydromechanics");
    return discretization->hydromechanics->step_with(discretization->damage, longest_move);
  });
  const auto damage_moves = [&](const Accuracy accuracy) {
    const Stopwatch::Lap lap(stopwatch, "damage");
    const bool faces_slip = medium().model->follow(accepted, trial, accuracy);
    return (parameters.phase_field.evolves &&
            iteration.advance(medium(), discretization->damage, accuracy, accepted, trial)) ||
           faces_slip;
  };
  const auto has_room = [&] {
    return fine_zone::holds_band(medium(), trial) && !crack_colours::clash(medium(), trial);
  };
  const auto is_at_fork = [&] {
    return medium().has_choice_of_ways() &&
           MPI::logical_or(!trial.forks.empty(), mesh.communicator());
  };
  const auto change_mesh = [&](const CrackSet &woken = {}) {
    if (attend)
      attend();
    adapt_mesh(woken);
    iteration.restart();
  };

  for (unsigned int i = 0; i < parameters.solver.max_staggered_iterations; ++i) {
    if (attend)
      attend();
    ++effort.staggered_iterations;
    solve_hydromechanics(iteration.circles() ? Accuracy::full : Accuracy::rough);
    if (const CrackSet woken = discretization->sleeping->find_disturbed(trial);
        !is_empty(woken) || !fine_zone::resolves_pore_pressure(medium(), trial))
      change_mesh(woken);
    else if (!damage_moves(Accuracy::rough) && has_room() && !is_at_fork()) {
      solve_hydromechanics(Accuracy::full);
      iteration.restart();
      if (!damage_moves(Accuracy::full))
        return;
    }
    if (const auto forks = seeding::take_forks(medium(), trial); !forks.empty()) {
      seed(forks);
      change_mesh();
    }
    while (!has_room())
      change_mesh();
  }
  throw ConvergenceFailure("the staggered iteration did not converge");
}

template <int dim>
bool FractureProblem<dim>::start_crack()
{
  // The published force does not go by the effective tension.
  if (!parameters.phase_field.evolves || published_laws::drive_damage(parameters))
    return false;
  const auto overload = nucleation::find_overload(medium(), trial);
  if (!overload)
    return false;
  near_strength.insert(near_strength.end(), overload->to_refine.begin(), overload->to_refine.end());
  if (overload->crack)
    seed({*overload->crack});
  adapt_mesh({});
  return true;
}

template <int dim>
void FractureProblem<dim>::seed(const std::vector<Plane<dim>> &planes)
{
  for (const Plane<dim> &plane : planes)
    seeding::seed(medium(), plane, accepted, trial);
  discretization->damage.bounds(accepted, trial.ridge).project(trial.phase_field);
  trial.update_ghosts();
}

template <int dim>
bool FractureProblem<dim>::connect_hole()
{
  const std::vector<Point<dim>> mouths = find_mouths(medium(), trial.ridge);
  if (mouths == discretization->mouths)
    return false;
  discretization->mouths = mouths;
  discretization->hydromechanics.emplace(medium(), accepted, trial, effort);
  return true;
}

/// The step is then solved anew from its start. Its last iterate serves as the first guess.
template <int dim>
void FractureProblem<dim>::adapt_mesh(const CrackSet &woken)
{
  const Stopwatch::Lap lap(stopwatch, "mesh");
  ++effort.mesh_changes;
  std::vector<Point<dim>> seeds = fine_zone::seeds(medium(), accepted, trial);
  for (const Point<dim> &point : points_on_cracks<dim>(
           parameters, woken, fine_zone::count_flank_rows(parameters), mesh.communicator()))
    seeds.push_back(point);
  seeds.insert(seeds.end(), near_strength.begin(), near_strength.end());
  const FieldResolution resolution = fine_zone::pore_pressure_resolution(medium(), trial);
  const Mirrors mirrors = medium().mirrors;
  discretization.reset();

  Attachments accepted_facets = accepted.ridge.pack(mesh), trial_facets = trial.ridge.pack(mesh);
  typename Transfer<dim>::Fields fields{{}, {}, {&accepted_facets, &trial_facets}};
  for (State<dim> *state : {&accepted, &trial})
    State<dim>::for_each_field(*state,
                               [&](const std::string &, auto &field) { fields.add(field); });
  refine_around(mesh, seeds, parameters.domain, fields, resolution);
  accepted.ridge.unpack(mesh, mirrors, accepted_facets);
  trial.ridge.unpack(mesh, mirrors, trial_facets);
  for (State<dim> *state : {&accepted, &trial})
    for (BlockVector *field : {&state->solution, &state->phase_field, &state->last_fall})
      field->collect_sizes();
  discretization = std::make_unique<Discretization>(*this, true, woken);
  medium().model->aim(trial);
}

template class FractureProblem<2>;
template class FractureProblem<3>;
} // namespace duofrac
