"""The cracks of a 3D run, each seen along its normal."""

from typing import Any, List, Optional

import numpy as np
from matplotlib import cm
from matplotlib.figure import Figure

from .cracks import cell_size, points_of, principal_axes, split_cracks
from .figures import make_grid
from .results import Table


class Plane:
    """A raster in the plane of a crack, with a rim of empty pixels."""

    def __init__(self, crack: Table, size: float) -> None:
        points = points_of(crack)
        self.normal = principal_axes(crack)[2]
        across = int(np.argmax(np.abs(self.normal)))
        if self.normal[across] > 0.999:
            self.normal = np.eye(3)[across]
            self.basis = np.delete(np.eye(3), across, axis=0)
            self.labels = [f"{name} (m)" for name in "xyz" if name != "xyz"[across]]
            pixel = size
        else:
            strike = np.cross(np.eye(3)[np.argmin(np.abs(self.normal))], self.normal)
            strike /= np.linalg.norm(strike)
            self.basis = np.array([strike, np.cross(self.normal, strike)])
            self.labels = ["along ({:.2f}, {:.2f}, {:.2f}) (m)".format(*axis.round(2) + 0)
                           for axis in self.basis]
            pixel = 1.8 * size  # Slanting cells would leave smaller ones empty.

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


def draw_crack(axes: Any, crack: Table, profiles: List[Table]) -> None:
    plane = Plane(crack, cell_size(profiles[-1]))
    aperture = plane.total(crack, crack["aperture"]) / np.ma.masked_equal(plane.total(crack), 0)
    image = axes.pcolormesh(*plane.edges, 1e3 * aperture, cmap="Blues", vmin=0)
    axes.figure.colorbar(image, ax=axes, label="aperture (mm)")

    centres = [(edges[1:] + edges[:-1]) / 2 for edges in plane.edges]
    for profile, color in zip(profiles, cm.autumn(np.linspace(0.8, 0, len(profiles)))):
        is_cracked = plane.total(profile) > 0
        if is_cracked.any():
            axes.contour(*centres, is_cracked, [0.5], colors=[color], linewidths=1)
    axes.set(xlabel=plane.labels[0], ylabel=plane.labels[1], aspect="equal")


def draw_footprint(profiles: List[Table]) -> Figure:
    """The aperture at the last time and the outline at each, of the six largest cracks."""
    cracks = sorted(split_cracks(profiles[-1]), key=lambda crack: -len(crack["x"]))[:6]
    figure, panels = make_grid(len(cracks), height=4.4)
    for axes, crack in zip(panels, cracks):
        draw_crack(axes, crack, profiles)
        if len(cracks) > 1:
            axes.set_title("near ({:.3g}, {:.3g}, {:.3g})".format(
                *np.round(points_of(crack).mean(axis=0), 6) + 0), fontsize="medium")
    first, last = profiles[0]["time"][0], profiles[-1]["time"][0]
    figure.suptitle(f"Outlines from t = {first:g} s (yellow) to {last:g} s (red)"
                    if len(profiles) > 1 else f"t = {last:g} s", fontsize="medium")
    return figure
