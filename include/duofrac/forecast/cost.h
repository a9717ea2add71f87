#pragma once

#include <duofrac/forecast/lumped_crack.h>

namespace duofrac::forecast
{
/// What a rank needs before it has any cells: the libraries and their buffers.
inline constexpr double bytes_of_idle_rank = 170e6;

/// The cells of the mesh that follows these cracks. It leaves out those that a steep pore pressure,
/// new cracks or woken natural fractures ask for.
double count_cells(const Parameters &parameters, const std::vector<LumpedCrack> &cracks);

/// At the peak of a run, over all ranks, and beyond what they need when idle.
double bytes_for_cells(const Parameters &parameters, double n_cells);

/// "310 MB", "2.4 GB"
std::string bytes_to_text(double bytes);
} // namespace duofrac::forecast
