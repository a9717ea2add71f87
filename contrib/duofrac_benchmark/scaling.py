"""How the cost grows with the problem and falls with the ranks. Each part yields its rows."""

import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Tuple

from .runs import BARE, Rows, Run, run


def grow_to(cells: int) -> Run:
    """The toughness case from 20 cells, in 100 steps."""
    end = 56 * (cells / 100) ** 1.5
    return run("kgd/toughness", *BARE, "Domain/Lower corner=0, -6e4",
               "Domain/Upper corner=6e4, 6e4", f"Time/End time={end}",
               f"Time/Time step={end / 100}")


def length() -> Rows:
    """a 2D crack that grows to 1,000 cells, against one that grows to 100"""
    short, long = grow_to(100), grow_to(1000)
    idle = run("sneddon/plane", *BARE, "Domain/Finest cell size=0.2").megabytes

    def for_each_cell(amount: float, result: Run) -> float:
        return amount / (2 * result.rows[-1]["crack_length"] - 20)

    for name, measure in (
            ("Cells", lambda r: r.rows[-1]["cells"]),
            ("Time", lambda r: for_each_cell(r.rows[-1]["wall_time"], r)),
            ("Staggered", lambda r: for_each_cell(r.total("staggered_iterations"), r)),
            ("Peak memory", lambda r: r.megabytes),
            ("Memory beyond", lambda r: r.megabytes - idle)):
        yield [name], [f"{measure(long) / measure(short):.1f}"]


def time_ranks(*case: str) -> Tuple[float, float, float]:
    """On one rank, on two, and for two runs side by side."""
    one, two = (run(*case, *BARE, ranks=n).seconds for n in (1, 2))
    with ThreadPoolExecutor(2) as pool:
        copies = [pool.submit(run, *case, *BARE) for _ in range(2)]
    return one, two, max(copy.result().seconds for copy in copies)


def ranks() -> Rows:
    """two ranks against one, and against two runs side by side"""
    fine = ("Domain/Finest cell size=0.125", "Time/End time=40", "Time/Time step=0.25")
    for name, case in (("field/stage", ("field/stage",)),
                       ("radial/viscosity", ("radial/viscosity",)),
                       ("kgd/viscosity", ("kgd/viscosity",)),
                       ("That case", ("kgd/viscosity", *fine)),
                       ("directions/turned", ("directions/turned", *fine))):
        # Other load only ever adds time, so the least of three is the truest.
        repeats = [time_ranks(*case) for _ in range(3)]
        one, two, side_by_side = (min(times) for times in zip(*repeats))
        yield [name], [f"{one:.0f} s", f"{one / two:.2f}", f"{2 * one / side_by_side:.2f}"]


def fill_disc(cells: int, n_ranks: int, *mpi_options: str) -> Run:
    return run("radial/toughness", *BARE, "Phase field/Evolve=false", "Time/End time=2",
               f"Domain/Finest cell size={5 / cells}", ranks=n_ranks, mpi_options=mpi_options)


def krylov() -> Rows:
    """GMRES iterations for a linear solve"""
    for n_ranks in (1, 32):
        result = run("field/stage", *BARE, "Time/End time=6", ranks=n_ranks)
        yield ["field/stage", str(n_ranks)], [f"{result.rows[-1]['dofs']:,.0f}",
                                              f"{result.krylov_per_solve():.1f}"]
    for viscosity in ("1e-8", "0.01", "100"):
        result = run("kgd/viscosity", *BARE, "Phase field/Evolve=false", "Time/End time=20",
                     f"Fluid/Viscosity={viscosity}")
        yield [f"2D, {viscosity}"], [f"{result.rows[-1]['dofs']:,.0f}",
                                     f"{result.krylov_per_solve():.1f}"]


def cluster() -> Rows:
    """a disc on many ranks, and the most that any rank holds and sends"""
    for name, cells, n_ranks in (("Large", 128, 1), ("Small", 58, 8), ("Small", 58, 32),
                                 ("Large", 128, 32)):
        with tempfile.TemporaryDirectory() as folder:
            result = fill_disc(cells, n_ranks, "--mca", "pml_monitoring_enable", "1",
                               "--mca", "pml_monitoring_enable_output", "3",
                               "--mca", "pml_monitoring_filename", f"{folder}/sent")
            sent = [re.findall(r"^E\t.*?(\d+) bytes\t(\d+) msgs", file.read_text(), re.M)
                    for file in Path(folder).iterdir()]
        iterations = result.total("krylov_iterations")
        size, count = (max((sum(int(line[k]) for line in rank) for rank in sent), default=0)
                       / iterations for k in (0, 1))
        yield [name, str(n_ranks)], [
            f"{result.rows[-1]['dofs']:,.0f}", f"{result.krylov_per_solve():.1f}",
            f"{result.megabytes:.0f} MB", f"{count:.0f}", f"{size / 1e3:.0f} kB"]
