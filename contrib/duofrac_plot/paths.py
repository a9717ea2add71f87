"""Where the cracks of a 2D run went, and where they slipped."""

from typing import Any

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from .cracks import cell_size, is_one_crack_along_an_axis, points_of
from .figures import label
from .results import NotDrawable, read_table
from .run import Run


def draw_natural_fractures(axes: Any, run: Run) -> np.ndarray:
    """All of them, also those that nothing has disturbed. Returns their ends."""
    path = run.directory / "natural-fractures.csv"
    if not path.exists():
        return np.empty((0, 2))
    table = read_table(path)
    half = (table["radius"] * np.array([table["ny"], -table["nx"]])).T
    ends = np.stack([points_of(table) - half, points_of(table) + half], 1) / run.units.length.size
    axes.add_collection(LineCollection(ends, colors="0.65", linewidths=0.8, zorder=0))
    return ends.reshape(-1, 2)


def draw_map(run: Run, name: str, colors: str = "viridis") -> Figure:
    """Of the aperture or the slip."""
    profile, units = run.profiles()[-1][0], run.units
    points = points_of(profile) / units.length.size
    figure = Figure(layout="constrained")
    axes = figure.subplots()
    ends = draw_natural_fractures(axes, run)
    shown = np.vstack([points, ends]) if len(ends) and np.ptp(ends) < 3 * np.ptp(points) else points
    margin = (0.03 if len(ends) else 0.1) * np.ptp(shown, axis=0).max()
    margin += cell_size(profile) / units.length.size
    lower, upper = shown.min(axis=0) - margin, shown.max(axis=0) + margin
    width, height = (8 if len(ends) > 20 else 6) * (upper - lower) / (upper - lower).max()
    figure.set_size_inches(width + 2, max(height, 1.5) + 1)

    # Where cracks meet, the greater value is to show.
    values = profile[name] / units.aperture.size
    order = np.argsort(values)
    if len(ends):
        order = order[values[order] >= 0.01 * values.max()]
    dots = axes.scatter(*points[order].T, c=values[order], s=12, cmap=colors)
    axes.set(xlim=(lower[0], upper[0]), ylim=(lower[1], upper[1]), aspect="equal",
             title="t = " + units.time.text(profile["time"][0]))
    label(axes, units.length.title("x"), units.length.title("y"))
    figure.colorbar(dots, label=units.aperture.title(name))
    return figure


def draw_paths(run: Run) -> Figure:
    if not run.is_2d or is_one_crack_along_an_axis(run.profiles()[-1][0]):
        raise NotDrawable("the run is 3D, or has one crack along an axis.")
    return draw_map(run, "aperture")
