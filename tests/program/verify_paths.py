"""Curved paths, sheets in 3D, joints in a stretched bed and the breakdown of holes."""

import cmath
import math
import random
import unittest

import numpy as np

import sharp_paths
from harness import ProgramTest, largest, percent, report
from paths import MODULUS, TOUGHNESS, PathTest, plain_rock


class Curved(ProgramTest):
    def compare(self, tip, difference, cell_sizes, element_size, *changes):
        """Yields how many cells each run lies off the boundary elements' path, and its errors in
        pressure at equal volumes, once the volume of onset is passed by 30%."""
        path, pressures, volumes = sharp_paths.grow(tip, TOUGHNESS, difference, 22, element_size)
        line = np.r_[np.linspace(0, tip, 200), np.linspace(path[:-1], path[1:], 8).ravel()]
        for cell_size in cell_sizes:
            rows = self.simulate("directions/weak-layer", "Time/Time step=0.5",
                                 *plain_rock(cell_size, tip, difference, 24), *changes)
            errors = [(row["inlet_pressure"] - 10e6) / np.interp(volume, volumes, pressures) - 1
                      for row in rows
                      if (volume := MODULUS * row["crack_volume"]) > 1.3 * volumes[0]]
            offset = max(abs(np.r_[line, -line] - complex(*point)).min() for point in self.path())
            yield offset / cell_size, errors

    def test_path_and_pressure_follow_boundary_elements(self):
        sizes = 0.5, 0.25, 0.125, 0.0625
        for size, (offset, errors) in zip(sizes, self.compare(cmath.rect(5, math.pi / 4), 3e5,
                                                              sizes, 0.1)):
            report("curved", [f"{size} m"],
                   [f"{offset:.1f}", *percent([np.mean(errors), largest(errors)])])
            self.assertLess(offset, 1.5)
            self.assertLess(abs(np.mean(errors)), 0.01)
            self.assertLess(largest(errors), 0.035)

    def test_so_they_do_when_a_steep_notch_shuts_again(self):
        """Its wings then draw their fluid through a narrow slot, which takes a thinner fluid."""
        (offset, errors), = self.compare(cmath.rect(5, math.radians(65)), 3.9e5, [0.25], 0.2,
                                         "Fluid/Viscosity=1e-11", "Time/End time=14")
        self.assertLess(offset, 1.5)
        self.assertLess(abs(np.mean(errors)), 0.03)

    def test_long_crack_under_equal_stresses_keeps_griffiths_pressure(self):
        """It grows to 1,000 cells."""
        rows = self.simulate("directions/weak-layer", *plain_rock(0.25, 12.5, 0, 470),
                             "Time/Time step=4.7")
        self.assertGreater(rows[-1]["crack_length"], 250)
        errors = [[row["error_" + name] for row in rows[10:]]
                  for name in ("crack_length", "inlet_net_pressure")]
        report("paths", ["directions/weak-layer"], [f"{100 * max(map(largest, errors)):.1f}%"])
        self.assertLess(max(map(largest, errors)), 0.01)


class Sheets(ProgramTest):
    def disc(self, difference, cell_size):
        """Returns the area. A half turn about y maps the case onto itself."""
        stress = 20e6 + difference
        rows = self.simulate("directions/tilted-disc", "Output/Fields=false",
                             f"In-situ state/Compressive stress={stress}; {stress}; 20e6",
                             f"Domain/Finest cell size={cell_size}")
        profile = self.last_profile()
        cells = np.array([(row["x"], row["y"], row["z"]) for row in profile])
        shifts = [np.linalg.norm(cells - cell * (-1, 1, -1), axis=1).min() / cell_size
                  for cell in cells]
        gap = max(np.partition(np.linalg.norm(cells - cell, axis=1), 1)[1] for cell in cells)
        report("sheets", [f"{difference / 1e6:.0f} MPa", f"{cell_size} m"],
               [f"{rows[-1]['crack_area']:.0f}", f"{np.percentile(shifts, 90):.1f}",
                f"{max(shifts):.1f}"])
        self.assertEqual({row["crack"] for row in profile}, {1})
        self.assertLess(gap, 2.5 * cell_size)  # a profile skips cells that are under half broken
        self.assertLess(np.percentile(shifts, 90), 1)
        self.assertLess(max(shifts) * cell_size, 1.5)
        return rows[-1]["crack_area"]

    def test_tilted_disc_is_symmetric_and_its_area_converges(self):
        """Under 8 MPa the sheet tears, and small flaps beside the tears add to its area."""
        for difference, bound in (2e6, 0.05), (8e6, 0.08):
            self.assertAlmostEqual(self.disc(difference, 0.5) / self.disc(difference, 1), 1,
                                   delta=bound)

    def test_fracture_spreads_along_a_weak_bedding_plane(self):
        """An upright disc meets the plane 4 m above its centre. One half."""
        rows = self.simulate("directions/tilted-disc", "Output/Fields=false", "Time/End time=8",
                             "In-situ state/Compressive stress=20e6; 20e6; 20e6",
                             "Initial cracks/Discs=0, 0, 0, 1, 0, 0, 3", "Injection/Rates=2e-3",
                             "Domain/Finest cell size=0.5", "Interfaces/Fracture toughness=0.3e6",
                             "Interfaces/Discs=0, 0, 4.2, 0, 0, 1, 50")
        self.assertLess(rows[-1]["crack_max_z"], 4.2 + 2 * 0.5)
        self.assertLess(rows[-1]["crack_min_z"], -5.5)
        self.assertGreater(min(rows[-1]["crack_max_x"], -rows[-1]["crack_min_x"]), 0.5)


class NewCracks(PathTest):
    def count_joints(self, time):
        self.simulate("dry/stretched-layer", "Output/Fields=false", f"Time/End time={time}",
                      "Checkpoints/Resume=auto")
        return len({row["crack"] for row in self.last_profile() if abs(row["y"]) < 0.01})

    def test_stretched_bed_saturates_at_about_its_thickness(self):
        """The first joint forms at a strain of 0.14 thousandths."""
        early, late = self.count_joints(0.4), self.count_joints(0.6)
        spacing = 2 / late / 0.2
        report("examples", ["dry/stretched-layer"], [f"{spacing:.2f}", "0.8 to 1.2"])
        self.assertLessEqual(late - early, 1)
        self.assertTrue(0.7 < spacing < 1.5, spacing)

    def test_corner_of_a_panel_breaks_at_the_load_of_a_short_notch(self):
        """At a right-angled corner G hardly depends on the depth of a notch."""
        peak, notched = (max(row["reaction_y_2"] for row in self.simulate(
            "dry/l-panel", "Output/Fields=false", "Time/End time=0.25", *notch))
            for notch in ((), ("Initial cracks/Segments=0.25, 0.25, 0.2415, 0.2555",
                               "Domain/Finest cell size=0.8 mm", "Rock/Tensile strength=1e9")))
        report("examples", ["dry/l-panel"], [f"{peak / 1e3:.0f} kN/m", f"{notched / 1e3:.0f}"])
        self.assertAlmostEqual(peak / notched, 1, delta=0.05)

    def test_random_holes_break_down_by_kirschs_hoop_stress(self):
        """That in the middle of the wall's cells, which are 4.3 mm deep."""
        for seed in range(3):
            draw = random.Random(seed)
            greater, strength = draw.uniform(35e6, 45e6), draw.uniform(7e6, 10e6)
            q = (1 + 2.17 / 108) ** -2
            expected = (strength - 18e6 + (greater + 30e6) / 2 * (1 + q)
                        - (greater - 30e6) / 2 * (1 + 3 * q * q)) / q
            rows = self.simulate("wells/breakdown", "Output/Fields=false",
                                 f"Time/End time={(expected - 18e6) / 0.37e6 + 2:.1f}",
                                 f"In-situ state/Compressive stress={greater}; 30e6",
                                 f"Rock/Tensile strength={strength}")
            self.assertGreater(rows[-1]["crack_max_x"], 0.2)
            self.assertAlmostEqual(max(row["well_pressure"] for row in rows) / expected, 1,
                                   delta=0.01)


if __name__ == "__main__":
    unittest.main()
