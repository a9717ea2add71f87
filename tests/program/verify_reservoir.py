"""Growing fractures in saturated rock, from shale to sandstone."""

import math
import unittest

from harness import QUANTITIES, ProgramTest, largest, late_mean, percent, report
from job import EVERY_STEP, RESUME, Job, largest_difference
from reservoir import MODULUS, STRESS, Rock, nolte_g

CASE = "field/sandstone"


class Decades(ProgramTest):
    def test_halving_the_cells(self):
        """Permeable rock needs a higher rate, or no fracture would grow."""
        for exponent in range(-21, -12):
            rate = {-15: 2e-3, -14: 4e-3, -13: 1e-2}.get(exponent, 1e-3)
            coarse, fine = (self.simulate(
                CASE, f"Rock/Permeability=1e{exponent}", f"Injection/Rates={rate}",
                "Time/End time=60", f"Domain/Finest cell size={h}", f"Time/Time step={2 * h}",
                "Output/Fields=false")[-1] for h in (1, 0.5))
            moves = [fine[name] / coarse[name] - 1 for name in ("crack_length", "leaked_volume")]
            report("decades", [f"1e{exponent}"], [
                f"{fine['crack_length']:.1f}",
                f"{100 * fine['leaked_volume'] / fine['injected_volume']:.2g}", *percent(moves)])
            with self.subTest(exponent):
                self.assertLess(largest(moves), 0.03)


class Poroelasticity(ProgramTest):
    def test_tight_rock_is_undrained(self):
        rock = Rock(1e-21)
        common = ("Rock/Fracture toughness=", "Rock/Critical energy release rate=100",
                  "Domain/Finest cell size=0.5", "Injection/Rates=1e-3", "Time/End time=60")
        tight = self.simulate(CASE, *common, *rock.entries)
        sharp = self.simulate(CASE, *common, "Rock/Permeability=0", "Rock/Biot coefficient=0",
                              "Fluid/Compressibility=0",
                              f"Rock/Young modulus={rock.undrained_young}",
                              f"Rock/Poisson ratio={rock.undrained_poisson}")
        errors = [late_mean(tight, name) / late_mean(sharp, "reference_" + name) - 1
                  for name in QUANTITIES]
        report("reservoirs", ["A fracture in rock"], [f"{largest(errors):.1%}"])
        self.assertLess(largest(errors), 0.02)

    def test_fracture_is_drawn_toward_depleted_rock(self):
        row = self.simulate("field/depleted-zone")[-1]
        report("examples", ["field/depleted-zone"],
               [f"{row['crack_max_x']:.0f} and {-row['crack_min_x']:.0f} m", ""])
        self.assertGreater(row["crack_max_x"], -2 * row["crack_min_x"])


class FallOff(ProgramTest):
    SHUT_IN = 240

    def analyse(self, name, expected, *changes, modulus=MODULUS):
        """Checks closure. Returns the share of the loss that the slope against G shows."""
        rows = self.simulate("field/injection-test", "Output/Fields=false", "Time/End time=5400",
                             "Injection/Wellbore storage=0", "Domain/Finest cell size=0.4",
                             *changes)
        first, last = (next(row for row in rows if row["time"] >= self.SHUT_IN * factor)
                       for factor in (1.25, 2))
        slope = (first["well_pressure"] - last["well_pressure"]) / (
            nolte_g(last["time"], self.SHUT_IN) - nolte_g(first["time"], self.SHUT_IN))
        coefficient = 2 * slope * last["crack_length"] / (modulus * math.sqrt(self.SHUT_IN))
        touching = 0.1 * max(row["inlet_aperture"] for row in rows)
        closure = [row for row in rows if row["inlet_aperture"] > touching][-1]
        self.assertLess(closure["time"], 5400)
        report("fall-off", [name], [f"{closure['well_pressure'] / STRESS - 1:+.2%}",
                                    f"{coefficient / expected:.3f}"])
        self.assertAlmostEqual(closure["well_pressure"] / STRESS, 1, delta=0.01)
        return coefficient / expected

    def test_carter(self):
        seen = self.analyse("Carter", 5e-6, *Rock(0, biot=0).entries, "Leak-off/Model=Carter",
                            "Leak-off/Carter coefficient=5e-6")
        self.assertAlmostEqual(seen, 1, delta=0.05)

    def test_darcy(self):
        rock = Rock(2e-17, biot=0, porosity=0.08)
        self.assertAlmostEqual(
            self.analyse("Darcy's law", rock.carter_coefficient(44.3e6), *rock.entries), 1,
            delta=0.05)

    def test_swelling_walls_hide_a_share_of_the_loss(self):
        """Nolte's analysis knows neither the swelling nor the back-stress, which hides more."""
        rock = Rock(5e-18, porosity=0.08)
        seen = self.analyse("The same", rock.carter_coefficient(44.3e6), *rock.entries,
                            modulus=rock.undrained_modulus)
        self.assertTrue(0.9 < seen / (1 - rock.swelling) < 1)


class Solvers(ProgramTest):
    SHORT = (CASE, "Rock/Permeability=1e-16", "Leak-off/Filter cake coefficient=1e-4",
             "Time/End time=30")

    def test_killed_run_resumes_on_other_ranks(self):
        unbroken = self.simulate(*self.SHORT)
        self.setUp()
        job = Job(self, *self.SHORT, EVERY_STEP)
        job.wait_for_step(7)
        job.kill()
        difference = largest_difference(self.simulate(*self.SHORT, RESUME, ranks=2), unbroken)
        report("reservoirs", ["A run that is killed"], [f"{difference:.0e}"])
        self.assertIn("Resuming from", (self.output / "log.txt").read_text())
        self.assertLess(difference, 2e-3)

    def test_fixed_stress_agrees(self):
        """In the same steps: the choice of substeps can turn on the last digits."""
        case = (*self.SHORT, "Time/Time step=1", "Time/Tip advance=10")
        difference = largest_difference(self.simulate(*case, "Solver/Coupling=fixed stress"),
                                        self.simulate(*case))
        report("reservoirs", ["The fixed-stress split"], [f"{difference:.0e}"])
        self.assertLess(difference, 1e-3)


if __name__ == "__main__":
    unittest.main()
