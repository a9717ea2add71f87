"""The cracks of a 3D run, each seen along its normal."""

from typing import Any, Optional

import numpy as np
from matplotlib import cm
from matplotlib.figure import Figure

from .cracks import cell_size, mirrored, points_of, principal_axes, split_cracks
from .figures import make_figure, make_grid
from .results import NotDrawable, Table
from .run import Run


class Plane:
    """A raster in the plane of a crack, with a rim of empty pixels."""

    def __init__(self, crack: Table, size: float) -> None:
        points = points_of(crack)
        self.normal = principal_axes(crack)[2]
        across = int(np.argmax(np.abs(self.normal)))
        if self.normal[across] > 0.999:
            self.normal = np.eye(3)[across]
            self.basis = np.delete(np.eye(3), across, axis=0)
            self.labels = [name for name in "xyz" if name != "xyz"[across]]
            pixel = size
        else:
            strike = np.cross(np.eye(3)[np.argmin(np.abs(self.normal))], self.normal)
            strike /= np.linalg.norm(strike)
            self.basis = np.array([strike, np.cross(self.normal, strike)])
            self.labels = ["along ({:.2f}, {:.2f}, {:.2f})".format(*axis.round(2) + 0)
                           for axis in self.basis]
            # Slanting cells would leave smaller ones empty, and so would whole rows of cells.
            gaps = np.diff(np.sort(self.basis @ points.T), append=-np.inf)
            pixel = max(1.8 * size, min(1.001 * gaps.max(), 4 * size))

        heights = points @ self.normal
        self.lowest, self.highest = heights.min() - size, heights.max() + size
        self.edges = [np.arange(u.min() - 1.5 * pixel, u.max() + 2.1 * pixel, pixel)
                      for u in self.basis @ points.T]

    def total(self, profile: Table, values: Optional[np.ndarray] = None) -> np.ndarray:
        """For each pixel the sum of the values of its cells, or else their number."""
        points = points_of(profile)
        heights = points @ self.normal
        weights = (self.lowest < heights) & (heights < self.highest)
        u, v = self.basis @ points.T
        return np.histogram2d(u, v, self.edges,
                              weights=weights * (1.0 if values is None else values))[0].T


def draw_crack(axes: Any, run: Run, crack: Table, name: str) -> None:
    """The aperture, the slip or the pressure, under the outlines at all times."""
    mirrors, length, unit = run.mirrors_of(crack), run.units.length, getattr(run.units, name)
    profiles = [mirrored(profile, mirrors) for profile, _ in run.profiles()]
    crack = mirrored(crack, mirrors)
    plane = Plane(crack, cell_size(profiles[-1]))
    edges = [u / length.size for u in plane.edges]
    values = plane.total(crack, crack[name]) / np.ma.masked_equal(plane.total(crack), 0)
    colors = {"cmap": "Blues", "vmin": 0} if name == "aperture" else {"cmap": "viridis"}
    image = axes.pcolormesh(*edges, values / unit.size, **colors)
    bar = axes.figure.colorbar(image, cax=axes.inset_axes([1.03, 0, 0.04, 1]),
                               label=unit.title(name))
    bar.formatter.set_useOffset(False)

    centres = [(u[1:] + u[:-1]) / 2 for u in edges]
    for profile, color in zip(profiles, cm.autumn(np.linspace(0.8, 0, len(profiles)))):
        is_cracked = plane.total(profile) > 0
        if is_cracked.any() and name == "aperture":
            axes.contour(*centres, is_cracked, [0.5], colors=[color], linewidths=1)
    axes.set(xlabel=length.title(plane.labels[0]), ylabel=length.title(plane.labels[1]),
             aspect="equal")
    axes.ticklabel_format(useOffset=False)


def draw_footprint(run: Run) -> Figure:
    """The aperture and the pressure of one crack, or the apertures of the six largest."""
    if run.is_2d:
        raise NotDrawable("the run is 2D.")
    first, last = run.profiles()[0][0], run.profiles()[-1][0]
    cracks = sorted(split_cracks(last), key=lambda crack: -len(crack["x"]))[:6]
    shown = [(crack, "aperture") for crack in cracks]
    if len(cracks) == 1:
        shown.append((last, "pressure"))
    _, middle, longest = np.sort(np.ptp(points_of(last), axis=0))
    is_long = len(cracks) == 1 and longest > 2.5 * middle
    if is_long:
        figure, grid = make_figure(2, 1, height=2.4, width=9)
        panels = list(grid[:, 0])
    else:
        figure, panels = make_grid(len(shown), height=4.4)
    for axes, (crack, name) in zip(panels, shown):
        draw_crack(axes, run, crack, name)
        if len(cracks) > 1:
            centre = points_of(crack).mean(axis=0) / run.units.length.size
            axes.set_title("near ({:.4g}, {:.4g}, {:.4g})".format(*np.round(centre, 6) + 0),
                           fontsize="medium")
    slenderness = max(axes.get_data_ratio() for axes in panels)
    figure.set_figheight(1.4 + 15 * slenderness if is_long else
                         figure.get_figheight() * np.clip(0.25 + 0.7 * slenderness, 0.5, 1.3))

    start, end = (run.units.time.text(profile["time"][0]) for profile in (first, last))
    title = f"t = {end}" + ("" if first is last else f", with outlines from {start} (yellow) on")
    if any(run.mirrors_of(crack) for crack in cracks):
        title += "; mirrored in the symmetry planes"
    figure.suptitle(title, fontsize="medium")
    return figure
