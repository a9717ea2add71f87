"""How far the natural fractures have slipped."""

from matplotlib.figure import Figure

from .cracks import split_cracks
from .figures import make_figure
from .footprint import draw_crack
from .paths import draw_map
from .profiles import draw_quantity
from .results import NotDrawable
from .run import Run


def draw_slip(run: Run) -> Figure:
    """Along a fault with an inlet, on a map of all cracks, or in 3D on the one that slid most."""
    if "seismic_moment" not in run.statistics or not run.statistics["seismic_moment"].any():
        raise NotDrawable("no natural fracture has slipped.")
    last = run.profiles()[-1][0]
    is_one_fault = len(set(last["crack"])) == 1 and "inlet_pressure" in run.statistics
    if run.is_2d and not is_one_fault:
        return draw_map(run, "slip", "plasma")

    figure, (row,) = make_figure(1, 2, height=3.8)
    for axes, name in zip(row, ("slip", "pressure")):
        if run.is_2d:
            draw_quantity(axes, run.profiles(), name, run.units)
        else:
            rows = last["crack"] == last["crack"][last["slip"].argmax()]
            crack = split_cracks({column: values[rows] for column, values in last.items()})[0]
            draw_crack(axes, run, crack, name)
    return figure
