#include <duofrac/crack/colouring.h>

namespace duofrac
{
template <int dim>
Colouring<dim>::Colouring(const Mesh<dim> &mesh, const Ridge<dim> &ridge, const double reach)
    : mesh(mesh), colours(ridge.colours)
{
  constexpr double none = std::numeric_limits<double>::lowest();
  std::vector<double> extents(2 * dim * ridge.n_cracks(), none); // against and along each axis
  for (const Element<dim> &element : mesh.elements())
    for (const Facet<dim> &facet : ridge.on(element))
      for (unsigned int k = 0; k < 2 * dim; ++k) {
        double &extent = extents[2 * dim * facet.crack + k];
        extent = std::max(extent, (k < dim ? -1 : 1) * facet.plane.point[k % dim] + reach);
      }
  MPI::max(extents, mesh.communicator(), extents);
  for (unsigned int crack = 0; crack < ridge.n_cracks(); ++crack)
    for (unsigned int d = 0; d < dim && extents[2 * dim * crack] != none; ++d) {
      auto &[lower, upper] = boxes[crack].get_boundary_points();
      lower[d] = -extents[2 * dim * crack + d];
      upper[d] = extents[2 * dim * crack + dim + d];
    }
}

template <int dim>
std::vector<unsigned int> Colouring<dim>::choose(const double lead) const
{
  const auto are_near = [&](const auto &a, const auto &b) {
    for (unsigned int d = 0; d < dim; ++d)
      if (std::max(a.lower_bound(d) - b.upper_bound(d), b.lower_bound(d) - a.upper_bound(d)) > lead)
        return false;
    return true;
  };
  std::vector<unsigned int> chosen = colours;
  for (const auto &[crack, box] : boxes) {
    std::set<unsigned int> taken;
    bool must_change = false;
    for (const auto &[other, other_box] : boxes)
      if (other != crack && are_near(box, other_box)) {
        taken.insert(chosen[other]);
        must_change |= other < crack && chosen[other] == chosen[crack];
      }
    if (must_change)
      for (chosen[crack] = 0; taken.count(chosen[crack]) > 0;)
        ++chosen[crack];
  }
  return chosen;
}

template <int dim>
BlockVector Colouring<dim>::recolour(const BlockVector &field,
                                     const std::vector<unsigned int> &new_colours,
                                     const double background, const CrackSet &newcomers) const
{
  const unsigned int n_colours = *std::max_element(new_colours.begin(), new_colours.end()) + 1;
  BlockVector result = make_block_vector(std::vector<Layout>(n_colours, mesh.layout()));
  result = background;
  for (unsigned int node = 0; node < mesh.node_positions().size(); ++node)
    for (unsigned int old = 0; old < field.n_blocks(); ++old)
      if (const double value = field.block(old).local_element(node); value != background)
        for (const auto &[crack, box] : boxes)
          if (colours[crack] == old && (crack >= newcomers.size() || !newcomers[crack]) &&
              box.point_inside(mesh.node_positions()[node]))
            result.block(new_colours[crack]).local_element(node) = value;
  return result;
}

template class Colouring<2>;
template class Colouring<3>;
} // namespace duofrac
