"""Short cracks against closed forms, and crowded ones against boundary elements."""

import unittest

from harness import percent, report
from networks import NetworkTest

ANGLES = (0, 17, 40)


class Networks(NetworkTest):
    def test_typed_notches(self):
        for cells, degrees in (3, 0), (6, 0), (6, 25), (12, 0), (12, 40), (30, 0):
            errors = self.errors_at_onset(cells, degrees)
            report("typed", [cells, f"{degrees}°"], percent(errors))
            self.assertLess(max(map(abs, errors)), 0.05, (cells, degrees))

    def check(self, name, errors):
        worst = [max(column, key=abs) for column in zip(*errors)]
        report("neighbours", [name], percent(worst))
        with self.subTest(name):
            self.assertLess(max(map(abs, worst)), 0.1)

    def test_parallel_and_crossing_cracks(self):
        for cells in 0, 0.3, 0.7, 1, 1.5, 2, 3, 6:
            self.check(f"Parallel, {cells} cells apart",
                       [self.errors_of_parallel(degrees, cells) for degrees in ANGLES])
        for angle in 2, 5, 10, 19, 21, 30, 45, 60, 90:
            self.check(f"Crossing at {angle}°",
                       [self.errors_of_crossing(degrees, angle) for degrees in ANGLES])


if __name__ == "__main__":
    unittest.main()
