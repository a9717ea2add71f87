#pragma once

// What later releases of deal.II rename. Every version check belongs here.

#include <deal.II/base/data_out_base.h>
#include <deal.II/distributed/tria.h>
#include <deal.II/lac/affine_constraints.h>

namespace duofrac::compat
{
#if DEAL_II_VERSION_GTE(9, 6, 0)
template <int dim>
using CellStatus = dealii::CellStatus;
template <int dim>
constexpr auto will_persist = dealii::CellStatus::cell_will_persist;
template <int dim>
constexpr auto will_be_refined = dealii::CellStatus::cell_will_be_refined;
template <int dim>
constexpr auto will_be_coarsened = dealii::CellStatus::children_will_be_coarsened;
#else
template <int dim>
using CellStatus = typename dealii::Triangulation<dim>::CellStatus;
template <int dim>
constexpr auto will_persist = dealii::Triangulation<dim>::CELL_PERSIST;
template <int dim>
constexpr auto will_be_refined = dealii::Triangulation<dim>::CELL_REFINE;
template <int dim>
constexpr auto will_be_coarsened = dealii::Triangulation<dim>::CELL_COARSEN;
#endif

inline dealii::AffineConstraints<double>
make_constraints([[maybe_unused]] const dealii::IndexSet &owned, const dealii::IndexSet &relevant)
{
#if DEAL_II_VERSION_GTE(9, 6, 0)
  return dealii::AffineConstraints<double>(owned, relevant);
#else
  return dealii::AffineConstraints<double>(relevant);
#endif
}

#if DEAL_II_VERSION_GTE(9, 5, 0)
constexpr auto fast_compression = dealii::DataOutBase::CompressionLevel::best_speed;
#else
constexpr auto fast_compression = dealii::DataOutBase::VtkFlags::best_speed;
#endif
} // namespace duofrac::compat
