"""The classical phase field, as a baseline."""

import math
import unittest

from harness import ProgramTest, report
from paths import MODULUS, TOUGHNESS, bar


class Band(ProgramTest):
    def test_sheared_notch_slips_and_kinks_under_each_split(self):
        """The ridge has its peak at 490 N/mm."""
        for split in "no tension", "spectral", "volumetric":
            rows = self.simulate("dry/shear", f"Phase field/Split={split}", "Output/Fields=false",
                                 "Domain/Finest cell size=1e-5", "Time/End time=11",
                                 "Time/Time step=0.25")
            peak = max(row["reaction_x_top"] for row in rows) / 1e3
            x, y = max(self.path())
            angle = math.degrees(math.atan2(0.5e-3 - y, x - 0.5e-3))
            report("splits", [split], [f"{peak:.0f}", f"{angle:.0f}°"])
            self.assertAlmostEqual(peak / 490, 1, delta=0.15)
            self.assertTrue(20 < angle < 75, angle)

    def test_weak_bed_within_a_coarse_cell_breaks_at_its_strength(self):
        """The mesh must be fine there before the damage begins."""
        share = "min(0.5 + 10 * abs(y - 0.31), 1)"
        strength = math.sqrt(3 / 8 / 0.005) * TOUGHNESS / 2
        case = [entry for entry in bar(0.0025) if not entry.startswith(("Rock/Fr", "Rock/Tens"))]
        rows = self.simulate("dry/tension", *case, "Phase field/Opening=band", "Time/End time=0.7",
                             "Boundaries/Roller=left",
                             f"Rock/Fracture toughness={TOUGHNESS} * {share}")
        self.assertAlmostEqual(max(row["reaction_y_top"] for row in rows) / 0.2 / strength, 1,
                               delta=0.1)
        self.assertAlmostEqual(rows[-1]["surface_energy"] / (0.2 * TOUGHNESS**2 / 4 / MODULUS), 1,
                               delta=0.1)

    def test_area_of_a_tilted_disc_is_counted_once(self):
        """A typed band reaches about a cell beyond its rim."""
        rows = self.simulate("directions/tilted-disc", "Phase field/Opening=band",
                             "Initial cracks/Discs=0, 0, 0, 0.5, 0, 0.866, 6",
                             "Injection/Rates=1e-4", "Output/Fields=false", "Time/End time=2")
        self.assertTrue(6 < math.sqrt(2 * rows[-1]["crack_area"] / math.pi) < 7.2, rows[-1])

    def test_split_is_refused_on_the_ridge(self):
        result = self.launch("dry/shear", "Phase field/Split=spectral", "Phase field/Opening=ridge")
        self.assertEqual(result.returncode, 2)
        self.assertIn("Set Phase field/Opening to band", result.stderr)


if __name__ == "__main__":
    unittest.main()
