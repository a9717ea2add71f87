"""Where the cracks of a 2D run went."""

import numpy as np
from matplotlib.figure import Figure

from .cracks import cell_size, is_one_crack_along_an_axis, points_of
from .figures import label
from .results import NotDrawable
from .run import Run


def draw_paths(run: Run) -> Figure:
    profile, units = run.profiles()[-1][0], run.units
    if not run.is_2d or is_one_crack_along_an_axis(profile):
        raise NotDrawable("the run is 3D, or has one crack along an axis.")
    points = points_of(profile) / units.length.size
    margin = 0.1 * np.ptp(points, axis=0).max() + cell_size(profile) / units.length.size
    lower, upper = points.min(axis=0) - margin, points.max(axis=0) + margin
    width, height = 6 * (upper - lower) / (upper - lower).max()

    figure = Figure(figsize=(width + 2, height + 1), layout="constrained")
    axes = figure.subplots()
    dots = axes.scatter(*points.T, c=profile["aperture"] / units.aperture.size, s=12)
    axes.set(xlim=(lower[0], upper[0]), ylim=(lower[1], upper[1]), aspect="equal",
             title="t = " + units.time.text(profile["time"][0]))
    label(axes, units.length.title("x"), units.length.title("y"))
    figure.colorbar(dots, label=units.aperture.title("aperture"))
    return figure
