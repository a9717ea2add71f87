"""A run in the background, to be stopped, killed or starved, and checks on its resumption."""

import os
import signal
import subprocess
import time
import zlib
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

from harness import PROGRAM, ROOT, largest, read_table

# A short notch, so that the crack grows and the mesh changes within a few steps.
GROWING = ("kgd/viscosity", "Initial cracks/Segments=0, 0, 4, 0", "Output/Interval=2",
           "Verification/Reference solution=false")
RESUME = "Checkpoints/Resume=true"
# The error's control looks ahead to the end time, and so gives a longer run other steps.
EVEN_STEPS = "Time/Tolerance=1"
EVERY_STEP = "Checkpoints/Steps between checkpoints=1"
RESULTS = ("crack_length", "fluid_length", "inlet_pressure", "inlet_aperture", "injected_volume",
           "crack_volume", "stored_volume", "leaked_volume")


class Job:
    def __init__(self, test, case, *changes, ranks=1):
        self.output, self.ranks = test.output, ranks
        launcher = [os.environ.get("MPIRUN", "mpirun"), "-np", str(ranks)] if ranks > 1 else []
        flags = [word for change in (f"Output directory={self.output}", *changes)
                 for word in ("--set", change)]
        self.process = subprocess.Popen([*launcher, PROGRAM, ROOT / "prm" / f"{case}.prm", *flags],
                                        stdout=subprocess.DEVNULL, stderr=subprocess.PIPE,
                                        text=True)
        test.addCleanup(self.kill)

    def rank_ids(self):
        """The process id of each rank."""
        if self.ranks == 1:
            return [self.process.pid]
        return sorted(int(child) for task in Path(f"/proc/{self.process.pid}/task").iterdir()
                      for child in (task / "children").read_text().split())

    def wait_until(self, condition):
        deadline = time.monotonic() + 120
        while not condition():
            assert self.process.poll() is None, "The run ended: " + self.process.stderr.read()
            assert time.monotonic() < deadline, "The run makes no progress."
            time.sleep(0.0005)

    def wait_for_step(self, step):
        statistics = self.output / "statistics.csv"
        self.wait_until(lambda: statistics.exists() and statistics.read_text().count("\n") > step)

    def finish(self):
        """Its status and its error messages. A run that hangs fails the test."""
        try:
            errors = self.process.communicate(timeout=60)[1]
        except subprocess.TimeoutExpired as timeout:
            raise AssertionError(f"The run hangs, after: {timeout.stderr}") from None
        return subprocess.CompletedProcess([], self.process.returncode, stderr=errors)

    def kill(self):
        if self.process.poll() is None:
            for process in {*self.rank_ids(), self.process.pid}:
                with suppress(ProcessLookupError):
                    os.kill(process, signal.SIGKILL)
        if not self.process.stderr.closed:
            self.finish()


def checkpoints(output):
    return sorted(output.glob("restart/checkpoint-*"))


def checkpoint_steps(output):
    return [len(read_table(folder / "statistics.csv")) for folder in checkpoints(output)]


def write_checksums(folder):
    """After an edit to a checkpoint."""
    (folder / "checksums.txt").write_text("".join(
        f"{file.name} {file.stat().st_size} {zlib.crc32(file.read_bytes())}\n"
        for file in sorted(folder.iterdir()) if file.name != "checksums.txt"))


def record(output):
    """All that a gap or a repeat would change."""
    listed = ElementTree.parse(output / "solution.pvd").findall(".//DataSet")
    for entry in listed:
        ElementTree.parse(output / entry.get("file"))
    return {"rows": [(row["step"], row["time"]) for row in read_table(output / "statistics.csv")],
            "listed": [(entry.get("timestep"), entry.get("file")) for entry in listed],
            "files": sorted(path.name for folder in ("solution", "profiles")
                            for path in output.glob(f"{folder}/*"))}


def largest_difference(rows, expected_rows, columns=RESULTS):
    """Relative, in any row."""
    assert len(rows) == len(expected_rows)
    return largest((row[name] - expected[name]) / (expected[name] or 1)
                   for row, expected in zip(rows, expected_rows) for name in columns)
