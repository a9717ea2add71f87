"""contrib/plot OUTPUT_DIR"""

import argparse
from pathlib import Path

from .convergence import draw_convergence
from .cracks import is_one_crack_along_an_axis
from .fields import draw_fields
from .figures import save
from .footprint import draw_footprint
from .histories import draw_histories
from .paths import draw_paths
from .profiles import draw_profiles
from .results import read_last_fields, read_profiles, read_table


def plot_run(directory: Path) -> None:
    statistics = read_table(directory / "statistics.csv")
    is_2d = "crack_length" in statistics
    plots = directory / "plots"
    save(draw_histories(statistics), plots / "histories.png")
    profiles = read_profiles(directory)
    if profiles:
        save(draw_profiles(profiles, "inlet_pressure" in statistics), plots / "profiles.png")
        measured = [profile for profile, _ in profiles]
        if not is_2d:
            save(draw_footprint(measured), plots / "footprint.png")
        elif not is_one_crack_along_an_axis(measured[-1]):
            save(draw_paths(measured[-1]), plots / "paths.png")
    if (directory / "solution.pvd").exists():
        save(draw_fields(*read_last_fields(directory, 4 if is_2d else 8)), plots / "fields.png")


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="duofrac-plot", description="Draws the results of a run into OUTPUT_DIR/plots.")
    parser.add_argument("directory", metavar="OUTPUT_DIR", type=Path)
    directory = parser.parse_args().directory
    runs = sorted(path.parent for pattern in ("statistics.csv", "levels/*/statistics.csv")
                  for path in directory.glob(pattern))
    if not runs:
        parser.error(f"{directory} holds no statistics.csv. Give the Output directory of a run.")
    for run in runs:
        plot_run(run)
    if (directory / "convergence.csv").exists():
        save(draw_convergence(read_table(directory / "convergence.csv")),
             directory / "plots" / "convergence.png")


if __name__ == "__main__":
    main()
