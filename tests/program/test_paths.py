"""Cracks start where the rock passes its strength, and go where G / Gc is greatest."""

import cmath
import math
import random
import unittest

from harness import percent, report
from paths import STRENGTH, PathTest, bar, layer, toughness


class Toughness(PathTest):
    def test_crack_follows_a_weak_layer_however_thin(self):
        for degrees, thickness in (30, 1), (50, 0.5):
            tip = self.tip_from_layer(layer(degrees, 0.1, thickness))
            along = tip * cmath.rect(1, -math.radians(degrees))
            self.assertGreater(along.real, 8)
            self.assertLess(abs(along.imag), thickness / 2 + 0.25)

    def test_it_crosses_one_that_a_kink_would_not_pay_for(self):
        """A kink by 60 degrees keeps 56% of G."""
        tip = self.tip_from_layer(layer(60, 0.7, 1))
        self.assertGreater(tip.real, 3)
        self.assertLess(abs(tip.imag), 0.5)

    def test_it_goes_round_a_tough_inclusion(self):
        """To cut in would take over twice the pressure at which the notch starts to grow."""
        rows = self.simulate("directions/weak-layer", "Output/Fields=false",
                             toughness("(abs(x) - 12)^2 + (y + 1)^2 < 4", 10))
        self.assertGreater(rows[-1]["crack_max_x"], 14)
        self.assertLess(max(row["inlet_pressure"] for row in rows if row["time"] > 100) - 10e6,
                        1.1 * 1.2e6 / math.sqrt(math.pi * 6))


class Strength(PathTest):
    def test_bar_breaks_once_across_at_its_strength(self):
        for cell_size in 0.02, 0.01, 0.005:
            rows = self.simulate("dry/tension", *bar(cell_size))
            loads = [row["reaction_y_top"] / 0.2 / STRENGTH for row in rows]
            errors = max(loads) - 1, rows[-1]["crack_length"] / 0.2 - 1
            report("bar", [f"{1000 * cell_size:.0f} mm"], percent(errors))
            self.assertLess(max(map(abs, errors)), 0.02)
            self.assertLess(loads[-1], 1e-3)

    def test_any_number_of_ranks_find_the_weakest_place_on_a_map(self):
        draw = random.Random(27)
        points = {(0.1 * i, 0.1 * j): draw.uniform(7e6, 8e6) for i in range(3) for j in range(7)}
        (self.folder / "map.csv").write_text("x,y,strength\n" + "".join(
            f"{x},{y},{value}\n" for (x, y), value in points.items()))
        case = bar(0.01, f"map({self.folder / 'map.csv'})")
        ends = [self.simulate("dry/tension", *case, ranks=ranks)[-1] for ranks in (1, 2, 3)]
        self.assertAlmostEqual(ends[0]["crack_min_y"], min(points, key=points.get)[1], delta=0.02)
        for end in ends[1:]:
            for name in "crack_length", "crack_min_y", "crack_max_y":
                self.assertAlmostEqual(end[name], ends[0][name], delta=1e-3)

    def test_weak_bed_is_found_within_coarse_cells(self):
        """Their mean strength is far above the load."""
        rows = self.simulate("dry/tension", *bar(0.005, "if(abs(y - 0.31) < 0.006, 8e6, 1e9)"))
        self.assertAlmostEqual(max(row["reaction_y_top"] for row in rows) / 0.2 / STRENGTH, 1,
                               delta=0.02)
        self.assertAlmostEqual(rows[-1]["crack_max_y"], 0.31, delta=0.006)

    def test_one_below_that_of_the_length_scale_is_refused(self):
        result = self.launch("dry/tension", *bar(0.001))
        self.assertEqual(result.returncode, 2)
        self.assertIn("Raise Phase field/Length scale to 0.00592 m", result.stderr)

    def test_band_cannot_be_fed_by_an_intact_hole(self):
        result = self.launch("wells/breakdown", "Phase field/Opening=band",
                             "Rock/Tensile strength=")
        self.assertEqual(result.returncode, 2)
        self.assertIn("Set Phase field/Opening to ridge", result.stderr)

    def test_open_hole_breaks_down_and_feeds_its_crack(self):
        """By Kirsch's hoop stress, in the middle of the wall's cells of 4.3 mm. A run that is
        resumed after that goes on alike."""
        q = (1 + 2.17 / 108) ** -2
        expected = (8e6 - 18e6 + 35e6 * (1 + q) - 5e6 * (1 + 3 * q * q)) / q
        rows = self.simulate("wells/breakdown", "Output/Fields=false")
        peak = max(row["well_pressure"] for row in rows)
        report("examples", ["wells/breakdown"], [f"{peak / 1e6:.1f} MPa", f"{expected / 1e6:.1f}"])
        self.assertAlmostEqual(peak / expected, 1, delta=0.01)
        self.assertNotRegex((self.output / "log.txt").read_text(), r"holds to \S*e(\+|-0[0-5])")
        last = rows[-1]
        self.assertLess(max(abs(last["crack_min_y"]), abs(last["crack_max_y"])), 0.01)
        self.assertLess(last["well_pressure"], 33e6)
        self.assertAlmostEqual(last["stored_volume"] / last["crack_volume"], 1, delta=0.01)

        self.simulate("wells/breakdown", "Output/Fields=false", "Time/End time=66")
        resumed = self.simulate("wells/breakdown", "Output/Fields=false", "Checkpoints/Resume=true",
                                ranks=2)
        self.assertAlmostEqual(resumed[-1]["crack_length"] / last["crack_length"], 1, delta=0.01)


if __name__ == "__main__":
    unittest.main()
