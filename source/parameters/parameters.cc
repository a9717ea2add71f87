#include <duofrac/base/errors.h>
#include <duofrac/parameters/automatic_box.h>
#include <duofrac/parameters/cell_count.h>
#include <duofrac/parameters/output_folder.h>
#include <duofrac/parameters/parameters.h>
#include <duofrac/parameters/parsers.h>
#include <duofrac/parameters/schedule.h>
#include <duofrac/parameters/survey.h>

namespace duofrac
{
namespace
{
/// A cell has a material id, but a node or a face has none.
void check_material_ids(Reader &reader, const Parameters &p)
{
  const bool has_ids = p.domain.mesh_file && p.domain.mesh_file->material_ids != std::set{0U};
  for (const auto &[path, field] : fields_of_rock(p))
    reader.require(
        has_ids || !field.uses_material_id(), path,
        "uses id, which needs a Domain/Mesh file with physical groups of cells. Use x, y and z");

  const auto forbid = [&](const std::string &path, const Expression &field) {
    reader.require(!field.uses_material_id(), path, "cannot depend on id. Use x, y and z");
  };
  forbid("In-situ state/Pore pressure", p.in_situ.pore_pressure);
  forbid("Phase field/Initial value", p.phase_field.initial_value);
  forbid("Sources/Crack fluid", p.sources.crack);
  forbid("Sources/Pore fluid", p.sources.pores);
  for (const Expression &component : p.sources.body_force)
    forbid("Sources/Body force", component);
  for (const auto &entries : {p.boundaries.displacement,
                              p.boundaries.traction,
                              {p.boundaries.pressure, p.boundaries.flux}})
    for (const parameters::FaceValues &faces : entries)
      for (const auto &[face, value] : faces)
        forbid("Boundaries", value);
}

/// A field throws where it leaves its range. One that uses the id has to wait for the mesh.
void check_fields(Reader &reader, const Parameters &p)
{
  const parameters::Rock &rock = p.rock;
  const auto fields = fields_of_rock(p);
  double least_pore_pressure = p.fluid.vapor_pressure;
  for (const Point<3> &point : lattice_over(p.domain)) {
    for (const auto &[path, field] : fields)
      if (!field.uses_material_id())
        field(point);
    p.phase_field.initial_value(point);
    least_pore_pressure = std::min(least_pore_pressure, p.in_situ.pore_pressure(point));
  }
  reader.require(!rock.is_porous() || least_pore_pressure >= p.fluid.vapor_pressure,
                 "In-situ state/Pore pressure",
                 "falls to " + to_text(least_pore_pressure) +
                     ", below Fluid/Vapor pressure. Raise the one or lower the other");
  for (const auto &well : p.injection.wells)
    well.rate.integral(0, p.time.end); // throws where it is not finite
}

void check_needs_of_ridge(Reader &reader, const Parameters &p)
{
  if (opens_on_ridge(p) || !reader.all_values_are_valid())
    return;
  const std::string needs_ridge =
      "needs the cracks to open on their ridge. Set Phase field/Opening to "
      "ridge, and choose none of the published laws";
  reader.require(!p.initial_cracks.any_is_natural(), "Initial cracks/Friction coefficient",
                 "this, like a Hydraulic aperture, " + needs_ridge);
  reader.require(!p.rock.friction, "Rock/Friction coefficient", needs_ridge);
  reader.require(!p.rock.residual_aperture, "Rock/Residual aperture", needs_ridge);
  reader.require(!p.rock.tensile_strength, "Rock/Tensile strength", needs_ridge);
  reader.require(p.injection.wells.empty() || !p.injection.locations.empty(), "Boundaries/Well",
                 "to feed a hole with no initial crack " + needs_ridge);
  reader.require(p.interfaces.empty(),
                 p.dimension == 2 ? "Interfaces/Segments" : "Interfaces/Discs", needs_ridge);
  reader.require(!p.rock.bedding, "Rock/Young modulus across bedding", needs_ridge);
}

/// The box gets a node at the centre of an oblique anchor. That node would have to take one side of
/// the crack, and the two wings would differ from the start. So it is moved half a cell off.
void move_off_crack(parameters::InitialCracks::Piece &anchor, const double cell_size)
{
  const auto &n = anchor.normal;
  const auto across = std::max_element(n.rbegin(), n.rend(), [](const double a, const double b) {
    return std::abs(a) < std::abs(b) - 1e-6;
  });
  if (anchor.radius * std::sqrt(std::max(1 - *across * *across, 0.)) >= cell_size / 2)
    anchor.centre[n.rend() - across - 1] += cell_size / 2;
}

/// The mesh is laid out for a piece that is pumped, or else for the largest. That one's crack never
/// sleeps. A given pressure acts in all cracks.
void assign_roles(Parameters &p)
{
  using Piece = parameters::InitialCracks::Piece;
  std::vector<Piece> &pieces = p.initial_cracks.pieces;
  if (pieces.empty())
    return;
  std::set<const Piece *> pumped;
  std::set<unsigned int> with_inlet, awake;
  for (const parameters::Coordinates &inlet : p.injection.locations)
    with_inlet.insert((*pumped.insert(&p.initial_cracks.nearest(inlet)).first)->crack);
  const auto rank = [&](const Piece &piece) {
    return std::tuple(pumped.count(&piece), find_roller_along(piece, p).has_value(), piece.radius);
  };
  p.initial_cracks.anchor = *std::max_element(pieces.begin(), pieces.end(),
                                              [&](auto &a, auto &b) { return rank(a) < rank(b); });
  move_off_crack(p.initial_cracks.anchor, p.domain.finest_cell_size);

  for (Piece &piece : pieces) {
    piece.has_inlet = with_inlet.count(piece.crack) > 0;
    piece.is_fed = piece.has_inlet || p.injection.pressure.has_value();
    if (piece.is_fed || !piece.contact.is_natural() || piece.crack == p.initial_cracks.anchor.crack)
      awake.insert(piece.crack);
  }
  for (Piece &piece : pieces)
    piece.may_sleep = awake.count(piece.crack) == 0;
}

void check_between_sections(Reader &reader, const Parameters &p)
{
  const std::string needs_pores = "needs porous rock. Set Rock/Permeability";
  reader.require(p.rock.is_permeable() || p.leak_off.cake_coefficient.is_zero(),
                 "Leak-off/Filter cake coefficient", needs_pores);
  reader.require(p.boundaries.well.empty() || p.injection.pressure || !p.injection.wells.empty(),
                 "Boundaries/Well", "has no well. Set Injection/Rates, Well rate or Pressure");
  reader.require(p.rock.is_porous() || p.boundaries.flux.empty(), "Boundaries/Flux", needs_pores);
  reader.require(p.rock.is_porous() || p.sources.pores.is_zero(), "Sources/Pore fluid",
                 needs_pores);
  if (p.crack_flow.pressures == parameters::CrackFlow::Pressures::single) {
    reader.require(p.rock.is_porous(), "Crack flow/Pressures", "single " + needs_pores);
    reader.require(p.leak_off.model == parameters::LeakOff::Model::darcy, "Crack flow/Pressures",
                   "single leaves no room for a Carter loss. Set Leak-off/Model to Darcy");
  }
  reader.require(p.fluid.flow_index == 1 ||
                     p.crack_flow.conductivity != parameters::CrackFlow::Conductivity::published,
                 "Crack flow/Conductivity", "published is Newtonian. Set Fluid/Flow index to 1");
  check_material_ids(reader, p);
  check_needs_of_ridge(reader, p);
  if (!p.domain.has_corners())
    return automatic_box::check_case(reader, p);
  check_cell_count(reader, p);
  if (reader.all_values_are_valid())
    reader.attempt([&] { check_fields(reader, p); });
}
} // namespace

Parameters::Parameters(Reader &reader)
    : dimension(std::max(
          2U, reader.get({"Dimension", "2", "", "2 for plane strain, or 3."}, as::integer(2, 3)))),
      output_directory(reader.get({"Output directory", "output", "",
                                   "Relative to the working directory. ~ is the home folder."},
                                  [](const std::string &text, const Context &context) {
                                    return find_output_folder(as::text()(text, context)).string();
                                  })),
      domain(reader, dimension),
      boundaries(reader, dimension, domain),
      rock(reader, dimension),
      fluid(reader),
      in_situ(reader, dimension),
      initial_cracks(reader, dimension, domain),
      interfaces(parameters::read_interfaces(reader, dimension, domain)),
      injection(reader, dimension, domain, initial_cracks, !boundaries.well.empty()),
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

Parameters Parameters::read_one_period(const Input &input)
{
  Reader reader(input);
  Parameters parameters(reader);
  assign_roles(parameters);
  check_between_sections(reader, parameters);
  reader.finish();
  parameters.input = input;
  return parameters;
}

Parameters Parameters::read(const Input &input)
{
  Parameters parameters = read_one_period(input);
  for (const double end : input.period_ends()) {
    Parameters &period = parameters.earlier.emplace_back(read_one_period(input.until(end)));
    // The defaults go by the End time that was in force, although the period ends elsewhere.
    period.output.interval = period.output.interval.value_or(period.time.end / 10);
    period.time.planned_end = std::exchange(period.time.end, std::min(end, parameters.time.end));
    read_schedule(period);
  }
  read_schedule(parameters);
  if (parameters.domain.has_corners())
    return parameters;

  // The box rests on the other entries, and some of their rules rest on the box.
  Parameters boxed = read(automatic_box::add_to(input, parameters));
  boxed.input = input;
  boxed.domain.is_automatic = true;
  for (Entry &entry : boxed.entries)
    if (entry.path() == "Domain/Lower corner" || entry.path() == "Domain/Upper corner")
      entry.remarks.emplace_back("Chosen by the program.");
  return boxed;
}

std::optional<parameters::Face> find_roller_along(const parameters::InitialCracks::Piece &piece,
                                                  const Parameters &p)
{
  if (p.domain.mesh_file || !p.domain.has_corners())
    return std::nullopt;
  for (const parameters::Face face : p.boundaries.roller)
    if (std::abs(piece.normal[face / 2]) > 1 - 1e-9 &&
        p.domain.distance_from(face, piece.centre[face / 2]) < 1e-6 * p.domain.finest_cell_size)
      return face;
  return std::nullopt;
}

bool opens_on_ridge(const Parameters &p)
{
  using Opening = parameters::PhaseField::Opening;
  if (p.phase_field.opening != Opening::automatic)
    return p.phase_field.opening == Opening::ridge;
  const Expression &initial_value = p.phase_field.initial_value;
  return !p.crack_flow.needs_band(p.phase_field) && !p.phase_field.split &&
         initial_value.is_constant() && initial_value.at_time(0) == 1 && p.sources.crack.is_zero();
}

std::vector<Entry> Parameters::default_entries()
{
  const Input nothing;
  Reader reader(nothing);
  return Parameters(reader).entries;
}
} // namespace duofrac
