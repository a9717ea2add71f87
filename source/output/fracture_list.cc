#include <duofrac/base/text.h>
#include <duofrac/output/fracture_list.h>

namespace duofrac
{
std::string list_natural_fractures(const Parameters &parameters)
{
  if (!parameters.initial_cracks.any_is_natural())
    return "";
  std::string csv =
      parameters.dimension == 2 ? "crack,x,y,nx,ny,radius\n" : "crack,x,y,z,nx,ny,nz,radius\n";
  for (const auto &crack : parameters.initial_cracks.pieces) {
    std::vector<std::string> cells{std::to_string(crack.number)};
    for (const parameters::Coordinates &values :
         {crack.centre, crack.normal, parameters::Coordinates{crack.radius}})
      for (const double value : values)
        cells.push_back(to_text(value, 12));
    if (crack.contact.is_natural())
      csv += join(cells, ",") + "\n";
  }
  return csv;
}
} // namespace duofrac
