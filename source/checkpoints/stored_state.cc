#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/checkpoints/mapped_array.h>
#include <duofrac/checkpoints/migration.h>
#include <duofrac/checkpoints/stored_facets.h>
#include <duofrac/checkpoints/stored_mesh.h>
#include <duofrac/checkpoints/stored_state.h>
#include <duofrac/fields/medium.h>

#include <cmath>

namespace duofrac
{
namespace
{
/// The names are part of the format: add to them, and change none.
template <typename AnyState, typename Visitor>
void for_each_number(AnyState &state, const Visitor &visit)
{
  static_assert(sizeof(FluidBudget) == 6 * sizeof(double), "Name the new member here.");
  visit("time", state.time);
  visit("last step", state.last_step);
  visit("injected", state.budget.injected);
  visit("not withdrawn", state.budget.not_withdrawn);
  visit("leaked", state.budget.leaked);
  visit("vented", state.budget.vented);
  visit("pore injected", state.budget.pore_injected);
  visit("drained", state.budget.drained);
}

template <int dim>
unsigned int count_components(const Mesh<dim> &mesh, const Vector &field)
{
  return field.size() / mesh.layout()->size();
}

template <int dim>
unsigned int count_components(const Mesh<dim> &, const CellAmounts<dim> &)
{
  return 1;
}

template <typename Field>
constexpr bool is_nodal = std::is_same_v<std::decay_t<Field>, Vector>;

template <int dim>
void store_fields(const Mesh<dim> &mesh, const std::vector<const Element<dim> *> &elements,
                  const State<dim> &state, CheckpointData &data)
{
  State<dim>::for_each_field(state, [&](const std::string &name, const auto &field) {
    const unsigned int n = count_components<dim>(mesh, field);
    std::string &bytes = data.arrays[name];
    bytes.reserve(elements.size() * n * sizeof(PerCorner<dim>));
    for (const Element<dim> *element : elements)
      for (unsigned int c = 0; c < n; ++c) {
        PerCorner<dim> values;
        if constexpr (is_nodal<decltype(field)>)
          values = element->values(field, n, c);
        else
          values = field[element->index];
        if (!std::isfinite(sum(values)))
          throw RunError("The field " + name + " is not a number at t = " + to_text(state.time) +
                         ". Look for a huge or undefined value in the input at that time.");
        append_bytes(values, bytes);
      }
  });
}

/// A field that an older checkpoint lacks keeps the value that State's constructor gives it.
template <int dim>
void restore_fields(const Checkpoint &checkpoint, const Mesh<dim> &mesh,
                    const std::vector<std::size_t> &places, State<dim> &state)
{
  State<dim>::for_each_field(state, [&](const std::string &name, auto &field) {
    if (!std::filesystem::exists(checkpoint.array_file(name)))
      return;
    const MappedArray<PerCorner<dim>> values(checkpoint.array_file(name));
    const unsigned int n = count_components<dim>(mesh, field);
    for (const Element<dim> &element : mesh.elements())
      if constexpr (is_nodal<decltype(field)>)
        for (unsigned int k = 0; k < n * n_corners<dim>; ++k)
          field.local_element(n * element.corners[k / n] + k % n) =
              values[n * places[element.index] + k % n][k / n];
      else
        field[element.index] = values[places[element.index]];
  });
}
} // namespace

template <int dim>
CheckpointData store_state(MeshStore<dim> &cells, const State<dim> &state)
{
  CheckpointData data;
  const MPI_Comm communicator = cells.mesh.communicator();
  const std::vector<const Element<dim> *> &elements = cells.store(data);
  on_every_rank(communicator, [&] { store_fields(cells.mesh, elements, state, data); });
  store_facets(state.ridge, elements, communicator, data);
  for_each_number(state, [&](const char *name, const double number) {
    data.manifest.set_number(name, number);
  });
  data.manifest.set_numbers("well pressures", state.well_pressures);
  if (const auto &e = state.energy)
    data.manifest.set_numbers("energies", {e->elastic, e->surface, e->by_flow, e->by_friction,
                                           e->by_jumps, e->external_work});
  return data;
}

template <int dim>
State<dim> restore_state(const Checkpoint &checkpoint, const Parameters &parameters,
                         Mesh<dim> &mesh)
{
  const std::vector<std::size_t> places = restore_mesh(checkpoint, mesh);
  double last_colour = 0;
  for (const double colour : checkpoint.manifest.numbers("crack colours"))
    last_colour = std::max(last_colour, colour);
  State<dim> state(mesh, parameters.rock.is_porous(), static_cast<unsigned int>(last_colour) + 1);
  const Mirrors mirrors = find_mirrors(parameters.boundaries, mesh);
  on_every_rank(mesh.communicator(), [&] {
    restore_fields(checkpoint, mesh, places, state);
    restore_facets(checkpoint, mesh, mirrors, places, state.ridge);
  });
  state.update_ghosts();
  for_each_number(
      state, [&](const char *name, double &number) { number = checkpoint.manifest.number(name); });
  state.well_pressures = checkpoint.manifest.numbers("well pressures");
  const std::vector<double> e = checkpoint.manifest.numbers("energies");
  state.energy =
      e.empty() ? std::nullopt : std::optional(EnergyBudget{e[0], e[1], e[2], e[3], e[4], e[5]});
  migration::complete(checkpoint, parameters, mesh, places, state);
  return state;
}

template CheckpointData store_state(MeshStore<2> &, const State<2> &);
template CheckpointData store_state(MeshStore<3> &, const State<3> &);
template State<2> restore_state(const Checkpoint &, const Parameters &, Mesh<2> &);
template State<3> restore_state(const Checkpoint &, const Parameters &, Mesh<3> &);
} // namespace duofrac
