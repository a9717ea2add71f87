"""What a fracture does at one natural fracture, and among a hundred."""

import math
import unittest

from fractures import joints_at, least_friction_to_cross, reach_beyond_joints, write_joints
from harness import ProgramTest, report

VARIANTS = {"as shipped": (0, 0.5), "half the cells": (0, 0.25), "turned": (25, 0.5)}


class Crossing(ProgramTest):
    def crosses(self, degrees, difference, turn, cell_size, friction=0.6):
        """Without the joints the tips would get 6 m past them. Getting about 2 m past counts. The
        case's own time step suits its own cells, and finer ones get the default."""
        self.simulate("friction/crossing", *joints_at(degrees, difference, turn),
                      f"Domain/Finest cell size={cell_size}", "Output/Fields=false",
                      "Time/Time step=" + ("1" if cell_size == 0.5 else ""),
                      f"Initial cracks/Friction coefficient=none; {friction}; {friction}")
        return reach_beyond_joints(self.last_profile(), degrees, turn) > 2 * min(degrees / 60, 1)

    def test_map_agrees_with_gu_and_weng(self):
        for degrees in (15, 30, 45, 60, 75, 90):
            cells = []
            for difference in (1e6, 4e6, 10e6):
                needed = least_friction_to_cross(degrees, 1 + difference / 14e6)
                outcomes = [self.crosses(degrees, difference, *variant)
                            for variant in VARIANTS.values()]
                cells.append(f"{needed:.2f}: " + " ".join("X" if x else "o" for x in outcomes))
                if abs(needed - 0.6) > 0.1:
                    with self.subTest(degrees=degrees, difference=difference):
                        self.assertEqual(outcomes, [needed < 0.6] * len(VARIANTS))
            report("crossing", [f"{degrees}°"], cells)

    def test_fluid_in_a_slippery_joint_takes_the_place_of_the_pore_pressure(self):
        """That makes the ratio of the effective stresses infinite."""
        for degrees in (45, 60, 80, 90):
            cells = []
            for difference in (1e6, 4e6, 10e6):
                outcome = self.crosses(degrees, difference, 0, 0.25, friction=0.3)
                needed = least_friction_to_cross(degrees, 1 + difference / 14e6)
                cells.append(f"{needed:.2f}: " + ("X" if outcome else "o"))
                with self.subTest(degrees=degrees, difference=difference):
                    self.assertEqual(outcome, 1 / math.tan(math.radians(degrees)) < 0.3)
            report("slippery", [f"{degrees}°"], cells)

    def test_only_a_very_slippery_joint_holds_a_dry_tip(self):
        """A thick gel under 3 MPa lags by 3 m, and is about to reach the joints at 20 s."""
        for friction in (0.05, 0.1, 0.3, 0.6):
            reaches = []
            for cell_size in (0.25, 0.125):
                self.simulate("friction/crossing", joints_at(90, 0)[0],
                              "In-situ state/Compressive stress=3.3 MPa; 3 MPa",
                              "In-situ state/Pore pressure=0", "Fluid/Viscosity=2",
                              "Injection/Rates=6e-3", "Time/End time=20", "Output/Fields=false",
                              f"Domain/Finest cell size={cell_size}",
                              f"Initial cracks/Friction coefficient=none; {friction}; {friction}")
                reaches.append(reach_beyond_joints(self.last_profile(), 90))
            report("dry", [friction], [f"{reach:.1f} m" for reach in reaches])
            if abs(friction - least_friction_to_cross(90, 1.1)) > 0.1:
                with self.subTest(friction):
                    self.assertEqual([reach > 2 for reach in reaches], [friction > 0.4] * 2)


class Network(ProgramTest):
    def test_hundred_joints(self):
        case = "field/fractured-shale", "Output/Fields=false"
        intact = self.simulate(*case, "Initial cracks/File=")
        alone = [intact[-1]["wall_time"]]
        for seed in range(1, 6):
            with self.subTest(seed):
                write_joints(self.folder / "joints.csv", seed)
                rows = self.simulate(*case, f"Initial cracks/File={self.folder / 'joints.csv'}")
                last, n_awake = rows[-1], len({row["crack"] for row in self.last_profile()}) - 1
                alone.append(self.simulate(*case, "Initial cracks/File=")[-1]["wall_time"])
                report("network", [seed],
                       [str(n_awake),
                        f"{sum(row['failed_attempts'] for row in rows):.0f}",
                        f"{abs(last['stored_volume'] / last['injected_volume'] - 1):.0e}",
                        f"{2 * last['wall_time'] / sum(alone[-2:]):.1f}"])
                self.assertGreater(last["crack_length"], 60)
                # Splinters that creep from solve to solve would take more.
                self.assertLess(sum(row["newton_iterations"] for row in rows),
                                2 * sum(row["newton_iterations"] for row in intact))


if __name__ == "__main__":
    unittest.main()
