"""An axis of time on which minutes stay readable beside years."""

from typing import Any, List

import numpy as np

from .figures import label
from .run import Run
from .units import Unit

DAY = 86400
SPANS = (Unit("yr", 365.25 * DAY), Unit("d", DAY), Unit("h", 3600), Unit("min", 60), Unit("s", 1))
MOST_PERIODS = 5


def as_span(seconds: float) -> str:
    unit = next((unit for unit in SPANS if seconds >= 1.5 * unit.size), SPANS[-1])
    return f"{seconds / unit.size:.3g} {unit.name}"


def crowding(times: np.ndarray, ends: List[int]) -> np.ndarray:
    """How far each row would lie from its even place, in shares of the axis, if time ran evenly
    between the rows `ends`."""
    rows = np.arange(len(times))
    return np.abs(np.interp(times, times[ends], rows[ends]) - rows) / rows[-1]


def find_periods(times: np.ndarray, rate: np.ndarray) -> List[int]:
    """The rows at which the axis changes its scale. The program takes short steps where much
    happens, so an axis that spreads the rows shows it all. A change of rate is the best place."""
    ends = [0, len(times) - 1]
    sign = np.sign(rate) * (np.abs(rate) > 0.05 * np.abs(rate).max())
    changes = np.flatnonzero(np.diff(sign)) + 1
    by_rate = sorted(ends + [int(row) for row in changes if len(changes) < MOST_PERIODS])
    is_hidden = (np.diff(times[by_rate]) < 0.02 * times[-1]) & (np.diff(by_rate) >= 3)
    if not is_hidden.any() and crowding(times, ends).max() < 0.2:
        return ends
    ends = by_rate
    while len(ends) <= MOST_PERIODS and (misplaced := crowding(times, ends)).max() > 0.15:
        ends = sorted(ends + [int(misplaced.argmax())])
    return ends


def name_times(times: np.ndarray) -> List[str]:
    """A time that follows another too closely to be told from it counts from that one."""
    names, origin = ["0"], 0.
    for earlier, time in zip(times, times[1:]):
        is_close = time - earlier < 0.02 * time
        origin = origin if is_close else time
        names.append("+" + as_span(time - origin) if is_close else as_span(time))
    return names


def label_history(axes: Any, run: Run, quantity: str) -> None:
    """Labels axes that show a quantity against the time of a run."""
    unit, times = run.units.time, np.append(0, run.statistics["time"])
    ends = find_periods(times, run.rate if "inlet_rate" in run.statistics else 0 * times[1:])
    if len(ends) == 2:
        label(axes, unit.title("time"), quantity)
        return

    label(axes, "time, with a scale of its own in each period", quantity)
    knots, places = times[ends] / unit.size, np.arange(len(ends))
    axes.set_xscale("function", functions=(lambda time: np.interp(time, knots, places),
                                           lambda place: np.interp(place, places, knots)))
    axes.set_xlim(0, knots[-1])
    axes.set_xticks(knots, name_times(times[ends]))
    axes.grid(axis="x", alpha=1)
