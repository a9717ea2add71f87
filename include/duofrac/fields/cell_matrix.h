#pragma once

#include <duofrac/mesh/mesh.h>
#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// A cell's part of the block between a field of `height` components and one of `width`.
template <int dim, int height = 1, int width = 1>
class CellMatrix
{
public:
  /// Between component a at corner i and component b at corner j.
  double &operator()(const unsigned int i, const unsigned int j, const unsigned int a = 0,
                     const unsigned int b = 0)
  {
    return entries[(height * i + a) * width * n + width * j + b];
  }

  double operator()(const unsigned int i, const unsigned int j, const unsigned int a = 0,
                    const unsigned int b = 0) const
  {
    return entries[(height * i + a) * width * n + width * j + b];
  }

  /// Adds a multiple of another matrix.
  CellMatrix &add(const double factor, const CellMatrix &other)
  {
    for (unsigned int k = 0; k < entries.size(); ++k)
      entries[k] += factor * other.entries[k];
    return *this;
  }

  CellMatrix scaled(const double factor) const { return CellMatrix().add(factor, *this); }

  CellMatrix<dim, width, height> transposed() const
  {
    CellMatrix<dim, width, height> result;
    for_each_entry(
        [&](auto i, auto j, auto a, auto b) { result(j, i, b, a) = (*this)(i, j, a, b); });
    return result;
  }

  void add_to(BlockMatrix &matrix, const unsigned int row_block, const unsigned int column_block,
              const Element<dim> &element) const
  {
    add_to(matrix, row_block, column_block, element, element);
  }

  /// For two fields that find the corners of one cell in different ways.
  void add_to(BlockMatrix &matrix, const unsigned int row_block, const unsigned int column_block,
              const Element<dim> &for_rows, const Element<dim> &for_columns) const
  {
    NodalMatrix &block = matrix.block(row_block, column_block);
    if (for_rows.hanging || for_columns.hanging)
      block.add(for_rows.node_view(), condensed(for_rows, for_columns).entries.data());
    else
      block.add(for_rows.node_view(), entries.data());
  }

private:
  static constexpr unsigned int n = n_corners<dim>;

  template <typename Visitor>
  static void for_each_entry(const Visitor &visit)
  {
    for (unsigned int i = 0; i < n; ++i)
      for (unsigned int a = 0; a < height; ++a)
        for (unsigned int j = 0; j < n; ++j)
          for (unsigned int b = 0; b < width; ++b)
            visit(i, j, a, b);
  }

  /// The matrix between the nodes that govern the corners.
  CellMatrix condensed(const Element<dim> &for_rows, const Element<dim> &for_columns) const
  {
    CellMatrix rows, result;
    for_each_entry([&](auto i, auto j, auto a, auto b) {
      for (unsigned int k = 0; k < n; ++k)
        rows(i, j, a, b) += for_rows.weight(k, i) * (*this)(k, j, a, b);
    });
    for_each_entry([&](auto i, auto j, auto a, auto b) {
      for (unsigned int k = 0; k < n; ++k)
        result(i, j, a, b) += rows(i, k, a, b) * for_columns.weight(k, j);
    });
    return result;
  }

  std::array<double, height * n * width * n> entries{};
};

template <int dim>
NodeGraph make_node_graph(const Mesh<dim> &mesh)
{
  std::vector<dealii::ArrayView<const unsigned int>> cells;
  for (const Element<dim> &element : mesh.elements())
    cells.push_back(element.node_view());
  return {mesh.layout(), cells};
}
} // namespace duofrac
