#pragma once

#include <duofrac/mesh/element.h>
#include <duofrac/parameters/geometry.h>

#include <deal.II/distributed/tria.h>
#include <deal.II/dofs/dof_handler.h>
#include <deal.II/fe/fe_q.h>

#include <deque>

namespace duofrac
{
/// The distributed mesh and its nodes. Every field is Q1, so one numbering serves them all.
template <int dim>
class Mesh
{
public:
  using Triangulation = dealii::parallel::distributed::Triangulation<dim>;
  using Cell = typename dealii::Triangulation<dim>::cell_iterator;

  /// A point, as the element that holds it sees it. Only one rank has the element.
  struct Location
  {
    const Element<dim> *element = nullptr;
    PerCorner<dim> shape_values{};
  };

  /// The coarse mesh of the file, or of the box. That is laid out so that the cracks' anchor runs
  /// through cell centres: see make_box().
  Mesh(MPI_Comm communicator, const parameters::Domain &domain,
       const parameters::InitialCracks &initial, std::optional<parameters::Face> crack_face = {});

  /// Numbers the nodes and lists the elements, after the triangulation has changed.
  void update();

  /// Turns the cells, unless they are refined already: see axes_to_reverse(). Collective.
  void turn_cells(unsigned int axes);

  /// Those along which the cells have been turned.
  unsigned int reversed_axes() const { return turned_axes; }

  /// How often update() has run.
  unsigned int revision() const { return n_updates; }

  MPI_Comm communicator() const { return tria.get_communicator(); }
  Triangulation &triangulation() { return tria; }
  const Triangulation &triangulation() const { return tria; }
  const dealii::DoFHandler<dim> &dof_handler() const { return dofs; }
  const std::vector<Element<dim>> &elements() const { return owned_elements; }

  /// The first call for a number of components other than 1 and dim is collective.
  const Layout &layout(unsigned int n_components = 1) const;

  /// Of the nodes that this rank owns, by local number.
  const std::vector<Point<dim>> &node_positions() const { return positions; }

  /// The local numbers of those that this rank owns. Their entries in a field mean nothing.
  const std::vector<unsigned int> &hanging_nodes() const { return hanging; }

  double finest_cell_size() const { return finest_size; }

  /// The piece of crack for which the box is laid out.
  const parameters::InitialCracks::Piece &anchor() const { return anchor_piece; }

  /// The face of the box whose finest cells are half as thick.
  std::optional<parameters::Face> thin_face() const { return crack_face; }

  /// The longest edge.
  static double cell_size(const Cell &cell);

  /// The axis to which a face is normal, if there is one.
  static std::optional<unsigned int> normal_axis(const typename Triangulation::face_iterator &face);

  /// Whether cells of this size are not to be refined. Those stretched to the box exceed h.
  bool is_finest(const double size) const { return size < 1.501 * finest_size; }

  /// Collective.
  Location locate(const Point<dim> &point) const;

  /// The nearest point in those elements nearby that `select` accepts, or else as locate().
  Location locate_nearest(const Point<dim> &point,
                          const std::function<bool(const Element<dim> &)> &select) const;

  /// Collective.
  unsigned int material_at(const Point<dim> &point) const;

  /// That of a point near an element, on whichever rank the point lies. Nothing outside the mesh.
  static std::optional<unsigned int> material_near(const Element<dim> &element,
                                                   const Point<dim> &point);

  /// Collective.
  double value_at(const Location &location, const Vector &field, unsigned int n_components = 1,
                  unsigned int component = 0) const;

  /// The sums of the amounts at each node. Collective.
  Vector nodal_sums(const CellAmounts<dim> &amounts) const;

  /// Positive at the nodes of the elements that `select` accepts, ghosts included. Collective.
  template <typename Predicate>
  Vector mark_nodes(const Predicate &select) const
  {
    Vector marks(layout());
    for (const Element<dim> &element : owned_elements)
      if (select(element))
        for (const unsigned int node : element.nodes)
          marks.local_element(node) = 1;
    marks.compress(dealii::VectorOperation::add);
    marks.update_ghost_values();
    return marks;
  }

  /// The integral of each node's shape function. Collective.
  Vector node_volumes() const;

private:
  parameters::InitialCracks::Piece anchor_piece;
  double finest_size;
  unsigned int n_updates = 0, turned_axes = 0;
  std::optional<parameters::Face> crack_face;
  Triangulation tria;
  dealii::FE_Q<dim> fe{1};
  dealii::DoFHandler<dim> dofs{tria};
  mutable std::map<unsigned int, Layout> layouts; ///< by the number of components
  std::vector<Element<dim>> owned_elements;
  std::vector<Point<dim>> positions;
  std::vector<unsigned int> hanging;
  std::map<std::vector<long>, Shape<dim>> shapes;
  std::deque<typename Element<dim>::Interpolation> interpolations;
};
} // namespace duofrac
