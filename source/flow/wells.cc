#include <duofrac/flow/mouths.h>
#include <duofrac/flow/wells.h>

#include <boost/serialization/utility.hpp>
#include <boost/serialization/vector.hpp>

namespace duofrac
{
namespace
{
/// At the largest rate, this resistance costs a ten-thousandth of the rock's strength.
template <int dim>
double negligible_resistance(const Medium<dim> &medium, const parameters::Injection::Well &well,
                             const Point<dim> &inlet)
{
  return 1e-4 * medium.rock_at(inlet).strength(medium.parameters.phase_field.length_scale) /
         (well.peak_rate > 0 ? well.peak_rate : 1);
}

template <int dim>
Point<dim> middle_of_hole(const Medium<dim> &medium)
{
  const std::vector<parameters::Face> &walls = medium.parameters.boundaries.well;
  Point<dim> moment;
  double area = 0;
  for (const auto &cell : medium.mesh.triangulation().cell_iterators_on_level(0))
    for (const auto &face : cell->face_iterators())
      if (std::count(walls.begin(), walls.end(), face->boundary_id()) > 0) {
        const double size = std::pow(face->diameter(), dim - 1);
        moment += size * face->center();
        area += size;
      }
  return moment / area;
}
} // namespace

template <int dim>
Wells<dim>::Wells(const Medium<dim> &medium, const State<dim> &state) : medium(medium)
{
  const parameters::Injection &injection = medium.parameters.injection;
  for (const auto &input : injection.wells) {
    Well &well = wells.emplace_back(Well{
        &input, input.datum.empty() ? middle_of_hole(medium) : to_point<dim>(input.datum), {}, {}});
    well.bore.storage = injection.wellbore_storage;
    const auto add_inlet = [&](const Point<dim> &x, const double friction) {
      if (well.inlets.empty())
        well.bore.resistance = negligible_resistance(medium, input, x);
      well.inlets.push_back(locate(state, x));
      well.inlets.back().head = head_at(x, wells.size() - 1);
      well.bore.frictions.push_back(friction);
    };
    for (const unsigned int k : input.inlets)
      add_inlet(to_point<dim>(injection.locations[k]), injection.perforation_friction[k]);
    if (wells.size() == 1)
      for (const Point<dim> &mouth : find_mouths(medium, state.ridge))
        add_inlet(mouth, 0);
  }
}

template <int dim>
typename Wells<dim>::Inlet Wells<dim>::locate(const State<dim> &state,
                                              const Point<dim> &point) const
{
  const Mesh<dim> &mesh = medium.mesh;
  Inlet inlet{state.locate_in_crack(mesh, point), {}, {}};
  auto &[element, shape_values] = inlet.location;
  inlet.shape_values = shape_values;
  for (unsigned int i = 0; element != nullptr && i < n_corners<dim>; ++i) {
    element = &mesh.elements()[element->index];
    inlet.nodes.push_back(mesh.layout()->local_to_global(element->nodes[i]));
  }
  inlet.owner =
      MPI::max(element ? MPI::this_mpi_process(mesh.communicator()) : 0, mesh.communicator());
  inlet.nodes = MPI::broadcast(mesh.communicator(), inlet.nodes, inlet.owner);
  weigh(state, inlet);
  return inlet;
}

/// An inlet must not feed the nodes that another crack has claimed.
template <int dim>
void Wells<dim>::weigh(const State<dim> &state, Inlet &inlet) const
{
  auto &[element, weights] = inlet.location;
  weights = inlet.shape_values;
  if (element && !element->hanging) {
    weights = {};
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        weights[j] += inlet.shape_values[i] * state.flow_element(*element).weight(i, j);
  }
  inlet.weights = MPI::broadcast(medium.mesh.communicator(),
                                 std::vector(weights.begin(), weights.end()), inlet.owner);
}

template <int dim>
std::vector<GlobalIndex> Wells<dim>::tied_nodes() const
{
  std::vector<GlobalIndex> nodes;
  if (medium.parameters.boundaries.well.empty() &&
      std::all_of(wells.begin(), wells.end(), std::mem_fn(&Well::has_given_flow)))
    return nodes;
  for (const Well &well : wells)
    for (const Inlet &inlet : well.inlets)
      nodes.insert(nodes.end(), inlet.nodes.begin(), inlet.nodes.end());
  return nodes;
}

template <int dim>
void Wells<dim>::prepare(const State<dim> &start, const State<dim> &state)
{
  const double end_time = state.time;
  const Parameters &parameters = medium.parameters;
  for (std::size_t w = 0; w < wells.size(); ++w) {
    auto &[input, datum, inlets, bore] = wells[w];
    for (Inlet &inlet : inlets)
      if (state.n_colours() > 1)
        weigh(state, inlet);
    bore.time_step = end_time - start.time;
    bore.pumped_volume = input->rate.integral(start.time, end_time);
    bore.old_pressure = w < start.well_pressures.size() ? start.well_pressures[w]
                                                        : parameters.in_situ.pore_pressure(datum);
  }
}

template <int dim>
double Wells<dim>::volume_in_play(const State<dim> &state) const
{
  double volume = 0;
  for (const Well &well : wells) {
    for (const double passed : divide(well, state).volumes)
      volume += std::abs(passed);
    volume += 1e-4 * (std::abs(well.bore.pumped_volume) +
                      well.bore.storage * std::abs(well.bore.old_pressure));
  }
  return volume;
}

template <int dim>
Wellbore::Division Wells<dim>::divide(const Well &well, const State<dim> &state) const
{
  std::vector<double> pressures;
  for (const Inlet &inlet : well.inlets)
    pressures.push_back(
        medium.mesh.value_at(inlet.location, state.solution.block(block::crack_pressure)) -
        inlet.head);
  return well.bore.divide(pressures);
}

template <int dim>
void Wells<dim>::add_residual(const State<dim> &state, Vector &residual) const
{
  for (const Well &well : wells) {
    const std::vector<double> volumes = divide(well, state).volumes;
    for (std::size_t k = 0; k < volumes.size(); ++k)
      if (auto [element, amounts] = well.inlets[k].location; element) {
        for (double &amount : amounts)
          amount *= -volumes[k];
        element->add(amounts, residual);
      }
  }
}

template <int dim>
void Wells<dim>::add_jacobian(const State<dim> &state, BlockMatrix &jacobian) const
{
  constexpr unsigned int n = n_corners<dim>;
  unsigned int next_column = 0;
  for (const Well &well : wells) {
    const unsigned int first_column =
        std::exchange(next_column, next_column + n * well.inlets.size());
    if (well.has_given_flow())
      continue;
    // An inlet's pressure holds back its own flow, and raises the well's pressure by its share.
    const std::vector<double> c = divide(well, state).conductances;
    const double total = std::accumulate(c.begin(), c.end(), well.bore.storage);
    for (unsigned int k = 0; k < c.size(); ++k) {
      const Inlet &inlet = well.inlets[k];
      for (unsigned int i = 0; i < n && inlet.location.element; ++i)
        for (unsigned int j = 0; j < c.size(); ++j) {
          const double slope = c[k] * ((j == k ? total : 0) - c[j]) / total * inlet.weights[i];
          for (unsigned int m = 0; m < n; ++m)
            jacobian.add({block::crack_pressure, inlet.location.element->nodes[i],
                          first_column + n * j + m, slope * well.inlets[j].weights[m]});
        }
    }
  }
}

template <int dim>
void Wells<dim>::record(const Vector &not_withdrawn, State<dim> &state) const
{
  Vector refused_share(medium.mesh.layout());
  add_residual(state, refused_share);
  refused_share.compress(dealii::VectorOperation::add);
  for (unsigned int i = 0; i < refused_share.locally_owned_size(); ++i) {
    double &entry = refused_share.local_element(i);
    entry = entry > 0 ? not_withdrawn.local_element(i) / entry : 0;
  }
  refused_share.update_ghost_values();

  state.well_pressures.clear();
  state.inlet_rates.clear();
  for (const Well &well : wells) {
    const Wellbore::Division division = divide(well, state);
    state.well_pressures.push_back(division.pressure);
    for (std::size_t k = 0; k < division.volumes.size(); ++k) {
      const double passed = 1 - medium.mesh.value_at(well.inlets[k].location, refused_share);
      if (k < well.input->inlets.size())
        state.inlet_rates.push_back(passed * division.volumes[k] / well.bore.time_step);
      state.budget.injected += division.volumes[k];
    }
  }
}

template <int dim>
double Wells<dim>::head_at(const Point<dim> &x, const unsigned int well) const
{
  const Parameters &p = medium.parameters;
  return p.fluid_weight<dim>() * (x - wells[well].datum);
}

template <int dim>
typename Wells<dim>::Pressure Wells<dim>::pressure_of_first(const State<dim> &state) const
{
  const Well &well = wells.front();
  const Wellbore::Division division = divide(well, state);
  const std::vector<double> &c = division.conductances;
  const double total = std::accumulate(c.begin(), c.end(), well.bore.storage);
  Pressure pressure{division.pressure, {}};
  for (std::size_t k = 0; k < c.size(); ++k)
    for (const double weight : well.inlets[k].weights)
      pressure.slopes.push_back(weight * c[k] / total);
  return pressure;
}

template class Wells<2>;
template class Wells<3>;
} // namespace duofrac
