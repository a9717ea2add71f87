"""Aperture and pressure along the crack."""

from typing import Any, List, Optional, Tuple

import numpy as np
from matplotlib import cm
from matplotlib.figure import Figure

from .cracks import points_of, principal_axes, split_cracks
from .figures import REFERENCE, label, make_figure
from .results import Profiles, Table
from .run import Run
from .units import Units


def at_few_times(profiles: Profiles) -> List[Tuple[Tuple[Table, Optional[Table]], Any]]:
    """Five at most, up to the last, each with its colour."""
    shown = profiles[::-1][::(len(profiles) + 4) // 5][::-1]
    return list(zip(shown, cm.viridis(np.linspace(0, 0.85, len(shown)))))


def draw_quantity(axes: Any, profiles: Profiles, name: str, units: Units) -> None:
    """The aperture, the slip or the pressure."""
    shown, unit = at_few_times(profiles), getattr(units, name)
    for (profile, _), color in shown:
        axes.plot(profile["distance"] / units.length.size, profile[name] / unit.size, ".",
                  markersize=4, color=color, label=units.time.text(profile["time"][0]))

    # The sharp crack's pressure may be singular at its tip, and at a radial inlet.
    bottom, top = axes.get_ylim()
    for k, reference in enumerate(r for (_, r), _ in shown if r is not None):
        axes.plot(reference["distance"] / units.length.size, reference[name] / unit.size,
                  **REFERENCE, label=None if k else "sharp crack")
    axes.set_ylim(bottom, top + 0.05 * (top - bottom))
    label(axes, units.length.title("distance from the inlet"), unit.title(name))


def draw_each_crack(axes: Any, cracks: List[Table], name: str, units: Units) -> None:
    unit = getattr(units, name)
    for crack in cracks:
        points = points_of(crack) / units.length.size
        centre = points.mean(axis=0)
        place = ", ".join(f"{x:.3g}" for x in centre.round(6) + 0)
        position = (np.linalg.norm(points - centre, axis=1) if "z" in crack
                    else (points - centre) @ principal_axes(crack)[0])
        axes.plot(position, crack[name] / unit.size, ".", markersize=4,
                  label=f"near ({place})" if len(cracks) <= 10 else None)
    axes.set_title("t = " + units.time.text(cracks[0]["time"][0]), fontsize="medium")
    label(axes, units.length.title("position from the centre of each crack"), unit.title(name))


def draw_profiles(run: Run) -> Figure:
    """One crack at several times, or else each crack at the last time."""
    profiles, has_inlet = run.profiles(), "inlet_pressure" in run.statistics
    last, reference = profiles[-1]
    cracks = split_cracks(last)
    figure, (row,) = make_figure(1, 2, height=3.8)
    for axes, name in zip(row, ("aperture", "pressure")):
        if reference is not None or (has_inlet and len(cracks) == 1):
            draw_quantity(axes, profiles, name, run.units)
        else:
            draw_each_crack(axes, cracks, name, run.units)
    return figure
