#pragma once

#include <duofrac/fields/cell_fields.h>

namespace duofrac
{
/// That of a cell without a facet, which counts as one of a row that a crack runs along.
template <int dim>
Channel<dim> channel_of_row(const Parameters &parameters, const CellFields<dim> &cell);

/// That of the facets in a cell.
template <int dim>
Channel<dim> channel_of_facets(const Parameters &parameters, const CellFields<dim> &cell);
} // namespace duofrac
