"""The box that the program chooses stands for infinite rock, and a user's own says if it cannot."""

import math
import re
import unittest

from harness import call
from small_job import AUTO, SmallJob

TIGHT = ("Rock/Biot coefficient=1", "Rock/Porosity=0.1", "In-situ state/Pore pressure=10 MPa")
OWN_BOX = ("Domain/Lower corner=0, -16", "Domain/Upper corner=32, 16")


class InfiniteRock(SmallJob):
    def test_incompressible_fluid_and_grains_open_as_undrained_rock(self):
        """Sneddon's crack, with the undrained Poisson ratio of 1/2. Nothing flows into the rock."""
        self.run_job(*TIGHT, "Phase field/Evolve=false", "Initial cracks/Segments=-30, 0, 30, 0",
                     "Fluid/Viscosity=1e-6", "Time/End time=10", "Time/Time step=10")
        row, shear_modulus = self.rows()[-1], 20e9 / 2.5
        net_pressure = 2 * row["crack_volume"] * shear_modulus / (math.pi * 30**2 * (1 - 0.5))
        self.assertAlmostEqual(row["crack_volume"], 1e-2, delta=1e-4)
        self.assertAlmostEqual(row["inlet_net_pressure"] / net_pressure, 1, delta=0.08)

    def test_a_rigid_sealed_box_of_such_rock_is_refused(self):
        self.assert_refused("no room", *TIGHT, *OWN_BOX, "Boundaries/Fixed=right, bottom, top")

    def test_years_of_production_follow_theis(self):
        """A conductive crack draws as a well of half its half-length. The pressure spreads over
        hundreds of times that."""
        mobility, storage, rate, end = 1e-13 / 1e-3, 0.2 * 1e-9, 1e-5, 3e7
        self.run_job("Rock/Permeability=1e-13", "Rock/Porosity=0.2", "Fluid/Compressibility=1e-9",
                     "In-situ state/Pore pressure=15 MPa", f"Injection/Rates={-rate}",
                     "Initial cracks/Hydraulic aperture=2 mm", "Phase field/Evolve=false",
                     f"Time/End time={end}", f"Time/Time step={end / 20}", "Output/Fields=false")
        drawdown = 2 * rate / (4 * math.pi * mobility) * math.log(
            2.246 * mobility / storage * end / 2**2)
        self.assertAlmostEqual((15e6 - self.rows()[-1]["inlet_pressure"]) / drawdown, 1, delta=0.04)

    def test_production_does_not_hide_a_short_job_among_it(self):
        """The box is for a crack that toughness alone would stop. Its size is rounded to
        one digit, and so by up to a factor of 1.5."""
        length = (20e9 / (1 - 0.25**2) * 2 * 0.6 / (2 * math.sqrt(math.pi) * 1e6))**(2 / 3)
        self.write("pump.csv", "t,rate\n0,-1e-5\n1e7,1e-3\n10000600,-1e-5\n")
        for rate in ("if(t > 1e7 && t < 1e7 + 600, 1e-3, -1e-5)", "steps(pump.csv)"):
            printed = call("--validate", "case.prm", "--set", f"Injection/Rates={rate}",
                           "--set", "Time/End time=3e7", folder=self.folder).stdout
            self.assertGreater(float(re.search(r"to (\S+), \S+ m stands", printed)[1]),
                               40 / 1.5 * length)

    def test_permeable_rock_that_stores_nothing_has_no_such_box(self):
        self.assert_refused("Rock/Porosity", "Rock/Permeability=1e-15")

    def test_a_box_that_an_extended_job_outgrows_is_named(self):
        self.run_job()
        printed = self.run_job(AUTO, "Time/End time=3", "Output/Probes=100, 0")
        self.assertIn("may no longer stand for infinite rock", printed)


class OwnBox(SmallJob):
    def test_near_faces_are_named_by_their_kind(self):
        ramp = "Injection/Rates=1e-3 * t"
        self.assertRegex(self.run_job(*OWN_BOX, ramp), 'the free face "(bottom|top)"')
        self.assertRegex(self.run_job(*OWN_BOX, ramp, "Boundaries/Roller=left, bottom, top"),
                         'the Roller face "(bottom|top)"')
        self.assertNotIn("Warning", self.run_job(ramp, "Domain/Lower corner=0, -200",
                                                 "Domain/Upper corner=200, 200"))

    def test_a_false_mirror_is_named_there_and_refused_in_the_chosen_box(self):
        barrier = "In-situ state/Compressive stress=25 MPa; if(x > 3, 21 MPa, 20 MPa)"
        self.assert_refused('"left" is a mirror', barrier)
        self.assertRegex(self.run_job(barrier, *OWN_BOX), 'Warning: .*"left" is a mirror')


if __name__ == "__main__":
    unittest.main()
