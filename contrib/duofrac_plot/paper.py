"""Counterparts of Figs. 4 to 8 of You and Yoshioka, by the published and the default method."""

import re
import sys
from pathlib import Path
from typing import Any, Dict, List, Optional, Tuple

import numpy as np
from matplotlib.figure import Figure

from .fields import Panel, draw_field, window
from .figures import REFERENCE, label, make_figure, save
from .profiles import draw_quantity
from .results import Profiles, Table, list_snapshots, read_fields, read_profiles, read_table
from .units import SI

METHODS = ("published", "default")
COLUMNS = ("crack_length", "fluid_length", "inlet_aperture", "inlet_net_pressure")


class Case:
    """One case by both methods. The sharp crack is that of the default's run."""

    def __init__(self, root: Path, name: str) -> None:
        self.folders = {method: root / method / name for method in METHODS}
        self.statistics = {m: read_table(f / "statistics.csv") for m, f in self.folders.items()}
        self.references = {p["time"][0]: r for p, r in read_profiles(self.folders["default"])}

    def profiles(self, method: str) -> Profiles:
        return [(profile, self.references[profile["time"][0]])
                for profile, _ in read_profiles(self.folders[method])
                if profile["time"][0] in self.references]

    def profile_at(self, method: str, time: float) -> Tuple[Table, Optional[Table]]:
        return next(pair for pair in self.profiles(method) if pair[0]["time"][0] == time)

    def value_at(self, method: str, column: str, time: float) -> float:
        table = self.statistics[method]
        return float(np.interp(time, table["time"], table[column]))

    def last_errors(self, method: str) -> List[float]:
        """Of the COLUMNS, and then of the fluid's volume."""
        table, exact = self.statistics[method], self.statistics["default"]
        return [*(table[c][-1] / exact["reference_" + c][-1] - 1 for c in COLUMNS),
                table["stored_volume"][-1] / table["injected_volume"][-1] - 1]

    def entry(self, name: str) -> float:
        text = (self.folders["default"] / "parameters.prm").read_text()
        return float(re.findall(rf"set {name} = (.*)", text)[0])

    def viscosity_scales(self, time: float) -> Dict[str, float]:
        modulus = self.entry("Young modulus") / (1 - self.entry("Poisson ratio") ** 2)
        viscosity, rate = 12 * self.entry("Viscosity"), 2 * self.entry("Rates")
        strain = (viscosity / (modulus * time)) ** (1 / 3)
        length = (modulus * rate**3 * time**4 / viscosity) ** (1 / 6)
        return {"aperture": strain * length, "pressure": strain * modulus}


def draw_scaled_profile(axes: Any, case: Case, time: float, name: str, unit: float) -> None:
    """Against the distance over each crack's own length."""
    for method in METHODS:
        profile, reference = case.profile_at(method, time)
        axes.plot(profile["distance"] / case.value_at(method, "crack_length", time),
                  profile[name] / unit, ".", markersize=4, label=method)
    bottom, top = axes.get_ylim()
    if reference is not None:
        axes.plot(reference["distance"] / reference["distance"][-1], reference[name] / unit,
                  **REFERENCE, label="sharp crack")
    axes.set_ylim(min(bottom, 0), 1.1 * top)


def draw_regime(case: Case) -> Figure:
    figure, axes = make_figure(2, 2)
    panels = (("inlet_net_pressure", "inlet net pressure (MPa)", 1e6),
              ("inlet_aperture", "inlet aperture (mm)", 1e-3), ("crack_length", "length (m)", 1))
    for panel, (column, title, unit) in zip(axes.flat, panels):
        for method, table in case.statistics.items():
            panel.plot(table["time"], table[column] / unit, label=method)
        panel.plot(table["time"], table["reference_" + column] / unit, **REFERENCE,
                   label="sharp crack")
        label(panel, "time (s)", title)
    draw_scaled_profile(axes[1, 1], case, 100, "pressure", 1e6)
    label(axes[1, 1], "x / L", "pressure at 100 s (MPa)")
    return figure


def draw_apertures(case: Case) -> Figure:
    figure, axes = make_figure(1, 2, height=3.8)
    for panel, method in zip(axes.flat, METHODS):
        draw_quantity(panel, case.profiles(method), "aperture", SI)
        panel.set_title(method)
    return figure


def draw_lag(case: Case) -> Figure:
    figure = Figure(figsize=(11, 9), layout="constrained")
    axes = figure.subplots(4, 2, height_ratios=[3, 3, 1, 1])
    for column, method in zip(axes.T, METHODS):
        column[0].set_title(method)
        draw_quantity(column[0], case.profiles(method), "aperture", SI)
        draw_quantity(column[1], case.profiles(method), "pressure", SI)
        fields = read_fields(list_snapshots(case.folders[method])[-1][1], 4)
        draw_field(column[2], fields, Panel("phase_field", "v", colors="magma"), window(fields))
        draw_field(column[3], fields, Panel("crack_pressure", "$p_c$", SI.pressure), window(fields))
    return figure


def draw_similarity(cases: Dict[str, Case], time: float = 18) -> Figure:
    figure, axes = make_figure(len(cases), 2, height=2.5)
    for row, (title, case) in zip(axes, cases.items()):
        for panel, name, symbol in zip(row, ("pressure", "aperture"), (r"$\Pi$", r"$\Omega$")):
            draw_scaled_profile(panel, case, time, name, case.viscosity_scales(time)[name])
            label(panel, "x / L", f"{symbol}, {title}")
    return figure


def print_errors(cases: Dict[str, Case]) -> None:
    print("Error at the end:", *COLUMNS, "fluid created", sep=" | ")
    for name, case in cases.items():
        for method in METHODS:
            print(f"{name:10} {method:10}", *(f"{e:+8.1%}" for e in case.last_errors(method)))


def main(root: Path) -> None:
    lags = {f"lag-{k}": Case(root, f"lag-{k}") for k in range(1, 5)}
    regimes = {name: Case(root, name) for name in ("toughness", "viscosity")}
    figures = (draw_regime(regimes["toughness"]), draw_regime(regimes["viscosity"]),
               draw_apertures(regimes["viscosity"]), draw_lag(lags["lag-1"]), draw_similarity(lags))
    for number, figure in enumerate(figures, start=4):
        save(figure, root / "plots" / f"figure-{number}.png")
    print_errors({**regimes, **lags})


if __name__ == "__main__":
    main(Path(sys.argv[1]))
