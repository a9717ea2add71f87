#include <duofrac/parameters/boundaries.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
namespace
{
using FaceWords = std::vector<std::pair<std::string, Face>>;

/// What may stand for each face. The first word for a face is fit for a column's name.
FaceWords face_words(const unsigned int dim, const Domain &domain)
{
  FaceWords words;
  if (domain.mesh_file) {
    for (const unsigned int id : domain.mesh_file->boundary_ids)
      words.emplace_back(std::to_string(id), id);
    words.insert(words.end(), domain.mesh_file->boundary_names.begin(),
                 domain.mesh_file->boundary_names.end());
  } else
    for (const char *name : {"left", "right", "bottom", "top", "back", "front"})
      if (words.size() < 2 * dim)
        words.emplace_back(name, words.size());
  return words;
}

/// "top: 1e-3 * t; left: 0"
as::Parser<FaceValues> face_values(const FaceWords &words)
{
  return [=](const std::string &text, const Context &entry) {
    FaceValues values;
    for (const std::string &item : split(text, ';')) {
      const std::size_t colon = item.find(':');
      if (colon == std::string::npos)
        throw std::invalid_argument("\"" + item + R"(" names no face. Write, say, "top: 1e-3")");
      const Expression value = as::expression("xyzt")(trim(item.substr(colon + 1)), entry);
      for (const Face f : as::list(as::choice(words), ',')(item.substr(0, colon), entry))
        if (!values.emplace(f, value).second)
          throw std::invalid_argument("names a face twice. Give each face one value");
    }
    return values;
  };
}

bool has(const std::vector<Face> &faces, const Face face)
{
  return std::find(faces.begin(), faces.end(), face) != faces.end();
}

void check_for_conflicts(Reader &reader, const Boundaries &b, const bool is_box)
{
  for (unsigned int d = 0; d < b.traction.size(); ++d) {
    const std::string axis(1, "xyz"[d]);
    const auto is_held = [&](const Face f) {
      return has(b.fixed, f) || (is_box && has(b.roller, f) && f / 2 == d);
    };
    for (const auto &[f, value] : b.displacement[d])
      reader.require(!is_held(f), "Boundaries/Displacement " + axis,
                     "moves a face that Roller or Fixed holds. Remove one of the two");
    for (const Face f : b.well)
      reader.require(!has(b.fixed, f) && !has(b.roller, f) && b.displacement[d].count(f) == 0 &&
                         b.traction[d].count(f) == 0,
                     "Boundaries/Well",
                     "loads a face that is already held or loaded. Remove one of the two");
    for (const auto &[f, value] : b.traction[d])
      reader.require(!is_held(f) && b.displacement[d].count(f) == 0, "Boundaries/Traction " + axis,
                     "loads a face whose displacement is given. Remove one of the two");
  }
  for (const auto &[f, value] : b.pressure)
    reader.require(!has(b.drained, f), "Boundaries/Pressure",
                   "names a face that is also Drained. Remove one of the two");
  for (const auto &[f, value] : b.flux)
    reader.require(!has(b.drained, f) && b.pressure.count(f) == 0, "Boundaries/Flux",
                   "names a face whose pressure is given. Remove one of the two");
}
} // namespace

Boundaries::Boundaries(Reader &reader, const unsigned int dim, const Domain &domain)
{
  const FaceWords words = face_words(dim, domain);
  for (const auto &[word, face] : words)
    names.emplace(face, word);

  reader.enter("Boundaries");
  const auto faces = as::list(as::choice(words), ',');
  roller = reader.get({"Roller", "", "",
                       "Faces that cannot move along their normal, and so are symmetry planes: "
                       "left, right (x), bottom, top (y), back, front (z), or a mesh file's ids or "
                       "names. A face that no entry "
                       "names carries the in-situ traction and is sealed."},
                      faces);
  fixed = reader.get({"Fixed", "", "", "Faces that cannot move."}, faces);
  drained = reader.get(
      {"Drained", "", "",
       "Faces that keep the initial pore pressure. A crack that reaches one vents there."},
      faces);
  well = reader.get({"Well", "", "",
                     "Faces that carry the first well's pressure in place of the in-situ traction, "
                     "as the wall of an open hole does. The well feeds each crack that touches "
                     "them, and no pores."},
                    faces);

  for (const std::string axis : {"x", "y", "z"}) {
    const std::string form = " along " + axis + ", as \"face: expression in x, y, z, t; ...\".";
    displacement.push_back(
        reader.get({"Displacement " + axis, "", "m", "Displacement from the in-situ state" + form},
                   face_values(words)));
    traction.push_back(reader.get(
        {"Traction " + axis, "", "Pa", "Total traction, in place of the in-situ one," + form},
        face_values(words)));
  }
  reader.require(dim == 3 || (displacement[2].empty() && traction[2].empty()), "Dimension",
                 "must be 3 for a displacement or traction along z");
  pressure = reader.get(
      {"Pressure", "", "Pa", "Pore pressure, in the same form. A crack vents there too."},
      face_values(words));
  flux = reader.get({"Flux", "", "m/s", "Fluid volume that enters the pores, in the same form."},
                    face_values(words));
  check_for_conflicts(reader, *this, !domain.mesh_file);
}
} // namespace duofrac::parameters
