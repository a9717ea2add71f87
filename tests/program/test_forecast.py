"""What is said and refused before a run, and the box that stands for infinite rock."""

import math
import random
import unittest

from field import between_barriers
from forecast import NO_BOX, Forecast
from harness import ROOT, ProgramTest, call, largest, late_mean

MODULUS = 17e9 / (1 - 0.2**2)


class ClosedForms(unittest.TestCase):
    def assert_length(self, forecast, expected, regime=""):
        self.assertAlmostEqual(forecast.length / expected, 1, delta=0.08, msg=forecast.text)
        self.assertIn(regime, forecast.text)

    def test_the_limits_of_plane_and_radial_fractures(self):
        chance = random.Random(8)
        for _ in range(2):
            rate, end = chance.uniform(1e-3, 1e-2), chance.randrange(300, 3000)
            volume, energy = rate * end, chance.uniform(50, 500)
            job = (*NO_BOX, f"Time/End time={end}", f"Rock/Critical energy release rate={energy}")
            plane = ("kgd/deep", *job, f"Injection/Rates={rate / 2}")
            radial = ("radial/toughness", *job, f"Injection/Rates={rate / 8}")
            thin, thick = "Fluid/Viscosity=1e-9", ("Fluid/Viscosity=1",
                                                   "Rock/Critical energy release rate=1")
            self.assert_length(Forecast(*plane, thin),
                               (MODULUS * volume**2 / (4 * math.pi * energy))**(1 / 3), "toughness")
            self.assert_length(Forecast(*plane, *thick),
                               0.615 * (MODULUS * volume**3 * end / 12)**(1 / 6), "viscosity-d")
            self.assert_length(Forecast(*radial, thin),
                               (9 * MODULUS * volume**2 / (64 * math.pi * energy))**0.2, "tough")
            self.assert_length(Forecast(*radial, *thick),
                               0.698 * (MODULUS * volume**3 * end / 12)**(1 / 9), "viscosity-d")

    def test_carters_limit(self):
        self.assert_length(Forecast("porous/carter"), 1e-2 * 200**0.5 / (2 * math.pi * 5.739e-4),
                           "% of the fluid leaves")

    def test_nordgrens_fracture(self):
        modulus = 25e9 / (1 - 0.22**2)
        self.assert_length(Forecast("field/stage"),
                           0.38171 * (modulus * 0.05**3 * 180**4 / (3e-3 * 32**4))**0.2)

    def test_tips_in_barriers(self):
        _, volume = between_barriers(30, 20, 3e6, math.sqrt(142.5 * MODULUS), MODULUS)
        self.assert_length(Forecast(
            "kgd/toughness", f"Injection/Rates={volume / 200}",
            "In-situ state/Compressive stress=50e6; if(x < 20, 40e6, 43e6)"), 30)

    def test_a_lag_is_named(self):
        self.assertIn("dry tip", Forecast("kgd/lag").text)
        self.assertNotIn("dry tip", Forecast("kgd/deep").text)


class ChosenBox(ProgramTest):
    SHORT = ("kgd/deep", "Time/End time=8", "Output/Fields=false")

    def test_stands_for_infinite_rock(self):
        chosen, vast = self.simulate(*self.SHORT, *NO_BOX), self.simulate(*self.SHORT)
        self.assertLess(largest(late_mean(chosen, name) / late_mean(vast, name) - 1 for name in
                                ("crack_length", "inlet_aperture", "inlet_net_pressure")), 3e-3)

    def test_stays_when_a_run_is_extended(self):
        def corner():
            return [line for line in (self.output / "parameters.prm").read_text().splitlines()
                    if "set Upper corner" in line]

        self.simulate(*self.SHORT, *NO_BOX, "Time/End time=2", "Injection/Rates=1e-2")
        first = corner()
        self.simulate(*self.SHORT, *NO_BOX, "Time/End time=4", "Injection/Rates=1e-2",
                      "Checkpoints/Resume=true")
        self.assertEqual(corner(), first)

    def test_ends_at_the_ground(self):
        forecast = Forecast("kgd/deep", *NO_BOX,
                            "In-situ state/Compressive stress=-2e4 * (y - 500); -2e4 * (y - 500)")
        self.assertTrue(300 < forecast.number(r"to \S+, # m stands") <= 500, forecast.text)


class Refusals(ProgramTest):
    def assert_ends(self, status, case, changes, *phrases):
        result = self.launch(case, *changes, ranks=2)
        self.assertEqual(result.returncode, status, result.stderr)
        for phrase in phrases:
            self.assertIn(phrase, result.stderr)

    def test_tension_far_above_the_strength(self):
        stress = "In-situ state/Compressive stress=30e6 - 2e4 * y; 40e6"
        self.assert_ends(2, "kgd/deep", [stress], "by 9e+07 Pa", ", 6000", "end the Domain")
        self.assertFalse(self.output.exists())
        validation = call("--validate", ROOT / "prm/kgd/deep.prm", "--set", stress)
        self.assertEqual(validation.returncode, 2)

    def test_mesh_that_cannot_fit(self):
        size = "Domain/Largest cell size=0.5"  # 6000 m by 12000 m
        self.assertAlmostEqual(Forecast("kgd/deep", size).number("Cells +#") / 2.88e8, 1, delta=0.1)
        self.assert_ends(2, "kgd/deep", [size], "Domain/Largest cell size", "of memory")

    def test_rock_that_breaks_in_bulk(self):
        self.assert_ends(1, "kgd/toughness", [
            "Initial cracks/Segments=", "Injection/Rates=", "Injection/Locations=",
            "Phase field/Opening=band", "Boundaries/Fixed=bottom",
            "Boundaries/Traction y=top: 5e6"], "breaks in bulk")

    def test_crack_that_a_pressure_drives_for_ever(self):
        pressure = ["Injection/Rates=", "Injection/Pressure=5e5"]
        self.assert_ends(1, "kgd/toughness", pressure, "crack runs away", "has doubled")
        self.assert_ends(1, "kgd/toughness", [*pressure, "Rock/Young modulus=17e9 + x",
                                              "Solver/Staggered iterations=30"], "crack runs away")

    def test_no_box_around_nothing(self):
        self.assert_ends(2, "porous/terzaghi", NO_BOX, "Domain/Lower corner", "or a Mesh file")


if __name__ == "__main__":
    unittest.main()
