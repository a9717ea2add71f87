"""Three-level studies of the three regimes."""

import unittest

from harness import QUANTITIES, ProgramTest, read_table


class Studies(ProgramTest):
    def study(self, case):
        result = self.launch(case, "Verification/Refinement levels=3", "Time/End time=50",
                             "Output/Fields=false")
        self.assertEqual(result.returncode, 0, result.stderr)
        print(*result.stdout.splitlines()[-5:], sep="\n")
        levels = read_table(self.output / "convergence.csv")
        for name in QUANTITIES:
            self.assertLess(abs(levels[-1]["error_" + name]), 0.005, name)

        # Single errors pass through zero, so the order is that of the largest.
        largest = [max(abs(level["error_" + name]) for name in QUANTITIES) for level in levels]
        self.assertGreater(largest[1] / largest[2], 2**0.8)

    def test_toughness(self):
        self.study("kgd/toughness")

    def test_viscosity(self):
        self.study("kgd/viscosity")

    def test_lag(self):
        self.study("kgd/lag")


if __name__ == "__main__":
    unittest.main()
