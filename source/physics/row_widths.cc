#include <duofrac/fields/cell_fields.h>
#include <duofrac/physics/cell_ratings.h>
#include <duofrac/physics/row_widths.h>

namespace duofrac
{
namespace
{
/// H for an opening of one unit of mean content: less where the content is uneven.
template <std::size_t n>
double evenness(const std::array<double, n> &contents)
{
  double cubes = 0;
  for (const double content : contents)
    cubes += dealii::Utilities::fixed_power<3>(std::max(content, 0.)) / n;
  return cubes > 0 ? std::sqrt(dealii::Utilities::fixed_power<3>(mean(contents)) / cubes) : 1;
}

/// The whole jump lies between the corners of a cell that the crack cuts, in half or at a corner.
template <int dim>
double width_of_own_jump(const CellFields<dim> &cell)
{
  const Tensor<1, dim> &normal = cell.frame.normal;
  const auto spans = cell.shape.spans(normal);
  const double of_row =
      std::inner_product(spans.begin(), spans.end(), spans.begin(), 0.) / greatest(spans);
  if (cell.frame.openness == 0 || cell.frame.is_mirrored)
    return cell.frame.is_half_row ? 2 * of_row : of_row;

  PerCorner<dim> lift, stretch;
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    lift[i] = cell.displacement[i] * normal;
  Tensor<1, dim> gradient;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    gradient += cell.shape.gradient(q, lift) / n_corners<dim>;
    stretch[q] = cell.shape.gradient(q, lift) * normal;
  }
  if (mean(stretch) <= 0)
    return of_row;
  const double of_cut = sum(cell.shape.spans(gradient)) / mean(stretch) * evenness(stretch);
  return of_row + cell.frame.openness * (std::min(of_cut, 2 * of_row) - of_row);
}

/// Where a crack changes rows, two of them share its opening. `two_rows` holds, at the corners, the
/// content of the two rows that meet there.
template <int dim>
double width_of_shared_jump(const CellFields<dim> &cell, const PerCorner<dim> &two_rows)
{
  const unsigned int axis = cell.shape.axis_along(cell.frame.normal);
  std::array<double, 2> sides{};
  for (unsigned int i = 0; i < n_corners<dim>; ++i)
    sides[i >> axis & 1] += 2 * two_rows[i] / n_corners<dim>;
  const PerCorner<dim> own = rating::contents(cell);
  if (mean(own) <= 0)
    return 0;
  return cell.shape.edges[axis].norm() * std::min(greatest(sides) / mean(own), 2.5) * evenness(own);
}
} // namespace

template <int dim>
void measure_row_widths(const Medium<dim> &medium, const std::vector<const Element<dim> *> &band,
                        State<dim> &state)
{
  Vector two_rows(medium.mesh.layout());
  for (const Element<dim> *element : band)
    if (!state.frames[element->index].is_mirrored && mean(state.phase_field_on(*element)) < 0.7) {
      const double content = mean(rating::contents(CellFields<dim>(medium, state, *element)));
      for (const unsigned int node : element->nodes)
        two_rows.local_element(node) += 2 * content / n_corners<dim>;
    }
  two_rows.compress(dealii::VectorOperation::add);
  two_rows.update_ghost_values();

  for (const Element<dim> *element : band) {
    const CellFields<dim> cell(medium, state, *element);
    double width = width_of_own_jump(cell);
    const double weight =
        rating::obliqueness(cell) * rating::brokenness(cell, 0.25) * (1 - cell.frame.shelter);
    if (weight > 0)
      width += weight * std::max(width_of_shared_jump(cell, element->values(two_rows)) - width, 0.);
    state.frames[element->index].row_width = width;
  }
}

template void measure_row_widths(const Medium<2> &, const std::vector<const Element<2> *> &,
                                 State<2> &);
template void measure_row_widths(const Medium<3> &, const std::vector<const Element<3> *> &,
                                 State<3> &);
} // namespace duofrac
