"""Aperture and pressure along the crack."""

from typing import Any, List, Optional, Tuple

import numpy as np
from matplotlib import cm
from matplotlib.figure import Figure

from .cracks import points_of, principal_axes, split_cracks
from .figures import REFERENCE, label, make_figure
from .results import Table

Profiles = List[Tuple[Table, Optional[Table]]]


def draw_quantity(axes: Any, profiles: Profiles, name: str, title: str, unit: float) -> None:
    """At five times at most."""
    shown = profiles[::-1][::(len(profiles) + 4) // 5][::-1]
    for (profile, _), color in zip(shown, cm.viridis(np.linspace(0, 0.85, len(shown)))):
        axes.plot(profile["distance"], profile[name] / unit, ".", markersize=4, color=color,
                  label=f"{profile['time'][0]:g} s")

    # The sharp crack's pressure may be singular at its tip, and at a radial inlet.
    bottom, top = axes.get_ylim()
    for k, reference in enumerate(r for _, r in shown if r is not None):
        axes.plot(reference["distance"], reference[name] / unit, **REFERENCE,
                  label=None if k else "sharp crack")
    axes.set_ylim(bottom, top + 0.05 * (top - bottom))
    label(axes, "distance from the inlet (m)", title)


def draw_each_crack(axes: Any, cracks: List[Table], name: str, title: str, unit: float) -> None:
    for crack in cracks:
        points = points_of(crack)
        centre = points.mean(axis=0)
        place = ", ".join(f"{x:.3g}" for x in centre.round(6) + 0)
        position = (np.linalg.norm(points - centre, axis=1) if "z" in crack
                    else (points - centre) @ principal_axes(crack)[0])
        axes.plot(position, crack[name] / unit, ".", markersize=4,
                  label=f"near ({place})" if len(cracks) <= 10 else None)
    axes.set_title(f"t = {cracks[0]['time'][0]:g} s", fontsize="medium")
    label(axes, "position from the centre of each crack (m)", title)


def draw_profiles(profiles: Profiles, has_inlet: bool) -> Figure:
    """One crack at several times, or else each crack at the last time."""
    last, reference = profiles[-1]
    cracks = split_cracks(last)
    figure, (row,) = make_figure(1, 2, height=3.8)
    for axes, quantity in zip(row, [("aperture", "aperture (mm)", 1e-3),
                                    ("pressure", "pressure (MPa)", 1e6)]):
        if reference is not None or (has_inlet and len(cracks) == 1):
            draw_quantity(axes, profiles, *quantity)
        else:
            draw_each_crack(axes, cracks, *quantity)
    return figure
