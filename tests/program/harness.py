"""Runs duofrac as a user would, and reads what it writes."""

import csv
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("DUOFRAC", str(ROOT / "build" / "duofrac"))
QUANTITIES = ("crack_length", "fluid_length", "inlet_aperture", "inlet_net_pressure")


def call(*arguments, ranks=1, folder=None):
    launcher = [os.environ.get("MPIRUN", "mpirun"), "-np", str(ranks)] if ranks > 1 else []
    return subprocess.run([*launcher, PROGRAM, *map(str, arguments)], cwd=folder,
                          capture_output=True, text=True, check=False)


def read_table(path):
    with open(path, newline="") as file:
        return [{name: float(value) for name, value in row.items()} for row in csv.DictReader(file)]


def late_mean(rows, column):
    """Over the last 40% of the run."""
    late = [row[column] for row in rows if row["time"] >= 0.6 * rows[-1]["time"] * (1 - 1e-9)]
    return sum(late) / len(late)


class ProgramTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.output = self.folder / "out"

    def launch(self, case, *changes, ranks=1):
        changes = (f"Output directory={self.output}", *changes)
        flags = [word for change in changes for word in ("--set", change)]
        return call(ROOT / "prm" / f"{case}.prm", *flags, ranks=ranks)

    def simulate(self, case, *changes, ranks=1):
        """Returns the statistics of a run, which must finish and conserve its fluid."""
        result = self.launch(case, *changes, ranks=ranks)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        rows = read_table(self.output / "statistics.csv")
        self.assert_balance(rows, ["injected"], ["stored", "leaked"])
        if "drained_volume" in rows[0]:
            self.assert_balance(rows, ["pore_injected", "leaked"], ["pore_stored", "drained"])
        return rows

    def assert_balance(self, rows, gains, uses):
        most = 0
        for row in rows:
            gained, used = ([row[f"{name}_volume"] for name in names] for names in (gains, uses))
            most = max(most, *map(abs, gained + used))
            self.assertLessEqual(abs(sum(gained) - sum(used)), 1e-6 * most, row["time"])

    def plot(self, *names):
        subprocess.run([ROOT / "contrib" / "plot", self.output], check=True, capture_output=True)
        for name in names:
            self.assertGreater((self.output / "plots" / f"{name}.png").stat().st_size, 10000)

    def assert_near_sharp_crack(self, rows, tolerance):
        self.assert_errors_within(rows, tolerance)
        self.assert_narrow(rows)

    def assert_errors_within(self, rows, tolerance):
        errors = {name: late_mean(rows, "error_" + name) for name in QUANTITIES}
        print(self.id(), *(f"{100 * error:+.2f}%" for error in errors.values()))
        for name, error in errors.items():
            self.assertLess(abs(error), tolerance, name)

    def assert_narrow(self, rows):
        self.assertLess(max(row["band_widening"] for row in rows), 1.15)
