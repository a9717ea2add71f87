"""The columns of statistics.csv against time."""

from typing import Any, Sequence

from matplotlib.figure import Figure

from .figures import REFERENCE, label, make_figure
from .results import Table


def draw_columns(axes: Any, table: Table, prefixes: Sequence[str], title: str,
                 unit: float = 1) -> None:
    """Draws every column whose name has one of the prefixes, each with its reference."""
    names = [name for name in table if name.startswith(tuple(prefixes))]
    for name in names:
        axes.plot(table["time"], table[name] / unit, label=name.replace("_", " "))
    for k, name in enumerate(n for n in names if "reference_" + n in table):
        axes.plot(table["time"], table["reference_" + name] / unit, **REFERENCE,
                  label=None if k else "sharp crack")
    label(axes, "time (s)", title)


def draw_histories(table: Table) -> Figure:
    figure, axes = make_figure(2, 2)
    is_2d = "crack_length" in table
    draw_columns(axes[0, 0], table, ["crack_length", "fluid_length", "crack_area", "fluid_area"],
                 "length (m)" if is_2d else "area (m²)")
    draw_columns(axes[0, 1], table, ["inlet_aperture", "probe_aperture"], "aperture (mm)", 1e-3)
    has_reference = "error_crack_length" in table
    draw_columns(axes[1, 0], table,
                 ["inlet_net_pressure"] if has_reference else ["inlet_pressure", "probe_pressure"],
                 "pressure (MPa)", 1e6)
    if has_reference:
        draw_columns(axes[1, 1], table, ["error_"], "error (%)", 0.01)
        bottom, top = axes[1, 1].get_ylim()
        axes[1, 1].set_ylim(max(bottom, -10), min(top, 10))
    else:
        draw_columns(axes[1, 1], table, [name for name in table if name.endswith("_volume")],
                     "volume (m²)" if is_2d else "volume (m³)")
    return figure
