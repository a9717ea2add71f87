"""Where the cracks of a 2D run went."""

import numpy as np
from matplotlib.figure import Figure

from .cracks import cell_size, points_of
from .figures import label
from .results import Table


def draw_paths(profile: Table) -> Figure:
    points = points_of(profile)
    margin = 0.1 * np.ptp(points, axis=0).max() + cell_size(profile)
    lower, upper = points.min(axis=0) - margin, points.max(axis=0) + margin
    width, height = 6 * (upper - lower) / (upper - lower).max()

    figure = Figure(figsize=(width + 2, height + 1), layout="constrained")
    axes = figure.subplots()
    dots = axes.scatter(*points.T, c=1e3 * profile["aperture"], s=12)
    axes.set(xlim=(lower[0], upper[0]), ylim=(lower[1], upper[1]), aspect="equal",
             title=f"t = {profile['time'][0]:g} s")
    label(axes, "x (m)", "y (m)")
    figure.colorbar(dots, label="aperture (mm)")
    return figure
