"""The plane-strain cases in full, against the sharp crack."""

import unittest

import numpy as np
from harness import ProgramTest, late_errors, late_mean, report

from duofrac_plot.results import list_snapshots, read_fields


class Regimes(ProgramTest):
    def test_against_the_sharp_crack(self):
        for case in ("toughness", "viscosity", "lag", "deep", "laboratory"):
            with self.subTest(case):
                rows = self.simulate(f"kgd/{case}")
                report("regimes", [case], late_errors(rows))
                self.assert_near_sharp_crack(rows, 0.01)

    def test_nearly_incompressible_rock_does_not_lock(self):
        """In the chosen box. The case's own, fixed one is too small to give such rock room."""
        rows = self.simulate("kgd/toughness", "Rock/Poisson ratio=0.499", "Domain/Lower corner=",
                             "Domain/Upper corner=", "Boundaries/Fixed=")
        report("regimes", ["toughness, at"], late_errors(rows))
        self.assert_near_sharp_crack(rows, 0.02)

    def test_long_time_steps(self):
        for step in (2, 4, 8):
            run = ("kgd/viscosity", "Time/End time=96", f"Time/Time step={step}")
            rows, plain = self.simulate(*run), self.simulate(*run, "Time/Tip advance=10")
            report("steps", [step], [late_errors(rows)[0], late_errors(plain)[0]])
            self.assert_near_sharp_crack(rows, 0.01)

    def test_fluid_front_of_the_other_lag_cases(self):
        for toughness in (49.88, 33.25, 20.19):
            with self.subTest(Gc=toughness):
                rows = self.simulate("kgd/lag", f"Rock/Critical energy release rate={toughness}")
                front, exact = (late_mean(rows, prefix + "fluid_length")
                                / late_mean(rows, prefix + "crack_length")
                                for prefix in ("", "reference_"))
                report("fronts", [toughness], [f"{front:.3f}", f"{exact:.3f}"])
                self.assertAlmostEqual(front, exact, delta=0.01)
                self.assert_narrow(rows)


class Floor(ProgramTest):
    def test_process_zone_loses_as_much_as_a_sharp_tip(self):
        """The opening is that of an inviscid fluid, in units of K' sqrt(l) / E', with l = 1 m."""
        self.simulate("kgd/toughness", "Time/End time=60")
        fields = read_fields(list_snapshots(self.output)[-1][1], 4)
        centres = fields["points"].mean(axis=1)
        is_near_tip = (abs(centres[:, 1]) < 0.05) & (centres[:, 0] > 44) & (centres[:, 0] < 56)
        x = centres[is_near_tip, 0]
        w = fields["aperture"][is_near_tip].mean(axis=(1, 2))
        w /= np.sqrt(32 / np.pi * 142.5 * 0.96 / 17e9)

        # The Griffith crack w^2 = (a^2 - x^2) / (2 a) that has the same opening at the first cell.
        first = x.argmin()
        a = w[first]**2 + np.sqrt(w[first]**4 + x[first]**2)
        sharp = np.sqrt(2 * a) * np.arccos((x[first] - 0.25) / a)
        floor = min(np.arange(0.05, 1, 0.01),
                    key=lambda floor: abs(0.5 * np.sum(w**2 / (w**3 + floor**3)) - sharp))
        print(f"the losses agree at a floor of {floor:.2f}")
        self.assertAlmostEqual(floor, 0.33, delta=0.03)


if __name__ == "__main__":
    unittest.main()
