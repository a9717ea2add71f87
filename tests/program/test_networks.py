"""Cracks that are short, crowded, crossed, or typed in pieces."""

import math
import random
import shutil
import unittest

import dislocations
from harness import largest
from job import RESUME, largest_difference
from networks import (AT_REST, CELL, FRICTIONLESS, MODULUS, SHEAR_MODULUS, STRESS, NetworkTest,
                      crack, direction, shear_along)

PUMPED = ("Injection/Locations=0, 0", "Injection/Rates=1e-3", "Time/End time=10")


def net_pressure(row):
    return row["inlet_pressure"] - STRESS


class TypedCrack(NetworkTest):
    def test_is_as_stiff_as_sneddons_and_grows_at_griffiths_pressure(self):
        for cells, degrees, poisson in (3, 0, 0.2), (7.3, 0, 0.3), (10.6, 25, 0.2), (9, 0, 0.499):
            self.assertLess(largest(self.errors_at_onset(cells, degrees, poisson)), 0.05, cells)

    def test_fault_with_a_short_link_or_listed_twice_slips_as_one(self):
        start, end = crack(0, 30, 30)
        a, b = 5 * direction(30) + 0.01j, 5.2 * direction(30)
        for cracks in [(start, a), (b, a), (b, end)], [(start, end), (end, start)]:
            last = self.run_cracks(cracks, AT_REST, FRICTIONLESS, shear_along(30, 1e6)[1])[-1]
            potency = 2 * math.pi * 1e6 * 30**2 / MODULUS
            self.assertAlmostEqual(last["seismic_moment"] / (SHEAR_MODULUS * potency), 1,
                                   delta=0.03)

    def test_load_on_a_sliding_saw_cut_follows_from_statics(self):
        for step in 4, 1:
            last = self.run_cracks(
                [(6j, 16 + (6 + 16 * math.sqrt(3)) * 1j)], "Domain/Lower corner=0, 0",
                "Domain/Upper corner=16, 40", "Boundaries/Fixed=bottom", "Time/End time=8",
                "Boundaries/Displacement y=top: -0.03 * t", f"Time/Time step={step}",
                "Initial cracks/Friction coefficient=0.6")[-1]
            load = 16 * 0.6 * STRESS / (math.sqrt(3) / 4 - 0.6 / 4)
            self.assertAlmostEqual(-last["reaction_y_top"] / load, 1, delta=0.015)


class Neighbours(NetworkTest):
    def test_parallel_ones_agree_with_boundary_elements(self):
        for degrees, cells in (0, 1), (10, 1.5), (30, 0.3), (30, 2), (36, 2.9):
            self.assertLess(largest(self.errors_of_parallel(degrees, cells)), 0.1, cells)

    def test_crossing_ones_agree_with_them(self):
        for angle in 5, 21, 90:
            self.assertLess(largest(self.errors_of_crossing(17, angle)), 0.1, angle)

    def test_so_does_a_star(self):
        arms = [(0.1j, 0.1j + (14 + k) * direction(10 + 70 * k)) for k in range(5)]
        last = self.run_cracks(arms, f"Injection/Pressure={STRESS + 1e5}", ranks=2)[-1]
        self.assertAlmostEqual(last["crack_volume"] / dislocations.volume(arms, 1e5, MODULUS), 1,
                               delta=0.02)
        self.assertAlmostEqual(last["crack_length"], 80, delta=0.5)

    def test_a_sealed_notch_beside_a_fracture_stays_dry(self):
        for degrees, cells in (0, 1), (30, 2), (0, 8):
            beside = cells * CELL * direction(degrees + 90)
            rows = self.run_cracks([crack(0, degrees, 10), crack(beside, degrees, 6)], *PUMPED,
                                   f"Output/Probes={beside.real}, {beside.imag}",
                                   "Fluid/Viscosity=1e-6", ranks=2)
            self.assertGreater(rows[-1]["inlet_pressure"], STRESS)
            self.assertLess(max(abs(row["probe_pressure_1"]) for row in rows), 1e3, cells)

    def test_the_band_of_one_does_not_ease_the_growth_of_another(self):
        """A long notch that stays shut acts as intact rock."""
        run = (*PUMPED, "Fluid/Viscosity=1e-6", f"In-situ state/Compressive stress=30e6; {STRESS}")
        alone = self.run_cracks([crack(0, 0, 3)], *run)[-1]
        beside = self.run_cracks([crack(0, 0, 3), crack(1.5j, 0, 40)], *run)[-1]
        self.assertGreater(alone["crack_length"], 20)
        self.assertAlmostEqual(net_pressure(beside) / net_pressure(alone), 1, delta=0.02)


class Listing(NetworkTest):
    def test_cutting_reordering_and_reversing_change_nothing(self):
        for seed in range(3):
            draw = random.Random(seed)
            cracks = [crack(0, draw.uniform(-20, 20), 3)] + [
                crack(side * draw.uniform(5, 8) + draw.random() * 1j, draw.uniform(30, 150), 4)
                for side in (1, -1)]
            pieces = []
            for start, end in cracks:
                shares = [0, *sorted(draw.random() for _ in range(3)), 1]
                points = [complex(round(z.real, 6), round(z.imag, 6))
                          for z in (start + share * (end - start) for share in shares)]
                pieces += [ends[::draw.choice((1, -1))] for ends in zip(points, points[1:])]
            draw.shuffle(pieces)
            whole, cut = (self.run_cracks(each, *PUMPED)[-1] for each in (cracks, pieces))
            self.assertGreater(whole["crack_length"], 25)
            for name in "crack_length", "inlet_aperture":
                self.assertAlmostEqual(cut[name] / whole[name], 1, delta=0.005, msg=seed)
            self.assertAlmostEqual(net_pressure(cut) / net_pressure(whole), 1, delta=0.005)

    def test_a_network_resumes_on_other_ranks(self):
        cracks = [crack(0, 0, 3), *((6, 6 + 4 * direction(angle)) for angle in (10, 80, 200, 290))]
        expected = self.run_cracks(cracks, *PUMPED)
        shutil.rmtree(self.output)
        self.run_cracks(cracks, *PUMPED, "Time/End time=5")
        rows = self.run_cracks(cracks, *PUMPED, RESUME, ranks=2)
        columns = ("crack_length", "inlet_pressure", "inlet_aperture")
        self.assertLess(largest_difference(rows[-1:], expected[-1:], columns), 0.01)


class ShutCrack(NetworkTest):
    def pressure_drop(self, *changes):
        last = self.run_cracks(
            [crack(0, 0, 25)], "Injection/Locations=-20, 0; 20, 0", "Injection/Rates=1e-8; -1e-8",
            "Fluid/Compressibility=4.5e-10", "In-situ state/Pore pressure=15e6",
            "Time/End time=1e4", "Time/Time step=5e3", *changes, circulates=True)[-1]
        self.assertAlmostEqual(last["well_pressure"] + last["well_pressure_2"], 30e6, delta=1e4)
        return last["well_pressure"] - last["well_pressure_2"]

    def test_conducts_alike_on_any_mesh(self):
        coarse, fine = (self.pressure_drop(f"Domain/Finest cell size={h}") for h in (1, 0.25))
        self.assertAlmostEqual(coarse / fine, 1, delta=0.02)

    def test_its_aperture_falls_with_the_effective_stress(self):
        drop = 12e-3 * 1e-8 * 40 / (2e-4 / (1 + 9 * 5e6 / 15e6))**3
        for section, aperture in ("Rock", "Residual"), ("Initial cracks", "Hydraulic"):
            found = self.pressure_drop(f"{section}/{aperture} aperture=0.2 mm",
                                       f"{section}/Closure stress=15 MPa")
            self.assertAlmostEqual(found / drop, 1, delta=0.02)

    def test_a_fracture_closes_gradually_on_its_asperities(self):
        """After the faces touch, the aperture follows the law of the effective stress."""
        rows = self.run_cracks(
            [crack(0, 0, 2)], "Injection/Locations=0, 0", "Injection/Rates=if(t < 20, 1e-3, 0)",
            "Leak-off/Model=Carter", "Leak-off/Carter coefficient=3e-5", "Time/End time=400",
            "Time/Time step=10", "Rock/Residual aperture=0.2 mm", "Rock/Closure stress=20 MPa")
        shut = [row for row in rows if row["time"] > 20 and row["inlet_pressure"] < STRESS - 3e6]
        self.assertGreater(len(shut), 5)
        for row in shut:
            aperture = 2e-4 / (1 + 9 * (STRESS - row["inlet_pressure"]) / 20e6)
            # The notch had 0.02 mm from the start, and its opening counts from there.
            self.assertAlmostEqual((row["inlet_aperture"] + 2e-5) / aperture, 1, delta=0.01)


if __name__ == "__main__":
    unittest.main()
