"""The opening against depth, beside the log of the stress."""

from typing import Tuple

import numpy as np
from matplotlib.figure import Figure

from .cracks import cell_size, mirrored, split_cracks
from .figures import label
from .profiles import at_few_times
from .results import NotDrawable, Table, read_table
from .run import Run


def widest_by_height(crack: Table, vertical: str, size: float) -> Tuple[np.ndarray, np.ndarray]:
    """The height and the greatest aperture of each row of cells."""
    order = np.argsort(crack[vertical])
    heights = crack[vertical][order]
    starts = np.unique(np.round((heights - heights[0]) / size), return_index=True)[1]
    return heights[starts], np.maximum.reduceat(crack["aperture"][order], starts)


def draw_opening(run: Run) -> Figure:
    if not (run.directory / "in-situ.csv").exists():
        raise NotDrawable("the run has no in-situ.csv: its rock does not vary with depth.")
    log, units = read_table(run.directory / "in-situ.csv"), run.units
    vertical = "y" if run.is_2d else "z"
    last = split_cracks(run.profiles()[-1][0])[0]
    size = cell_size(last)
    if np.ptp(last[vertical]) < 2 * size:
        raise NotDrawable("the crack is horizontal.")
    mirrors = [mirror for mirror in run.mirrors_of(last) if mirror[0] == vertical]
    heights = mirrored(last, mirrors)[vertical]
    top, bottom = (heights.max() + 0.3 * np.ptp(heights), heights.min() - 0.3 * np.ptp(heights))
    log = mirrored(log, mirrors)
    rows = [row for row in np.argsort(log[vertical]) if bottom <= log[vertical][row] <= top]

    tracks = [("normal_stress", units.pressure, "stress across the crack")]
    if np.ptp(log["young_modulus"][rows]) > 0:
        tracks.append(("young_modulus", units.modulus, "Young modulus"))
    figure = Figure(figsize=(4.4 + 2.8 * len(tracks), 5.2), layout="constrained")
    *panels, axes = figure.subplots(1, len(tracks) + 1, sharey=True,
                                    width_ratios=[2] * len(tracks) + [3])
    for panel, (column, unit, name) in zip(panels, tracks):
        panel.plot(log[column][rows] / unit.size, -log[vertical][rows] / units.length.size, "k")
        label(panel, unit.title(name), units.length.title("depth") if panel is panels[0] else "")
    for (profile, _), color in at_few_times(run.profiles()):
        height, aperture = widest_by_height(mirrored(split_cracks(profile)[0], mirrors),
                                            vertical, size)
        axes.plot(aperture / units.aperture.size, -height / units.length.size, ".-", color=color,
                  markersize=4, label=units.time.text(profile["time"][0]))
    label(axes, units.aperture.title("aperture" if run.is_2d else "greatest aperture"), "")
    axes.set(xlim=(0, None), ylim=(-bottom / units.length.size, -top / units.length.size))
    return figure
