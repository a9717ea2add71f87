#pragma once

#include <duofrac/fields/medium.h>
#include <duofrac/material/wellbore.h>
#include <duofrac/solvers/block_matrix.h>

namespace duofrac
{
/// The fluid that the wells put into the cracks. Their pressures are no unknowns of the system:
/// they follow from those at the inlets. All functions are collective.
template <int dim>
class Wells
{
public:
  /// The first well also feeds the cracks on its open hole: see find_mouths().
  Wells(const Medium<dim> &medium, const State<dim> &state);

  /// A well ties its inlets together, wherever they are. These are the nodes of all inlets in
  /// turn, unless nothing depends on them. They must be the far unknowns of the Jacobian.
  std::vector<GlobalIndex> tied_nodes() const;

  void prepare(const State<dim> &start, const State<dim> &state);

  /// What the inlets pass in this step, in either direction. A trace of what the wells pump and
  /// store counts too, for when the cracks take nothing.
  double volume_in_play(const State<dim> &state) const;

  void add_residual(const State<dim> &state, Vector &residual) const;
  void add_jacobian(const State<dim> &state, BlockMatrix &jacobian) const;

  /// Enters the wells' pressures, the inlets' rates and the injected volume in a converged state.
  /// `not_withdrawn` is what each node was asked for and did not have.
  void record(const Vector &not_withdrawn, State<dim> &state) const;

  /// A well's pressure is that at its datum. This is what its fluid's weight adds elsewhere.
  double head_at(const Point<dim> &x, unsigned int well = 0) const;

  /// That of the first well, and its derivatives by the crack pressures at the first tied nodes.
  struct Pressure
  {
    double value;
    std::vector<double> slopes;
  };
  Pressure pressure_of_first(const State<dim> &state) const;

private:
  /// The crack pressure at an inlet is a weighted sum over the nodes of one element.
  struct Inlet
  {
    typename Mesh<dim>::Location location; ///< with the weights of the nodes, not the corners
    std::vector<dealii::types::global_dof_index> nodes;
    std::vector<double> weights;
    double head = 0;
    PerCorner<dim> shape_values{};
    unsigned int owner = 0;
  };

  struct Well
  {
    /// Whatever the pressure in the crack.
    bool has_given_flow() const { return inlets.size() == 1 && bore.storage == 0; }

    const parameters::Injection::Well *input;
    Point<dim> datum;
    std::vector<Inlet> inlets; ///< those of the input, and then the mouths
    Wellbore bore;
  };

  Inlet locate(const State<dim> &state, const Point<dim> &point) const;
  void weigh(const State<dim> &state, Inlet &inlet) const;
  Wellbore::Division divide(const Well &well, const State<dim> &state) const;

  const Medium<dim> &medium;
  std::vector<Well> wells;
};
} // namespace duofrac
