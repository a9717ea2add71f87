"""The look that all plots share."""

from pathlib import Path
from typing import Any, List, Tuple

import numpy as np
from matplotlib.figure import Figure

REFERENCE = {"color": "black", "linestyle": "--", "linewidth": 1}


def make_figure(rows: int, columns: int, height: float = 3.2,
                width: float = 4.8) -> Tuple[Figure, np.ndarray]:
    figure = Figure(figsize=(width * columns, height * rows), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False)


def make_grid(count: int, height: float = 3.2) -> Tuple[Figure, List[Any]]:
    """So many panels, two in a row."""
    figure, axes = make_figure((count + 1) // 2, min(count, 2), height)
    for spare in axes.flat[count:]:
        spare.remove()
    return figure, list(axes.flat[:count])


def label(axes: Any, x: str, y: str) -> None:
    axes.set(xlabel=x, ylabel=y)
    axes.grid(alpha=0.3)
    axes.ticklabel_format(useOffset=False)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(fontsize="small")


def save(figure: Figure, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)
    print(path)
