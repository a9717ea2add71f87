"""The drawings that explain the method. Lengths are in cells."""

from typing import Any, Callable, List, Tuple

import numpy as np
from matplotlib.figure import Figure

from duofrac_plot.figures import label, make_figure

Line = Tuple[float, float]  # the height at x = 0, and the slope
COLOURS = ("tab:blue", "tab:orange")


def draw_cells(axes: Any, size: Tuple[int, int], title: str) -> None:
    axes.vlines(range(size[0] + 1), 0, size[1], color="0.7", linewidth=0.6)
    axes.hlines(range(size[1] + 1), 0, size[0], color="0.7", linewidth=0.6)
    axes.set(aspect="equal", title=title, xlim=(-0.3, size[0] + 0.3), ylim=(-0.3, size[1] + 0.3))
    axes.axis("off")


def cut_cells(line: Line, size: Tuple[int, int]) -> List[Tuple[int, int]]:
    def is_cut(i: int, j: int) -> bool:
        return len({y > line[0] + line[1] * x for x in (i, i + 1) for y in (j, j + 1)}) == 2

    return [(i, j) for i in range(size[0]) for j in range(size[1]) if is_cut(i, j)]


def shade(axes: Any, cell: Tuple[int, int], colour: str, alpha: float) -> None:
    axes.fill(cell[0] + np.array([0, 1, 1, 0]), cell[1] + np.array([0, 0, 1, 1]), color=colour,
              alpha=alpha, linewidth=0)


def facets() -> Figure:
    figure, panels = make_figure(1, 1, width=6.4)
    axes, size, line, tip = panels[0, 0], (12, 6), (0.75, 0.37), 8
    draw_cells(axes, size, "")
    for i, j in cut_cells(line, size):
        shade(axes, (i, j), COLOURS[0], 0.35 if i < tip else 0.12)
        for x, y in ((x, y) for x in (i, i + 1) for y in (j, j + 1)):
            axes.plot(x, y, "o", color="k", markersize=5,
                      markerfacecolor="k" if y > line[0] + line[1] * x else "w")
    for ends, style, name in ((0, tip), "-", "fixed facets"), ((tip, 12), "--", "way ahead"):
        axes.plot(ends, line[0] + line[1] * np.array(ends), style, color=COLOURS[0], label=name)
    for face, name in ("k", r"$\varphi = 1$"), ("w", r"$\varphi = 0$"):
        axes.plot([], [], "o", color="k", markerfacecolor=face, label=name)
    axes.legend(loc="lower right", fontsize="small")
    return figure


def typed_tip() -> Figure:
    """For a half-length of 5 length scales, and a Poisson ratio of 0."""
    figure, panels = make_figure(1, 1)
    x, a = np.linspace(0, 7, 400), 5 / np.sqrt(1 + 0.4 / 125)
    s = np.minimum(a + 0.29 - x, a)
    b = s * (1 - np.maximum(s, 0) / (2 * a))
    panels[0, 0].plot(x, np.sqrt(np.maximum(25 - x**2, 0) / 10), "k", label="sharp crack")
    panels[0, 0].plot(x, 0.8 * np.sqrt((np.hypot(b, 0.3) + b) / 2), label="drives the first damage")
    label(panels[0, 0], r"distance from the centre / $\ell$", r"opening / $(K' \sqrt{\ell} / E')$")
    return figure


def crowded_cells() -> Figure:
    figure, panels = make_figure(1, 3, height=2.6, width=3.2)
    size = (7, 5)
    pairs = {"side by side: one jump": ((2.25, 0), (2.7, 0)),
             "junction": ((1.3, 0.35), (4.7, -0.6)),
             "sliver": ((1.5, 0), (2.5, 0))}
    for axes, (title, lines) in zip(panels[0], pairs.items()):
        draw_cells(axes, size, title)
        for line, colour in zip(lines, COLOURS):
            axes.plot((0, 7), (line[0], line[0] + 7 * line[1]), color=colour)
            for cell in cut_cells(line, size):
                shade(axes, cell, colour, 0.3)
    panels[0, 2].plot(range(8), [2] * 8, "k.-")
    return figure


SKETCHES: List[Tuple[str, Callable[[], Figure]]] = [
    ("ridge-facets", facets), ("ridge-typed-tip", typed_tip), ("networks-cells", crowded_cells)]
