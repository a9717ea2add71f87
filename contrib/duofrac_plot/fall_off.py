"""The diagnostic plots of the pressure after the pump has stopped."""

from typing import Any, Optional, Tuple

import numpy as np
from matplotlib.figure import Figure

from .figures import label, make_figure, make_grid
from .results import NotDrawable
from .run import Run


def g_function(waited: np.ndarray) -> np.ndarray:
    """Nolte's G for slight leak-off, of the time since the shut-in over that of pumping."""
    return 16 / (3 * np.pi) * ((1 + waited)**1.5 - waited**1.5 - 1)


def find_pumping(run: Run) -> Tuple[float, Optional[float], float]:
    """When the pump starts, when it first stops if it does, and when that pause ends."""
    edges, rate = np.append(0, run.statistics["time"]), run.rate
    # A well that stores fluid goes on feeding the crack a little.
    is_pumping = np.abs(rate) > 0.05 * rate.max()
    if rate.max() <= 0:
        raise NotDrawable("nothing was injected.")
    first = int(np.argmax(rate > 1e-6 * rate.max()))
    is_idle = ~is_pumping & np.maximum.accumulate(is_pumping)
    stop = run.options.shut_in
    if stop is None and is_idle.any():
        # If the pump stopped within a step, that step's mean rate tells how long it ran.
        k = int(np.argmax(is_idle))
        stop = edges[k]
        if k > 1 and 0 < rate[k - 1] + rate[k] < rate[k - 2]:
            stop = edges[k - 1] + (edges[k] - edges[k - 1]) * rate[k - 1] / rate[k - 2]
    if stop is None:
        return edges[first], None, edges[-1]
    has_paused = np.maximum.accumulate(is_idle & (edges[1:] > stop))
    # Once the crack has shut, the well empties into it faster, but at a falling pressure.
    is_driven = (rate < 0) | (np.diff(run.statistics["inlet_pressure"], prepend=0) > 0)
    restarts = np.flatnonzero(is_pumping & has_paused & is_driven)
    return edges[first], stop, edges[restarts[0]] if len(restarts) else edges[-1]


class FallOff:
    """The inlet's pressure from the shut-in until the pump starts again."""

    def __init__(self, run: Run) -> None:
        start, stop, end = find_pumping(run)
        time, pressure = run.statistics["time"], run.statistics["inlet_pressure"]
        if stop is None or stop <= start or ((time > stop) & (time <= end)).sum() < 3:
            raise NotDrawable("the run has no shut-in of three steps or more. If the rate into "
                              "the crack does not show it, give its time with --shut-in.")
        self.rows = rows = (time > stop) & (time <= end)
        self.title = f"Shut in at {run.units.time.text(stop)}"
        self.waited = np.append(0, time[rows] - stop)
        self.pressure = np.append(np.interp(stop, time, pressure), pressure[rows])
        self.g = g_function(self.waited / (stop - start))

    def slope_times(self, variable: np.ndarray) -> np.ndarray:
        """The variable times the rate at which the pressure falls with it."""
        return -variable * np.gradient(self.pressure, variable)


def draw_g_function(run: Run) -> Figure:
    fall, unit = FallOff(run), run.units.pressure
    figure, ((axes,),) = make_figure(1, 1, height=4, width=7.2)
    axes.plot(fall.g, fall.pressure / unit.size, color="C3")
    label(axes, "G", unit.title("inlet pressure p"))
    axes.yaxis.label.set_color("C3")
    axes.set_title(fall.title, fontsize="medium")
    slope = axes.twinx()
    slope.plot(fall.g, fall.slope_times(fall.g) / unit.size, color="C0")
    # Under Carter's law the pressure collapses once the crack has shut, which would hide the rest.
    # By default the faces touch at a tenth of their widest opening.
    aperture = run.statistics.get("inlet_aperture", fall.rows)[fall.rows]
    n_open = int((aperture > 0.1 * aperture.max()).sum())
    if 3 <= n_open < len(fall.g) - 1:
        usual = np.median(fall.slope_times(fall.g)[1:n_open]) / unit.size
        if slope.get_ylim()[1] > 20 * usual > 0:
            slope.set_ylim(0, 4 * usual)
            first, at_closure = fall.pressure[[0, n_open - 1]] / unit.size
            axes.set_ylim(2 * at_closure - first, first)
    slope.set_ylabel(unit.title("−G dp/dG"), color="C0")
    return figure


def plot_positive(axes: Any, x: np.ndarray, y: np.ndarray, name: str) -> None:
    shown = (x > 0) & (y > 0)
    axes.loglog(x[shown], y[shown], ".-", label=name)
    axes.grid(alpha=0.3, which="both")
    axes.legend(fontsize="small")


def draw_log_log(run: Run) -> Figure:
    start, stop, end = find_pumping(run)
    time, units = run.statistics["time"], run.units
    net = 0 * time if run.net_pressure is None else run.net_pressure
    pumped = (time > start) & (time <= (stop or end)) & (net > 0)
    try:
        fall: Optional[FallOff] = FallOff(run)
    except NotDrawable:
        fall = None
    has_pumping = pumped.sum() > 2
    has_fall = fall is not None and (fall.pressure < fall.pressure[0]).any()
    if not has_pumping and not has_fall:
        raise NotDrawable("the run has neither a net pressure nor a fall-off over three steps.")

    figure, panels = make_grid(int(has_pumping) + int(has_fall), height=3.8)
    if has_pumping:
        plot_positive(panels[0], (time[pumped] - start) / units.time.size,
                      net[pumped] / units.pressure.size, "net pressure")
        panels[0].set(xlabel=units.time.title("time of pumping"),
                      ylabel=units.pressure.title("pressure"))
    if fall is not None and has_fall:
        for name, values in (("Δp", fall.pressure[0] - fall.pressure),
                             ("Δt dΔp/dΔt", fall.slope_times(fall.waited))):
            plot_positive(panels[-1], fall.waited / units.time.size,
                          values / units.pressure.size, name)
        panels[-1].set(xlabel=units.time.title("time Δt since the shut-in"),
                       ylabel=units.pressure.title("fall of the pressure"))
        panels[-1].set_title(fall.title, fontsize="medium")
    return figure
