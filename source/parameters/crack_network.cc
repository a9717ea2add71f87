#include <duofrac/parameters/crack_network.h>

#include <algorithm>
#include <map>
#include <numeric>

namespace duofrac::parameters
{
namespace
{
using Piece = InitialCracks::Piece;

/// A piece, and the indices of the listed ones that it stands for.
struct Part
{
  Piece piece;
  std::vector<unsigned int> sources;
};

/// Calls visit(i, j) once for each two parts whose bounding spheres come within the tolerance.
template <typename Visitor>
void for_each_near_pair(const std::vector<Part> &parts, const double tolerance,
                        const Visitor &visit)
{
  std::vector<std::tuple<double, unsigned int, Point<3>, double>> spheres;
  for (unsigned int i = 0; i < parts.size(); ++i) {
    const Piece &piece = parts[i].piece;
    spheres.emplace_back(piece.centre[0] - piece.radius, i, to_point<3>(piece.centre),
                         piece.radius + tolerance);
  }
  std::stable_sort(spheres.begin(), spheres.end(),
                   [](const auto &a, const auto &b) { return std::get<0>(a) < std::get<0>(b); });
  for (auto one = spheres.begin(); one != spheres.end(); ++one) {
    const auto &[start, i, centre, radius] = *one;
    for (auto other = one + 1; other != spheres.end() && std::get<0>(*other) <= start + 2 * radius;
         ++other)
      if (centre.distance(std::get<2>(*other)) <= radius + std::get<3>(*other))
        visit(std::min(i, std::get<1>(*other)), std::max(i, std::get<1>(*other)));
  }
}

void move_ends(Piece &piece, const Point<2> start, const Point<2> end)
{
  const Piece moved = Piece::segment(start, end);
  std::tie(piece.centre, piece.normal, piece.radius, piece.ends) =
      std::tie(moved.centre, moved.normal, moved.radius, moved.ends);
}

void reverse(Piece &piece)
{
  if (piece.centre.size() == 2)
    return move_ends(piece, piece.ends[1].point, piece.ends[0].point);
  for (double &component : piece.normal)
    component = 0 - component;
}

/// A segment runs to the right or up, and a disc's normal leans toward the positive axes. The
/// slant of the direction that decides keeps the usual cracks clear of a tie.
void orient(Piece &piece)
{
  const Point<3> slant =
      piece.centre.size() == 2 ? Point<3>(-1e-3 * M_E, 1, 0) : Point<3>(1e-6 * M_PI, 1e-3 * M_E, 1);
  if (to_point<3>(piece.normal) * slant < 0)
    reverse(piece);
}

void sort_by_size(std::vector<Part> &parts)
{
  const auto key = [](const Piece &piece) {
    return std::tuple(-piece.radius, piece.centre, piece.normal, piece.contact.values());
  };
  std::stable_sort(parts.begin(), parts.end(),
                   [&](const Part &a, const Part &b) { return key(a.piece) < key(b.piece); });
}

bool lies_in_plane_of(const Piece &disc, const Piece &other, const double tolerance)
{
  const double tilt =
      perpendicular_part<3>(to_point<3>(disc.normal), to_point<3>(other.normal)).norm();
  return std::abs(other.across_and_along(to_point<3>(disc.centre)).first) + tilt * disc.radius <=
         tolerance;
}

/// Makes `piece` stand for both, if one straight segment or one disc can.
bool absorb(Piece &piece, const Piece &other, const double tolerance)
{
  if (piece.contact.values() != other.contact.values())
    return false;
  if (piece.centre.size() == 3)
    return lies_in_plane_of(other, piece, tolerance) &&
           to_point<3>(piece.centre).distance(to_point<3>(other.centre)) + other.radius <=
               piece.radius + tolerance;

  std::array<Point<2>, 4> points{
      {piece.ends[0].point, piece.ends[1].point, other.ends[0].point, other.ends[1].point}};
  const Tensor<1, 2> along = points[1] - points[0];
  std::sort(points.begin(), points.end(), [&](auto &a, auto &b) { return a * along < b * along; });
  const Piece whole = Piece::segment(points[0], points[3]);
  if (whole.radius > piece.radius + other.radius + tolerance ||
      whole.distance(to_coordinates(points[1])) > tolerance ||
      whole.distance(to_coordinates(points[2])) > tolerance)
    return false;
  move_ends(piece, points[0], points[3]);
  return true;
}

void merge(std::vector<Part> &parts, const double tolerance)
{
  for (std::size_t n_before = 0; parts.size() != n_before;) {
    n_before = parts.size();
    sort_by_size(parts);
    for_each_near_pair(parts, tolerance, [&](const unsigned int i, const unsigned int j) {
      std::vector<unsigned int> &kept = parts[i].sources, &gone = parts[j].sources;
      if (kept.empty() || gone.empty() || !absorb(parts[i].piece, parts[j].piece, tolerance))
        return;
      kept.insert(kept.end(), gone.begin(), gone.end());
      gone.clear();
    });
    parts.erase(std::remove_if(parts.begin(), parts.end(),
                               [](const Part &part) { return part.sources.empty(); }),
                parts.end());
  }
}

/// The unit vector along a segment that points out of one of its ends.
Tensor<1, 2> outward(const Piece &piece, const unsigned int end)
{
  return (end == 1 ? 1. : -1.) * Point<2>(piece.normal[1], -piece.normal[0]);
}

/// The end e of the part i has the number 2 i + e. A crack turns by less than a right angle.
std::map<unsigned int, unsigned int> pair_ends(const std::vector<Part> &parts,
                                               const double tolerance)
{
  std::vector<std::tuple<double, unsigned int, unsigned int>> joints;
  for_each_near_pair(parts, tolerance, [&](const unsigned int i, const unsigned int j) {
    for (const unsigned int a : {0, 1})
      for (const unsigned int b : {0, 1})
        if (const double turn = outward(parts[i].piece, a) * outward(parts[j].piece, b);
            turn < -1e-6 &&
            parts[i].piece.ends[a].point.distance(parts[j].piece.ends[b].point) <= tolerance)
          joints.emplace_back(turn, 2 * i + a, 2 * j + b);
  });
  std::sort(joints.begin(), joints.end());
  std::map<unsigned int, unsigned int> partners;
  for (const auto &[turn, a, b] : joints)
    if (partners.count(a) == 0 && partners.count(b) == 0)
      partners.insert({{a, b}, {b, a}});
  return partners;
}

/// Tells the pieces of one crack, which are in order, of each other.
void link(std::vector<Part> &chain, const bool is_closed)
{
  double length = 0, passed = 0;
  for (const Part &part : chain)
    length += 2 * part.piece.radius;
  const std::size_t n = chain.size();
  for (std::size_t k = 0; k < n; ++k) {
    Piece &piece = chain[k].piece;
    piece.half_length = length / 2;
    for (const unsigned int e : {0, 1}) {
      const Piece &last = (e == 0 ? chain.front() : chain.back()).piece;
      Piece::End &end = piece.ends[e];
      end.to_crack_end = is_closed ? length : std::abs(passed + piece.radius - e * length);
      end.crack_end = last.ends[e].point;
      end.outward = outward(last, e);
      if (is_closed || &last != &piece)
        end.next_normal = to_point<2>(chain[(e == 0 ? k + n - 1 : k + 1) % n].piece.normal);
    }
    passed += 2 * piece.radius;
  }
}

std::vector<std::vector<Part>> chain_segments(const std::vector<Part> &parts,
                                              const double tolerance)
{
  const auto partners = pair_ends(parts, tolerance);
  std::vector<std::vector<Part>> chains;
  std::vector<bool> is_used(parts.size());
  for (unsigned int i = 0; i < parts.size(); ++i) {
    if (is_used[i])
      continue;
    unsigned int entrance = 2 * i;
    while (partners.count(entrance) > 0 && partners.at(entrance) / 2 != i)
      entrance = partners.at(entrance) ^ 1;
    const bool is_closed = partners.count(entrance) > 0;

    std::vector<Part> &chain = chains.emplace_back();
    while (!is_used[entrance / 2]) {
      is_used[entrance / 2] = true;
      chain.push_back(parts[entrance / 2]);
      if (entrance % 2 == 1)
        reverse(chain.back().piece);
      if (const auto next = partners.find(entrance ^ 1); next != partners.end())
        entrance = next->second;
    }
    link(chain, is_closed);
  }
  return chains;
}

std::vector<std::vector<Part>> group_discs(const std::vector<Part> &parts, const double tolerance)
{
  std::vector<unsigned int> group(parts.size());
  std::iota(group.begin(), group.end(), 0);
  for_each_near_pair(parts, tolerance, [&](const unsigned int i, const unsigned int j) {
    if (const auto [kept, gone] = std::minmax({group[i], group[j]});
        lies_in_plane_of(parts[j].piece, parts[i].piece, tolerance))
      std::replace(group.begin(), group.end(), gone, kept);
  });
  std::vector<std::vector<Part>> groups(parts.size());
  for (unsigned int i = 0; i < parts.size(); ++i) {
    groups[group[i]].push_back(parts[i]);
    groups[group[i]].back().piece.half_length = parts[group[i]].piece.radius;
  }
  return groups;
}

void find_junctions(std::vector<Part> &parts, const double tolerance)
{
  std::vector<std::array<bool, 2>> abuts(parts.size());
  const auto check = [&](const Piece &piece, const Piece &other) {
    for (const unsigned int e : {0, 1})
      abuts[piece.crack][e] |= piece.crack != other.crack &&
                               piece.ends[e].next_normal.norm() == 0 &&
                               other.distance(to_coordinates(piece.ends[e].point)) <= tolerance;
  };
  for_each_near_pair(parts, tolerance, [&](const unsigned int i, const unsigned int j) {
    check(parts[i].piece, parts[j].piece);
    check(parts[j].piece, parts[i].piece);
  });
  for (Part &part : parts)
    for (const unsigned int e : {0, 1})
      part.piece.ends[e].is_junction = abuts[part.piece.crack][e];
}
} // namespace

std::vector<Piece> join_pieces(std::vector<Piece> &listed, const double tolerance)
{
  std::vector<Part> parts;
  for (unsigned int k = 0; k < listed.size(); ++k)
    orient(parts.emplace_back(Part{listed[k], {k}}).piece);
  // What is exactly straight goes first, or a short piece might join the wrong side of a bend.
  merge(parts, tolerance / 100);
  merge(parts, tolerance);
  const bool is_plane = !listed.empty() && listed.front().centre.size() == 2;
  const auto cracks = is_plane ? chain_segments(parts, tolerance) : group_discs(parts, tolerance);

  parts.clear();
  for (const std::vector<Part> &crack : cracks) {
    const unsigned int index = parts.size();
    unsigned int first_listed = listed.size();
    for (const Part &part : crack)
      for (const unsigned int k : part.sources) {
        listed[k].crack = index;
        first_listed = std::min(first_listed, k);
      }
    for (const Part &part : crack) {
      Piece &piece = parts.emplace_back(part).piece;
      std::tie(piece.crack, piece.number) = std::pair(index, first_listed + 1);
    }
  }
  if (is_plane)
    find_junctions(parts, tolerance);

  std::vector<Piece> pieces;
  pieces.reserve(parts.size());
  for (const Part &part : parts)
    pieces.push_back(part.piece);
  return pieces;
}
} // namespace duofrac::parameters
