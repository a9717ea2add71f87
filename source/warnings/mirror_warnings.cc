#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/parameters/reach.h>
#include <duofrac/warnings/asymmetry.h>
#include <duofrac/warnings/mirror_warnings.h>

namespace duofrac
{
namespace
{
std::vector<std::string> describe_false_mirrors(const Parameters &p, const std::string &remedy)
{
  std::vector<std::string> lines;
  if (p.domain.mesh_file || p.initial_cracks.pieces.empty() || p.boundaries.roller.empty())
    return lines;
  const double extent = reach::of_cracks(p);
  for (const parameters::Face face : p.boundaries.roller) {
    const unsigned int axis = face / 2;
    const double position = (face % 2 == 0 ? p.domain.lower_corner : p.domain.upper_corner)[axis];
    if (std::abs(reach::centre(p)[axis] - position) > extent)
      continue;
    if (const auto cause = find_asymmetry(p, {axis, position}, extent))
      lines.push_back("Boundaries/Roller: the face " + cited(p.boundaries.names.at(face)) +
                      " is a mirror at " + "xyz"[axis] + " = " + to_text(position) + ", but " +
                      *cause + ". The run would replace what lies behind it by an image. " +
                      remedy);
  }
  return lines;
}
} // namespace

std::vector<std::string> find_mirror_warnings(const Parameters &p)
{
  return describe_false_mirrors(p, "Unless it is a real wall, or the image is meant, extend the "
                                   "Domain beyond it and give the rate of both halves.");
}

void check_mirrors(const Parameters &p)
{
  if (!p.domain.is_automatic)
    return;
  const auto lines = describe_false_mirrors(
      p, "Remove that Roller and double the rate. If the image is meant, write the case "
         "symmetrically, as with abs(), or give the corners of the Domain.");
  if (!lines.empty())
    throw InputError(join(lines, "\n"));
}
} // namespace duofrac
