#pragma once

#include <duofrac/mesh/mesh.h>

namespace duofrac
{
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
    std::vector<Vector *> nodal;
    std::vector<CellAmounts<dim> *> amounts;

    /// These belong to single cells, and mean nothing once those are merged. A child interpolates
    /// the values and copies the labels.
    std::vector<CellAmounts<dim> *> corner_values, labels;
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
  /// All that a cell carries: the components of the nodal fields, and then `cell_columns`.
  using Record = std::vector<PerCorner<dim>>;

  Record child_record(const Record &parent, unsigned int child) const;
  Record parent_record(const typename Mesh<dim>::Cell &parent) const;

  Mesh<dim> &mesh;
  Fields fields;
  std::vector<unsigned int> n_components;
  unsigned int n_nodal_columns = 0;
  std::vector<CellAmounts<dim> *> cell_columns; ///< in the order of Fields
  std::vector<Record> records;                  ///< by active cell index
};
} // namespace duofrac
