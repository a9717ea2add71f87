#include <duofrac/parameters/crack_file.h>
#include <duofrac/parameters/friction_coefficient.h>
#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
namespace
{
InitialCracks::Crack from_segment(const Coordinates &s)
{
  const double length = std::hypot(s[2] - s[0], s[3] - s[1]);
  return {{(s[0] + s[2]) / 2, (s[1] + s[3]) / 2},
          {(s[1] - s[3]) / length, (s[2] - s[0]) / length},
          length / 2};
}

InitialCracks::Crack from_disc(const Coordinates &d)
{
  const double norm = std::hypot(d[3], d[4], d[5]);
  return {{d[0], d[1], d[2]}, {d[3] / norm, d[4] / norm, d[5] / norm}, norm > 0 ? d[6] : 0};
}

/// A crack's own value in the file comes first.
void read_contact(Reader &reader, const Contact::Property &property, const std::size_t n_typed,
                  std::vector<InitialCracks::Crack> &cracks)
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

void check_crack(Reader &reader, const InitialCracks::Crack &crack, const std::string &entry,
                 const Domain &domain)
{
  const std::string name = "the crack " + crack.name + " ";
  reader.require(domain.contains(crack.centre), entry,
                 name + "has its centre outside the box. Move it, or enlarge the Domain");
  reader.require(2 * crack.radius >= domain.finest_cell_size, entry,
                 name + "is smaller than a cell. Enlarge it, or lower Domain/Finest cell size");
}

/// A slot has an aperture far below its length. One that has not was typed in um or mm.
void check_apertures(Reader &reader, const std::vector<InitialCracks::Crack> &cracks)
{
  const auto odd = std::find_if(cracks.begin(), cracks.end(), [](const auto &crack) {
    return crack.radius > 0 && crack.contact.hydraulic_aperture > std::min(0.2 * crack.radius, 0.5);
  });
  if (odd != cracks.end())
    reader.require(false, "Initial cracks/Hydraulic aperture",
                   "the crack " + odd->name + " is " + duofrac::to_text(2 * odd->radius, 3) +
                       " m long, and cannot be " +
                       duofrac::to_text(odd->contact.hydraulic_aperture.value_or(0)) +
                       " m wide while it is shut. A bare number is SI: write the unit, as in "
                       "\"30 um\", or in a file as in \"aperture (um)\"");
}
} // namespace

double InitialCracks::Crack::distance(const Coordinates &point) const
{
  const auto [across, along] = across_and_along(to_point<3>(point));
  return std::hypot(across, std::max(along.norm() - radius, 0.));
}

const InitialCracks::Crack &InitialCracks::nearest(const Coordinates &point) const
{
  return *std::min_element(cracks.begin(), cracks.end(), [&](const Crack &a, const Crack &b) {
    return a.distance(point) < b.distance(point);
  });
}

bool InitialCracks::any_is_natural() const
{
  return std::any_of(cracks.begin(), cracks.end(),
                     [](const Crack &crack) { return crack.contact.is_natural(); });
}

InitialCracks::InitialCracks(Reader &reader, const unsigned int dim, const Domain &domain)
{
  reader.enter("Initial cracks");
  const auto segments = reader.get({"Segments", "", "m", "Cracks in 2D: x0, y0, x1, y1; ..."},
                                   as::list(as::numbers(4)));
  const auto discs =
      reader.get({"Discs", "", "m", "Cracks in 3D: centre x, y, z, normal x, y, z, radius; ..."},
                 as::list(as::numbers(7)));
  reader.require(dim == 2 || segments.empty(), "Initial cracks/Segments", "are 2D. Use Discs");
  reader.require(dim == 3 || discs.empty(), "Initial cracks/Discs", "are 3D. Use Segments");

  const auto file = reader.get_file<CrackFile>(
      {"File", "", "",
       "A CSV table of further cracks, with the columns x0, y0, x1, y1 in 2D, or x, y, z, nx, ny, "
       "nz, radius in 3D, where dip and dip direction may replace the normal. Columns named "
       "friction, cohesion, aperture and dilation come before the "
       "entries below."},
      [=](const std::filesystem::path &path) { return CrackFile::read(path, dim); });
  if (file)
    reader.note_file(file->checksum, file->warnings);

  const auto add = [&](const Coordinates &numbers, const Contact &contact, const std::string &name,
                       const std::string &entry) {
    Crack &crack = cracks.emplace_back(dim == 2 ? from_segment(numbers) : from_disc(numbers));
    crack.contact = contact;
    crack.name = name;
    check_crack(reader, crack, "Initial cracks/" + entry, domain);
  };
  for (const Coordinates &numbers : dim == 2 ? segments : discs)
    add(numbers, {}, '"' + to_text(numbers) + '"', dim == 2 ? "Segments" : "Discs");
  const std::size_t n_typed = cracks.size();
  if (file)
    for (const CrackFile::Line &line : file->lines)
      add(line.geometry, line.contact, line.place, "File");

  for (const Contact::Property &property : Contact::properties())
    read_contact(reader, property, n_typed, cracks);
  check_apertures(reader, cracks);

  // A value for all cracks may be meant for those with friction alone.
  const auto any_has = [&](const auto member, const bool with_friction) {
    return std::any_of(cracks.begin(), cracks.end(), [&](const Crack &crack) {
      return (crack.contact.*member).value_or(0) > 0 && (crack.contact.friction || !with_friction);
    });
  };
  for (const auto &[member, declaration, short_name, range] : Contact::properties())
    reader.require(member == &Contact::hydraulic_aperture ||
                       any_has(member, true) == any_has(member, false),
                   "Initial cracks/" + declaration.name,
                   "has no effect without friction. Set Initial cracks/Friction coefficient");
}
} // namespace duofrac::parameters
