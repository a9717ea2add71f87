#include <duofrac/base/compat.h>
#include <duofrac/mesh/transfer.h>

#include <boost/serialization/string.hpp>
#include <boost/serialization/vector.hpp>

#include <cstring>

namespace duofrac
{
namespace
{
/// How the lower child of a unit interval inherits from it: [child's end][parent's end].
using Inheritance = double[2][2];
constexpr Inheritance of_values{{1, 0}, {0.5, 0.5}};

/// The linear density with the parent's two amounts, integrated against the child's functions.
constexpr Inheritance of_amounts{{0.75, -0.25}, {0.5, 0}};

/// The tensor product of the rule, mirrored along the axes on which the child is the upper one.
template <int dim>
double weight(const Inheritance &rule, const unsigned int child, const unsigned int child_corner,
              const unsigned int parent_corner)
{
  double product = 1;
  for (unsigned int d = 0; d < dim; ++d)
    product *= rule[((child_corner ^ child) >> d) & 1][((parent_corner ^ child) >> d) & 1];
  return product;
}
} // namespace

template <int dim>
Transfer<dim>::Transfer(Mesh<dim> &mesh, Fields fields_)
    : mesh(mesh), fields(std::move(fields_)), records(mesh.triangulation().n_active_cells())
{
  for (const Vector *field : fields.nodal) {
    field->update_ghost_values();
    n_nodal_columns += n_components.emplace_back(field->size() / mesh.layout()->size());
  }
  for (const Element<dim> &element : mesh.elements()) {
    Record &record = records[element.cell->active_cell_index()];
    for (unsigned int f = 0; f < fields.nodal.size(); ++f)
      for (unsigned int c = 0; c < n_components[f]; ++c)
        record.push_back(element.values(*fields.nodal[f], n_components[f], c));
    for (const CellAmounts<dim> *amounts : fields.amounts)
      record.push_back((*amounts)[element.index]);
    const auto has_bytes = [&](const Attachments *all) { return !(*all)[element.index].empty(); };
    if (std::any_of(fields.attachments.begin(), fields.attachments.end(), has_bytes))
      for (const Attachments *all : fields.attachments)
        attached[element.cell->active_cell_index()].push_back((*all)[element.index]);
  }
}

template <int dim>
typename Transfer<dim>::Record Transfer<dim>::child_record(const Record &parent,
                                                           const unsigned int child) const
{
  Record record(parent.size());
  for (unsigned int k = 0; k < record.size(); ++k) {
    const Inheritance &rule = k < n_nodal_columns ? of_values : of_amounts;
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      for (unsigned int j = 0; j < n_corners<dim>; ++j)
        record[k][i] += weight<dim>(rule, child, i, j) * parent[k][j];
  }
  return record;
}

template <int dim>
typename Transfer<dim>::Record
Transfer<dim>::parent_record(const typename Mesh<dim>::Cell &parent) const
{
  Record record(n_nodal_columns + fields.amounts.size());
  for (unsigned int child = 0; child < n_corners<dim>; ++child) {
    const Record &part = records[parent->child(child)->active_cell_index()];
    for (unsigned int k = 0; k < n_nodal_columns; ++k)
      record[k][child] = part[k][child];
    for (unsigned int k = n_nodal_columns; k < n_nodal_columns + fields.amounts.size(); ++k)
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        for (unsigned int j = 0; j < n_corners<dim>; ++j)
          record[k][j] += weight<dim>(of_values, child, i, j) * part[k][i];
  }
  return record;
}

template <int dim>
double Transfer<dim>::variation(const Vector &field, const typename Mesh<dim>::Cell &cell) const
{
  const auto f = std::find(fields.nodal.begin(), fields.nodal.end(), &field) - fields.nodal.begin();
  const unsigned int column = std::accumulate(n_components.begin(), n_components.begin() + f, 0U);
  double lower = std::numeric_limits<double>::infinity(), upper = -lower;
  for (unsigned int child = 0; child < std::max(cell->n_children(), 1U); ++child) {
    const auto part = cell->is_active() ? cell : cell->child(child);
    if (!part->is_active() || !part->is_locally_owned())
      return std::numeric_limits<double>::infinity();
    lower = std::min(lower, least(records[part->active_cell_index()][column]));
    upper = std::max(upper, greatest(records[part->active_cell_index()][column]));
  }
  return upper - lower;
}

template <int dim>
void Transfer<dim>::execute_flags()
{
  using Cell = typename Mesh<dim>::Cell;
  auto &triangulation = mesh.triangulation();
  const std::size_t n_columns = n_nodal_columns + fields.amounts.size();
  const std::size_t n_bytes = std::max<std::size_t>(n_columns, 1) * sizeof(PerCorner<dim>);

  const auto pack = [&](const Cell &cell, const compat::CellStatus<dim> status) {
    const Record record = status == compat::will_be_coarsened<dim>
                              ? parent_record(cell)
                              : records[cell->active_cell_index()];
    std::vector<char> bytes(n_bytes);
    std::memcpy(bytes.data(), record.data(), n_columns * sizeof(PerCorner<dim>));
    if (status == compat::will_persist<dim> && attached.count(cell->active_cell_index()) > 0)
      dealii::Utilities::pack(attached.at(cell->active_cell_index()), bytes, false);
    return bytes;
  };
  const auto unpack = [&](const Cell &cell, const compat::CellStatus<dim> status,
                          const auto &bytes) {
    Record record(n_columns);
    std::memcpy(record.data(), &*bytes.begin(), n_columns * sizeof(PerCorner<dim>));
    if (bytes.begin() + n_bytes != bytes.end())
      attached[cell->active_cell_index()] = dealii::Utilities::unpack<std::vector<std::string>>(
          bytes.begin() + n_bytes, bytes.end(), false);
    if (status == compat::will_be_refined<dim>)
      for (unsigned int child = 0; child < n_corners<dim>; ++child)
        records[cell->child(child)->active_cell_index()] = child_record(record, child);
    else
      records[cell->active_cell_index()] = std::move(record);
  };

  const unsigned int handle = triangulation.register_data_attach(pack, true);
  triangulation.execute_coarsening_and_refinement();
  records.assign(triangulation.n_active_cells(), {});
  attached.clear();
  triangulation.notify_ready_to_unpack(handle, unpack);
}

template <int dim>
void Transfer<dim>::finish()
{
  mesh.update();
  for (unsigned int f = 0; f < fields.nodal.size(); ++f)
    fields.nodal[f]->reinit(mesh.layout(n_components[f]));
  for (CellAmounts<dim> *amounts : fields.amounts)
    amounts->resize(mesh.elements().size());
  for (Attachments *all : fields.attachments)
    all->assign(mesh.elements().size(), {});

  for (const Element<dim> &element : mesh.elements()) {
    auto column = records[element.cell->active_cell_index()].begin();
    for (unsigned int f = 0; f < fields.nodal.size(); ++f)
      for (unsigned int c = 0; c < n_components[f]; ++c, ++column)
        for (unsigned int i = 0; i < n_corners<dim>; ++i)
          fields.nodal[f]->local_element(n_components[f] * element.corners[i] + c) = (*column)[i];
    for (CellAmounts<dim> *amounts : fields.amounts)
      (*amounts)[element.index] = *column++;
    if (const auto found = attached.find(element.cell->active_cell_index());
        found != attached.end())
      for (std::size_t k = 0; k < found->second.size(); ++k)
        (*fields.attachments[k])[element.index] = found->second[k];
  }
  for (Vector *field : fields.nodal)
    field->update_ghost_values();
}

template class Transfer<2>;
template class Transfer<3>;
} // namespace duofrac
