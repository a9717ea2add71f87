"""The safeguards of Newton's method, which doc/numerics.md lists."""

import unittest

from fractures import joints_at
from harness import ProgramTest


class Safeguards(ProgramTest):
    def count_failed_steps(self, degrees, difference, turn):
        """Of a fracture that runs into a joint, whose faces then slip, open and shut by turns."""
        rows = self.simulate("friction/crossing", *joints_at(degrees, difference, turn),
                             "Output/Fields=false")
        return sum(row["failed_attempts"] for row in rows)

    def test_line_search_and_both_jacobians(self):
        self.assertEqual(self.count_failed_steps(15, 10e6, 0), 0)

    def test_half_steps_and_storage_of_shut_cells(self):
        self.assertEqual(self.count_failed_steps(30, 4e6, 25), 0)


if __name__ == "__main__":
    unittest.main()
