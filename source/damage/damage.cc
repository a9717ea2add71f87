#include <duofrac/damage/damage.h>
#include <duofrac/fields/weak_forms.h>
#include <duofrac/solvers/obstacle_problem.h>

namespace duofrac
{
template <int dim>
Damage<dim>::Damage(const Medium<dim> &medium)
    : medium(medium),
      surface_matrix(medium.graph, {1}),
      healing(make_block_vector({medium.mesh.layout()}))
{
  for (const Element<dim> &element : medium.mesh.elements()) {
    const Shape<dim> &shape = *element.shape;
    const SurfaceEnergy surface(medium.parameters.phase_field, medium.on(element).band_weight,
                                medium.mesh.finest_cell_size());
    CellMatrix<dim> matrix;
    PerCorner<dim> load{};
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      weak_form::add_mass(shape, q, surface.reaction, matrix);
      weak_form::add_diffusion<dim>(shape.gradients[q], shape.weights[q] * surface.diffusion,
                                    matrix);
      weak_form::add_density(shape, q, surface.healing, load);
    }
    matrix.add_to(surface_matrix, 0, 0, element);
    element.add(load, healing.block(0));
  }
  healing.compress(dealii::VectorOperation::add);
}

template <int dim>
Bounds Damage<dim>::bounds(const BlockVector &ceiling) const
{
  Bounds bounds(ceiling);
  bounds.lower = 0;
  bounds.upper = ceiling;
  for (const unsigned int node : medium.mesh.hanging_nodes())
    for (unsigned int colour = 0; colour < ceiling.n_blocks(); ++colour)
      bounds.prescribe(colour, node, 1);
  return bounds;
}

template <int dim>
Bounds Damage<dim>::bounds(const State<dim> &start, const Ridge<dim> &ridge) const
{
  Bounds limits = bounds(start.phase_field);
  if (ridge.n_cracks() == medium.parameters.initial_cracks.pieces.size())
    return limits;
  for (unsigned int colour = 0; colour < start.n_colours(); ++colour) {
    const Vector is_seed = medium.mesh.mark_nodes([&](const Element<dim> &element) {
      const auto &facets = ridge.on(element);
      return std::any_of(facets.begin(), facets.end(), [&](const Facet<dim> &facet) {
        return facet.is_seed && ridge.colour_of(facet) == colour;
      });
    });
    for (unsigned int node = 0; node < is_seed.locally_owned_size(); ++node)
      if (is_seed.local_element(node) > 0)
        limits.prescribe(colour, node, 0);
  }
  return limits;
}

template <int dim>
BlockVector Damage<dim>::solve(const State<dim> &state, const Bounds &bounds,
                               const Accuracy accuracy)
{
  return solve(medium.model->drives(state, accuracy), bounds, state.phase_field);
}

template <int dim>
BlockVector Damage<dim>::solve(const std::vector<Drive<dim>> &drives, const Bounds &bounds,
                               BlockVector guess)
{
  while (matrices.size() < guess.n_blocks())
    matrices.push_back(BlockMatrix::on_top_of(surface_matrix));
  for (BlockMatrix &matrix : matrices)
    matrix.reset();
  for (const auto &[element, colour, energies] : drives) {
    CellMatrix<dim> matrix;
    for (unsigned int q = 0; q < n_corners<dim>; ++q) { // g'(v) psi+ = 2 (1 - kappa) psi+ v
      const double drive = 2 * stiffness_loss(0) * energies[q];
      if (medium.opens_on_ridge)
        weak_form::add_lumped_mass(*element->shape, q, drive, matrix);
      else
        weak_form::add_mass(*element->shape, q, drive, matrix);
    }
    matrix.add_to(matrices[colour], 0, 0, *element);
  }

  BlockVector one = healing;
  Bounds own(one);
  for (unsigned int colour = 0; colour < guess.n_blocks(); ++colour) {
    own.lower.block(0) = bounds.lower.block(colour);
    own.upper.block(0) = bounds.upper.block(colour);
    one.block(0).swap(guess.block(colour));
    solve_obstacle_problem(matrices[colour], healing, own, precision(), one);
    one.block(0).swap(guess.block(colour));
  }
  return guess;
}

template <int dim>
BlockVector Damage<dim>::find_held(const Vector &ceiling, const Vector &phase_field) const
{
  BlockVector is_held = make_block_vector({medium.mesh.layout()});
  for (unsigned int node = 0; node < ceiling.locally_owned_size(); ++node) {
    const double v = phase_field.local_element(node);
    const bool is_free = v > 0 && v < ceiling.local_element(node) - 10 * precision();
    is_held.block(0).local_element(node) = is_free ? 0 : 1;
  }
  for (const unsigned int node : medium.mesh.hanging_nodes())
    is_held.block(0).local_element(node) = 1;
  is_held.update_ghost_values();
  return is_held;
}

template class Damage<2>;
template class Damage<3>;
} // namespace duofrac
