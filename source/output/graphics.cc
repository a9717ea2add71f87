#include <duofrac/base/compat.h>
#include <duofrac/base/errors.h>
#include <duofrac/output/graphics.h>
#include <duofrac/output/table.h>

#include <deal.II/fe/fe_dgq.h>
#include <deal.II/fe/fe_system.h>
#include <deal.II/numerics/data_out.h>

#include <sstream>

namespace duofrac
{
namespace
{
using Interpretation = dealii::DataComponentInterpretation::DataComponentInterpretation;

template <int dim>
void describe_components(std::vector<std::string> &names, std::vector<Interpretation> &kinds)
{
  names.assign(dim, "displacement");
  names.insert(names.end(),
               {"phase_field", "crack_pressure", "pore_pressure", "aperture", "saturation"});
  kinds.assign(dim, Interpretation::component_is_part_of_vector);
  kinds.resize(names.size(), Interpretation::component_is_scalar);
  names.resize(names.size() + dim * dim, "stress");
  kinds.resize(names.size(), Interpretation::component_is_part_of_tensor);
}

/// In the order of describe_components(). The stress is the cell's mean.
template <int dim>
std::vector<PerCorner<dim>> corner_values(const Medium<dim> &medium, const State<dim> &state,
                                          const CrackMeasures<dim> &crack,
                                          const Element<dim> &element)
{
  const CellFields<dim> cell(medium, state, element);
  PerCorner<dim> pore_pressure;
  SymmetricTensor<2, dim> stress;
  for (unsigned int i = 0; i < n_corners<dim>; ++i) {
    pore_pressure[i] = cell.pore_pressure(i);
    stress += cell.stress(i) / n_corners<dim>;
  }

  std::vector<PerCorner<dim>> values;
  for (unsigned int d = 0; d < dim; ++d)
    values.push_back(element.values(state.solution.block(block::displacement), dim, d));
  values.push_back(cell.phase_field);
  values.push_back(cell.crack_pressure);
  values.push_back(pore_pressure);
  values.push_back(element.values(crack.aperture));
  values.push_back(element.values(crack.saturation));
  for (unsigned int k = 0; k < dim * dim; ++k)
    values.emplace_back().fill(stress[k / dim][k % dim]);
  return values;
}
} // namespace

template <int dim>
void Graphics::write(const std::string &label, const Medium<dim> &medium, const State<dim> &state,
                     const CrackMeasures<dim> &crack)
{
  const Mesh<dim> &mesh = medium.mesh;
  std::vector<std::string> names;
  std::vector<Interpretation> kinds;
  describe_components<dim>(names, kinds);

  // Discontinuous, because the crack pressure ends at the rim of its domain.
  const dealii::FESystem<dim> fe(dealii::FE_DGQ<dim>(1), names.size());
  dealii::DoFHandler<dim> dofs(mesh.triangulation());
  dofs.distribute_dofs(fe);
  Vector all(dofs.locally_owned_dofs(), mesh.communicator());
  std::vector<dealii::types::global_dof_index> indices(fe.n_dofs_per_cell());
  auto element = mesh.elements().begin();
  for (const auto &cell : dofs.active_cell_iterators())
    if (cell->is_locally_owned()) {
      cell->get_dof_indices(indices);
      const auto values = corner_values(medium, state, crack, *element++);
      for (unsigned int c = 0; c < values.size(); ++c)
        for (unsigned int i = 0; i < n_corners<dim>; ++i)
          all[indices[fe.component_to_system_index(c, i)]] = values[c][i];
    }

  dealii::DataOut<dim> data_out;
  dealii::DataOutBase::VtkFlags flags;
  flags.time = state.time;
  flags.compression_level = compat::fast_compression;
  data_out.set_flags(flags);
  data_out.add_data_vector(dofs, all, names, kinds);
  data_out.build_patches();

  record.emplace_back(state.time, "solution/solution-" + label + ".vtu");
  on_first_rank(mesh.communicator(),
                [&] { std::filesystem::create_directories(directory / "solution"); });
  data_out.write_vtu_in_parallel(directory / record.back().second, mesh.communicator());
  on_first_rank(mesh.communicator(), [&] {
    std::ostringstream text;
    dealii::DataOutBase::write_pvd_record(text, record);
    write_file(directory / "solution.pvd", text.str());
  });
}

template void Graphics::write(const std::string &, const Medium<2> &, const State<2> &,
                              const CrackMeasures<2> &);
template void Graphics::write(const std::string &, const Medium<3> &, const State<3> &,
                              const CrackMeasures<3> &);
} // namespace duofrac
