"""Leak-off against the sharp crack, and the fixed-stress split against the monolithic solver."""

import unittest

from harness import QUANTITIES, ProgramTest, largest, late_errors, percent, report


class LeakOff(ProgramTest):
    def test_carter_and_darcy(self):
        names = ("crack_length", "inlet_aperture", "inlet_net_pressure")
        carter = self.simulate("porous/carter")
        report("leak-off", ["carter"], late_errors(carter, names, 1))
        self.assert_near_sharp_crack(carter, 0.02)

        darcy = self.simulate("porous/darcy")[-1]
        errors = [darcy[name] / carter[-1]["reference_" + name] - 1 for name in names]
        report("leak-off", ["darcy"], percent(errors))
        self.assertLess(largest(errors), 0.04)

        finer = self.simulate("porous/darcy", "Domain/Finest cell size=0.25")[-1]
        change = finer["crack_length"] / darcy["crack_length"] - 1
        print(f"Halving h moves the length by {100 * change:+.2f}%")
        self.assertLess(abs(change), 0.02)


class FixedStress(ProgramTest):
    def compare(self, case, columns, *changes):
        together = self.simulate(case, *changes)
        split = self.simulate(case, *changes, "Solver/Coupling=fixed stress")
        self.assertEqual(len(together), len(split))
        difference = largest(b[name] / a[name] - 1
                             for a, b in zip(together, split) for name in columns)
        report("couplings", [case], [f"{difference:.0e}", *(
            f"{sum(row[kind + '_iterations'] for row in rows):,.0f}"
            for rows, kind in ((together, "newton"), (split, "split"), (split, "newton")))])
        self.assertLess(difference, 1e-3)

    def test_terzaghi(self):
        self.compare("porous/terzaghi", ("probe_pressure_1", "probe_pressure_3"))

    def test_viscosity(self):
        """On one mesh, since the two would refine at different steps."""
        self.compare("kgd/viscosity", QUANTITIES, "Domain/Refined regions=0, -3.5, 58, 3.5")


if __name__ == "__main__":
    unittest.main()
