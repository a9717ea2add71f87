#pragma once

#include <functional>
#include <vector>

/// The times at which a rate or a load changes its course. Nothing here knows what the input means.
namespace duofrac::schedule
{
using OfTime = std::function<double(double)>;

/// One input as a function of time, with what is known of its structure.
struct Signal
{
  OfTime value;
  std::vector<double> corners;  ///< where one of its tables jumps or bends
  std::vector<OfTime> switches; ///< it may jump or bend where one of these changes its sign
};

/// Straight lines that follow a signal from time 0 to the end.
struct Outline
{
  struct Vertex
  {
    double time;
    double before, after;   ///< the values, which differ at a jump
    bool is_corner = false; ///< or else it only marks a bend of a smooth curve
  };

  /// Tables with more corners than this are records of a measurement, and their noise is left out.
  static constexpr std::size_t most_corners = 100;

  Outline(const Signal &signal, double end);

  std::vector<Vertex> vertices; ///< the first at time 0, and the last at the end
  double peak = 0;              ///< the greatest magnitude
};
} // namespace duofrac::schedule
