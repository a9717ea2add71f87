"""How fast the program is. Each part yields the rows of its table in the manual."""

import math
import os
import re
import time
from concurrent.futures import ProcessPoolExecutor
from statistics import mean
from typing import List, Tuple

from .runs import BARE, Rows, Run, run

# A whole viscous disc that grows from 5 to 16 cells, and whose normal is no axis of the mesh.
TILTED = ("radial/viscosity", "Domain/Lower corner=-512, -512, -512",
          "Domain/Upper corner=512, 512, 512", "Domain/Finest cell size=1", "Boundaries/Roller=",
          "Boundaries/Fixed=left, right, bottom, top, back, front", "Injection/Rates=8e-3",
          "Initial cracks/Discs=0, 0, 0,  0.4, 0.3, 0.866,  5", "Time/End time=130",
          "Time/Time step=6.5")


def run_both_releases(case: str) -> Tuple[Run, List[Run]]:
    """A core's speed drifts within seconds, so the old program pauses for each run of the new."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    new: List[Run] = []
    old = run(case, program="DUOFRAC_RELEASE", in_turn_with=lambda: new.append(run(case)))
    os.sched_setaffinity(0, cores)
    return old, new


def release() -> Rows:
    """this program against the first release, in turn on one core"""
    for case, notch in (("kgd/toughness", 10), ("kgd/viscosity", 10), ("kgd/lag", 10),
                        ("radial/toughness", 5), ("radial/viscosity", 3)):
        old, repeats = run_both_releases(case)
        new, seconds = repeats[0], mean(repeat.seconds for repeat in repeats)
        last = new.rows[-1]
        cells_gained = (last.get("crack_radius", last["crack_max_x"]) - notch) / 0.5
        # The first release makes a rough solve in each iteration, and a full one in each step.
        old_solves = old.total("staggered_iterations") + len(old.rows)
        counts = (new.total("hydromechanical_solves"), old_solves,
                  new.total("newton_iterations"), old.total("newton_iterations"))
        yield [case], [f"{seconds:.0f} s", f"{old.seconds / seconds:.1f}",
                       *(f"{count / cells_gained:.1f}" for count in counts),
                       f"{new.megabytes:.0f} MB"]


def field() -> Rows:
    """field jobs in 3D against the first release's radial/toughness, all on two ranks"""
    old = run("radial/toughness", program="DUOFRAC_RELEASE", ranks=2)
    for name, case in (("field/stage", ("field/stage",)), ("A tilted disc", TILTED)):
        new = run(*case, ranks=2)
        yield [name], [f"{new.seconds:.0f} s", f"{new.seconds / old.seconds:.2f}"]


def schemes() -> Rows:
    """other schemes in this program, on the toughness case to 50 s"""
    case = ("kgd/toughness", *BARE, "Time/End time=50")
    ours = run(*case)
    yield ["A direct"], [f"{run(*case, 'Solver/Linear solver=direct').seconds / ours.seconds:.1f}"]
    paper = run(*case, "Solver/Coupling=fixed stress", "Solver/Acceleration depth=0",
                "Domain/Refined regions=0, -3, 55, 3", patience=15 * ours.seconds)
    yield ["The paper's"], [f"{paper.seconds / ours.seconds:.1f}" if paper.is_finished
                            else "more than 15"]


def sneddon() -> Rows:
    """the volume of Sneddon's crack"""
    for case in ("sneddon/plane", "sneddon/penny"):
        yield [case], [f"{100 * run(case).rows[-1]['error_crack_volume']:+.2f}"]


def measure_bandwidth() -> float:
    """The bytes that one core reads and writes in a second, far beyond its caches."""
    source, copy = (memoryview(bytearray(b"x") * 2**29) for _ in range(2))
    best = math.inf
    for _ in range(5):
        start = time.perf_counter()
        copy[:] = source
        best = min(best, time.perf_counter() - start)
    return 2 * len(source) / best


def bandwidth() -> Rows:
    """the hydromechanics of the stage, against the time that its data would take from memory"""
    # doc/performance.md counts these for a node.
    bytes_for_krylov, bytes_for_newton = 3300, 2400
    # Every later run would inherit this process's peak of memory.
    with ProcessPoolExecutor(1) as apart:
        rate = apart.submit(measure_bandwidth).result()
    stage = run("field/stage")
    traffic = sum(row["dofs"] / 5 * (bytes_for_krylov * row["krylov_iterations"]
                                     + bytes_for_newton * row["newton_iterations"])
                  for row in stage.rows)
    seconds = float(re.findall(r"hydromechanics +([\d.]+) s", stage.log)[-1])
    yield ["Bandwidth"], [f"{rate / 1e9:.0f} GB/s"]
    yield ["Hydromechanics"], [f"{seconds * rate / traffic:.1f}"]
    yield ["The whole run"], [f"{stage.seconds * rate / traffic:.1f}"]
