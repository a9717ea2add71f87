"""Reads an output directory."""

import base64
import zlib
from pathlib import Path
from typing import Dict, List, Optional, Tuple
from xml.etree import ElementTree

import numpy as np

Table = Dict[str, np.ndarray]
Profiles = List[Tuple[Table, Optional[Table]]]


class NotDrawable(Exception):
    """The run lacks what a figure shows. The text says what."""


def read_table(path: Path) -> Table:
    """The columns of a CSV file. A last line that a running job has not finished is left out."""
    header, *lines = path.read_text().split("\n")[:-1]
    names = header.split(",")
    values = np.array([line.split(",") for line in lines], dtype=float).reshape(-1, len(names))
    return dict(zip(names, values.T))


def read_profiles(directory: Path) -> Profiles:
    """Each profile along the crack, with that of the reference solution if there is one."""
    pairs = []
    for path in sorted(directory.glob("profiles/profile-*.csv")):
        reference = path.with_name(path.name.replace("profile", "reference"))
        pairs.append((read_table(path), read_table(reference) if reference.exists() else None))
    return pairs


def _decode(array: ElementTree.Element) -> np.ndarray:
    """An array as deal.II writes it: a header of four integers, then one block of zlib."""
    text = (array.text or "").strip()
    kind = array.attrib["type"].lower()
    if array.get("format") == "ascii":
        values = np.array(text.split(), dtype=kind)
    else:
        data = zlib.decompress(base64.b64decode(text[24:])) if text else b""
        values = np.frombuffer(data, dtype=kind)
    return values.reshape(-1, int(array.get("NumberOfComponents", 1)))


def list_snapshots(directory: Path) -> List[Tuple[float, Path]]:
    """The time and the file of each set of fields."""
    if not (directory / "solution.pvd").exists():
        raise NotDrawable("the run has written no fields. Set Output/Fields = true.")
    return [(float(entry.attrib["timestep"]), directory / entry.attrib["file"])
            for entry in ElementTree.parse(directory / "solution.pvd").findall(".//DataSet")]


def read_fields(file: Path, corners: int) -> Table:
    """Each as [cell, corner, component]."""
    parts: Dict[str, List[np.ndarray]] = {}
    for piece in ElementTree.parse(file).iter("Piece"):
        if piece.get("NumberOfCells") == "0":
            continue
        for array in piece.findall("Points/DataArray") + piece.findall("PointData/DataArray"):
            values = _decode(array)
            parts.setdefault(array.get("Name", "points"), []).append(
                values.reshape(-1, corners, values.shape[1]))
    return {name: np.concatenate(p) for name, p in parts.items()}
