"""One run, as the options ask to see it."""

import re
from argparse import Namespace
from functools import cached_property
from pathlib import Path
from typing import Dict, List, Optional, Tuple

import numpy as np

from .cracks import cell_size, principal_axes
from .results import NotDrawable, Profiles, Table, read_profiles, read_table
from .units import choose_units

FACES = ("left", "right", "bottom", "top", "back", "front")


class Run:
    def __init__(self, directory: Path, options: Namespace) -> None:
        self.directory = directory
        self.options = options
        self.statistics = read_table(directory / "statistics.csv")
        if len(self.statistics["time"]) == 0:
            raise NotDrawable(f"{directory} has not finished a step yet.")
        self.is_2d = "crack_length" in self.statistics
        self.units = choose_units(options.units, self.is_2d)

    @cached_property
    def all_profiles(self) -> Profiles:
        return read_profiles(self.directory)

    def profiles(self) -> Profiles:
        """Up to the one that is nearest to the time asked for."""
        if not self.all_profiles:
            raise NotDrawable("the run has written no profile of a crack.")
        return self.all_profiles[:1 + self.nearest([p["time"][0] for p, _ in self.all_profiles])]

    def nearest(self, times: List[float]) -> int:
        if self.options.time is None:
            return len(times) - 1
        return int(np.argmin(np.abs(np.array(times) - self.options.time)))

    def entry(self, name: str) -> List[str]:
        """The items of an entry of parameters.prm."""
        path = self.directory / "parameters.prm"
        text = path.read_text(encoding="utf-8") if path.exists() else ""
        values = re.findall(rf"^ *set {name} = (.*)", text, re.M)
        return [item.strip().lower() for value in values for item in value.split(",")]

    def mirrors_of(self, crack: Table) -> List[Tuple[str, float]]:
        """The symmetry planes of the box that cut a crack at right angles, as axis and place."""
        corners = self.entry("Lower corner"), self.entry("Upper corner")
        if self.options.no_mirror or not all(corners):
            return []
        normal, size = principal_axes(crack)[-1], cell_size(crack)
        planes: Dict[str, float] = {}
        for face in map(FACES.index, self.entry("Roller")):
            axis, place = "xyz"[face // 2], float(corners[face % 2][face // 2])
            if abs(normal[face // 2]) < 0.1 and np.abs(crack[axis] - place).min() < size:
                planes.setdefault(axis, place)
        return list(planes.items())

    @property
    def rate(self) -> np.ndarray:
        """Into all inlets of the computed domain, as the mean of each step."""
        rates = [values for name, values in self.statistics.items()
                 if name.startswith("inlet_rate")]
        if not rates:
            raise NotDrawable("the run has no Injection/Rates and no Well rate.")
        if "injected_volume" not in self.statistics:
            return np.sum(rates, axis=0)
        # The column of the rate has only the last substep.
        volume, time = self.statistics["injected_volume"], self.statistics["time"]
        return np.diff(volume, prepend=0) / np.diff(time, prepend=0)

    @property
    def net_pressure(self) -> Optional[np.ndarray]:
        """At the only inlet. Where the stress varies along the crack, that of its depth counts."""
        if "inlet_net_pressure" in self.statistics:
            return self.statistics["inlet_net_pressure"]
        inlet, crack = self.entry("Locations"), self.entry("Segments") + self.entry("Discs")
        is_single = (len(inlet), len(crack)) == ((2, 4) if self.is_2d else (3, 7))
        if not is_single or not (self.directory / "in-situ.csv").exists():
            return None
        log = read_table(self.directory / "in-situ.csv")
        stress = np.interp(float(inlet[-1]), log["y" if self.is_2d else "z"], log["normal_stress"])
        return self.statistics["inlet_pressure"] - stress
