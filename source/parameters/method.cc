#include <duofrac/parameters/method.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
PhaseField::PhaseField(Reader &reader, const Domain &domain)
{
  reader.enter("Phase field");
  model = reader.get(
      {"Model", "AT1", "", "AT1, whose damage has a threshold and a finite width, or AT2."},
      as::choice<Model>({{"AT1", Model::at1}, {"AT2", Model::at2}}));
  length_scale = reader
                     .get({"Length scale", "", "m", "The length l; 2 h by default."},
                          as::optional(as::number(range::positive)))
                     .value_or(2 * domain.finest_cell_size);
  reader.require(length_scale >= domain.finest_cell_size, "Phase field/Length scale",
                 "must be at least Domain/Finest cell size, or the mesh cannot resolve the band");
  driving_force =
      reader.get({"Driving force", "effective stress", "",
                  "effective stress: the derivative of the model's potential. published: "
                  "that of You and Yoshioka, which fails under field stress."},
                 as::choice<DrivingForce>({{"effective stress", DrivingForce::effective_stress},
                                           {"published", DrivingForce::published}}));
  compensate_mesh = reader.get(
      {"Compensate mesh", "true", "", "Take out of Gc what the mesh adds to it."}, as::boolean());
  initial_value = reader.get({"Initial value", "1", "",
                              "An upper bound on the initial phase field, as an expression in x, "
                              "y, z: 1 is intact, 0 is broken."},
                             as::expression("xyz", range::fraction));
  evolves = reader.get({"Evolve", "true", "", "If false, the phase field keeps its initial state."},
                       as::boolean());
  opening = reader.get(
      {"Opening", "auto", "",
       "ridge: only the cells on a crack's surface open and break. band: all damaged cells do. "
       "auto: ridge, unless a Split, an Initial value, a source of Crack fluid, a published law or "
       "a single pressure needs the band."},
      as::choice<Opening>(
          {{"auto", Opening::automatic}, {"ridge", Opening::ridge}, {"band", Opening::band}}));
  split = reader.get({"Split", "", "",
                      "The energy that damage releases in the band. no tension, the default: that "
                      "of open microcracks. spectral: that of the positive principal strains "
                      "(Miehe). volumetric: all but that of a loss of volume (Amor)."},
                     as::optional(as::choice<Split>({{"no tension", Split::no_tension},
                                                     {"spectral", Split::spectral},
                                                     {"volumetric", Split::volumetric}})));
  reader.require(!split || opening != Opening::ridge, "Phase field/Split",
                 "has no effect on the ridge. Set Phase field/Opening to band");
  reader.require(split.value_or(Split::no_tension) == Split::no_tension ||
                     driving_force != DrivingForce::published,
                 "Phase field/Split", "must be no tension for the published Driving force");
}

CrackFlow::CrackFlow(Reader &reader, const PhaseField &phase_field)
{
  reader.enter("Crack flow");
  threshold = reader
                  .get({"Threshold", "", "",
                        "Crack fluid flows in every cell that has a node with a phase field at or "
                        "below this v_cr. By default 0.999 for AT1 and 0.95 for AT2."},
                       as::optional(as::number(range::proper_fraction)))
                  .value_or(phase_field.is_at1() ? 0.999 : 0.95);
  floor =
      reader.get({"Floor", "0.33", "",
                  "The least hydraulic aperture of a process zone, in units of the sharp crack's "
                  "opening at the distance l from its tip."},
                 as::number(range::positive));
  conductivity = reader.get({"Conductivity", "isotropic", "",
                             "isotropic: the cubic law of the crack's volume. published: that of h "
                             "times the largest strain, along the crack only."},
                            as::choice<Conductivity>({{"isotropic", Conductivity::isotropic},
                                                      {"published", Conductivity::published}}));
  lag =
      reader.get({"Lag", "saturation", "",
                  "saturation: the lag zone is known to be empty. published: it counts as full "
                  "in the next step, which creates fluid."},
                 as::choice<Lag>({{"saturation", Lag::saturation}, {"published", Lag::published}}));
  pressures =
      reader.get({"Pressures", "dual", "",
                  "dual, or single: the pores of the whole band share the crack's pressure, "
                  "as in a model with one continuum."},
                 as::choice<Pressures>({{"dual", Pressures::dual}, {"single", Pressures::single}}));
  reader.require(phase_field.opening != PhaseField::Opening::ridge || !needs_band(phase_field),
                 "Phase field/Opening",
                 "cannot be ridge with a published law or a single pressure. Set it to auto");
}

LeakOff::LeakOff(Reader &reader)
{
  reader.enter("Leak-off");
  model = reader.get({"Model", "Darcy", "",
                      "Darcy: the crack exchanges fluid with the pores. Carter: it loses "
                      "2 C_L / sqrt(t - t0) through both faces together."},
                     as::choice<Model>({{"Darcy", Model::darcy}, {"Carter", Model::carter}}));
  shape_factor = reader.get(
      {"Shape factor", "1", "", "Scales the Darcy exchange: 1 for clean faces, 0 for sealed ones."},
      as::number(range::non_negative));
  carter_coefficient =
      reader.get({"Carter coefficient", "0", "m/s^0.5", "C_L, an expression in x, y, z."},
                 as::expression("xyz", range::non_negative));
  reader.require(model == Model::carter || carter_coefficient.is_zero(),
                 "Leak-off/Carter coefficient", "has no effect. Set Leak-off/Model to Carter");
  cake_coefficient = reader.get({"Filter cake coefficient", "0", "m/s^0.5",
                                 "The wall-building coefficient C_w of a cake in series with the "
                                 "Darcy flow, an expression in "
                                 "x, y, z. 0 means no cake."},
                                as::expression("xyz", range::non_negative));
  reader.require(model == Model::darcy || cake_coefficient.is_zero(),
                 "Leak-off/Filter cake coefficient",
                 "has no effect. Set Leak-off/Model to Darcy, or count the cake in the Carter "
                 "coefficient");
}

Solver::Solver(Reader &reader)
{
  reader.enter("Solver");
  coupling =
      reader.get({"Coupling", "monolithic", "",
                  "monolithic: Newton's method on displacement and pressures together. fixed "
                  "stress: the published split, which is slower and gives the same result."},
                 as::choice<Coupling>({{"monolithic", Coupling::monolithic},
                                       {"fixed stress", Coupling::fixed_stress}}));
  linear = reader.get(
      {"Linear solver", "auto", "",
       "What preconditions GMRES: multigrid (a block preconditioner), direct (a "
       "factorisation), or auto: multigrid, unless a very fast exchange ties the pressures."},
      as::choice<Linear>({{"auto", Linear::automatic},
                          {"multigrid", Linear::multigrid},
                          {"direct", Linear::direct}}));
  damage_tolerance = reader.get(
      {"Damage tolerance", "2.5e-4", "",
       "A step has converged when one more staggered iteration would move the phase "
       "field by less than this. The crack's length is then uncertain by about as much."},
      as::number(range::proper_fraction));
  max_staggered_iterations = reader.get(
      {"Staggered iterations", "1000", "", "A step that needs more is shortened and redone."},
      as::integer(1, 1000000));
  acceleration_depth = reader.get({"Acceleration depth", "5", "",
                                   "How many earlier staggered iterations Anderson's method "
                                   "combines. 0 is plain staggering, with no "
                                   "Newton steps on the damage either."},
                                  as::integer(0, 50));
}
} // namespace duofrac::parameters
