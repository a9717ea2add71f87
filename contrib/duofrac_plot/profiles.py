"""Aperture and pressure along the crack."""

from typing import Any, List, Optional, Tuple

import numpy as np
from matplotlib import cm
from matplotlib.figure import Figure

from .figures import REFERENCE, label, make_figure
from .results import Table

Profiles = List[Tuple[Table, Optional[Table]]]


def draw_quantity(axes: Any, profiles: Profiles, name: str, title: str, unit: float) -> None:
    """At five times at most."""
    shown = profiles[::-1][::(len(profiles) + 4) // 5][::-1]
    for (profile, _), color in zip(shown, cm.viridis(np.linspace(0, 0.85, len(shown)))):
        axes.plot(profile["distance"], profile[name] / unit, ".", markersize=4, color=color,
                  label=f"{profile['time'][0]:g} s")

    # The sharp crack's pressure may be singular at its tip.
    bottom, top = axes.get_ylim()
    for k, reference in enumerate(r for _, r in shown if r is not None):
        axes.plot(reference["distance"], reference[name] / unit, **REFERENCE,
                  label=None if k else "sharp crack")
    axes.set_ylim(bottom, top + 0.05 * (top - bottom))
    label(axes, "distance from the inlet (m)", title)


def draw_profiles(profiles: Profiles) -> Figure:
    figure, axes = make_figure(1, 2, height=3.8)
    draw_quantity(axes[0, 0], profiles, "aperture", "aperture (mm)", 1e-3)
    draw_quantity(axes[0, 1], profiles, "pressure", "pressure (MPa)", 1e6)
    return figure
