#include <duofrac/base/errors.h>
#include <duofrac/base/text.h>
#include <duofrac/checkpoints/mapped_array.h>
#include <duofrac/checkpoints/migration.h>
#include <duofrac/checkpoints/stored_mesh.h>
#include <duofrac/checkpoints/stored_state.h>
#include <duofrac/fields/medium.h>

#include <cmath>
#include <stdexcept>

namespace duofrac
{
namespace
{
// The names are part of the format: add to them, and change none. A field that an older checkpoint
// lacks keeps the value that State's constructor gives it.

template <typename AnyState, typename Visitor>
void for_each_nodal_field(AnyState &state, const Visitor &visit)
{
  visit("displacement", state.solution.block(block::displacement));
  visit("crack_pressure", state.solution.block(block::crack_pressure));
  if (state.is_porous())
    visit("pore_pressure_change", state.solution.block(block::pore_pressure));
  visit("phase_field", state.phase_field.block(0));
  visit("last_fall", state.last_fall);
}

template <typename AnyState, typename Columns, typename Visitor>
void for_each_cell_field(AnyState &state, Columns &ridge, const Visitor &visit)
{
  visit("facet_levels_1", ridge.levels[0]);
  visit("facet_labels_1", ridge.labels[0]);
  visit("facet_levels_2", ridge.levels[1]);
  visit("facet_labels_2", ridge.labels[1]);
  for (std::size_t k = 0; k < ridge.contact.size(); ++k)
    visit(k == 0 ? "facet_contact" : (std::string("facet_rest_") + "xyz"[k - 1]).c_str(),
          ridge.contact[k]);
  visit("crack_fluid", state.crack_fluid);
  visit("pore_fluid", state.pore_fluid);
  visit("carter_loss", state.carter_loss);
  visit("wetted_area", state.wetted_area);
  for (std::size_t k = 0; k < state.wall_charges.size(); ++k)
    visit(("wall_charges_" + std::to_string(k + 1)).c_str(), state.wall_charges[k]);
}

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

/// A field that travels with the mesh and has no name above would be lost in silence.
template <int dim>
void check_that_all_are_named(State<dim> &state, typename Ridge<dim>::Columns &ridge)
{
  typename Transfer<dim>::Fields fields;
  state.add_fields_to(fields);
  ridge.add_fields_to(fields);
  std::size_t n_named = 0;
  const auto count = [&](const char *, const auto &) { ++n_named; };
  for_each_nodal_field(state, count);
  for_each_cell_field(state, ridge, count);
  if (n_named != fields.nodal.size() + fields.amounts.size() + fields.corner_values.size() +
                     fields.labels.size())
    throw std::logic_error("A field of State has no name in a checkpoint.");
}

template <int dim>
unsigned int count_components(const Mesh<dim> &mesh, const Vector &field)
{
  return field.size() / mesh.layout()->size();
}

template <int dim>
void store_fields(MeshStore<dim> &cells, const State<dim> &state,
                  const typename Ridge<dim>::Columns &ridge, CheckpointData &data)
{
  const Mesh<dim> &mesh = cells.mesh;
  const std::vector<const Element<dim> *> &elements = cells.store(data);
  const auto store = [&](const char *name, const unsigned int n_components, const auto &values_on) {
    std::string &bytes = data.arrays[name];
    bytes.reserve(elements.size() * n_components * sizeof(PerCorner<dim>));
    for (const Element<dim> *element : elements)
      for (unsigned int c = 0; c < n_components; ++c) {
        const PerCorner<dim> values = values_on(*element, c);
        if (!std::isfinite(sum(values)))
          throw RunError(std::string("The field ") + name +
                         " is not a number at t = " + to_text(state.time) +
                         ". Look for a huge or undefined value in the input at that time.");
        append_bytes(values, bytes);
      }
  };
  for_each_nodal_field(state, [&](const char *name, const Vector &field) {
    const unsigned int n = count_components(mesh, field);
    store(name, n,
          [&](const Element<dim> &element, unsigned int c) { return element.values(field, n, c); });
  });
  for_each_cell_field(state, ridge, [&](const char *name, const CellAmounts<dim> &amounts) {
    store(name, 1,
          [&](const Element<dim> &element, unsigned int) { return amounts[element.index]; });
  });
}

template <int dim>
void restore_fields(const Checkpoint &checkpoint, const Mesh<dim> &mesh,
                    const std::vector<std::size_t> &places, State<dim> &state,
                    typename Ridge<dim>::Columns &ridge)
{
  const auto restore = [&](const char *name, const unsigned int n_components, const auto &put) {
    if (!std::filesystem::exists(checkpoint.array_file(name)))
      return;
    const MappedArray<PerCorner<dim>> values(checkpoint.array_file(name));
    for (const Element<dim> &element : mesh.elements())
      for (unsigned int c = 0; c < n_components; ++c)
        put(element, c, values[n_components * places[element.index] + c]);
  };
  for_each_nodal_field(state, [&](const char *name, Vector &field) {
    const unsigned int n = count_components(mesh, field);
    restore(name, n,
            [&](const Element<dim> &element, unsigned int c, const PerCorner<dim> &values) {
              for (unsigned int i = 0; i < n_corners<dim>; ++i)
                field.local_element(n * element.corners[i] + c) = values[i];
            });
  });
  for_each_cell_field(state, ridge, [&](const char *name, CellAmounts<dim> &amounts) {
    restore(name, 1, [&](const Element<dim> &element, unsigned int, const PerCorner<dim> &values) {
      amounts[element.index] = values;
    });
  });
}
} // namespace

template <int dim>
CheckpointData store_state(MeshStore<dim> &cells, const State<dim> &state)
{
  CheckpointData data;
  const auto ridge = state.ridge.to_columns(cells.mesh);
  on_every_rank(cells.mesh.communicator(), [&] { store_fields(cells, state, ridge, data); });
  for_each_number(state, [&](const char *name, const double number) {
    data.manifest.set_number(name, number);
  });
  data.manifest.set_numbers("well pressures", state.well_pressures);
  return data;
}

template <int dim>
State<dim> restore_state(const Checkpoint &checkpoint, const Parameters &parameters,
                         Mesh<dim> &mesh)
{
  const std::vector<std::size_t> places = restore_mesh(checkpoint, mesh);
  State<dim> state(mesh, parameters.rock.is_porous());
  typename Ridge<dim>::Columns ridge(mesh, true);
  on_every_rank(mesh.communicator(), [&] {
    check_that_all_are_named(state, ridge);
    restore_fields(checkpoint, mesh, places, state, ridge);
  });
  state.ridge = {mesh, find_mirrors(parameters.boundaries, mesh), ridge};
  state.update_ghosts();
  for_each_number(
      state, [&](const char *name, double &number) { number = checkpoint.manifest.number(name); });
  state.well_pressures = checkpoint.manifest.numbers("well pressures");
  migration::complete(checkpoint, parameters, mesh, state);
  return state;
}

template CheckpointData store_state(MeshStore<2> &, const State<2> &);
template CheckpointData store_state(MeshStore<3> &, const State<3> &);
template State<2> restore_state(const Checkpoint &, const Parameters &, Mesh<2> &);
template State<3> restore_state(const Checkpoint &, const Parameters &, Mesh<3> &);
} // namespace duofrac
