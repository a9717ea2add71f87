#include <duofrac/base/errors.h>
#include <duofrac/parameters/reach.h>
#include <duofrac/parameters/schedule.h>
#include <duofrac/parameters/survey.h>
#include <duofrac/parameters/tabulated.h>

#include <algorithm>

namespace duofrac
{
namespace
{
/// Zero where it is undefined. The run reports that if it gets there, with its results so far.
schedule::OfTime history_at(const Expression &input, const Point<3> &point)
{
  return [&input, point](const double time) {
    try {
      return input(point, time);
    } catch (const InputError &) {
      return 0.;
    }
  };
}

/// The place where a field is greatest stands for all of it.
Point<3> place_of_peak(const Expression &input, const Parameters &p)
{
  constexpr unsigned int n_times = 16;
  Point<3> place;
  double peak = -1;
  if (input.uses('x') || input.uses('y') || input.uses('z'))
    for (const Point<3> &point : lattice_over(p.domain))
      for (unsigned int i = 0; i < n_times; ++i)
        if (const double size =
                std::abs(history_at(input, point)(p.time.horizon() * (i + 0.5) / n_times));
            size > peak)
          std::tie(peak, place) = std::pair(size, point);
  return place;
}

schedule::Signal signal_of(const Expression &input, const Parameters &p)
{
  const Point<3> place = place_of_peak(input, p);
  schedule::Signal signal{history_at(input, place), {}, input.switches_in_time(place)};
  for (const auto &table : input.tables())
    if (table->variable == 't')
      for (const double corner : table->curve.corners())
        signal.corners.push_back(corner);
  return signal;
}

void add_breakpoints(const std::vector<schedule::Breakpoint> &found, parameters::Time &time)
{
  time.breakpoints.insert(time.breakpoints.end(), found.begin(), found.end());
}

/// For what a step integrates.
schedule::Outline read_rate(const Expression &rate, Parameters &p)
{
  schedule::Outline outline(signal_of(rate, p), p.time.horizon());
  add_breakpoints(find_breakpoints(outline, p.time.step), p.time);
  return outline;
}

/// For a well that pumps from `start` to `end`.
void add_filling(const parameters::Injection::Well &well, const double start, const double end,
                 Parameters &p)
{
  if (well.inlets.empty())
    return;
  const auto has_filled = [&](const double duration) {
    const double volume = well.rate.integral(start, start + duration) / well.inlets.size();
    return volume > 0 && reach::by_viscosity(p, volume, duration) > 3 * p.domain.finest_cell_size;
  };
  for (double duration = 1e-7 * (end - start); duration < end - start; duration *= 1.25)
    if (has_filled(duration))
      return p.time.fillings.push_back({start, duration});
}

void read_well(parameters::Injection::Well &well, Parameters &p)
{
  if (!well.rate.uses('t')) {
    well.peak_rate = std::abs(well.rate.at_time(0));
    well.pumped_volume = std::max(well.rate.at_time(0), 0.) * p.time.end;
    return add_filling(well, 0, p.time.horizon(), p);
  }
  const schedule::Outline outline = read_rate(well.rate, p);
  well.peak_rate = outline.peak;
  double time = 0;
  for (const schedule::Outline::Vertex &vertex : outline.vertices)
    if (const double end = std::min(vertex.time, p.time.end); end > time)
      well.pumped_volume += std::max(well.rate.integral(std::exchange(time, end), end), 0.);
  for (const auto &[start, end] : schedule::find_pumping(outline))
    add_filling(well, start, end, p);
}

/// For what a step takes at its end.
void read_load(const Expression &load, Parameters &p)
{
  if (!load.uses('t'))
    return;
  const schedule::Signal signal = signal_of(load, p);
  const schedule::Outline outline(signal, p.time.horizon());
  add_breakpoints(find_breakpoints(outline, p.time.step), p.time);
  add_breakpoints(find_breakpoints_before_jumps(outline, signal.value, p.time.step), p.time);
}
} // namespace

void read_schedule(Parameters &p)
{
  for (parameters::Injection::Well &well : p.injection.wells)
    read_well(well, p);
  // The box is chosen by the wells, and the case is then read again.
  if (!p.domain.has_corners())
    return;
  std::vector<Expression> rates{p.sources.crack, p.sources.pores};
  for (const auto &[face, flux] : p.boundaries.flux)
    rates.push_back(flux);
  for (const Expression &rate : rates)
    if (rate.uses('t'))
      read_rate(rate, p);

  if (p.injection.pressure)
    read_load(*p.injection.pressure, p);
  for (const Expression &component : p.sources.body_force)
    read_load(component, p);
  for (const auto &entries :
       {p.boundaries.displacement, p.boundaries.traction, {p.boundaries.pressure}})
    for (const parameters::FaceValues &faces : entries)
      for (const auto &[face, load] : faces)
        read_load(load, p);

  std::stable_sort(p.time.breakpoints.begin(), p.time.breakpoints.end(),
                   [](const auto &a, const auto &b) { return a.time < b.time; });
}
} // namespace duofrac
