"""What commit fa17b84 wrote goes on as it did there.

The folder format-1-joint is never to be written anew: users have others like it. Its checkpoint has
two facets in a cell, a joint that has slipped, and layers of pressure in the walls.
"""

import shutil
import unittest

from harness import ROOT, ProgramTest, call, read_table
from job import checkpoints, write_checksums

FROZEN = ROOT / "tests" / "program" / "format-1-joint"
START, END = 20, 20.04
MOVING = ("crack_length", "inlet_pressure", "inlet_aperture", "probe_pressure_1",
          "probe_aperture_1", "probe_slip_1", "probe_pressure_2", "probe_displacement_y_2",
          "stored_volume", "leaked_volume", "pore_stored_volume", "drained_volume",
          "seismic_moment")


def row_at(rows, time):
    return next(row for row in rows if abs(row["time"] - time) < 1e-9)


class FrozenCheckpoint(ProgramTest):
    def test_goes_on_as_in_the_release_that_wrote_it(self):
        """A lost field would show as a jump. That release had another law for a junction, so the
        values agree to about a percent of what the job has changed. The unit test FrozenState
        compares the stored numbers themselves."""
        start = row_at(read_table(FROZEN / "statistics.csv"), START)
        expected = row_at(read_table(FROZEN / "resumed-by-fa17b84.csv"), END)
        for ranks in (1, 2):
            output = shutil.copytree(FROZEN, self.folder / str(ranks))
            result = call("case.prm", "--set", "Checkpoints/Resume=true", "--set",
                          f"Time/End time={END}", "--set", "Time/Time step=0.01",
                          folder=output, ranks=ranks)
            self.assertEqual(result.returncode, 0, result.stderr)
            rows = read_table(output / "statistics.csv")
            for name in MOVING:
                self.assertEqual(row_at(rows, START)[name], start[name], name)
                at_rest = {"inlet_pressure": 44e6}.get(name, 38e6 if "pressure" in name else 0)
                self.assertAlmostEqual((row_at(rows, END)[name] - at_rest) /
                                       (expected[name] - at_rest), 1, delta=0.015, msg=name)
            self.assertNotIn("external_work", rows[-1])  # it could not be counted from time 0
            # Walls that had lost their memory would leak many times as fast.
            found, old = (row["leaked_volume"] - start["leaked_volume"]
                          for row in (row_at(rows, END), expected))
            self.assertAlmostEqual(found / old, 1, delta=0.25)
            self.assertEqual(row_at(rows, END)["slipped_length"], expected["slipped_length"])

    def test_record_says_if_the_release_had_lost_a_change(self):
        """It kept only that there was one."""
        shutil.copytree(FROZEN, self.output)
        folder = checkpoints(self.output)[0]
        manifest = folder / "manifest.txt"
        manifest.write_text(manifest.read_text().replace("has changed = 0", "has changed = 1"))
        write_checksums(folder)
        result = call("case.prm", "--set", "Checkpoints/Resume=true", folder=self.output)
        self.assertIn("parameters.prm does not repeat it", result.stdout, result.stderr)
        self.assertIn("only in log.txt", (self.output / "parameters.prm").read_text())


if __name__ == "__main__":
    unittest.main()
