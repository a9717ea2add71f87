#pragma once

#include <duofrac/output/crack_measures.h>
#include <duofrac/output/directory.h>

namespace duofrac
{
/// The fields for ParaView: solution.pvd, and a file for each time in solution/.
class Graphics
{
public:
  explicit Graphics(const OutputDirectory &directory) : directory(directory) {}

  /// Collective.
  template <int dim>
  void write(const std::string &label, const Medium<dim> &medium, const State<dim> &state,
             const CrackMeasures<dim> &crack);

private:
  const OutputDirectory &directory;
  std::vector<std::pair<double, std::string>> record;
};
} // namespace duofrac
