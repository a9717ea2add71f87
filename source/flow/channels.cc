#include <duofrac/fields/cut_cell.h>
#include <duofrac/flow/channels.h>

namespace duofrac
{
namespace
{
template <int dim>
double floor_of_process_zone(const Parameters &parameters, const CellFields<dim> &cell)
{
  return parameters.crack_flow.floor * cell.medium.rock.tip_opening_factor() *
         std::sqrt(parameters.phase_field.length_scale);
}

/// The floor belongs to a process zone, and fades behind it with the last 15% of the breaking. A
/// typed crack without an aperture has its slot.
template <int dim>
double floor_of(const Facet<dim> &facet, const Parameters &parameters, const CellFields<dim> &cell,
                const bool has_aperture)
{
  if (facet.is_typed())
    return has_aperture ? 0 : CutCell<dim>(cell).resident_aperture(facet, 0);
  if (has_aperture && !facet.is_loose())
    return 0;
  return std::min((1 - facet.broken) / 0.15, 1.) * floor_of_process_zone(parameters, cell);
}
} // namespace

template <int dim>
Channel<dim> channel_of_row(const Parameters &parameters, const CellFields<dim> &cell)
{
  const double h = parameters.domain.finest_cell_size;
  Channel<dim> channel{cell.shape.weights, {}, floor_of_process_zone(parameters, cell)};
  for (double &area : channel.areas)
    area /= h;
  channel.conduction.fill(identity<dim>() / h);
  return channel;
}

/// Cracks that cross, and joints that run side by side, each conduct. The widest gives the
/// aperture.
template <int dim>
Channel<dim> channel_of_facets(const Parameters &parameters, const CellFields<dim> &cell)
{
  const CutCell<dim> cut(cell);
  const Facet<dim> &first = cell.facets[0];
  Channel<dim> channel{first.areas, first.conduction, 0, 0, !cut.is_junction()};
  for (const Facet<dim> &facet : cell.facets) {
    const bool adds = &facet != &first &&
                      (cut.is_junction() ? facet.is_loose() : facet.is_natural && first.is_natural);
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      channel.in_situ_aperture =
          std::max(channel.in_situ_aperture, cut.hydraulic_aperture(facet, q));
      if (adds)
        channel.conduction[q] += facet.conduction[q];
    }
  }
  for (const Facet<dim> &facet : cell.facets)
    channel.floor =
        std::max(channel.floor, floor_of(facet, parameters, cell, channel.in_situ_aperture > 0));
  return channel;
}

template Channel<2> channel_of_row(const Parameters &, const CellFields<2> &);
template Channel<3> channel_of_row(const Parameters &, const CellFields<3> &);
template Channel<2> channel_of_facets(const Parameters &, const CellFields<2> &);
template Channel<3> channel_of_facets(const Parameters &, const CellFields<3> &);
} // namespace duofrac
