"""Each failure ends the job on all ranks, with its cause and a remedy, and loses nothing."""

import re
import resource
import shutil
import unittest
from pathlib import Path

from harness import ProgramTest, read_table
from job import EVERY_STEP, GROWING, RESUME, Job, checkpoint_steps, record

ENDLESS, THREE_STEPS = "Time/End time=1000", "Time/End time=3"


def memory(process, kind):
    """In bytes."""
    status = Path(f"/proc/{process}/status").read_text()
    return 1024 * int(re.search(kind + r":\s*(\d+)", status)[1])


class Failure(ProgramTest):
    def assert_fails(self, job, status, *phrases):
        result = job.finish()
        self.assertEqual(result.returncode, status, result.stderr)
        self.assertEqual(len(re.findall(r"Error\b", result.stderr)), 1, result.stderr)
        for phrase in phrases:
            self.assertIn(phrase, result.stderr)

    def assert_resumes(self, *changes):
        """Once the cause is gone."""
        end = 2 * (len(read_table(self.output / "statistics.csv")) // 2 + 1)
        rows = self.simulate(*GROWING, f"Time/End time={end}", RESUME, *changes)
        self.assertEqual([row["time"] for row in rows if row["time"] % 1 == 0],
                         list(range(1, end + 1)))


class Disk(Failure):
    def limit_file_size(self, size, *changes):
        """Only once the run is under way, since MPI itself needs large files to start."""
        job = Job(self, *GROWING, ENDLESS, *changes, ranks=2)
        job.wait_for_step(2)
        for process in job.rank_ids():
            resource.prlimit(process, resource.RLIMIT_FSIZE, (size, size))
        return job

    def test_no_room_for_the_fields(self):
        job = Job(self, *GROWING, ENDLESS, ranks=2)
        job.wait_for_step(2)
        (self.output / "solution" / "solution-00016.vtu.partial").symlink_to("/dev/full")
        self.assert_fails(job, 1, ".vtu", "No space left", "Check the room", "goes on after step")
        self.assertEqual(list(self.output.rglob("*.partial")), [])
        self.assert_resumes()
        times = [float(time) for time, _ in record(self.output)["listed"]]
        self.assertEqual(times, list(range(0, 2 * len(times), 2)))

    def test_no_room_for_a_checkpoint(self):
        job = self.limit_file_size(20000, EVERY_STEP, "Output/Fields=false")
        self.assert_fails(job, 1, ".bin", "File too large", "No last checkpoint")
        self.assertFalse((self.output / "restart" / "partial").exists())
        self.assert_resumes()
        self.assertNotIn("damaged", (self.output / "log.txt").read_text())

    def test_no_room_for_the_statistics(self):
        job = Job(self, *GROWING, ENDLESS, ranks=2)
        job.wait_for_step(1)
        (self.folder / "full").symlink_to("/dev/full")
        (self.folder / "full").rename(self.output / "statistics.csv")
        self.assert_fails(job, 1, "statistics.csv", "No space left", "goes on after step")

    def test_unwritable_folder(self):
        self.output.touch()  # permissions would not stop root
        self.assert_fails(Job(self, *GROWING, ranks=2), 2, "Output directory", "Choose another")

    def test_folder_that_vanishes(self):
        job = Job(self, *GROWING, ENDLESS, "Output/Interval=1000", ranks=2)
        job.wait_for_step(1)
        shutil.move(self.output, self.folder / "moved")
        self.assert_fails(job, 1, "Cannot write", "Output directory")


class Computation(Failure):
    def test_undefined_value_on_one_rank(self):
        source = "Sources/Crack fluid=if(t > 1 && y > 0 && x > 3.6, sqrt(-1), 0)"
        job = Job(self, *GROWING, THREE_STEPS, source, ranks=2)
        self.assert_fails(job, 2, "Sources/Crack fluid: must be a finite number", "after step 1")
        self.assert_resumes()

    def test_one_rank_out_of_memory(self):
        job = Job(self, *GROWING, "Domain/Largest cell size=8", ranks=2)
        job.wait_until((self.output / "log.txt").exists)
        process = job.rank_ids()[-1]
        # Once the mesh grows, OpenBLAS has its buffer. It would retry for ever to get that.
        at_start = memory(process, "RssAnon")
        job.wait_until(lambda: memory(process, "RssAnon") > at_start + 10_000_000)
        limit = memory(process, "VmSize") + 30_000_000
        resource.prlimit(process, resource.RLIMIT_AS, (limit, limit))
        self.assert_fails(job, 1, "Error on rank", "Out of memory", "more nodes")

    def test_residual_that_is_not_a_number(self):
        job = Job(self, *GROWING, THREE_STEPS, "Sources/Body force=if(t > 1, 1e308, 0); 0", ranks=2)
        self.assert_fails(job, 1, "not a number", "Check the input")
        self.assertEqual(read_table(self.output / "statistics.csv")[-1]["time"], 1)
        self.assert_resumes()

    def test_step_that_cannot_converge(self):
        job = Job(self, "porous/terzaghi", "Phase field/Evolve=true", "Phase field/Opening=band",
                  "Boundaries/Drained=", "Boundaries/Traction y=top: 1e7",
                  "Solver/Staggered iterations=1", ranks=2)
        self.assert_fails(job, 1, "cannot be shortened", "Linear solver")
        self.assertFalse((self.output / "statistics.csv").exists())
        self.assertEqual(checkpoint_steps(self.output), [0])


if __name__ == "__main__":
    unittest.main()
