"""Two runs never share an output directory."""

import unittest

from harness import ProgramTest, read_table
from job import GROWING, RESUME, Job


class OutputLock(ProgramTest):
    def test_a_second_run_is_refused_until_the_first_has_ended(self):
        first = Job(self, *GROWING, "Time/End time=1e4", "Time/Time step=1")
        first.wait_for_step(1)
        for changes in ((), (RESUME.replace("true", "auto"), "Time/End time=1e4")):
            second = self.launch(*GROWING, *changes)
            self.assertEqual(second.returncode, 2)
            self.assertIn("Output directory: another run is writing", second.stderr)
        first.kill()

        steps = [row["step"] for row in read_table(self.output / "statistics.csv")]
        self.assertEqual(steps, list(range(1, len(steps) + 1)))
        self.assertFalse((self.output / "earlier-1").exists())
        self.simulate(*GROWING, "Time/End time=1", "Time/Time step=1")


if __name__ == "__main__":
    unittest.main()
