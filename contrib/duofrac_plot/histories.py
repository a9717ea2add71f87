"""The columns of statistics.csv against time."""

from typing import Any, List, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from .figures import REFERENCE, make_grid
from .results import Table
from .run import Run
from .time_axis import label_history
from .units import PERCENT, Unit, Units


class Panel(NamedTuple):
    columns: List[str]
    title: str
    unit: Unit


def choose_panels(table: Table, units: Units) -> List[Panel]:
    def starting(*prefixes: str) -> List[str]:
        return [name for name in table if name.startswith(prefixes)]

    is_2d = "crack_length" in table
    if "crack_radius" in table:
        size = Panel(starting("crack_radius", "fluid_radius"), "radius", units.length)
    else:
        size = Panel(starting("crack_length", "fluid_length", "crack_area", "fluid_area"),
                     *(("length", units.length) if is_2d else ("area", units.area)))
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
    has_slipped = "seismic_moment" in table and table["seismic_moment"].any()

    panels = [size,
              Panel(starting("inlet_aperture", "probe_aperture"), "aperture", units.aperture),
              Panel(starting("slipped_"), "slipped " + ("length" if is_2d else "area"),
                    units.length if is_2d else units.area),
              Panel(starting("seismic_moment"), "seismic moment",
                    Unit("N m/m" if is_2d else "N m", 1)),
              Panel(starting("probe_slip") if has_slipped else [], "slip", units.slip),
              Panel(pressures, "pressure", units.pressure),
              Panel(rates, "rate", units.rate),
              Panel(starting("reaction_"), "force", units.force),
              Panel(volumes, "volume", units.volume),
              Panel(errors, "error", PERCENT)]
    return [panel for panel in panels if any(table[name].any() for name in panel.columns)] or [size]


def draw_panel(axes: Any, run: Run, panel: Panel) -> None:
    """Draws each column with its reference."""
    table = run.statistics
    time = table["time"] / run.units.time.size
    is_short = len(time) < 10
    for name in panel.columns:
        axes.plot(time, table[name] / panel.unit.size, "o-" if is_short else "-",
                  label=name.replace("_", " "))
    for k, name in enumerate(n for n in panel.columns if "reference_" + n in table):
        axes.plot(time, table["reference_" + name] / panel.unit.size, **REFERENCE,
                  marker="x" if is_short else None, label=None if k else "sharp crack")
    if panel.unit == PERCENT:
        # Early errors may be huge. They are cut off, but the last ones never are.
        limit = max([10] + [1.2 * abs(table[name][-1]) / PERCENT.size for name in panel.columns])
        bottom, top = axes.get_ylim()
        axes.set_ylim(max(bottom, -limit), min(top, limit))
    label_history(axes, run, panel.unit.title(panel.title))


def draw_histories(run: Run) -> Figure:
    panels = choose_panels(run.statistics, run.units)
    figure, grid = make_grid(len(panels))
    for axes, panel in zip(grid, panels):
        draw_panel(axes, run, panel)
    return figure
