#include <duofrac/base/text.h>
#include <duofrac/fields/cell_fields.h>
#include <duofrac/measures/profile.h>

#include <boost/serialization/vector.hpp>

namespace duofrac
{
namespace
{
/// Each begins with its distance.
using Samples = std::vector<std::vector<double>>;

/// Gives each rank those of one ring. The rings have equal areas, and the first is the innermost.
template <int dim>
Samples share_by_distance(const Samples &samples, MPI_Comm communicator)
{
  double farthest = std::numeric_limits<double>::min();
  for (const std::vector<double> &sample : samples)
    farthest = std::max(farthest, sample[0]);
  farthest = MPI::max(farthest, communicator);

  const unsigned int n_ranks = MPI::n_mpi_processes(communicator);
  std::map<unsigned int, Samples> outgoing;
  for (const std::vector<double> &sample : samples) {
    const auto ring = static_cast<unsigned int>(n_ranks * std::pow(sample[0] / farthest, dim - 1));
    outgoing[std::min(ring, n_ranks - 1)].push_back(sample);
  }
  Samples own;
  for (const auto &[rank, part] : MPI::some_to_some(communicator, outgoing))
    own.insert(own.end(), part.begin(), part.end());
  return own;
}
} // namespace

template <int dim>
std::vector<Row> measure_profile(const Medium<dim> &medium, const State<dim> &state,
                                 const CrackMeasures<dim> &crack)
{
  const auto &inlets = medium.parameters.injection.locations;
  const Point<dim> origin = inlets.empty() ? Point<dim>() : to_point<dim>(inlets.front());

  Samples samples;
  for (const Element<dim> &element : medium.mesh.elements()) {
    const auto &facets = state.ridge.on(element);
    const auto facet =
        std::find_if(facets.begin(), facets.end(), [](auto &f) { return f.broken > 0.5; });
    if (facet == facets.end())
      continue;
    const CellFields<dim> cell(medium, state, element);
    const Element<dim> &in_crack = state.flow_element(element);
    const Point<dim> &x = facet->plane.point;
    samples.push_back({x.distance(origin), mean(in_crack.values(crack.aperture)),
                       mean(cell.crack_pressure), mean(in_crack.values(crack.saturation)),
                       mean(state.soundness_on(element))});
    for (unsigned int d = 0; d < dim; ++d)
      samples.back().push_back(x[d]);
    samples.back().insert(samples.back().end(),
                          {mean(element.values(crack.sliding.slip)),
                           medium.parameters.initial_cracks.number_of(facet->crack)});
  }
  samples = share_by_distance<dim>(samples, medium.mesh.communicator());
  std::sort(samples.begin(), samples.end());
  const std::vector<std::string> names =
      split(std::string("distance aperture pressure saturation phase_field ") +
                (dim == 2 ? "x y" : "x y z") + " slip crack",
            ' ');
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
