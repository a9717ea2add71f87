"""A job's result owes little to its end time and to the length of its steps."""

import itertools
import os
import unittest

from harness import ProgramTest, report
from schedules import RandomJob, differences

FIRST_SEED = int(os.environ.get("DUOFRAC_SEED", 1))
SEEDS = range(FIRST_SEED, FIRST_SEED + int(os.environ.get("DUOFRAC_JOBS", 3)))
CELLS, LEAST_CELLS = 110, 80


class RandomSchedules(ProgramTest):
    def check(self, leak_off):
        worst = {"End times": [], "Ten times": []}
        for seed in SEEDS:
            job = RandomJob(seed, leak_off)
            job.fit_cells(self.folder, CELLS)
            runs = {multiple: job.run(self.folder, multiple) for multiple in (1, 30, 1000)}
            pairs = {"End times": itertools.combinations(runs.values(), 2),
                     "Ten times": [(runs[multiple], job.run(self.folder, multiple, shorter=10))
                                   for multiple in (1, 30)]}
            for kind, compared in pairs.items():
                for rows, other_rows in compared:
                    worst[kind].append(differences(rows, other_rows, LEAST_CELLS * job.cell_size))
                    print(leak_off, seed, kind, worst[kind][-1], flush=True)

        for kind, found in worst.items():
            errors = [max(each[name] for each in found) for name in found[0]]
            report("schedules", [leak_off, kind], [f"{100 * error:.1f}" for error in errors])
            with self.subTest(kind):
                self.assertLess(max(errors), 0.02)

    def test_with_carters_leak_off(self):
        self.check("Carter")

    def test_with_darcys_leak_off(self):
        self.check("Darcy")


if __name__ == "__main__":
    unittest.main()
