#pragma once

#include <duofrac/mesh/mesh.h>

namespace duofrac
{
/// For each element, any number of bytes. A cell that is split or merged loses them.
using Attachments = std::vector<std::string>;

/// Carries fields through any number of changes to a mesh. Nodal fields are interpolated, and
/// amounts keep their sum over every cell.
///
/// The data travel with the cells, so nodes need to be numbered on the final mesh alone.
template <int dim>
class Transfer
{
public:
  struct Fields
  {
    void add(Vector &field) { nodal.push_back(&field); }
    void add(CellAmounts<dim> &field) { amounts.push_back(&field); }

    std::vector<Vector *> nodal;
    std::vector<CellAmounts<dim> *> amounts;
    std::vector<Attachments *> attachments;
  };

  Transfer(Mesh<dim> &mesh, Fields fields);

  /// Refines and coarsens the cells as they are flagged.
  void execute_flags();

  /// How much a scalar nodal field varies over a cell of this rank, or over the parent of such
  /// cells; infinity if some of its children are another rank's or are refined.
  double variation(const Vector &field, const typename Mesh<dim>::Cell &cell) const;

  /// Updates the mesh, and puts the fields on it.
  void finish();

private:
  /// What a cell carries: the components of the nodal fields, and then the amounts.
  using Record = std::vector<PerCorner<dim>>;

  Record child_record(const Record &parent, unsigned int child) const;
  Record parent_record(const typename Mesh<dim>::Cell &parent) const;

  Mesh<dim> &mesh;
  Fields fields;
  std::vector<unsigned int> n_components;
  unsigned int n_nodal_columns = 0;
  std::vector<Record> records;                               ///< by active cell index
  std::map<unsigned int, std::vector<std::string>> attached; ///< likewise, for cells that have any
};
} // namespace duofrac
