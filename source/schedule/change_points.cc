#include <duofrac/schedule/change_points.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace duofrac::schedule
{
namespace
{
/// From one edge of the record to a later one.
struct Period
{
  std::size_t first, last;
};

/// Binary segmentation by cumulative sums, which splits off a stretch from the middle as well as
/// from an end, so that it finds a short pause in a long job.
class Segmentation
{
public:
  Segmentation(const std::vector<double> &edges, const std::vector<double> &values)
      : edges(edges), values(values), integrals(edges.size())
  {
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double amount = values[i] * (edges[i + 1] - edges[i]);
      integrals[i + 1] = integrals[i] + amount;
      total += std::abs(amount);
      peak = std::max(peak, std::abs(values[i]));
    }
  }

  double duration(const Period p) const { return edges[p.last] - edges[p.first]; }
  double mean(const Period p) const
  {
    return (integrals[p.last] - integrals[p.first]) / duration(p);
  }

  /// The stretch over which the integral departs most from that of the mean, if that matters.
  std::optional<Period> find_odd_stretch(const Period whole) const
  {
    const double level = mean(whole);
    double least = 0, most = 0;
    std::size_t at_least = whole.first, at_most = whole.first;
    for (std::size_t i = whole.first + 1; i < whole.last; ++i) {
      const double surplus =
          integrals[i] - integrals[whole.first] - level * duration({whole.first, i});
      if (surplus < least)
        std::tie(least, at_least) = std::pair(surplus, i);
      if (surplus > most)
        std::tie(most, at_most) = std::pair(surplus, i);
    }
    const Period stretch{std::min(at_least, at_most), std::max(at_least, at_most)};
    const double misplaced = most - least;
    if (misplaced > 1e-3 * total || (misplaced > 0 && stands_out(stretch, whole, misplaced)))
      return stretch;
    return std::nullopt;
  }

private:
  bool stands_out(const Period stretch, const Period whole, const double misplaced) const
  {
    // Half the mean square of the differences is the variance of the noise, whatever the levels.
    const double n_rows = whole.last - whole.first;
    double variance = 0;
    for (std::size_t i = whole.first + 1; i < whole.last; ++i)
      variance += std::pow(values[i] - values[i - 1], 2) / (2 * n_rows);

    // The contrast is the mean inside the stretch less that outside. Its score is its square over
    // its variance, which noise alone raises to about 2 ln n among n^2 / 2 stretches.
    const double share = duration(stretch) / duration(whole);
    const double contrast = misplaced / (duration(whole) * share * (1 - share));
    const double score = contrast * contrast * n_rows * share * (1 - share) / variance;
    return contrast > 0.02 * peak && score > 4 * std::log(n_rows) + 10;
  }

  const std::vector<double> &edges, &values;
  std::vector<double> integrals; ///< up to each edge
  double total = 0, peak = 0;    ///< of the magnitude
};
} // namespace

std::vector<Outline::Vertex> find_change_points(const std::vector<double> &edges,
                                                const std::vector<double> &values)
{
  const Segmentation record(edges, values);
  std::vector<Outline::Vertex> vertices{{edges.front(), 0, 0, true}};
  for (std::vector<Period> open{{0, values.size()}}; !open.empty();) {
    const Period whole = open.back();
    open.pop_back();
    if (const std::optional<Period> odd = record.find_odd_stretch(whole)) {
      // The earliest part comes last, and so is taken next.
      for (const Period part : {{odd->last, whole.last}, *odd, Period{whole.first, odd->first}})
        if (part.first < part.last)
          open.push_back(part);
      continue;
    }
    const double level = vertices.back().after = record.mean(whole);
    vertices.push_back({edges[whole.last], level, level, true});
  }
  return vertices;
}
} // namespace duofrac::schedule
