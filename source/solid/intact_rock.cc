#include <duofrac/fields/weak_forms.h>
#include <duofrac/solid/intact_rock.h>

namespace duofrac::intact_rock
{
namespace
{
/// The factor 3/2 makes the one-dimensional scheme monotone.
template <int dim>
double lumped_storage(const Rock<dim> &rock)
{
  return rock.storativity + 1.5 * rock.uniaxial_compliance();
}

/// The lumped mass matrix less the consistent one. Its columns sum to zero, so it moves fluid and
/// makes none.
template <int dim>
CellMatrix<dim> stabilization(const Shape<dim> &shape, const Rock<dim> &rock)
{
  const double storage = lumped_storage(rock);
  CellMatrix<dim> matrix;
  for (unsigned int q = 0; q < n_corners<dim>; ++q) {
    weak_form::add_mass(shape, q, -storage, matrix);
    for (unsigned int i = 0; i < n_corners<dim>; ++i)
      matrix(i, i) += storage * shape.weights[q] * shape.values[q][i];
  }
  return matrix;
}

template <int dim>
void add_biot_coupling(const Element<dim> &element, const Rock<dim> &rock, BlockMatrix &matrix)
{
  CellMatrix<dim, 1, dim> coupling;
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    weak_form::add_dilation(*element.shape, q, rock.biot_coefficient * identity<dim>(),
                            weak_form::test_values(*element.shape, q), coupling);
  coupling.add_to(matrix, block::pore_pressure, block::displacement, element);
  coupling.scaled(-1).transposed().add_to(matrix, block::displacement, block::pore_pressure,
                                          element);
}
} // namespace

template <int dim>
void assemble_matrix(const Medium<dim> &medium, BlockMatrix &matrix)
{
  matrix.reset();
  for (const Element<dim> &element : medium.mesh.elements()) {
    const CellMedium<dim> &cell = medium.on(element);
    const SymmetricTensor<4, dim> tangent = cell.elasticity.tangent();
    CellMatrix<dim, dim, dim> stiffness;
    weak_form::add_mean_dilatation(*element.shape, cell.excess_bulk_modulus, stiffness);
    for (unsigned int q = 0; q < n_corners<dim>; ++q)
      weak_form::add_stiffness(*element.shape, q, tangent, stiffness);
    stiffness.add_to(matrix, block::displacement, block::displacement, element);
    if (medium.parameters.rock.is_porous())
      add_biot_coupling(element, cell.rock, matrix);
  }
}

template <int dim>
void assemble_pore_flow(const Medium<dim> &medium, const double time_step, BlockMatrix &matrix)
{
  matrix.block(block::pore_pressure, block::pore_pressure).reset();
  for (const Element<dim> &element : medium.mesh.elements()) {
    const Shape<dim> &shape = *element.shape;
    const Rock<dim> &rock = medium.on(element).rock;
    CellMatrix<dim> flow = stabilization(shape, rock);
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      weak_form::add_mass(shape, q, rock.storativity, flow);
      weak_form::add_diffusion<dim>(shape.corner_gradients[q],
                                    shape.corner_weights[q] * time_step * rock.mobility, flow);
    }
    flow.add_to(matrix, block::pore_pressure, block::pore_pressure, element);
  }
}

template <int dim>
void add_load(const Medium<dim> &medium, const State<dim> &start, const double time_step,
              BlockVector &load)
{
  if (!start.is_porous())
    return;
  const Tensor<1, dim> fluid_weight = medium.parameters.template fluid_weight<dim>();
  for (const Element<dim> &element : medium.mesh.elements()) {
    const Shape<dim> &shape = *element.shape;
    const CellMedium<dim> &cell = medium.on(element);
    const double storage = lumped_storage(cell.rock);
    const PerCorner<dim> old_pressure = start.pore_pressure_change_on(element);

    PerCorner<dim> fluid = start.pore_fluid[element.index];
    for (unsigned int q = 0; q < n_corners<dim>; ++q) {
      const Tensor<1, dim> flux =
          cell.rock.mobility *
          (fluid_weight - shape.corner_gradient(q, cell.initial_pore_pressure));
      // The first term is the product with stabilization(), which is cheaper than that matrix.
      const double at_point = shape.value(q, old_pressure);
      for (unsigned int i = 0; i < n_corners<dim>; ++i)
        fluid[i] += storage * shape.weights[q] * shape.values[q][i] * (old_pressure[i] - at_point) +
                    shape.corner_weights[q] * time_step * (flux * shape.corner_gradients[q][i]);
    }
    element.add(fluid, load.block(block::pore_pressure));
  }
}

template <int dim>
PerCorner<dim> pore_content(const CellFields<dim> &cell)
{
  const Rock<dim> &rock = cell.medium.rock;
  PerCorner<dim> content{};
  for (unsigned int q = 0; q < n_corners<dim>; ++q)
    weak_form::add_density(cell.shape, q,
                           rock.biot_coefficient * trace(cell.shape.strain(q, cell.displacement)) +
                               rock.storativity * cell.shape.value(q, cell.pore_pressure_change),
                           content);
  return content;
}

template void assemble_matrix(const Medium<2> &, BlockMatrix &);
template void assemble_matrix(const Medium<3> &, BlockMatrix &);
template void assemble_pore_flow(const Medium<2> &, double, BlockMatrix &);
template void assemble_pore_flow(const Medium<3> &, double, BlockMatrix &);
template void add_load(const Medium<2> &, const State<2> &, double, BlockVector &);
template void add_load(const Medium<3> &, const State<3> &, double, BlockVector &);
template PerCorner<2> pore_content(const CellFields<2> &);
template PerCorner<3> pore_content(const CellFields<3> &);
} // namespace duofrac::intact_rock
