"""The fields at all times, as a GIF."""

from io import BytesIO
from pathlib import Path

import numpy as np
from PIL import Image  # type: ignore[import]  # Matplotlib brings it, without types.

from .fields import choose_fields, draw_snapshot, load_plane, window
from .results import list_snapshots
from .run import Run

MOST_FRAMES = 200


def save_animation(run: Run, path: Path) -> None:
    """All frames share the window of the last, and one scale of colours."""
    snapshots = list_snapshots(run.directory)
    snapshots = snapshots[::-1][::-(-len(snapshots) // MOST_FRAMES)][::-1]
    last = load_plane(run, snapshots[-1][1])
    panels, corners = choose_fields(last, run.units), window(last)
    extremes = []
    for _, file in snapshots:
        fields = load_plane(run, file)
        means = [fields[panel.name].mean(axis=(1, 2)) / panel.unit.size for panel in panels]
        extremes.append([(values.min(), values.max()) for values in means])
    panels = [panel._replace(limits=(values.min(), values.max()))
              for panel, values in zip(panels, np.swapaxes(extremes, 0, 1))]

    frames = []
    for time, file in snapshots:
        picture = BytesIO()
        draw_snapshot(time, load_plane(run, file), panels, corners, run.units).savefig(
            picture, format="png", dpi=80)
        frames.append(Image.open(picture).convert("RGB").quantize())
    path.parent.mkdir(parents=True, exist_ok=True)
    frames[0].save(path, save_all=True, append_images=frames[1:], loop=0,
                   duration=[max(60, 4000 // len(frames))] * (len(frames) - 1) + [1500])
    print(path)
