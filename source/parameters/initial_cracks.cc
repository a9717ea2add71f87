#include <duofrac/parameters/crack_file.h>
#include <duofrac/parameters/crack_network.h>
#include <duofrac/parameters/friction_coefficient.h>
#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
namespace
{
InitialCracks::Piece from_disc(const Coordinates &d)
{
  const double norm = std::hypot(d[3], d[4], d[5]);
  if (norm == 0)
    return {{d[0], d[1], d[2]}, {0, 0, 1}, 0};
  return {{d[0], d[1], d[2]}, {d[3] / norm, d[4] / norm, d[5] / norm}, d[6]};
}

InitialCracks::Piece make_piece(const Coordinates &v, const std::string &name)
{
  auto piece =
      v.size() == 4 ? InitialCracks::Piece::segment({v[0], v[1]}, {v[2], v[3]}) : from_disc(v);
  piece.name = name;
  return piece;
}

/// A crack's own value in the file comes first.
void read_contact(Reader &reader, const Contact::Property &property, const std::size_t n_typed,
                  std::vector<InitialCracks::Piece> &cracks)
{
  const as::Parser<std::optional<double>> item = [&](const std::string &text,
                                                     const Context &context) {
    if (normalized(text) == "none")
      return std::optional<double>();
    const bool is_friction = property.member == &Contact::friction;
    return std::optional(as::number(property.range)(
        is_friction ? coefficient_of_friction_angle(text, context) : text, context));
  };
  const auto values = reader.get(property.declaration, as::list(item));
  const std::size_t n = values.size();
  const std::string path = "Initial cracks/" + property.declaration.name;
  reader.require(n <= 1 || n == n_typed || n == cracks.size(), path,
                 "needs one value, or one for each of the " + std::to_string(cracks.size()) +
                     " cracks, but has " + std::to_string(n));
  reader.require(n == 0 || !cracks.empty(), path, "has no crack. Give Segments, Discs or a File");
  for (std::size_t k = 0; k < cracks.size() && (n == 1 || k < n); ++k)
    if (std::optional<double> &own = cracks[k].contact.*property.member; !own)
      own = values[n == 1 ? 0 : k];
}

/// A short piece is harmless as a link or a branch of a longer crack.
void check_sizes(Reader &reader, const InitialCracks &cracks, const std::size_t n_typed,
                 const std::string &entry, const Domain &domain)
{
  for (std::size_t k = 0; k < cracks.listed.size(); ++k) {
    const InitialCracks::Piece &listed = cracks.listed[k], &first = cracks.pieces[listed.crack];
    const std::string path = "Initial cracks/" + (k < n_typed ? entry : "File");
    const std::string name = "the crack " + listed.name + " ";
    reader.require(domain.contains(listed.centre), path,
                   name + "has its centre outside the box. Move it, or enlarge the Domain");
    reader.require(2 * first.half_length >= domain.finest_cell_size || first.ends[0].is_junction ||
                       first.ends[1].is_junction,
                   path,
                   name + "is smaller than a cell. Enlarge it, or lower Domain/Finest cell size");
  }
}

/// A slot has an aperture far below its length. One that has not was typed in um or mm.
void check_apertures(Reader &reader, const std::vector<InitialCracks::Piece> &cracks)
{
  const auto odd = std::find_if(cracks.begin(), cracks.end(), [](const auto &crack) {
    return crack.half_length > 0 &&
           crack.contact.hydraulic_aperture > std::min(0.2 * crack.half_length, 0.5);
  });
  if (odd != cracks.end())
    reader.require(false, "Initial cracks/Hydraulic aperture",
                   "the crack " + odd->name + " is " + duofrac::to_text(2 * odd->half_length, 3) +
                       " m long, and cannot be " +
                       duofrac::to_text(odd->contact.hydraulic_aperture.value_or(0)) +
                       " m wide while it is shut. A bare number is SI: write the unit, as in "
                       "\"30 um\", or in a file as in \"aperture (um)\"");
}
} // namespace

InitialCracks::Piece InitialCracks::Piece::segment(const Point<2> &start, const Point<2> &end)
{
  const double length = std::hypot(end[0] - start[0], end[1] - start[1]);
  const Coordinates normal =
      length > 0 ? Coordinates{(start[1] - end[1]) / length, (end[0] - start[0]) / length}
                 : Coordinates{0, 1};
  return {to_coordinates<2>((start + end) / 2), normal, length / 2, {{{start}, {end}}}};
}

double InitialCracks::Piece::distance(const Coordinates &point) const
{
  const auto [across, along] = across_and_along(to_point<3>(point));
  return std::hypot(across, std::max(along.norm() - radius, 0.));
}

const InitialCracks::Piece &InitialCracks::nearest(const Coordinates &point) const
{
  return *std::min_element(pieces.begin(), pieces.end(), [&](const Piece &a, const Piece &b) {
    return a.distance(point) < b.distance(point);
  });
}

bool InitialCracks::any_is_natural() const
{
  return std::any_of(pieces.begin(), pieces.end(),
                     [](const Piece &crack) { return crack.contact.is_natural(); });
}

std::vector<InitialCracks::Piece> read_shapes(Reader &reader, const unsigned int dim,
                                              const std::string &section, const std::string &what)
{
  const auto segments = reader.get({"Segments", "", "m", what + " in 2D: x0, y0, x1, y1; ..."},
                                   as::list(as::numbers(4)));
  const auto discs =
      reader.get({"Discs", "", "m", what + " in 3D: centre x, y, z, normal x, y, z, radius; ..."},
                 as::list(as::numbers(7)));
  reader.require(dim == 2 || segments.empty(), section + "/Segments", "are 2D. Use Discs");
  reader.require(dim == 3 || discs.empty(), section + "/Discs", "are 3D. Use Segments");
  std::vector<InitialCracks::Piece> pieces;
  for (const Coordinates &numbers : dim == 2 ? segments : discs)
    pieces.push_back(make_piece(numbers, '"' + to_text(numbers) + '"'));
  return pieces;
}

InitialCracks::InitialCracks(Reader &reader, const unsigned int dim, const Domain &domain)
{
  reader.enter("Initial cracks");
  listed = read_shapes(reader, dim, "Initial cracks", "Cracks");
  const auto file = reader.get_file<CrackFile>(
      {"File", "", "",
       "A CSV table of further cracks, with the columns x0, y0, x1, y1 in 2D, or x, y, z, nx, ny, "
       "nz, radius in 3D, where dip and dip direction may replace the normal. Columns named "
       "friction, cohesion, aperture, closure stress and dilation come before the "
       "entries below."},
      [=](const std::filesystem::path &path) { return CrackFile::read(path, dim); });
  if (file)
    reader.note_file(file->checksum, file->warnings);

  const std::size_t n_typed = listed.size();
  if (file)
    for (const CrackFile::Line &line : file->lines) {
      listed.push_back(make_piece(line.geometry, line.place));
      listed.back().contact = line.contact;
    }
  for (const Contact::Property &property : Contact::properties())
    read_contact(reader, property, n_typed, listed);

  // This is far below what the mesh resolves, and above the rounding of typed coordinates.
  pieces = join_pieces(listed, 0.01 * domain.finest_cell_size);
  check_sizes(reader, *this, n_typed, dim == 2 ? "Segments" : "Discs", domain);
  check_apertures(reader, pieces);
  if (!pieces.empty())
    anchor = pieces.front();

  // A value for all cracks may be meant for those alone on which it has an effect.
  const auto require = [&](const auto member, const std::string &name, const auto needed,
                           const std::string &remedy) {
    bool is_given = false, has_effect = false;
    for (const Piece &piece : listed)
      if ((piece.contact.*member).value_or(0) > 0) {
        is_given = true;
        has_effect |= (piece.contact.*needed).has_value();
      }
    reader.require(has_effect || !is_given, "Initial cracks/" + name, "has no effect " + remedy);
  };
  const std::string set_friction = "without friction. Set Initial cracks/Friction coefficient";
  require(&Contact::cohesion, "Cohesion", &Contact::friction, set_friction);
  require(&Contact::dilation_angle, "Dilation angle", &Contact::friction, set_friction);
  require(&Contact::closure_stress, "Closure stress", &Contact::hydraulic_aperture,
          "without an aperture. Set Initial cracks/Hydraulic aperture");
}
} // namespace duofrac::parameters
