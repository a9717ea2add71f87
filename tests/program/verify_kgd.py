"""The plane-strain cases in full, against the sharp crack."""

import unittest

from harness import ProgramTest, late_mean


class Regimes(ProgramTest):
    def test_toughness(self):
        self.assert_near_sharp_crack(self.simulate("kgd/toughness"), 0.01)

    def test_viscosity(self):
        self.assert_near_sharp_crack(self.simulate("kgd/viscosity"), 0.01)

    def test_lag(self):
        self.assert_near_sharp_crack(self.simulate("kgd/lag"), 0.01)

    def test_laboratory(self):
        self.assert_near_sharp_crack(self.simulate("kgd/laboratory"), 0.01)

    def test_water_under_30_mpa(self):
        self.assert_near_sharp_crack(self.simulate("kgd/deep"), 0.02)

    def test_long_time_steps(self):
        for step in (2, 4, 8):
            run = ("kgd/viscosity", "Time/End time=96", f"Time/Time step={step}")
            self.assert_near_sharp_crack(self.simulate(*run), 0.01)
            plain = late_mean(self.simulate(*run, "Time/Tip advance=10"), "error_crack_length")
            print(f"Steps of {step} s without substeps: {plain:+.2%} in length")

    def test_fluid_front_of_the_other_lag_cases(self):
        for toughness in (49.88, 33.25, 20.19):
            with self.subTest(Gc=toughness):
                rows = self.simulate("kgd/lag", f"Rock/Critical energy release rate={toughness}")
                front, exact = (late_mean(rows, prefix + "fluid_length")
                                / late_mean(rows, prefix + "crack_length")
                                for prefix in ("", "reference_"))
                print(f"Gc = {toughness}: xi_f = {front:.3f}, against {exact:.3f}")
                self.assertAlmostEqual(front, exact, delta=0.01)
                self.assert_narrow(rows)


if __name__ == "__main__":
    unittest.main()
