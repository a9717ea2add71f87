"""Slip against closed forms, wing cracks, and rock with bedding."""

import math
import unittest

import numpy as np

from field import segment, turned_stress
from fractures import MODULUS, bedded_moduli, excess_shear, fault_at, slip_front
from harness import ProgramTest, largest, late_mean, percent, report

from duofrac_plot.results import list_snapshots, read_fields


class Fault(ProgramTest):
    def normal_stresses(self, degrees):
        """In the cells of the middle nine tenths of the fault."""
        fields = read_fields(list_snapshots(self.output)[-1][1], 4)
        on_fault = ((fields["phase_field"].max(axis=(1, 2)) == 0)
                    & (np.linalg.norm(fields["points"].mean(axis=1), axis=1) < 36))
        n = np.array([-math.sin(math.radians(degrees)), math.cos(math.radians(degrees)), 0])
        return -(fields["stress"][on_fault, 0] @ np.outer(n, n).ravel())

    def test_slip_and_normal_stress_at_angles_to_the_mesh(self):
        def exact(distance):
            return 4 * excess_shear() * math.sqrt(40**2 - distance**2) / MODULUS

        for degrees in (0, 20, 45):
            with self.subTest(degrees):
                slip = self.simulate("friction/inclined", *fault_at(degrees))[-1]["probe_slip_1"]
                worst = largest((row["slip"] - exact(row["distance"])) / exact(0)
                                for row in self.last_profile() if row["distance"] < 20)
                stress = largest(self.normal_stresses(degrees) / 47.5e6 - 1)
                self.simulate("friction/inclined", *fault_at(degrees),
                              "Initial cracks/Friction coefficient=0.67")
                stuck = largest(row["slip"] / exact(0) for row in self.last_profile())
                report("fault", [f"{degrees}°"],
                       percent([slip / exact(0) - 1]) + [f"{100 * x:.1f}"
                                                         for x in (worst, stress, stuck)])
                self.assertLess(worst, 0.03)
                self.assertLess(stress, 0.02)
                self.assertLess(stuck, 0.01)

    def test_disc(self):
        exact = 8 * 0.78 * excess_shear() * 40 / (math.pi * 1.78 * 25e9 / 2.44)
        rows = self.simulate("friction/disc", "Output/Fields=false", ranks=2)
        error = rows[-1]["probe_slip_1"] / exact - 1
        report("slip", ["friction/disc"], [f"{100 * error:+.1f}%"])
        self.assertLess(abs(error), 0.06)

    def test_front_that_injection_drives(self):
        for margin, degrees in ((0.133, 0), (0.133, 25), (0.7, 0), (0.7, 25)):
            with self.subTest(margin=margin, degrees=degrees):
                shear = 0.6 * (20e6 - margin * 5e6)
                offset, radius = 7.5e6, math.hypot(7.5e6, shear)
                rows = self.simulate(
                    "friction/injection", "Output/Fields=false",
                    f"Initial cracks/Segments={segment(degrees, 200)}",
                    turned_stress(degrees + math.degrees(math.atan2(shear, offset)) / 2,
                                  67.5e6 + radius, 67.5e6 - radius))
                front = slip_front(margin)
                for row in rows:
                    reach = math.sqrt(4 * 1e-10 / (12e-3 * 5e-10) * row["time"])
                    row["error"] = row["slipped_length"] / (2 * front * reach) - 1
                error = late_mean(rows, "error")
                report("front", [f"{margin}", f"{degrees}°"], [f"{front:.2f}", *percent([error])])
                self.assertLess(abs(error), 0.05)


class Wings(ProgramTest):
    def wings(self, turn, *changes):
        """The points of each, from the flaw's tip: along the flaw, and across it."""
        self.simulate("friction/wing-cracks", "Output/Fields=false", *changes,
                      f"Initial cracks/Segments={segment(45 + turn, 0.01)}")
        return [[(side * x - 0.01, side * y) for x, y in self.path(45 + turn) if side * y > 1e-5]
                for side in (1, -1)]

    def test_leave_steeply_and_turn_toward_the_load(self):
        for turn in (0, 25):
            with self.subTest(turn):
                short = self.wings(turn, turned_stress(90 + turn, 15e6, 0),
                                   "Domain/Finest cell size=0.05e-3")
                starts = [direction_of([p for p in wing if 0.2e-3 < math.hypot(*p) < 0.5e-3])
                          for wing in short]
                long = self.wings(turn, turned_stress(90 + turn, 40e6, 0))
                ends = [direction_of(sorted(wing, key=lambda p: p[1])[-12:]) - 45 for wing in long]
                report("wings", [f"{45 + turn}°"],
                       [" and ".join(f"{x:.0f}°" for x in angles) for angles in (starts, ends)])
                for start, end in zip(starts, ends):
                    self.assertTrue(65 < start < 80, start)
                    self.assertLess(abs(end), 10)


def direction_of(points):
    """Of the line that fits them best, in degrees."""
    x, y = np.array(points).T
    return math.degrees(math.atan2(1, np.polyfit(y, x, 1)[0]))


class Bedding(ProgramTest):
    def test_opening_along_and_across_it(self):
        for name, angle, modulus in zip(("Along", "Across"), (0, 90), bedded_moduli()):
            errors = []
            for turn in (0, 25):
                normal = math.radians(turn + angle + 90)
                last = self.simulate(
                    "sneddon/bedded", "Output/Fields=false",
                    f"Initial cracks/Segments={segment(turn, 20)}",
                    f"Rock/Bedding normal={math.cos(normal)}, {math.sin(normal)}")[-1]
                errors += [last["inlet_aperture"] * modulus / (4 * 1e5 * 20) - 1,
                           last["crack_volume"] * modulus / (2 * math.pi * 1e5 * 20**2) - 1]
            report("bedded", [name], percent(errors))
            self.assertLess(largest(errors), 0.02)


if __name__ == "__main__":
    unittest.main()
