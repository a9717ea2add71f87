"""Which figures are drawn, and where they go."""

from argparse import Namespace
from pathlib import Path
from typing import Callable, Dict

from matplotlib.figure import Figure

from .animation import save_animation
from .comparison import draw_comparison
from .convergence import draw_convergence
from .fall_off import draw_g_function, draw_log_log
from .fields import draw_fields
from .figures import save
from .footprint import draw_footprint
from .histories import draw_histories
from .opening import draw_opening
from .paths import draw_paths
from .profiles import draw_profiles
from .results import NotDrawable, read_table
from .run import Run
from .slip import draw_slip
from .treatment import draw_pressure, draw_tips

DRAW: Dict[str, Callable[[Run], Figure]] = {
    "histories": draw_histories, "pressure": draw_pressure, "tips": draw_tips,
    "profiles": draw_profiles, "opening": draw_opening, "footprint": draw_footprint,
    "paths": draw_paths, "slip": draw_slip, "fields": draw_fields,
    "g-function": draw_g_function, "log-log": draw_log_log}


def plot_run(run: Run, folder: Path) -> None:
    """A figure that does not suit the run is left out, unless it was asked for."""
    options = run.options
    for name in options.figures or DRAW:
        try:
            save(DRAW[name](run), folder / f"{name}.{options.format}")
        except NotDrawable as reason:
            if options.figures:
                raise NotDrawable(f'cannot draw "{name}": {reason}') from reason
    if options.animate:
        save_animation(run, folder / "fields.gif")


def plot(options: Namespace) -> None:
    first = options.directories[0]
    folder = options.output or first / "plots"
    if len(options.directories) > 1:
        runs = [Run(directory, options) for directory in options.directories]
        labels = options.labels or [str(directory) for directory in options.directories]
        save(draw_comparison(runs, labels), folder / f"comparison.{options.format}")
        return

    for pattern in ("statistics.csv", "levels/*/statistics.csv"):
        for directory in sorted(path.parent for path in first.glob(pattern)):
            plot_run(Run(directory, options),
                     folder / directory.relative_to(first) if options.output
                     else directory / "plots")
    if (first / "convergence.csv").exists():
        save(draw_convergence(read_table(first / "convergence.csv")),
             folder / f"convergence.{options.format}")
