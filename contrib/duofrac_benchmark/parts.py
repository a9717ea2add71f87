"""The measurements. Each yields the rows of its table in the manual: their labels and values."""

import math
from typing import Callable, Dict, Iterator, List, Tuple

from .runs import Run, run

Rows = Iterator[Tuple[List[str], List[str]]]

BARE = ("Output/Fields=false", "Verification/Reference solution=false")


def release() -> Rows:
    """this program against the first release, in turn on one core"""
    for case in ("kgd/toughness", "kgd/viscosity", "kgd/lag", "radial/toughness",
                 "radial/viscosity"):
        old, new = run(case, program="DUOFRAC_RELEASE"), run(case)
        yield [case], [f"{new.seconds:.0f} s", f"{old.seconds / new.seconds:.1f}",
                       f"{new.total('staggered_iterations'):.0f}", f"{new.megabytes:.0f} MB"]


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


def load_notch(length: float) -> Run:
    """Fills a wet notch to 80% of its critical volume, then to 95% in three steps."""
    volume = (length / 0.9324) ** 1.5 * math.sqrt(32 * 142.5 / (math.pi * 17.708e9)) / 2
    return run("kgd/toughness", *BARE, f"Initial cracks/Segments=0, 0, {length}, 0",
               "Domain/Lower corner=0, -6e4", "Domain/Upper corner=6e4, 6e4",
               "In-situ state/Compressive stress=1e7; 1e7", "In-situ state/Pore pressure=1e7",
               "Time/End time=4000", "Time/Time step=1000",
               f"Injection/Rates={volume / 1000} * if(t < 1000, 0.8, 0.05)")


def length() -> Rows:
    """a 2D crack of 1,000 m against one of 100 m, at the same cell size"""
    runs = [load_notch(100), load_notch(1000)]
    costs = [(r.rows[-1]["wall_time"] - r.rows[0]["wall_time"])
             / sum(row["staggered_iterations"] for row in r.rows[1:]) for r in runs]
    idle = run("sneddon/plane", *BARE, "Domain/Finest cell size=0.2").megabytes
    yield ["Cells"], [f"{runs[1].rows[-1]['cells'] / runs[0].rows[-1]['cells']:.1f}"]
    yield ["Time"], [f"{costs[1] / costs[0]:.1f}"]
    yield ["Memory"], [f"{(runs[1].megabytes - idle) / (runs[0].megabytes - idle):.1f}"]


def ranks() -> Rows:
    """the radial toughness case to 24 s, on one rank and on two"""
    two_octants = ("Domain/Lower corner=0, -256, 0", "Boundaries/Roller=left, back",
                   "Boundaries/Fixed=right, bottom, top, front", "Injection/Rates=2e-3")
    for name, changes in (("Two octants", two_octants), ("One octant", ())):
        one, two = (run("radial/toughness", *BARE, "Time/End time=24", *changes, ranks=n)
                    for n in (1, 2))
        yield [name], [f"{one.seconds / two.seconds:.2f}"]


def fill_disc(cells: int, n_ranks: int) -> Run:
    return run("radial/toughness", *BARE, "Phase field/Evolve=false", "Time/End time=2",
               f"Domain/Finest cell size={5 / cells}", ranks=n_ranks)


def krylov() -> Rows:
    """GMRES iterations for a linear solve"""
    for name, cells, n_ranks in (("A small disc", 22, 1), ("A small disc", 22, 16),
                                 ("A large disc", 140, 2)):
        result = fill_disc(cells, n_ranks)
        yield [name, str(n_ranks)], [f"{result.rows[-1]['dofs']:,.0f}",
                                     f"{result.krylov_per_solve():.1f}"]
    for viscosity in ("1e-8", "0.01", "100"):
        result = run("kgd/viscosity", *BARE, "Phase field/Evolve=false", "Time/End time=20",
                     f"Fluid/Viscosity={viscosity}")
        yield [f"2D, {viscosity}"], [f"{result.rows[-1]['dofs']:,.0f}",
                                     f"{result.krylov_per_solve():.1f}"]


PARTS: Dict[str, Callable[[], Rows]] = {
    part.__name__: part for part in (release, schemes, sneddon, length, ranks, krylov)}
