"""One timed run of the program."""

import csv
import os
import signal
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Dict, Iterator, List, Optional, Sequence, Tuple

CASES = Path(__file__).resolve().parents[2] / "prm"
BARE = ("Output/Fields=false", "Verification/Reference solution=false")

# The rows of a table in the manual: their labels and values.
Rows = Iterator[Tuple[List[str], List[str]]]


@dataclass
class Run:
    rows: List[Dict[str, float]]
    seconds: float
    megabytes: float  # of the largest rank
    is_finished: bool
    log: str

    def total(self, column: str) -> float:
        return sum(row[column] for row in self.rows)

    def krylov_per_solve(self) -> float:
        return self.total("krylov_iterations") / self.total("newton_iterations")


def launcher(ranks: int, options: Sequence[str]) -> List[str]:
    if ranks == 1:
        return []
    crowded = ["--oversubscribe", "--mca", "mpi_yield_when_idle", "1"]
    return ["mpirun", "-np", str(ranks), *options,
            *(crowded if ranks > (os.cpu_count() or 1) else [])]


def take_turns(pid: int, other_work: Callable[[], None]) -> float:
    """Pauses a process for the other work, then lets it run as long, and so on until it ends.

    Returns the seconds for which it was paused.
    """
    paused = 0.0
    while True:
        os.kill(pid, signal.SIGSTOP)
        start = time.perf_counter()
        try:
            other_work()
        finally:
            os.kill(pid, signal.SIGCONT)
        turn = time.perf_counter() - start
        paused += turn
        while time.perf_counter() < start + 2 * turn:
            time.sleep(0.02)
            if os.waitid(os.P_PID, pid, os.WEXITED | os.WNOHANG | os.WNOWAIT):
                return paused


def run(case: str, *changes: str, ranks: int = 1, patience: float = 86400,
        program: str = "DUOFRAC", mpi_options: Sequence[str] = (),
        in_turn_with: Optional[Callable[[], None]] = None) -> Run:
    """Stops the program after `patience` seconds, and raises an error if it fails.

    `program` is the variable of the environment that has its path.
    """
    with tempfile.TemporaryDirectory() as folder:
        settings = (f"Output directory={folder}", *changes)
        flags = [word for setting in settings for word in ("--set", setting)]
        start = time.perf_counter()
        process = subprocess.Popen(
            [*launcher(ranks, mpi_options), os.environ[program], str(CASES / f"{case}.prm"),
             *flags], stdout=subprocess.DEVNULL)
        alarm = threading.Timer(patience, process.kill)
        alarm.start()
        paused = take_turns(process.pid, in_turn_with) if in_turn_with else 0
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = status
        seconds = time.perf_counter() - start - paused
        alarm.cancel()
        if status != 0 and seconds < patience:
            raise RuntimeError(f"{case} failed with {changes}")
        with open(Path(folder) / "statistics.csv", newline="") as file:
            rows = [{name: float(x) for name, x in row.items()} for row in csv.DictReader(file)]
        log = (Path(folder) / "log.txt").read_text()
    return Run(rows, seconds, usage.ru_maxrss / 1024, status == 0, log)
