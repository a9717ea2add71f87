"""The command line. It needs no package, so that --help works before any is installed."""

import argparse
import math
from pathlib import Path
from typing import List

FIGURES = {
    "histories": "size, aperture, pressure, volumes and errors against time",
    "pressure": "the net pressure with the rate",
    "tips": "each tip against time",
    "profiles": "aperture and pressure along the crack",
    "opening": "the opening against depth, beside the stress log",
    "footprint": "a 3D crack seen along its normal",
    "paths": "where turning or several 2D cracks went",
    "slip": "how far the natural fractures have slipped",
    "fields": "the phase field and the pressures on the mesh",
    "g-function": "the fall-off after a shut-in, against Nolte's G",
    "log-log": "the net pressure while pumping, and the fall-off with its derivative"}


def figure_names(text: str) -> List[str]:
    names = [name.strip() for name in text.split(",")]
    for name in names:
        if name not in FIGURES:
            raise argparse.ArgumentTypeError(f'"{name}" is not one of: {", ".join(FIGURES)}')
    return names


def seconds(text: str) -> float:
    """Reads 90, 90s, 1.5min or 2 h."""
    unit = text.strip().lstrip("0123456789.eE+- ")
    sizes = {"": 1, "s": 1, "min": 60, "h": 3600}
    try:
        time = float(text.strip()[:-len(unit) or None]) * sizes[unit]
    except (KeyError, ValueError):
        time = math.nan
    if not 0 <= time < math.inf:
        raise argparse.ArgumentTypeError(f'"{text}" is no time. Write 90, 1.5min or 2h')
    return time


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="duofrac-plot", formatter_class=argparse.RawDescriptionHelpFormatter,
        description="Draws the results of a run into OUTPUT_DIR/plots, or compares several runs.",
        epilog="figures:\n" + "\n".join(f"  {name:12}{what}" for name, what in FIGURES.items()))
    add = parser.add_argument
    add("directories", metavar="OUTPUT_DIR", type=Path, nargs="+")
    add("--figures", type=figure_names, metavar="NAME,...",
        help="draw only these; by default, all that suit the run")
    add("--time", type=seconds, help="show the crack and the fields as written nearest to this "
        "time, such as 90 or 1.5min; by default the last")
    add("--animate", action="store_true", help="also write the fields at all times, as fields.gif")
    add("--units", choices=("si", "field"), default="si",
        help="field: feet, inches, psi, barrels and minutes")
    add("--shut-in", type=seconds, metavar="TIME",
        help="when the pump stopped; by default, where the rate into the crack first ends")
    add("--no-mirror", action="store_true",
        help="show only the computed part of a crack that symmetry planes cut")
    add("--labels", action="append", metavar="TEXT,...",
        help="a name for each of several runs; by default its directory. For names with commas, "
        "give this option once for each run")
    add("--output", type=Path, metavar="DIR", help="write the figures here")
    add("--format", choices=("png", "pdf", "svg"), default="png")
    return parser


def read_options() -> argparse.Namespace:
    parser = make_parser()
    options = parser.parse_args()
    if options.labels and len(options.labels) == 1:
        options.labels = options.labels[0].split(",")
    if options.labels and len(options.labels) != len(options.directories):
        parser.error("--labels needs one name for each OUTPUT_DIR. If a name has a comma, give "
                     "--labels once for each.")
    if len(options.directories) > 1 and (options.figures or options.animate or options.shut_in):
        parser.error("--figures, --animate and --shut-in are for one run. Give one OUTPUT_DIR.")
    for directory in options.directories:
        is_study = len(options.directories) == 1 and any(directory.glob("levels/*/statistics.csv"))
        if not is_study and not (directory / "statistics.csv").exists():
            parser.error(f"{directory} holds no statistics.csv. "
                         "Give the Output directory of a run.")
    return options


if __name__ == "__main__":
    read_options()
