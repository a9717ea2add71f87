"""The fields around the crack, on the mesh."""

from typing import Any, List, Tuple

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from .results import Table


def cut_to_plane(fields: Table) -> Table:
    """Of 3D fields, the cells in the plane that holds most of the crack, as if they were 2D."""
    points = fields["points"]
    centres = points.mean(axis=1)
    damage = 1 - fields["phase_field"].mean(axis=(1, 2))
    broken = centres[damage >= 0.9 * damage.max()]
    axis = int(np.argmin(np.ptp(broken, axis=0)))
    level = np.median(broken[:, axis])
    cells = (points[:, :, axis].min(axis=1) <= level) & (level < points[:, :, axis].max(axis=1))
    face = [corner for corner in range(8) if not corner >> axis & 1]
    cut = {name: values[cells][:, face] for name, values in fields.items()}
    cut["points"] = np.delete(cut["points"], axis, axis=2)
    return cut


def window(fields: Table) -> np.ndarray:
    """The lower and upper corner of the damage and its surroundings, or of the whole mesh."""
    points = fields["points"][:, :, :2].reshape(-1, 2)
    damaged = points[fields["phase_field"].ravel() < 0.9]
    lower, upper = points.min(axis=0), points.max(axis=0)
    if len(damaged) > 0:
        margin = 0.08 * np.ptp(damaged, axis=0).max()
        lower = np.maximum(lower, damaged.min(axis=0) - margin)
        upper = np.minimum(upper, damaged.max(axis=0) + margin)
    return np.array([lower, upper])


def draw_field(axes: Any, fields: Table, name: str, title: str, unit: float = 1,
               colors: str = "viridis") -> None:
    corners = window(fields)
    # The edges of cells only a few pixels wide would hide the field.
    finest = np.ptp(fields["points"], axis=1).max(axis=1).min()
    edge_width = 0.2 if np.ptp(corners, axis=0).min() < 100 * finest else 0
    cells = PolyCollection(fields["points"][:, [0, 1, 3, 2], :2], cmap=colors,
                           array=fields[name].mean(axis=(1, 2)) / unit,
                           edgecolors=(0.5, 0.5, 0.5, 0.4), linewidths=edge_width,
                           antialiased=edge_width > 0)
    axes.add_collection(cells)
    axes.set(xlim=corners[:, 0], ylim=corners[:, 1], aspect="equal")
    axes.figure.colorbar(cells, cax=axes.inset_axes([1.02, 0, 0.02, 1]), label=title)


def choose_fields(fields: Table) -> List[Tuple[str, str, float, str]]:
    """The arguments of draw_field for each of three panels."""
    panels = [("phase_field", "phase field", 1.0, "magma")]
    if fields["crack_pressure"].any():
        panels.append(("crack_pressure", "$p_c$ (MPa)", 1e6, "viridis"))
    else:
        panels.append(("displacement_norm", "displacement (mm)", 1e-3, "viridis"))
    if np.ptp(fields["pore_pressure"]) > 1e-9 * np.ptp(fields["crack_pressure"]):
        panels.append(("pore_pressure", "$p_p$ (MPa)", 1e6, "viridis"))
    elif fields["crack_pressure"].any():
        panels.append(("saturation", "saturation", 1, "Blues"))
    else:
        panels.append(("aperture", "aperture (mm)", 1e-3, "Blues"))
    return panels


def draw_fields(time: float, fields: Table) -> Figure:
    if fields["points"].shape[1] == 8:
        fields = cut_to_plane(fields)
    fields = {**fields,
              "displacement_norm": np.linalg.norm(fields["displacement"], axis=2, keepdims=True)}

    width, height = np.ptp(window(fields), axis=0)
    is_wide = width > 2.5 * height
    size = (9.6, 1.2 + 25 * height / width) if is_wide else (13, min(0.8 + 3.4 * height / width, 7))
    figure = Figure(figsize=size, layout="constrained")
    grid = figure.subplots(*((3, 1) if is_wide else (1, 3)))
    for axes, panel in zip(grid, choose_fields(fields)):
        draw_field(axes, fields, *panel)
    figure.suptitle(f"t = {time:g} s; lengths in m")
    return figure
