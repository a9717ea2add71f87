"""K_m from 0.1 to 30 under three stresses, on the default settings."""

import unittest

from harness import ProgramTest, late_errors, report

MODULUS, RATE = 17e9 / (1 - 0.2**2), 2e-3


def properties(toughness):
    """Below the paper's viscous case Gc falls, and above it the viscosity does."""
    def k_m(energy, viscosity):
        return (32 / 3.141592653589793 * MODULUS * energy)**0.5 / (
            MODULUS**3 * RATE * 12 * viscosity)**0.25

    ratio = toughness / k_m(71.25, 1e-2)
    return (71.25 * ratio**2, 1e-2) if ratio < 1 else (71.25, 1e-2 / ratio**4)


class Sweep(ProgramTest):
    def sweep(self, stress):
        for toughness in (0.1, 0.3, 1, 3, 10, 30):
            with self.subTest(K_m=toughness):
                energy, viscosity = properties(toughness)
                # Without stress, a crack of low toughness runs far ahead of its fluid.
                end = min(50, 1000 * toughness**2) if stress == 0 else 50
                rows = self.simulate(
                    "kgd/lag", f"Rock/Critical energy release rate={energy}",
                    f"Fluid/Viscosity={viscosity}", f"Time/End time={end:.0f}",
                    f"In-situ state/Compressive stress={stress}e6; {stress}e6",
                    "Output/Fields=false")
                report("sweep", [stress, toughness],
                       [f"{rows[-1]['crack_length']:.0f}", *late_errors(rows, digits=1)])
                self.assert_near_sharp_crack(rows, 0.03)

    def test_without_stress(self):
        self.sweep(0)

    def test_under_1_mpa(self):
        self.sweep(1)

    def test_under_30_mpa(self):
        self.sweep(30)


if __name__ == "__main__":
    unittest.main()
