"""The measurements. Each yields the lines that it prints."""

import math
from typing import Callable, Dict, Iterator

from .runs import Run, run

BARE = ("Output/Fields=false", "Verification/Reference solution=false")


def scheme() -> Iterator[str]:
    """the toughness case, against the paper's scheme in this program"""
    ours = run("kgd/toughness")
    yield (f"default: {ours.seconds:.1f} s, {ours.total('staggered_iterations'):.0f} staggered "
           f"iterations, {ours.total('newton_iterations'):.0f} linear solves")
    paper = run("kgd/toughness", "Solver/Coupling=fixed stress", "Solver/Acceleration depth=0",
                "Domain/Refined regions=0, -3, 85, 3", patience=15 * ours.seconds)
    bound = "" if paper.is_finished else f" to reach {paper.rows[-1]['time']:.0f} s of 100 s"
    yield f"paper's scheme: {paper.seconds / ours.seconds:.1f} times as long{bound}"


def sneddon() -> Iterator[str]:
    """the volume of Sneddon's crack"""
    for case in ("plane", "penny"):
        result = run(f"sneddon/{case}")
        yield f"{case}: {result.rows[-1]['error_crack_volume']:+.2%} in {result.seconds:.1f} s"


def load_notch(length: float) -> Run:
    """Fills a notch to 80% of its critical volume, then to 95% in three steps."""
    volume = (length / 0.9324) ** 1.5 * math.sqrt(32 * 142.5 / (math.pi * 17.708e9)) / 2
    return run("kgd/toughness", *BARE, f"Initial cracks/Segments=0, 0, {length}, 0",
               "Domain/Lower corner=0, -6e4", "Domain/Upper corner=6e4, 6e4",
               "Time/End time=4000", "Time/Time step=1000",
               f"Injection/Rates={volume / 1000} * if(t < 1000, 0.8, 0.05)")


def length() -> Iterator[str]:
    """a 2D crack of 1,000 m against one of 100 m, at the same cell size"""
    runs = [load_notch(100), load_notch(1000)]
    costs = [(r.rows[-1]["wall_time"] - r.rows[0]["wall_time"])
             / sum(row["staggered_iterations"] for row in r.rows[1:]) for r in runs]
    idle = run("sneddon/plane", *BARE, "Domain/Finest cell size=0.2").megabytes
    yield f"cells: {runs[1].rows[-1]['cells'] / runs[0].rows[-1]['cells']:.1f} times"
    yield f"time for a staggered iteration: {costs[1] / costs[0]:.1f} times ({costs[1]:.3f} s)"
    yield (f"memory: {runs[1].megabytes / runs[0].megabytes:.1f} times "
           f"({runs[1].megabytes:.0f} MB), and "
           f"{(runs[1].megabytes - idle) / (runs[0].megabytes - idle):.1f} times without the "
           f"{idle:.0f} MB of a tiny run")


def ranks() -> Iterator[str]:
    """the radial toughness case to 24 s, on one rank and on two"""
    two_octants = ("Domain/Lower corner=0, -256, 0", "Boundaries/Roller=left, back",
                   "Boundaries/Fixed=right, bottom, top, front", "Injection/Rates=2e-3")
    for name, changes in (("two octants", two_octants), ("one octant", ())):
        one, two = (run("radial/toughness", *BARE, "Time/End time=24", *changes, ranks=n)
                    for n in (1, 2))
        yield (f"{name}: two ranks are {one.seconds / two.seconds:.2f} times as fast "
               f"({two.seconds:.0f} s, {two.megabytes:.0f} MB each)")


def fill_disc(cells: int, n_ranks: int) -> Run:
    return run("radial/toughness", *BARE, "Phase field/Evolve=false", "Time/End time=2",
               f"Domain/Finest cell size={5 / cells}", ranks=n_ranks)


def krylov() -> Iterator[str]:
    """GMRES iterations for a linear solve"""
    for cells, n_ranks in ((22, 1), (22, 2), (22, 16), (140, 2)):
        result = fill_disc(cells, n_ranks)
        yield (f"3D, {result.rows[-1]['dofs']:9,.0f} unknowns, {n_ranks:2} ranks: "
               f"{result.krylov_per_solve():4.1f}, in {result.total('newton_iterations'):.0f} "
               f"solves, {result.seconds:.0f} s and {result.megabytes:.0f} MB a rank")
    for viscosity in (1e-8, 1e-5, 1e-2, 1, 100):
        result = run("kgd/viscosity", *BARE, "Phase field/Evolve=false", "Time/End time=20",
                     f"Fluid/Viscosity={viscosity}")
        yield f"2D, {viscosity:g} Pa s: {result.krylov_per_solve():4.1f}"


def direct() -> Iterator[str]:
    """a direct solver against multigrid, on the smallest 2D case"""
    seconds = [run("kgd/viscosity", *BARE, "Time/End time=30",
                   f"Solver/Linear solver={solver}").seconds for solver in ("direct", "multigrid")]
    yield f"the direct solver takes {seconds[0] / seconds[1]:.1f} times as long"


PARTS: Dict[str, Callable[[], Iterator[str]]] = {
    part.__name__: part for part in (scheme, sneddon, length, ranks, krylov, direct)}
