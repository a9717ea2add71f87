"""Runs duofrac as a user would, and reads what it writes."""

import csv
import math
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "contrib"))

from duofrac_docs.tables import percent, record as report  # noqa: E402, F401

PROGRAM = os.environ.get("DUOFRAC", str(ROOT / "build" / "duofrac"))
QUANTITIES = ("crack_length", "fluid_length", "inlet_aperture", "inlet_net_pressure")
SMOOTH = "Rock/Residual aperture=0"  # a shut crack then holds no fluid


def call(*arguments, ranks=1, folder=None):
    launcher = [os.environ.get("MPIRUN", "mpirun"), "-np", str(ranks)] if ranks > 1 else []
    return subprocess.run([*launcher, PROGRAM, *map(str, arguments)], cwd=folder,
                          capture_output=True, text=True, check=False)


def read_table(path):
    with open(path, newline="") as file:
        return [{name: float(value) for name, value in row.items()} for row in csv.DictReader(file)]


def largest(errors):
    """The greatest magnitude. max() would drop a nan, and so this counts one as infinite."""
    return max(math.inf if math.isnan(error) else abs(error) for error in errors)


def late_mean(rows, column):
    """Over the last 40% of the run."""
    late = [row[column] for row in rows if row["time"] >= 0.6 * rows[-1]["time"] * (1 - 1e-9)]
    return sum(late) / len(late)


def late_errors(rows, names=QUANTITIES, digits=2):
    """As the manual's tables have them."""
    return percent((late_mean(rows, "error_" + name) for name in names), digits)


def turned(degrees, half_length=10):
    """The entries that make a KGD half model a whole crack at an angle to the mesh."""
    x, y = (half_length * f(math.radians(degrees)) for f in (math.cos, math.sin))
    return ("Domain/Lower corner=-6000, -6000", "Boundaries/Roller=", "Injection/Rates=2e-3",
            "Boundaries/Fixed=left, right, bottom, top",
            f"Initial cracks/Segments={-x}, {-y}, {x}, {y}")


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
        self.keep_results(case.replace("/", "-") + ("-changed" if changes else ""))
        self.assert_balance(rows, ["injected"], ["stored", "leaked", "vented"])
        if "drained_volume" in rows[0]:
            self.assert_balance(rows, ["pore_injected", "leaked"], ["pore_stored", "drained"])
        return rows

    def assert_balance(self, rows, gains, uses):
        # Until a well has passed any fluid on, and behind sealed walls, there is only rounding.
        most = 1e-6 * max(abs(row[f"{name}_volume"]) for row in rows
                          for name in (gains[0], "injected"))
        for row in rows:
            gained, used = ([row[f"{name}_volume"] for name in names] for names in (gains, uses))
            most = max(most, *map(abs, gained + used))
            self.assertLessEqual(abs(sum(gained) - sum(used)), 1e-6 * most, row["time"])

    def last_profile(self):
        return read_table(max((self.output / "profiles").glob("profile-*.csv")))

    def path(self, degrees=0):
        """The cells on the crack, in axes that are turned by the given angle."""
        c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
        return [(c * row["x"] + s * row["y"], c * row["y"] - s * row["x"])
                for row in self.last_profile()]

    def keep_results(self, name):
        """With DUOFRAC_KEEP set to a folder, leaves the results there."""
        if "DUOFRAC_KEEP" in os.environ:
            shutil.copytree(self.output, Path(os.environ["DUOFRAC_KEEP"]) / name,
                            dirs_exist_ok=True)

    def plot(self, *names):
        subprocess.run([ROOT / "contrib" / "plot", self.output], check=True, capture_output=True)
        for name in names:
            self.assertGreater((self.output / "plots" / f"{name}.png").stat().st_size, 10000)

    def assert_near_sharp_crack(self, rows, tolerance):
        self.assert_errors_within(rows, tolerance)
        self.assert_narrow(rows)

    def assert_errors_within(self, rows, tolerance):
        errors = {name: late_mean(rows, name) for name in rows[-1] if name.startswith("error_")}
        self.assertTrue(errors)
        print(self.id(), *(f"{100 * error:+.2f}%" for error in errors.values()))
        for name, error in errors.items():
            self.assertLess(abs(error), tolerance, name)

    def assert_narrow(self, rows):
        self.assertLess(largest(row["band_widening"] for row in rows), 1.15)
