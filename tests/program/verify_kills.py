"""Twenty runs, killed at random moments, all resume to the result of an unbroken one."""

import random
import shutil
import time
import unittest

from harness import ProgramTest
from job import EVERY_STEP, GROWING, Job, largest_difference, record

N_STEPS = 10
CASE = (*GROWING, f"Time/End time={N_STEPS}", EVERY_STEP)


class Kills(ProgramTest):
    def kill_a_run(self, ranks, step, delay):
        """After the step: by the delay, or without one, while it writes a checkpoint."""
        shutil.rmtree(self.output)
        draft = self.output / "restart" / "partial"
        job = Job(self, *CASE, ranks=ranks)
        job.wait_for_step(step)
        if delay is None:
            job.wait_until((draft / "displacement.bin").exists)
        else:
            time.sleep(delay)
        job.kill()
        self.assertNotEqual(job.process.returncode, 0)
        return draft.exists()

    def test_twenty_kills(self):
        unbroken = {ranks: self.simulate(*CASE, ranks=ranks) for ranks in (2, 1)}
        expected_record = record(self.output)
        chance, n_while_writing = random.Random(2026), 0
        for trial, (before, after) in enumerate(4 * [(1, 1), (2, 2), (1, 2), (2, 1), (2, 3)]):
            step = chance.randrange(1, N_STEPS - 1)
            step_seconds = unbroken[1][step]["wall_time"] - unbroken[1][step - 1]["wall_time"]
            delay = None if trial % 3 == 0 else chance.uniform(0, step_seconds)
            was_writing = self.kill_a_run(before, step, delay)
            n_while_writing += was_writing

            rows = self.simulate(*CASE, "Checkpoints/Resume=auto", ranks=after)
            difference = largest_difference(rows, unbroken[before])
            print(f"{before} to {after} ranks, killed after step {step}"
                  f"{' while writing' if was_writing else ''}: {difference:.1e}", flush=True)
            with self.subTest(trial=trial):
                self.assertIn("Resuming from", (self.output / "log.txt").read_text())
                self.assertLess(difference, 1e-4 if before == after else 1e-3)
                self.assertEqual(record(self.output), expected_record)
        self.assertGreaterEqual(n_while_writing, 3)


if __name__ == "__main__":
    unittest.main()
