"""Tables of measured figures. A comment above one gives its name:

    <!-- measured regimes -->

Whatever measures a row calls record(). With DUOFRAC_RECORD set, that rewrites it in the manual.
"""

import fcntl
import os
import re
from pathlib import Path
from typing import Iterable, List, Sequence

from .markdown import ROOT, find_pages, read


def percent(errors: Iterable[float], digits: int = 1) -> List[str]:
    return [f"{100 * error:+.{digits}f}" for error in errors]


def with_row(text: str, table: str, labels: Sequence[str], values: Sequence[str]) -> str:
    """The labels are how the row's first cells begin. The values replace its last cells."""
    lines = text.split("\n")
    number = lines.index(f"<!-- measured {table} -->") + 2
    while number < len(lines) and lines[number].startswith("|"):
        cells = [cell.strip() for cell in lines[number].split("|")[1:-1]]
        if all(re.match(re.escape(label) + r"(?!\w|\.\d)", cell.replace("`", ""))
               for label, cell in zip(labels, cells)):
            lines[number] = "| " + " | ".join([*cells[:-len(values)], *values]) + " |"
            return "\n".join(lines)
        number += 1
    raise LookupError(f"The manual's table {table} has no row {', '.join(labels)}.")


def record(table: str, labels: Sequence[object], values: Sequence[str], root: Path = ROOT) -> None:
    print(table, *labels, *values, sep=" | ", flush=True)
    if "DUOFRAC_RECORD" not in os.environ:
        return
    with open(root / "README.md") as lock:  # tests run side by side
        fcntl.flock(lock, fcntl.LOCK_EX)
        (page,) = (page for page in find_pages(root) if f"<!-- measured {table} -->" in read(page))
        page.write_text(with_row(read(page), table, [str(label) for label in labels], values),
                        encoding="utf-8")
