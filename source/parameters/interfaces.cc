#include <duofrac/parameters/geometry.h>
#include <duofrac/parameters/interfaces.h>
#include <duofrac/parameters/parsers.h>

namespace duofrac::parameters
{
std::vector<Interface> read_interfaces(Reader &reader, const unsigned int dim, const Domain &domain)
{
  reader.enter("Interfaces");
  const auto shapes = read_shapes(reader, dim, "Interfaces", "Bedding planes or cemented joints");
  const auto rates = reader.get({"Critical energy release rate", "", "J/m^2",
                                 "Their Gc: one value, or one for each, separated by \";\"."},
                                as::list(as::number(range::positive)));
  const auto intensities =
      reader.get({"Fracture toughness", "", "Pa m^0.5", "Their K_Ic, in place of Gc."},
                 as::list(as::number(range::positive)));

  const std::vector<double> &values = rates.empty() ? intensities : rates;
  const std::string path =
      rates.empty() ? "Interfaces/Fracture toughness" : "Interfaces/Critical energy release rate";
  if (shapes.empty()) {
    reader.require(values.empty(), path, "has no interface. Give Segments or Discs");
    return {};
  }
  reader.require(rates.empty() != intensities.empty(), "Interfaces/Fracture toughness",
                 "give either this entry or Interfaces/Critical energy release rate");
  reader.require(values.size() <= 1 || values.size() == shapes.size(), path,
                 "needs one value, or one for each of the " + std::to_string(shapes.size()) +
                     " interfaces, but has " + std::to_string(values.size()));

  std::vector<Interface> interfaces;
  for (std::size_t k = 0; k < shapes.size() && !values.empty(); ++k) {
    reader.require(2 * shapes[k].radius >= domain.finest_cell_size,
                   dim == 2 ? "Interfaces/Segments" : "Interfaces/Discs",
                   shapes[k].name +
                       " is smaller than a cell. Enlarge it, or lower Domain/Finest cell size");
    interfaces.push_back({shapes[k], values[std::min(k, values.size() - 1)], rates.empty()});
  }
  return interfaces;
}
} // namespace duofrac::parameters
