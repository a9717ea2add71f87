"""The columns of statistics.csv against time."""

from typing import Any, List, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from .figures import REFERENCE, label, make_grid
from .results import Table

PERCENT = 0.01


class Panel(NamedTuple):
    columns: List[str]
    title: str
    unit: float = 1


def choose_panels(table: Table) -> List[Panel]:
    def starting(*prefixes: str) -> List[str]:
        return [name for name in table if name.startswith(prefixes)]

    is_2d = "crack_length" in table
    if "crack_radius" in table:
        size = Panel(starting("crack_radius", "fluid_radius"), "radius (m)")
    else:
        size = Panel(starting("crack_length", "fluid_length", "crack_area", "fluid_area"),
                     "length (m)" if is_2d else "area (m²)")
    pressures = (["inlet_net_pressure"] if "error_inlet_net_pressure" in table
                 else starting("well_pressure", "inlet_pressure", "probe_pressure"))
    errors = starting("error_")
    volumes = [name for name in table if name.endswith("_volume") and table[name].any()
               and not name.startswith(("reference_", "error_"))]
    if errors and "leaked_volume" not in volumes:
        volumes = [name for name in volumes if "error_" + name in table]
    rates = starting("inlet_rate")
    if len(rates) == 1 and np.allclose(table[rates[0]], table[rates[0]][-1], rtol=1e-6, atol=0):
        rates = []

    panels = [size,
              Panel(starting("inlet_aperture", "probe_aperture"), "aperture (mm)", 1e-3),
              Panel(pressures, "pressure (MPa)", 1e6),
              Panel(rates, "rate (m²/s)" if is_2d else "rate (m³/s)"),
              Panel(starting("reaction_"), "force (kN/m)" if is_2d else "force (kN)", 1e3),
              Panel(volumes, "volume (m²)" if is_2d else "volume (m³)"),
              Panel(errors, "error (%)", PERCENT)]
    return [panel for panel in panels if any(table[name].any() for name in panel.columns)] or [size]


def draw_panel(axes: Any, table: Table, panel: Panel) -> None:
    """Draws each column with its reference."""
    time = table["time"]
    is_short = len(time) < 10
    for name in panel.columns:
        axes.plot(time, table[name] / panel.unit, "o-" if is_short else "-",
                  label=name.replace("_", " "))
    for k, name in enumerate(n for n in panel.columns if "reference_" + n in table):
        axes.plot(time, table["reference_" + name] / panel.unit, **REFERENCE,
                  marker="x" if is_short else None, label=None if k else "sharp crack")
    if panel.unit == PERCENT:
        # Early errors may be huge. They are cut off, but the last ones never are.
        limit = max([10] + [1.2 * abs(table[name][-1]) / PERCENT for name in panel.columns])
        bottom, top = axes.get_ylim()
        axes.set_ylim(max(bottom, -limit), min(top, limit))
    label(axes, "time (s)", panel.title)


def draw_histories(table: Table) -> Figure:
    panels = choose_panels(table)
    figure, grid = make_grid(len(panels))
    for axes, panel in zip(grid, panels):
        draw_panel(axes, table, panel)
    return figure
