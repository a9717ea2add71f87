#include <duofrac/base/errors.h>
#include <duofrac/material/rock.h>
#include <duofrac/output/kgd_case.h>

namespace duofrac
{
namespace
{
bool is_uniform(const Parameters &p)
{
  std::vector<Expression> fields = p.in_situ.compressive_stress;
  fields.insert(fields.end(),
                {p.rock.young_modulus, p.rock.poisson_ratio,
                 p.rock.energy_release_rate.value_or(0.), p.rock.fracture_toughness.value_or(0.),
                 p.in_situ.pore_pressure, p.leak_off.carter_coefficient});
  return std::all_of(fields.begin(), fields.end(), [](const auto &f) { return f.is_constant(); });
}

bool has_other_loads(const Parameters &p)
{
  const auto any_given = [](const std::vector<parameters::FaceValues> &components) {
    return std::any_of(components.begin(), components.end(), [](auto &c) { return !c.empty(); });
  };
  return any_given(p.boundaries.displacement) || any_given(p.boundaries.traction) ||
         !p.sources.body_force.empty() || !p.sources.crack.is_zero() ||
         p.fluid.density * to_point<2>(p.in_situ.gravity).norm() > 0;
}

/// Whether the pores take fluid from the crack or push on the rock.
bool pores_matter(const Parameters &p)
{
  const bool exchanges = p.leak_off.model == parameters::LeakOff::Model::darcy &&
                         p.leak_off.shape_factor > 0 && !p.rock.permeability.is_zero();
  return exchanges || p.crack_flow.pressures == parameters::CrackFlow::Pressures::single ||
         !p.rock.biot_coefficient.is_zero();
}

std::string find_obstacle(const Parameters &p, const bool is_symmetric, const double shear_ratio)
{
  for (const auto &[applies, obstacle] : std::initializer_list<std::pair<bool, const char *>>{
           {!is_symmetric, "the fluid enters neither at the crack's centre nor on a roller"},
           {!p.injection.rates[0].is_constant(), "the rate varies"},
           {!is_uniform(p), "the rock or the stress varies"},
           {shear_ratio > 1e-6, "the in-situ stress shears the crack"},
           {pores_matter(p), "the pores take part"},
           {p.fluid.compressibility > 0 && !p.rock.is_porous(), "the fluid is compressible"},
           {has_other_loads(p), "there are loads beside the injection"},
           {!p.phase_field.evolves || !p.phase_field.initial_value.is_constant(),
            "the phase field is prescribed"}})
    if (applies)
      return obstacle;
  return "";
}
} // namespace

std::optional<KgdCase> KgdCase::from(const Parameters &p)
{
  if (p.dimension != 2 || p.initial_cracks.cracks.size() != 1 || p.injection.rates.size() != 1 ||
      p.injection.rates[0].at_time(0) <= 0)
    return std::nullopt;
  const auto &crack = p.initial_cracks.cracks[0];
  const Point<2> inlet = to_point<2>(p.injection.locations[0]);
  const Tensor<1, 2> normal = to_point<2>(crack.normal);
  const double slack = 1e-6 * p.domain.finest_cell_size;

  KgdCase kgd{{}, 0, 2, std::numeric_limits<double>::infinity(), ""};
  for (parameters::Face face = 0; face < 4; ++face) {
    const auto &corner = face % 2 == 0 ? p.domain.lower_corner : p.domain.upper_corner;
    const double distance = std::abs(corner[face / 2] - inlet[face / 2]);
    const auto &rollers = p.boundaries.roller;
    if (distance < slack && std::abs(normal[face / 2]) < 1e-6 &&
        std::count(rollers.begin(), rollers.end(), face) > 0)
      kgd.n_wings = 1;
    else
      kgd.room = std::min(kgd.room, distance);
  }

  const double offset = inlet.distance(to_point<2>(crack.centre));
  const Tensor<1, 2> traction = p.in_situ.stress(inlet) * normal;
  kgd.normal_stress = 0 - traction * normal;
  const Rock<2> rock = Rock<2>::at(inlet, p.rock, p.fluid);
  kgd.problem = {rock.elasticity.plane_strain_modulus(),
                 rock.energy_release_rate,
                 p.fluid.viscosity,
                 2 * p.injection.rates[0].at_time(0) / kgd.n_wings,
                 kgd.normal_stress - p.fluid.vapor_pressure,
                 crack.radius + offset,
                 p.leak_off.carter_coefficient(inlet)};

  const double shear = (traction + kgd.normal_stress * normal).norm();
  kgd.obstacle = find_obstacle(p, kgd.room > slack && (kgd.n_wings == 1 || offset < slack),
                               shear > 0 ? shear / traction.norm() : 0);
  if (kgd.problem.confining_stress < 0)
    kgd.obstacle = "the stress on the crack is below the vapor pressure";
  return kgd;
}

void check_reference_request(const Parameters &parameters)
{
  if (parameters.verification.reference != parameters::Verification::Reference::required)
    return;
  const std::optional<KgdCase> kgd = KgdCase::from(parameters);
  const std::string obstacle =
      kgd ? kgd->obstacle : "it is not one 2D crack with one injection from time 0";
  if (!obstacle.empty())
    throw InputError("Verification/Reference solution: none describes this case, because " +
                     obstacle + ". Set it to auto.");
}
} // namespace duofrac
