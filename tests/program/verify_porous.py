"""Leak-off against the sharp crack, and the fixed-stress split against the monolithic solver."""

import unittest

from harness import QUANTITIES, ProgramTest, largest


class LeakOff(ProgramTest):
    def test_carter_and_darcy(self):
        carter = self.simulate("porous/carter")
        self.assert_near_sharp_crack(carter, 0.02)

        darcy = self.simulate("porous/darcy")[-1]
        for name in QUANTITIES:
            error = darcy[name] / carter[-1]["reference_" + name] - 1
            print(f"Darcy, {name}: {100 * error:+.2f}%")
            self.assertLess(abs(error), 0.04)

        finer = self.simulate("porous/darcy", "Domain/Finest cell size=0.25")[-1]
        change = finer["crack_length"] / darcy["crack_length"] - 1
        print(f"Halving h moves the length by {100 * change:+.2f}%")
        self.assertLess(abs(change), 0.02)


class FixedStress(ProgramTest):
    def compare(self, case, columns):
        together = self.simulate(case)
        split = self.simulate(case, "Solver/Coupling=fixed stress")
        self.assertEqual(len(together), len(split))
        difference = largest(b[name] / a[name] - 1
                             for a, b in zip(together, split) for name in columns)
        for rows in (together, split):
            print(case, {kind: sum(row[f"{kind}_iterations"] for row in rows)
                         for kind in ("staggered", "split", "newton", "krylov")})
        print(f"largest difference {difference:.1e}")
        self.assertLess(difference, 1e-3)

    def test_terzaghi(self):
        self.compare("porous/terzaghi", ("probe_pressure_1", "probe_pressure_3"))

    def test_viscosity(self):
        self.compare("kgd/viscosity", QUANTITIES)


if __name__ == "__main__":
    unittest.main()
