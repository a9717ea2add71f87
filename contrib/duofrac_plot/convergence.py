"""The errors of a convergence study against the cell size."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from .figures import REFERENCE, make_figure
from .results import Table


def draw_convergence(table: Table) -> Figure:
    figure, ((axes,),) = make_figure(1, 1, height=4.2)
    size = table["cell_size"]
    # An error that is only round-off would squeeze the others into one line.
    errors = {name[len("error_"):]: 100 * np.abs(values) for name, values in table.items()
              if name.startswith("error_") and not (np.abs(values) < 1e-10).all()}
    for name, error in errors.items():
        axes.loglog(size, error, "o-", label=name.replace("_", " "))
    largest = max((e[0] for e in errors.values() if np.isfinite(e[0])), default=1)
    axes.loglog(size, 1.3 * largest * size / size[0], **REFERENCE, label="first order")

    axes.set(xlabel="finest cell size (m)", ylabel="error (%)", xticks=size,
             xticklabels=[f"{h:.3g}" for h in size])
    axes.set_xticks([], minor=True)
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.yaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.grid(alpha=0.3, which="both")
    axes.legend(fontsize="small")
    return figure
