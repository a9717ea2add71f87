"""Barriers, kinks, natural fractures and boreholes, under tens of MPa."""

import math
import unittest

from field import between_barriers, open_hole, segment
from harness import ProgramTest, largest


class Barriers(ProgramTest):
    def test_tip_enters_a_barrier_as_fracture_mechanics_says(self):
        rows = self.simulate("field/barrier", "Domain/Finest cell size=1")
        last = rows[-1]
        self.assertGreater(last["crack_length"], 24)
        pressure, volume = between_barriers(last["crack_length"], 20, 4e6, 1e6,
                                            25e9 / (1 - 0.22**2))
        self.assertAlmostEqual((last["inlet_pressure"] - 44e6) / pressure, 1, delta=0.02)
        self.assertAlmostEqual(2 * last["crack_volume"] / volume, 1, delta=0.03)
        self.assertAlmostEqual(last["crack_max_x"], last["crack_length"], delta=0.5)
        self.assert_narrow(rows)


class Kinks(ProgramTest):
    def test_wings_leave_the_tips_and_turn_to_the_greater_stress_on_any_ranks(self):
        ends = []
        for ranks in (1, 2):
            rows = self.simulate("field/kinked-notch", ranks=ranks)
            ends.append(rows[-1])
            for side in (1, -1):
                wing = sorted((side * x, side * y) for x, y in self.path() if side * x > 6)
                (x0, y0), (x1, y1) = wing[-20], wing[-1]
                self.assertGreater(x1, 20)
                self.assertLess(abs(math.degrees(math.atan2(y1 - y0, x1 - x0))), 5)
                self.assertAlmostEqual(wing[0][1], 8.66, delta=0.75)
            self.assertLess(largest(row["band_widening"] for row in rows), 1.5)
        for name in ("crack_length", "inlet_aperture"):
            self.assertAlmostEqual(ends[1][name] / ends[0][name], 1, delta=0.01)


class NaturalFractures(ProgramTest):
    def test_one_that_the_fluid_has_not_reached_is_no_part_of_the_extent(self):
        row = self.simulate("field/natural-fracture", "Time/End time=3",
                            f"Initial cracks/Segments=-5, 0, 5, 0; {segment(90, 10, (40, 0))}")[-1]
        self.assertLess(row["crack_max_x"], 15)
        self.assertLess(row["crack_max_y"], 1)
        self.assertAlmostEqual(row["crack_length"], 2 * row["crack_max_x"] + 20, delta=2)


class Boreholes(ProgramTest):
    def test_notched_hole_holds_below_breakdown(self):
        """The notch would grow at 11.9 MPa."""
        pressure = 10.3e6
        row, = self.simulate(
            "field/kinked-notch", *open_hole(self.folder, 0.2, 0.005), "Injection/Rates=",
            f"Injection/Pressure={pressure}", "Rock/Fracture toughness=2e6",
            "In-situ state/Compressive stress=20e6; 10e6", "Time/End time=3",
            "Boundaries/Well=wall")
        self.assertEqual(row["failed_attempts"], 0)
        self.assertGreater(row["inlet_aperture"], 0)
        self.assertAlmostEqual(row["crack_max_x"], 0.2, delta=0.005)
        self.assertTrue(math.isclose(row["crack_length"], 0.1, abs_tol=0.005))
        self.assertLess(row["band_widening"], 1.3)


class Symmetry(ProgramTest):
    def test_rounding_does_not_turn_a_crack_across_the_greater_stress(self):
        self.simulate("kgd/deep", "In-situ state/Compressive stress=28e6; 30e6", "Time/End time=20")
        self.assertLess(largest(y for _, y in self.path()), 1e-6)


class FirstGuess(ProgramTest):
    def test_a_running_tip_needs_few_solves_for_each_cell(self):
        """It needs six without Newton's steps with the damage, and ten without the guess too."""
        rows = self.simulate("kgd/toughness", "Time/End time=30", "Output/Fields=false")[9:]
        n_cells = (rows[-1]["crack_length"] - rows[0]["crack_length"]) / 0.5
        self.assertLess(sum(row["hydromechanical_solves"] for row in rows[1:]) / n_cells, 3)


if __name__ == "__main__":
    unittest.main()
