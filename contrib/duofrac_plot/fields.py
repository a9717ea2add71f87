"""The fields around the crack, on the mesh."""

from pathlib import Path
from typing import Any, List, NamedTuple, Optional, Tuple

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from .results import Table, list_snapshots, read_fields
from .run import Run
from .units import NONE, Unit, Units


class Panel(NamedTuple):
    name: str
    title: str
    unit: Unit = NONE
    colors: str = "viridis"
    limits: Optional[Tuple[float, float]] = None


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


def load_plane(run: Run, file: Path) -> Table:
    """The fields that the panels show, with the points in the unit of the axes."""
    fields = read_fields(file, 4) if run.is_2d else cut_to_plane(read_fields(file, 8))
    return {**fields, "points": fields["points"] / run.units.length.size,
            "displacement_norm": np.linalg.norm(fields["displacement"], axis=2, keepdims=True)}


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


def draw_field(axes: Any, fields: Table, panel: Panel, corners: np.ndarray) -> None:
    # The edges of cells only a few pixels wide would hide the field.
    finest = np.ptp(fields["points"], axis=1).max(axis=1).min()
    edge_width = 0.2 if np.ptp(corners, axis=0).min() < 100 * finest else 0
    cells = PolyCollection(fields["points"][:, [0, 1, 3, 2], :2], cmap=panel.colors,
                           array=fields[panel.name].mean(axis=(1, 2)) / panel.unit.size,
                           edgecolors=(0.5, 0.5, 0.5, 0.4), linewidths=edge_width,
                           antialiased=edge_width > 0, clim=panel.limits)
    axes.add_collection(cells)
    axes.set(xlim=corners[:, 0], ylim=corners[:, 1], aspect="equal")
    axes.figure.colorbar(cells, cax=axes.inset_axes([1.02, 0, 0.02, 1]),
                         label=panel.unit.title(panel.title))


def choose_fields(fields: Table, units: Units) -> List[Panel]:
    panels = [Panel("phase_field", "phase field", colors="magma")]
    if fields["crack_pressure"].any():
        panels.append(Panel("crack_pressure", "$p_c$", units.pressure))
    else:
        panels.append(Panel("displacement_norm", "displacement", units.aperture))
    if np.ptp(fields["pore_pressure"]) > 1e-9 * np.ptp(fields["crack_pressure"]):
        panels.append(Panel("pore_pressure", "$p_p$", units.pressure))
    elif fields["crack_pressure"].any():
        panels.append(Panel("saturation", "saturation", colors="Blues"))
    else:
        panels.append(Panel("aperture", "aperture", units.aperture, "Blues"))
    return panels


def draw_snapshot(time: float, fields: Table, panels: List[Panel], corners: np.ndarray,
                  units: Units) -> Figure:
    width, height = np.ptp(corners, axis=0)
    is_wide = width > 2.5 * height
    size = (9.6, 1.2 + 25 * height / width) if is_wide else (13, min(0.8 + 3.4 * height / width, 7))
    figure = Figure(figsize=size, layout="constrained")
    grid = figure.subplots(*((3, 1) if is_wide else (1, 3)))
    for axes, panel in zip(grid, panels):
        draw_field(axes, fields, panel, corners)
    figure.suptitle(f"t = {units.time.text(time)}; lengths in {units.length.name}")
    return figure


def draw_fields(run: Run) -> Figure:
    snapshots = list_snapshots(run.directory)
    time, file = snapshots[run.nearest([time for time, _ in snapshots])]
    fields = load_plane(run, file)
    return draw_snapshot(time, fields, choose_fields(fields, run.units), window(fields), run.units)
