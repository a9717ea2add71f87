"""Redraws doc/figures from runs of the shipped cases. A run that is already there is kept."""

import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import Callable, Dict, List, NamedTuple, Tuple

import numpy as np
from matplotlib.figure import Figure
from PIL import Image

from duofrac_plot import paper
from duofrac_plot.convergence import draw_convergence
from duofrac_plot.figures import label, make_figure, save
from duofrac_plot.gallery import DRAW
from duofrac_plot.options import make_parser
from duofrac_plot.results import read_table
from duofrac_plot.run import Run

from .markdown import ROOT
from .sketches import SKETCHES
from .tables import percent, record


class Plot(NamedTuple):
    """What `contrib/plot` draws under this name for a case."""
    case: str
    name: str
    options: Tuple[str, ...] = ()


STUDY = ("Verification/Refinement levels=3", "Domain/Finest cell size=1", "Time/Time step=2",
         "Time/End time=20")

PLOTS = {
    "directions-merging": Plot("directions/merging", "paths"),
    "directions-random-rock": Plot("directions/random-rock", "paths"),
    "directions-turning": Plot("directions/turning", "paths"),
    "directions-unstructured": Plot("directions/unstructured", "fields"),
    "directions-weak-layer": Plot("directions/weak-layer", "paths"),
    "dry-l-panel": Plot("dry/l-panel", "fields"),
    "dry-shear": Plot("dry/shear", "fields"),
    "dry-stretched-layer": Plot("dry/stretched-layer", "fields"),
    "field-barrier": Plot("field/barrier", "profiles"),
    "field-bedding": Plot("field/bedding", "paths"),
    "field-depleted-zone": Plot("field/depleted-zone", "fields"),
    "field-fractured-shale": Plot("field/fractured-shale", "paths"),
    "field-injection-test": Plot("field/injection-test", "g-function"),
    "field-kinked-notch": Plot("field/kinked-notch", "paths"),
    "field-natural-fracture": Plot("field/natural-fracture", "paths"),
    "field-stage": Plot("field/stage", "footprint"),
    "field-stimulation": Plot("field/stimulation", "slip"),
    "friction-wing-cracks": Plot("friction/wing-cracks", "paths"),
    "kgd-power-law": Plot("kgd/power-law", "profiles"),
    "lag-fields": Plot("kgd/lag", "fields"),
    "lag-profiles": Plot("kgd/lag", "profiles"),
    "layers-barriers": Plot("layers/barriers", "footprint"),
    "layers-dyke": Plot("layers/dyke", "opening"),
    "radial-toughness": Plot("radial/toughness", "footprint"),
    "step-1-histories": Plot("kgd/toughness", "histories"),
    "step-2-profiles": Plot("kgd/viscosity", "profiles"),
    "step-4-fields": Plot("field/sandstone", "fields"),
    "step-4-histories": Plot("field/sandstone", "histories"),
    "step-8-footprint": Plot("field/minifrac/job", "footprint", ("--units", "field")),
    "step-8-opening": Plot("field/minifrac/job", "opening", ("--units", "field")),
    "step-8-pressure": Plot("field/minifrac/job", "pressure", ("--units", "field")),
    "step-9-histories": Plot("friction/crossing", "histories"),
    "step-9-slip": Plot("friction/crossing", "slip"),
    "step-10-paths": Plot("wells/hole-and-joint", "paths"),
    "wells-clusters": Plot("wells/clusters", "paths"),
    "wells-shut-in": Plot("wells/shut-in", "histories"),
}


class Studio:
    def __init__(self, program: Path, folder: Path) -> None:
        self.program, self.folder = program, folder

    def run(self, case: str, changes: Tuple[str, ...] = (), name: str = "") -> Path:
        output = self.folder / (name or case.replace("/", "-") + ("-part" if changes else ""))
        if not output.exists():
            print("Running", case, flush=True)
            unfinished = output.with_suffix(".partial")
            flags = [word for change in (f"Output directory={unfinished}", *changes)
                     for word in ("--set", change)]
            subprocess.run([str(self.program), str(ROOT / "prm" / f"{case}.prm"), *flags],
                           check=True, stdout=subprocess.DEVNULL)
            unfinished.rename(output)
        return output

    def plot(self, plot: Plot) -> Figure:
        output = self.run(plot.case)
        return DRAW[plot.name](Run(output, make_parser().parse_args([str(output), *plot.options])))

    def study(self) -> Figure:
        return draw_convergence(read_table(self.run("kgd/lag", STUDY) / "convergence.csv"))

    def tension(self) -> Figure:
        table = read_table(self.run("dry/tension") / "statistics.csv")
        figure, axes = make_figure(1, 1)
        axes[0, 0].plot(np.r_[0, table["time"]], np.r_[0, table["reaction_y_top"]] / 1e3)
        label(axes[0, 0], "displacement (µm)", "load (N/mm)")
        return figure

    def breakdown(self) -> Figure:
        table = read_table(self.run("wells/breakdown") / "statistics.csv")
        figure, axes = make_figure(1, 1)
        axes[0, 0].plot(table["time"], table["well_pressure"] / 1e6, label="duofrac")
        axes[0, 0].axhline(40, color="k", linestyle="--", label="Hubbert and Willis")
        label(axes[0, 0], "time (s)", "well pressure (MPa)")
        return figure

    def rubin(self) -> Figure:
        table = read_table(self.run("laboratory/rubin") / "statistics.csv")
        time, *measured = np.loadtxt(ROOT / "prm/laboratory/rubin-measured.csv", delimiter=",",
                                     skiprows=1, unpack=True)
        figure, axes = make_figure(1, 3, width=3.2)
        for panel, values, (column, unit, title) in zip(axes[0], measured, (
                ("inlet_pressure", 1e6, "pressure (MPa)"), ("crack_length", 1e-3, "length (mm)"),
                ("probe_aperture_1", 1e-6, "opening (µm)"))):
            panel.plot(table["time"] + 3.7, table[column] / unit, label="duofrac")
            panel.plot(time, values, "k.", label="Rubin (1983)")
            label(panel, "time (s)", title)
        return figure

    def paper_case(self, name: str) -> paper.Case:
        self.run(f"paper/{name}", name=f"paper/default/{name}")
        self.run(f"paper/published/{name}", name=f"paper/published/{name}")
        return paper.Case(self.folder / "paper", name)

    def similarity(self) -> Figure:
        """The table beside this figure comes from the same runs."""
        for name in ("toughness", "viscosity", "lag-1", "lag-4"):
            for method in paper.METHODS:
                record("paper", [name, method], percent(self.paper_case(name).last_errors(method)))
        return paper.draw_similarity({f"lag-{k}": self.paper_case(f"lag-{k}") for k in range(1, 5)})

    def drawings(self) -> Dict[str, Callable[[], Figure]]:
        plots = {name: partial(self.plot, plot) for name, plot in PLOTS.items()}
        return {**plots, **dict(SKETCHES), "step-3-convergence": self.study,
                "dry-tension": self.tension, "laboratory-rubin": self.rubin,
                "wells-breakdown": self.breakdown, "paper-figure-8": self.similarity}


def redraw(build_dir: Path, names: List[str]) -> None:
    drawings = Studio(build_dir / "duofrac", build_dir / "figures").drawings()
    if unknown := set(names) - set(drawings):
        sys.exit(f"No figure is named {', '.join(unknown)}. Choose among: {', '.join(drawings)}")
    for name in names or drawings:
        path = ROOT / "doc" / "figures" / f"{name}.png"
        save(drawings[name](), path)
        Image.open(path).convert("RGB").quantize(256, Image.MAXCOVERAGE).save(path, optimize=True)


if __name__ == "__main__":
    redraw(Path(sys.argv[1]), sys.argv[2:])
