"""What a cluster does otherwise: its paths, its launcher and its older processors."""

import os
import subprocess
import unittest
from unittest import mock

from harness import PROGRAM, ROOT, ProgramTest, call

CASE = ("porous/terzaghi", "Time/End time=2.5")


class LongPath(ProgramTest):
    def test_run_on_several_ranks_writes_and_resumes(self):
        self.output = self.folder.joinpath(*(letter * 200 for letter in "abc"))
        self.simulate(*CASE, ranks=2)
        rows = self.simulate(*CASE, "Time/End time=5", "Checkpoints/Resume=true", ranks=2)
        self.assertEqual(rows[-1]["time"], 5)


@mock.patch.dict(os.environ, SLURM_STEP_NUM_TASKS="2")
class Srun(ProgramTest):
    def test_task_that_mpi_has_not_connected_is_refused(self):
        result = self.launch(*CASE)
        self.assertEqual(result.returncode, 2)
        self.assertIn("srun --mpi=pmix", result.stderr)
        self.assertFalse(self.output.exists())

    def test_connected_tasks_run(self):
        self.simulate(*CASE, ranks=2)

    def test_step_of_one_task_runs(self):
        os.environ["SLURM_STEP_NUM_TASKS"] = "1"
        self.simulate(*CASE)

    def test_one_rank_under_mpirun_runs(self):
        subprocess.run([os.environ.get("MPIRUN", "mpirun"), "-np", "1", PROGRAM,
                        ROOT / "prm" / f"{CASE[0]}.prm", "--set", CASE[1]],
                       cwd=self.folder, capture_output=True, check=True)

    def test_validation_needs_no_other_task(self):
        self.assertEqual(call("--validate", ROOT / "prm" / f"{CASE[0]}.prm").returncode, 0)


class OldProcessor(unittest.TestCase):
    def test_is_refused_with_the_remedy_unless_the_build_has_taken_it(self):
        needs_avx2 = os.environ.get("DUOFRAC_AVX2") != "0"
        for model in ("Nehalem", "SandyBridge", "Haswell,-fma"):
            result = subprocess.run(["qemu-x86_64", "-cpu", model, PROGRAM, "--version"],
                                    capture_output=True, text=True, check=False)
            self.assertEqual(result.returncode, 1 if needs_avx2 else 0, result.stderr)
            self.assertEqual("-DDUOFRAC_AVX2=OFF" in result.stderr, needs_avx2, result.stderr)


if __name__ == "__main__":
    unittest.main()
