"""Several runs in one figure."""

from typing import Any, List

from matplotlib.figure import Figure

from .figures import label, make_grid
from .results import NotDrawable
from .run import Run
from .time_axis import label_history


def add_legend(axes: Any, names: List[str]) -> None:
    """Matplotlib would leave out a name that starts with _, and set $...$ as mathematics."""
    legend = axes.legend(axes.lines, ["run"] * len(names), fontsize="small")
    for text, name in zip(legend.get_texts(), names):
        text.set_text(name.replace("$", r"\$"))


def draw_comparison(runs: List[Run], labels: List[str]) -> Figure:
    """The columns that all of the runs have, and the aperture along each crack."""
    if len({run.is_2d for run in runs}) > 1:
        raise NotDrawable("2D and 3D runs measure different things. Compare each kind apart.")
    units = runs[0].units
    choices = [[("crack_length", units.length), ("crack_radius", units.length),
                ("crack_area", units.area)],
               [("inlet_aperture", units.aperture), ("probe_aperture_1", units.aperture)],
               [("inlet_net_pressure", units.pressure), ("inlet_pressure", units.pressure),
                ("probe_pressure_1", units.pressure)]]
    shared = [[c for c in group if all(c[0] in run.statistics for run in runs)]
              for group in choices]
    columns = [group[0] for group in shared if group]
    longest = max(runs, key=lambda run: run.statistics["time"][-1])
    has_profiles = all(run.all_profiles for run in runs)

    figure, panels = make_grid(len(columns) + has_profiles)
    for axes, (column, unit) in zip(panels, columns):
        for run in runs:
            time = run.statistics["time"] / units.time.size
            axes.plot(time, run.statistics[column] / unit.size, "o-" if len(time) < 10 else "-")
        label_history(axes, longest, unit.title(column.replace("_", " ")))
        add_legend(axes, labels)
    if has_profiles:
        profiles = [run.profiles()[-1][0] for run in runs]
        for profile in profiles:
            panels[-1].plot(profile["distance"] / units.length.size,
                            profile["aperture"] / units.aperture.size, ".", markersize=4)
        label(panels[-1], units.length.title("distance from the inlet"),
              units.aperture.title("aperture"))
        add_legend(panels[-1], [f"{name}, {units.time.text(profile['time'][0])}"
                                for name, profile in zip(labels, profiles)])
    return figure
