"""Friction and natural fractures, on small cases."""

import math
import shutil
import unittest

from field import segment
from fractures import MODULUS, excess_shear, joints_at, reach_beyond_joints, write_joints
from harness import ProgramTest, read_table
from job import EVEN_STEPS, RESUME, largest_difference

QUIET = "Output/Fields=false"
COARSE = "Domain/Finest cell size=1"
SHORT_FAULT = ("friction/injection", COARSE, QUIET, "Initial cracks/Segments=-60, 0, 60, 0",
               "Time/Time step=0.25", "Time/End time=1")


class Fault(ProgramTest):
    def test_slip_and_moment_have_their_closed_forms(self):
        last = self.simulate("friction/inclined", "Initial cracks/Cohesion=0.4 MPa")[-1]
        slip = 4 * excess_shear(cohesion=0.4e6) * 40 / MODULUS
        self.assertAlmostEqual(last["probe_slip_1"] / slip, 1, delta=0.03)
        self.assertAlmostEqual(last["seismic_moment"] / (25e9 / 2.44 * slip * 20 * math.pi), 1,
                               delta=0.05)
        self.assertAlmostEqual(last["slipped_length"], 80, delta=1)
        self.assertEqual(last["probe_pressure_1"], 28e6)
        self.assertIn("in-situ stress alone", (self.output / "log.txt").read_text())
        self.plot("slip", "histories", "fields")

    def test_it_sticks_below_the_limit_and_without_a_coefficient(self):
        for friction in ("0.67", ""):
            self.simulate("friction/inclined", COARSE, QUIET,
                          f"Initial cracks/Friction coefficient={friction}")
            self.assertLess(max(row["slip"] for row in self.last_profile()), 1e-12)

    def test_slip_stays_when_the_pressure_falls(self):
        rows = self.simulate("friction/inclined", COARSE, QUIET, "Time/End time=3",
                             "Injection/Pressure=if(t < 1.5, 30e6, 20e6)")
        self.assertAlmostEqual(rows[0]["probe_slip_1"] * MODULUS / (4 * 40),
                               excess_shear() + 0.6 * 2e6, delta=0.15e6)
        self.assertAlmostEqual(rows[2]["probe_slip_1"] / rows[0]["probe_slip_1"], 1, delta=1e-3)

    def test_cohesion_is_lost_where_the_faces_open(self):
        last = self.simulate("friction/inclined", QUIET, "Initial cracks/Cohesion=5 MPa",
                             "Injection/Pressure=55 MPa")[-1]
        self.assertAlmostEqual(last["probe_slip_1"] * MODULUS / (4 * 40 * excess_shear(0)), 1,
                               delta=0.06)

    def test_dilation_opens_it_and_takes_fluid(self):
        plain = self.simulate(*SHORT_FAULT)[-1]
        rough = self.simulate(*SHORT_FAULT, "Initial cracks/Dilation angle=0.01 deg")[-1]
        self.assertEqual(plain["inlet_aperture"], 0)
        self.assertAlmostEqual(rough["inlet_aperture"] / rough["probe_slip_1"],
                               math.tan(math.radians(0.01)), delta=1e-6)
        self.assertLess(rough["inlet_pressure"], plain["inlet_pressure"] - 0.5e6)

    def test_pressure_diffuses_along_it(self):
        last = self.simulate(*SHORT_FAULT, "Time/Time step=0.05", "Output/Probes=6, 0")[-1]
        self.assertAlmostEqual(last["probe_pressure_1"] - 40e6,
                               5e6 * math.erfc(6 / math.sqrt(4e-10 / 6e-12)), delta=0.1e6)


class Joints(ProgramTest):
    def test_steep_one_is_crossed_and_shallow_one_holds(self):
        for degrees in (80, 35):
            self.simulate("friction/crossing", QUIET, *joints_at(degrees, 5e6))
            self.assertEqual(reach_beyond_joints(self.last_profile(), degrees) > 2, degrees == 80)
        self.plot("paths", "slip")

    def test_crowded_ones_fail_no_step(self):
        write_joints(self.folder / "joints.csv", 7)
        rows = self.simulate("field/fractured-shale", QUIET, "Time/End time=60",
                             f"Initial cracks/File={self.folder / 'joints.csv'}", ranks=2)
        self.assertEqual(sum(row["failed_attempts"] for row in rows), 0)
        # A crack that had met a dead end would be far shorter, and wider.
        self.assertGreater(rows[-1]["crack_max_x"] - rows[-1]["crack_min_x"], 40)
        self.assertLess(rows[-1]["inlet_aperture"], 2.5e-3)

    def test_far_ones_cost_no_cells_and_change_nothing(self):
        run = ("field/fractured-shale", QUIET, COARSE, "Time/End time=6")
        alone = self.simulate(*run, "Initial cracks/File=")
        joints = [segment(7 * k, 10, (k - 100, 60 + k % 50)) + ", 0.6" for k in range(200)]
        (self.folder / "far.csv").write_text("\n".join(["x0,y0,x1,y1,friction", *joints]))
        rows = self.simulate(*run, f"Initial cracks/File={self.folder / 'far.csv'}")
        self.assertEqual(rows[-1]["cells"], alone[-1]["cells"])
        self.assertLess(largest_difference(rows, alone), 2e-3)
        self.assertEqual(len(read_table(self.output / "natural-fractures.csv")), 200)

    def test_one_that_stress_alone_reaches_wakes_and_slips(self):
        self.simulate("friction/inclined", COARSE, QUIET,
                      f"Initial cracks/Segments={segment(0, 5, (0, 900))}; {segment(30, 40)}",
                      ranks=2)
        slip = max(row["slip"] for row in self.last_profile())
        self.assertAlmostEqual(slip * MODULUS / (4 * 40 * excess_shear()), 1, delta=0.06)

    def test_a_fault_that_is_listed_three_times_is_one(self):
        fault = segment(30, 40)
        last = self.simulate("friction/inclined", COARSE, QUIET,
                             f"Initial cracks/Segments={fault}; {fault}; {fault}")[-1]
        self.assertAlmostEqual(last["probe_slip_1"] * MODULUS / (4 * 40 * excess_shear()), 1,
                               delta=0.06)

    def test_slip_outlasts_new_meshes_and_checkpoints(self):
        run = ("friction/crossing", QUIET, COARSE, "Initial cracks/Dilation angle=3 deg",
               "Injection/Rates=if(t < 26, 1e-3, -4e-4)", "Time/Time step=2", EVEN_STEPS)
        columns = ("seismic_moment", "slipped_length", "inlet_pressure", "crack_volume")
        expected = self.simulate(*run, "Time/End time=38")
        shutil.rmtree(self.output)
        self.simulate(*run, "Time/End time=30")
        rows = self.simulate(*run, "Time/End time=38", RESUME, ranks=2)
        self.assertGreater(expected[14]["seismic_moment"], 1e7)
        self.assertLess(largest_difference(rows[-5:], expected[-5:], columns), 2e-3)

    def test_an_edited_file_cannot_be_resumed(self):
        joints = self.folder / "joints.csv"
        run = ("friction/inclined", COARSE, QUIET, f"Initial cracks/File={joints}")
        joints.write_text("x0,y0,x1,y1\n100,0,110,0\n")
        self.simulate(*run)
        joints.write_text("x0,y0,x1,y1\n100,0,111,0\n")
        self.assertIn("Initial cracks/File", self.launch(*run, RESUME).stderr)


if __name__ == "__main__":
    unittest.main()
