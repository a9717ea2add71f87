"""How a job went: the pressure with the rate, and the tips."""

import numpy as np
from matplotlib.figure import Figure

from .cracks import cell_size
from .figures import make_figure, make_grid
from .results import NotDrawable, Table
from .run import Run
from .time_axis import label_history


def draw_pressure(run: Run) -> Figure:
    units, time = run.units, run.statistics["time"] / run.units.time.size
    rate, net = run.rate / units.rate.size, run.net_pressure
    name, pressure = (("inlet pressure", run.statistics["inlet_pressure"]) if net is None
                      else ("net pressure", net))
    figure, ((axes,),) = make_figure(1, 1, height=4, width=7.2)
    axes.plot(time, pressure / units.pressure.size, "o-" if len(time) < 10 else "-", color="C3")
    label_history(axes, run, units.pressure.title(name))
    axes.yaxis.label.set_color("C3")
    if net is not None and net.max() > 0 > net.min() + net.max() / 2:
        # A shut crack's pressure can lie far below the stress.
        axes.set_ylim(np.array([-0.2, 1.1]) * net.max() / units.pressure.size)

    # A row holds the mean rate of the step that ends at its time.
    pump = axes.twinx()
    pump.stairs(rate, np.append(0, time), color="C0", fill=True, alpha=0.2)
    pump.set_ylabel(units.rate.title("rate into the computed domain"), color="C0")
    pump.set_ylim(top=2 * np.abs(rate).max() or 1)
    return figure


def find_extents(run: Run) -> Table:
    """The columns crack_min_x and so on. Without them, the outermost cells of the profiles."""
    if "crack_min_x" in run.statistics:
        return run.statistics
    profiles = [profile for profile, _ in run.profiles()]
    extents = {"time": np.array([profile["time"][0] for profile in profiles])}
    for axis in "xy" if run.is_2d else "xyz":
        extents["crack_min_" + axis] = np.array([profile[axis].min() for profile in profiles])
        extents["crack_max_" + axis] = np.array([profile[axis].max() for profile in profiles])
    return extents


def draw_tips(run: Run) -> Figure:
    """A panel for each axis along which the crack extends."""
    extents, units = find_extents(run), run.units
    thickness = 2 * cell_size(run.profiles()[-1][0])
    shown = [axis for axis in ("xy" if run.is_2d else "xyz")
             if (extents["crack_max_" + axis] - extents["crack_min_" + axis] > thickness).any()]
    if not shown or len(extents["time"]) < 2:
        raise NotDrawable("the run has no crack at two or more times.")
    figure, panels = make_grid(len(shown))
    for axes, axis in zip(panels, shown):
        for end, name in (("max", "greatest"), ("min", "least")):
            axes.plot(extents["time"] / units.time.size,
                      extents[f"crack_{end}_{axis}"] / units.length.size,
                      "o-" if len(extents["time"]) <= 10 else "-", label=f"{name} {axis}")
        label_history(axes, run, units.length.title(f"{axis} of the tips"))
    return figure
