"""Cracks that cross the mesh, turn and merge."""

import collections
import math
import unittest

from harness import ProgramTest, largest, late_errors, late_mean, report, turned


class Turned(ProgramTest):
    def check(self, case, degrees):
        rows = self.simulate(f"kgd/{case}", *turned(degrees), "Time/End time=50")
        offset = largest(y for _, y in self.path(degrees))
        report("inclined", [case, degrees], [*late_errors(rows), f"{offset:.1f}"])
        self.assert_errors_within(rows, 0.03)
        self.assertLess(offset, 2)


for name in ("toughness", "viscosity", "lag"):
    for angle in (10, 30, 45):
        def test(self, case=name, degrees=angle):
            self.check(case, degrees)
        setattr(Turned, f"test_{name}_{angle}", test)


class Paths(ProgramTest):
    def test_unstructured_mesh(self):
        self.assert_errors_within(self.simulate("directions/unstructured"), 0.03)
        angle = largest(math.degrees(math.atan(y / x)) for x, y in (min(self.path()),
                                                                    max(self.path())))
        report("paths", ["directions/unstructured"], [f"{angle:.1f}°"])
        self.assertLess(angle, 5)

    def test_turning_crack_does_not_feel_the_mesh(self):
        self.simulate("directions/turning")
        path = self.path()
        x, y = max(path)
        self.assertGreater(x, 25)
        self.assertLess(abs(y - 7), 0.15 * (x - 7))

        c, s = math.cos(math.radians(25)), math.sin(math.radians(25))
        stress = f"{5e6 + 4e5 * c * c}; {5e6 + 4e5 * s * s}; {4e5 * c * s}"
        self.simulate("directions/turning", *turned(70),
                      f"In-situ state/Compressive stress={stress}")
        shift = max(min(math.dist(point, other) for other in path) for point in self.path(25))
        report("paths", ["directions/turning"], [f"{shift:.1f} m"])
        self.assertLess(shift, 2)

    def test_tilted_disc_turns_as_one_sheet(self):
        self.simulate("directions/tilted-disc", "Output/Fields=false")
        cells = [(row["x"], row["y"], row["z"]) for row in self.last_profile()]
        heights = collections.defaultdict(list)
        for x, y, z in cells:
            heights[round(x), round(y - 0.5)].append(z)
        self.assertLess(max(max(column) - min(column) for column in heights.values()), 1.5)

    def test_natural_crack_fills_when_it_is_reached(self):
        rows = self.simulate("directions/merging")
        self.assertLess(rows[4]["probe_pressure_1"], 1e5)
        self.assertGreater(late_mean(rows, "probe_pressure_1"), 2e6)


if __name__ == "__main__":
    unittest.main()
