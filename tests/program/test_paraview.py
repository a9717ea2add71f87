"""The files for ParaView hold the mesh and the crack where they are."""

import unittest

import numpy as np
from harness import ProgramTest

from duofrac_plot.results import list_snapshots, read_fields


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
