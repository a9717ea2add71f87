"""Reads an output directory."""

import base64
import zlib
from pathlib import Path
from typing import Dict, List, Optional, Tuple
from xml.etree import ElementTree

import numpy as np

Table = Dict[str, np.ndarray]


def read_table(path: Path) -> Table:
    """The columns of a CSV file. A last line that a running job has not finished is left out."""
    header, *lines = path.read_text().split("\n")[:-1]
    names = header.split(",")
    values = np.array([line.split(",") for line in lines], dtype=float).reshape(-1, len(names))
    return dict(zip(names, values.T))


def read_profiles(directory: Path) -> List[Tuple[Table, Optional[Table]]]:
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


def read_last_fields(directory: Path, corners: int) -> Tuple[float, Table]:
    """The time and the fields of the last snapshot, as [cell, corner, component]."""
    entry = ElementTree.parse(directory / "solution.pvd").findall(".//DataSet")[-1]
    parts: Dict[str, List[np.ndarray]] = {}
    for piece in ElementTree.parse(directory / entry.attrib["file"]).iter("Piece"):
        if piece.get("NumberOfCells") == "0":
            continue
        for array in piece.findall("Points/DataArray") + piece.findall("PointData/DataArray"):
            values = _decode(array)
            parts.setdefault(array.get("Name", "points"), []).append(
                values.reshape(-1, corners, values.shape[1]))
    return float(entry.attrib["timestep"]), {name: np.concatenate(p) for name, p in parts.items()}
