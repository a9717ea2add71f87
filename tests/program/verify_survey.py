"""Seeded random jobs from the ranges of field work, on the default settings.

DUOFRAC_SEED and DUOFRAC_JOBS choose other jobs, and how many of each kind.
"""

import math
import os
import random
import unittest

from field import between_barriers, segment, turned_stress
from harness import ProgramTest, largest

FIRST_SEED = int(os.environ.get("DUOFRAC_SEED", 1))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("DUOFRAC_JOBS", 3)))


class Job:
    """A whole plane-strain fracture, whose wings grow to about 60 cells."""

    def __init__(self, name, seed, thickest=0.5):
        self.random = random.Random(f"{name} {seed}")
        young, poisson = self.spread(10e9, 60e9), self.random.uniform(0.15, 0.35)
        self.modulus = young / (1 - poisson**2)
        self.toughness = self.spread(0.5e6, 2.5e6)
        self.stress = self.random.uniform(10e6, 60e6)
        self.rate, self.end = self.spread(3e-4, 5e-3), self.spread(300, 3600)
        viscosity, volume = self.spread(1e-3, thickest), self.rate * self.end
        if_viscous = 0.615 * (self.modulus * volume**3 * self.end / (12 * viscosity))**(1 / 6)
        if_tough = (self.modulus * volume / (2 * self.toughness))**(2 / 3) / math.pi**(1 / 3)
        self.h = min(if_viscous, if_tough) / 60
        self.entries = (f"Rock/Young modulus={young}", f"Rock/Poisson ratio={poisson}",
                        f"Rock/Fracture toughness={self.toughness}", f"Fluid/Viscosity={viscosity}",
                        f"Injection/Rates={self.rate}", "Output/Fields=false")

    def spread(self, low, high):
        return low * (high / low)**self.random.random()

    def changes(self):
        far = 3600 * self.h
        return (*self.entries, f"Domain/Finest cell size={self.h}",
                f"Domain/Lower corner={-far}, {-far}", f"Domain/Upper corner={far}, {far}",
                f"Time/End time={self.end}", f"Time/Time step={self.end / 50}")


class Survey(ProgramTest):
    def each_job(self, name, check, **options):
        for seed in SEEDS:
            with self.subTest(seed=seed):
                check(Job(name, seed, **options))

    def run_job(self, job, *changes):
        rows = self.simulate("field/kinked-notch", *job.changes(), *changes)
        self.assertLessEqual(sum(row["failed_attempts"] for row in rows),
                             0.02 * sum(row["substeps"] for row in rows))
        return rows

    def check_straight(self, job, degrees, tolerance):
        rows = self.run_job(job, f"Initial cracks/Segments={segment(degrees, 5 * job.h)}",
                            turned_stress(degrees, job.random.uniform(1.02, 1.5) * job.stress,
                                          job.stress))
        self.assert_errors_within(rows, tolerance)
        self.assertLess(largest(row["band_widening"] for row in rows), 1.3)
        self.assertLess(largest(y for _, y in self.path(degrees)), 3 * job.h)

    def test_along_the_mesh(self):
        self.each_job("along", lambda job: self.check_straight(job, 0, 0.02))

    def test_across_the_mesh(self):
        self.each_job("across",
                      lambda job: self.check_straight(job, job.random.uniform(5, 45), 0.03))

    def check_barriers(self, job):
        pay_top, contrast = job.random.uniform(10, 40), job.random.uniform(1e6, 10e6)
        tip, degrees = job.random.uniform(1.2, 1.6) * pay_top, job.random.uniform(0, 45)
        pressure, volume = between_barriers(tip, pay_top, contrast, job.toughness, job.modulus)
        job.h, job.end = pay_top / 20, volume / job.rate
        height = f"{math.cos(math.radians(degrees))} * x + {math.sin(math.radians(degrees))} * y"
        last = self.run_job(
            job, "Fluid/Viscosity=1e-6", f"Initial cracks/Segments={segment(degrees, pay_top / 2)}",
            turned_stress(degrees, job.stress + 15e6,
                          f"{job.stress} + if(abs({height}) < {pay_top}, 0, {contrast})"))[-1]
        errors = (last["crack_length"] / (2 * tip) - 1,
                  (last["inlet_pressure"] - job.stress) / pressure - 1)
        print(self.id(), *(f"{error:+.2%}" for error in errors))
        self.assertLess(largest(errors), 0.03)
        self.assertLess(last["band_widening"], 1.3)

    def test_between_barriers(self):
        self.each_job("barriers", self.check_barriers)

    def check_kink(self, job):
        degrees, half = job.random.uniform(30, 70), 10 * job.h
        rows = self.run_job(job, f"Initial cracks/Segments={segment(degrees, half)}",
                            turned_stress(0, job.stress + job.random.uniform(1e6, 5e6), job.stress))
        # A kink pinches the notch's end, so one wing may take most of the fluid.
        self.assertGreater(rows[-1]["crack_max_x"] - rows[-1]["crack_min_x"], 60 * job.h)
        self.assertLess(largest(row["band_widening"] for row in rows), 1.5)
        # Beside the notch and short of its tips, there is nothing but the notch.
        self.assertFalse([(x, y) for x, y in self.path(degrees)
                          if abs(x) < half - job.h and 2 * job.h < abs(y) < 5 * job.h])

    def test_notch_across_the_stresses(self):
        self.each_job("kink", self.check_kink, thickest=5e-3)


if __name__ == "__main__":
    unittest.main()
