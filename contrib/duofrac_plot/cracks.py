"""The cracks that the rows of a profile make up."""

from itertools import product
from typing import Dict, List, Tuple

import numpy as np

from .results import Table


def points_of(profile: Table) -> np.ndarray:
    return np.column_stack([profile[axis] for axis in "xyz" if axis in profile])


def cell_size(profile: Table) -> float:
    """The usual distance from a cell to the nearest one, or 1 if there is only one."""
    points = points_of(profile)
    if len(points) < 2:
        return 1
    sample = points[::len(points) // 50 + 1]
    return float(np.median([np.partition(np.linalg.norm(points - point, axis=1), 1)[1]
                            for point in sample]))


def split_cracks(profile: Table) -> List[Table]:
    """The connected pieces, the one nearest to the inlet first. A gap of a cell parts nothing."""
    bins = np.floor(points_of(profile) / (2 * cell_size(profile))).astype(int)
    unseen: Dict[Tuple[int, ...], List[int]] = {}
    for row, key in enumerate(bins.tolist()):
        unseen.setdefault(tuple(key), []).append(row)

    cracks = []
    while unseen:
        front = [next(iter(unseen))]
        rows = unseen.pop(front[0])
        while front:
            for neighbor in product(*((k - 1, k, k + 1) for k in front.pop())):
                if neighbor in unseen:
                    rows += unseen.pop(neighbor)
                    front.append(neighbor)
        cracks.append({name: values[sorted(rows)] for name, values in profile.items()})
    return cracks


def principal_axes(crack: Table) -> np.ndarray:
    """Unit vectors as rows: the crack's longest direction first, and its normal last."""
    points = points_of(crack)
    offsets = points - points.mean(axis=0)
    axes = np.linalg.eigh(offsets.T @ offsets)[1].T[::-1]
    return np.array([axis * np.sign(axis[np.argmax(np.abs(axis))]) for axis in axes])


def mirrored(table: Table, planes: List[Tuple[str, float]]) -> Table:
    """With the mirror image of every row in each plane, given as its axis and its place."""
    for axis, place in planes:
        table = {name: np.append(values, 2 * place - values if name == axis else values)
                 for name, values in table.items()}
    return table


def is_one_crack_along_an_axis(profile: Table) -> bool:
    is_thin = np.ptp(points_of(profile), axis=0).min() < 1.5 * cell_size(profile)
    return bool(is_thin) and len(split_cracks(profile)) == 1
