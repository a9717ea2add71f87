#include <duofrac/fields/cell_fields.h>
#include <duofrac/measures/profile.h>

#include <boost/serialization/vector.hpp>

namespace duofrac
{
template <int dim>
std::vector<Row> measure_profile(const Medium<dim> &medium, const State<dim> &state,
                                 const CrackMeasures<dim> &crack)
{
  const auto &inlets = medium.parameters.injection.locations;
  const Point<dim> origin = inlets.empty() ? Point<dim>() : to_point<dim>(inlets.front());

  std::vector<std::vector<double>> samples;
  for (const Element<dim> &element : medium.mesh.elements()) {
    const auto &facets = state.ridge.on(element);
    const auto facet =
        std::find_if(facets.begin(), facets.end(), [](auto &f) { return f.broken > 0.5; });
    if (facet == facets.end())
      continue;
    const CellFields<dim> cell(medium, state, element);
    const Point<dim> &x = facet->plane.point;
    samples.push_back({x.distance(origin), mean(element.values(crack.aperture)),
                       mean(cell.crack_pressure), mean(element.values(crack.saturation)),
                       mean(cell.phase_field)});
    for (unsigned int d = 0; d < dim; ++d)
      samples.back().push_back(x[d]);
  }
  const auto by_rank = MPI::gather(medium.mesh.communicator(), samples);

  samples.clear();
  for (const auto &part : by_rank)
    samples.insert(samples.end(), part.begin(), part.end());
  std::sort(samples.begin(), samples.end());
  const std::vector<std::string> names{"distance",    "aperture", "pressure", "saturation",
                                       "phase_field", "x",        "y",        "z"};
  std::vector<Row> rows(samples.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].add("time", state.time);
    for (std::size_t k = 0; k < samples[i].size(); ++k)
      rows[i].add(names[k], samples[i][k]);
  }
  return rows;
}

template std::vector<Row> measure_profile(const Medium<2> &, const State<2> &,
                                          const CrackMeasures<2> &);
template std::vector<Row> measure_profile(const Medium<3> &, const State<3> &,
                                          const CrackMeasures<3> &);
} // namespace duofrac
