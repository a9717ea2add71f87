"""3D fractures on two ranks, grown to a radius of 30 cells."""

import math
import unittest

from harness import ProgramTest, late_errors, report


def outline(cells, sectors=5):
    """The radius of each sector, from the area of its cells of 0.5 m."""
    counts = [0] * sectors
    for cell in cells:
        counts[int(math.atan2(cell["y"], cell["x"]) / (math.pi / 2) * sectors)] += 1
    return [math.sqrt(count * 0.25 * 4 * sectors / math.pi) for count in counts]


class Radial(ProgramTest):
    def check(self, case):
        rows = self.simulate(case, ranks=2)
        self.assertGreaterEqual(rows[-1]["crack_radius"], 15)
        radii = outline(self.last_profile())
        roundness = (max(radii) - min(radii)) / rows[-1]["crack_radius"]
        errors = [late_errors(rows, [name], 1)[0] if "error_" + name in rows[0] else "singular"
                  for name in ("crack_radius", "inlet_aperture", "inlet_net_pressure")]
        report("radial", [case], [*errors, f"{100 * roundness:.1f}"])
        self.assert_near_sharp_crack(rows, 0.03)
        self.assertLess(roundness, 0.03)

    def test_toughness(self):
        self.check("radial/toughness")

    def test_viscosity(self):
        self.check("radial/viscosity")


def equilibrium_height(net_pressure, pay, contrast, toughness):
    """Of a long fracture under a uniform pressure, between two like barriers."""
    height = pay
    while math.sqrt(math.pi * height / 2) * (
            net_pressure - contrast * 2 / math.pi * math.acos(pay / height)) > toughness:
        height *= 1.001
    return height


class Layers(ProgramTest):
    def test_barriers_contain_the_height(self):
        rows = self.simulate("layers/barriers", ranks=2)
        cells = self.last_profile()
        near_well = [cell for cell in cells if cell["x"] < 3]
        height, length = 2 * 0.25 * len(near_well) / 3, 2 * max(cell["x"] for cell in cells)
        expected = equilibrium_height(rows[-1]["inlet_pressure"] - 10e6, 8, 0.6e6,
                                      math.sqrt(142.5 * 17e9 / 0.96))
        report("examples", ["layers/barriers"], [f"{height:.1f} m", f"{expected:.1f}"])
        self.assertGreater(length, 3 * height)
        self.assertAlmostEqual(height / expected, 1, delta=0.1)


if __name__ == "__main__":
    unittest.main()
