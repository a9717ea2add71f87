#include <duofrac/base/errors.h>
#include <duofrac/parameters/parameters.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac
{
namespace
{
/// A lattice over the box, on which to try the expressions before any work is done.
std::vector<Point<3>> sample_points(const parameters::Domain &domain)
{
  constexpr unsigned int per_axis = 16;
  std::vector<Point<3>> points(1);
  for (unsigned int d = 0; d < domain.lower_corner.size(); ++d) {
    const double spacing = (domain.upper_corner[d] - domain.lower_corner[d]) / per_axis;
    for (const Point<3> &point : std::exchange(points, {}))
      for (unsigned int i = 0; i < per_axis; ++i)
        points.emplace_back(point)[d] = domain.lower_corner[d] + (i + 0.5) * spacing;
  }
  return points;
}

void check_fields(Reader &reader, const Parameters &p)
{
  const parameters::Rock &rock = p.rock;
  std::vector<Expression> fields = p.in_situ.compressive_stress;
  fields.insert(fields.end(), {rock.young_modulus, rock.poisson_ratio, rock.biot_coefficient,
                               rock.energy_release_rate.value_or(0.), rock.porosity,
                               rock.fracture_toughness.value_or(0.), rock.permeability,
                               p.leak_off.carter_coefficient, p.phase_field.initial_value});
  double least_pore_pressure = p.fluid.vapor_pressure;
  for (const Point<3> &point : sample_points(p.domain)) {
    for (const Expression &field : fields)
      field(point); // throws outside its range
    least_pore_pressure = std::min(least_pore_pressure, p.in_situ.pore_pressure(point));
  }
  reader.require(!rock.is_porous() || least_pore_pressure >= p.fluid.vapor_pressure,
                 "In-situ state/Pore pressure",
                 "falls to " + to_text(least_pore_pressure) +
                     ", below Fluid/Vapor pressure. Raise the one or lower the other");
  for (const auto &well : p.injection.wells)
    well.rate.integral(0, p.time.end); // throws where it is not finite
}

void check_between_sections(Reader &reader, const Parameters &p)
{
  const std::string needs_pores = "needs porous rock. Set Rock/Permeability";
  reader.require(p.rock.is_porous() || p.boundaries.pressure.empty(), "Boundaries/Pressure",
                 needs_pores);
  reader.require(p.rock.is_porous() || p.boundaries.flux.empty(), "Boundaries/Flux", needs_pores);
  reader.require(p.rock.is_porous() || p.sources.pores.is_zero(), "Sources/Pore fluid",
                 needs_pores);
  if (p.crack_flow.pressures == parameters::CrackFlow::Pressures::single) {
    reader.require(p.rock.is_porous(), "Crack flow/Pressures", "single " + needs_pores);
    reader.require(p.leak_off.model == parameters::LeakOff::Model::darcy, "Crack flow/Pressures",
                   "single leaves no room for a Carter loss. Set Leak-off/Model to Darcy");
  }
  if (reader.all_values_are_valid())
    check_fields(reader, p);
}
} // namespace

Parameters::Parameters(Reader &reader)
    : dimension(std::max(
          2U, reader.get({"Dimension", "2", "", "2 for plane strain, or 3."}, as::integer(2, 3)))),
      output_directory(reader.get(
          {"Output directory", "output", "", "Relative to the working directory."}, as::text())),
      domain(reader, dimension),
      boundaries(reader, dimension),
      rock(reader),
      fluid(reader),
      in_situ(reader, dimension),
      initial_cracks(reader, dimension, domain),
      injection(reader, dimension, domain, initial_cracks),
      sources(reader, dimension),
      leak_off(reader),
      phase_field(reader, domain),
      crack_flow(reader, phase_field),
      time(reader),
      solver(reader),
      output(reader, dimension, domain),
      checkpoints(reader),
      verification(reader),
      entries(reader.entries())
{
}

Parameters Parameters::read(const Input &input)
{
  Reader reader(input);
  Parameters parameters(reader);
  check_between_sections(reader, parameters);
  reader.finish();
  return parameters;
}

std::vector<Entry> Parameters::default_entries()
{
  const Input nothing;
  Reader reader(nothing);
  return Parameters(reader).entries;
}
} // namespace duofrac
