"""Fractures that meet natural ones, and a contained stage in 3D."""

import unittest

import numpy as np
from field import segment
from harness import ProgramTest, report

from duofrac_plot.results import list_snapshots, read_fields


class NaturalFractures(ProgramTest):
    def widening_away_from(self, junction, distance):
        """The damage there for each cell of the ridge, over h + 4 l / 3 with h = 1 m."""
        fields = read_fields(list_snapshots(self.output)[-1][1], 4)
        points = fields["points"][:, :, :2]
        damage = (1 - fields["phase_field"].mean(axis=(1, 2))) * np.ptp(points, axis=1).prod(axis=1)
        is_far = np.linalg.norm(points.mean(axis=1) - junction, axis=1) > distance
        n_cut = sum(np.hypot(x - junction[0], y - junction[1]) > distance for x, y in self.path())
        return damage[is_far].sum() / (n_cut * (1 + 8 / 3))

    def meet(self, degrees, *changes):
        """The natural fracture is 20 m long, and its middle 20 m from the inlet."""
        cracks = f"Initial cracks/Segments=-5, 0, 5, 0; {segment(degrees, 10, (20, 0))}"
        rows = self.simulate("field/natural-fracture", "Output/Probes=", cracks, *changes)
        widening = self.widening_away_from((20, 0), 8)
        print(f"{degrees} degrees: x from {rows[-1]['crack_min_x']:.1f} to"
              f" {rows[-1]['crack_max_x']:.1f} m, widening {widening:.2f},"
              f" {sum(row['failed_attempts'] for row in rows):.0f} failed steps")
        self.assertGreater(rows[-1]["crack_max_x"], 30)
        self.assertLessEqual(sum(row["failed_attempts"] for row in rows), 1)
        self.assertAlmostEqual(widening, 1, delta=0.3)

    def test_shut(self):
        for degrees in (40, 90):
            with self.subTest(degrees):
                self.meet(degrees)

    def test_open(self):
        """Without stress, nothing holds the natural fracture shut."""
        for degrees in (40, 90):
            with self.subTest(degrees):
                self.meet(degrees, "In-situ state/Compressive stress=0; 0")


class Stage(ProgramTest):
    def test_contained_fracture_against_nordgren(self):
        """Nordgren's fracture has no toughness and a fixed height, and this one has nearly so."""
        rows = self.simulate("field/stage", ranks=2)
        last, modulus, viscosity, rate, height = rows[-1], 25e9 / (1 - 0.22**2), 3e-3, 0.05, 32
        length = 0.38171 * (modulus * rate**3 * last["time"]**4 / (viscosity * height**4))**0.2
        opening = 2.2142 * (viscosity * rate**2 * last["time"] / (modulus * height))**0.2
        report("examples", ["field/stage"], [
            f"{last['crack_max_x']:.1f} m; {1e3 * last['inlet_aperture']:.2f} mm",
            f"{length:.1f}; {1e3 * opening:.2f}"])
        self.assertAlmostEqual(last["crack_max_x"] / length, 1, delta=0.06)
        self.assertAlmostEqual(last["inlet_aperture"] / opening, 1, delta=0.06)
        self.assertAlmostEqual(2 * last["crack_max_z"] / height, 1.05, delta=0.1)
        self.assert_narrow(rows)
        self.plot("footprint")


if __name__ == "__main__":
    unittest.main()
