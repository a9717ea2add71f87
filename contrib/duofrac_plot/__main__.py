"""contrib/plot OUTPUT_DIR"""

import argparse
from pathlib import Path

from .convergence import draw_convergence
from .fields import draw_fields
from .figures import save
from .histories import draw_histories
from .profiles import draw_profiles
from .results import read_last_fields, read_profiles, read_table


def plot_run(directory: Path) -> None:
    statistics = read_table(directory / "statistics.csv")
    save(draw_histories(statistics), directory / "plots" / "histories.png")
    profiles = read_profiles(directory)
    if profiles:
        save(draw_profiles(profiles), directory / "plots" / "profiles.png")
    if (directory / "solution.pvd").exists():
        corners = 4 if "crack_length" in statistics else 8
        save(draw_fields(*read_last_fields(directory, corners)), directory / "plots" / "fields.png")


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
