"""The files for ParaView hold the mesh and the crack where they are."""

import unittest

import meshio
import numpy as np
from harness import ProgramTest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

from duofrac_plot.results import list_snapshots, read_fields


def read_with_vtk(file):
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(file))
    reader.Update()
    return reader.GetOutput()


class Readers(ProgramTest):
    def corners_in(self, file):
        """As [cell, corner, axis]. meshio and VTK must agree on them, and on every field."""
        mesh, grid = meshio.read(file), read_with_vtk(file)
        cells = np.concatenate([block.data for block in mesh.cells])
        self.assertEqual(grid.GetNumberOfCells(), len(cells))
        np.testing.assert_equal(vtk_to_numpy(grid.GetCells().GetConnectivityArray()), cells.ravel())
        np.testing.assert_equal(vtk_to_numpy(grid.GetPoints().GetData()), mesh.points)
        np.testing.assert_equal(np.sort(cells.ravel()), np.arange(len(mesh.points)))
        self.assertIn("aperture", mesh.point_data)
        for name, values in mesh.point_data.items():
            np.testing.assert_equal(vtk_to_numpy(grid.GetPointData().GetArray(name)), values)
        return mesh.points[cells]

    def test_every_cell_of_three_ranks_in_2d(self):
        row = self.simulate("porous/terzaghi", "Time/End time=1", ranks=3)[-1]
        corners = self.corners_in(list_snapshots(self.output)[-1][1])
        self.assertEqual(len(corners), row["cells"])
        self.assertAlmostEqual(np.ptp(corners[:, :, :2], axis=1).prod(axis=1).sum(), 0.5 * 10)

    def test_every_cell_of_three_ranks_in_3d(self):
        row = self.simulate("radial/toughness", "Domain/Lower corner=0, 0, 0",
                            "Domain/Upper corner=64, 64, 64", "Domain/Finest cell size=1",
                            "Phase field/Evolve=false", "Time/End time=1", ranks=3)[-1]
        corners = self.corners_in(list_snapshots(self.output)[-1][1])
        self.assertEqual(len(corners), row["cells"])
        self.assertAlmostEqual(np.ptp(corners, axis=1).prod(axis=1).sum() / 64**3, 1)
        a, b, c = self.corners_in(max(self.output.glob("crack-surface/*.vtu"))).transpose(1, 0, 2)
        area = np.linalg.norm(np.cross(b - a, c - a), axis=1).sum() / 2
        self.assertAlmostEqual(area / row["crack_area"], 1, delta=0.1)


class PlaneStrain(ProgramTest):
    """By Hooke's law in three dimensions, the effective stress must leave no strain along z."""

    def assert_no_strain_along_z(self, biot, strains_by_stress):
        fields = read_fields(list_snapshots(self.output)[-1][1], 4)
        effective = fields["stress"][:, 0, ::4] + biot * fields["pore_pressure"].mean(axis=1)
        self.assertGreater(abs(effective[:, 2]).max(), 1e4)
        np.testing.assert_allclose(effective @ strains_by_stress, 0, atol=10)

    def test_around_a_crack_under_stress(self):
        self.simulate("kgd/deep", "Time/End time=1", "Rock/Poisson ratio=0.4")
        self.assert_no_strain_along_z(0, [-0.4, -0.4, 1])

    def test_porous_and_bedded_rock(self):
        self.simulate("porous/terzaghi", "Time/End time=10", "In-situ state/Pore pressure=1e6",
                      "In-situ state/Compressive stress=3e6; 2e6",
                      "Rock/Young modulus across bedding=5e9",
                      "Rock/Poisson ratio across bedding=0.2")
        self.assert_no_strain_along_z(0.8, [-0.25, -0.2 * 10e9 / 5e9, 1])


class Files(ProgramTest):
    def test_cells_keep_their_shape_at_map_coordinates(self):
        x, y = 512345, 6712345
        self.simulate("kgd/deep", f"Domain/Lower corner={x}, {y - 600}", "Time/End time=1",
                      f"Domain/Upper corner={x + 600}, {y + 600}", f"Injection/Locations={x}, {y}",
                      f"Initial cracks/Segments={x}, {y}, {x + 10}, {y}", ranks=2)
        fields = read_fields(list_snapshots(self.output)[-1][1], 4)
        broken = fields["points"][fields["phase_field"].max(axis=(1, 2)) < 0.1]
        self.assertGreater(len(broken), 15)
        np.testing.assert_allclose(abs(broken[:, :, 1] - y), 0.25, atol=1e-6)

    def test_surface_has_the_cracks_area_and_volume(self):
        row = self.simulate(
            "radial/toughness", "Domain/Lower corner=-256, -256, -256", "Boundaries/Roller=",
            "Boundaries/Fixed=left, right, bottom, top, back, front", "Domain/Finest cell size=1",
            "Initial cracks/Discs=0, 0, 0,  1, 2, 3,  11", "Phase field/Evolve=false",
            "Injection/Rates=", "Injection/Pressure=10.2e6", "Time/End time=2", ranks=2)[-1]
        self.assertIn("crack-surface-00001.vtu", (self.output / "crack-surface.pvd").read_text())
        surface = read_fields(self.output / "crack-surface" / "crack-surface-00001.vtu", 3)
        points = surface["points"]
        np.testing.assert_allclose(points @ [1, 2, 3], 0, atol=0.1)
        np.testing.assert_allclose(surface["net_pressure"], 0.2e6, rtol=1e-4)
        areas = np.linalg.norm(np.cross(points[:, 1] - points[:, 0], points[:, 2] - points[:, 0]),
                               axis=1) / 2
        self.assertAlmostEqual(areas.sum() / row["crack_area"], 1, delta=0.1)
        self.assertAlmostEqual(areas @ surface["aperture"].mean(axis=(1, 2)) / row["crack_volume"],
                               1, delta=0.1)


if __name__ == "__main__":
    unittest.main()
