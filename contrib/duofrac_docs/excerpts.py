"""Fenced blocks that quote a file. A comment on the line above a block names what it holds:

    <!-- quote prm/kgd/lag.prm -->                                  the whole file
    <!-- quote prm/kgd/lag.prm from "subsection Rock" -->           to the end of the file
    <!-- quote prm/kgd/lag.prm from "subsection Rock" to "end" -->  to the next such line

Each text in double quotes is the start of a line, without its indentation.
"""

import re
import textwrap
from pathlib import Path
from typing import List, Optional

from .markdown import LITERAL, line_of, read

QUOTE = re.compile(r'<!-- quote (?P<file>\S+)(?: from "(?P<first>[^"]+)")?'
                   r'(?: to "(?P<last>[^"]+)")? -->\n```\w*\n(?P<block>.*?)^```$',
                   re.MULTILINE | re.DOTALL)


class QuoteError(Exception):
    """A block cannot be filled."""


def find_line(lines: List[str], start: Optional[str], default: int) -> int:
    if start is None:
        return default
    for number, line in enumerate(lines):
        if line.lstrip().startswith(start):
            return number
    raise QuoteError(f'no line starts with "{start}"')


def cut(root: Path, quote: re.Match) -> str:
    if not (root / quote["file"]).is_file():
        raise QuoteError(f"there is no file {quote['file']}")
    lines = read(root / quote["file"]).splitlines()
    lines = lines[find_line(lines, quote["first"], 0):]
    lines = lines[:find_line(lines, quote["last"], len(lines)) + 1]
    return textwrap.dedent("\n".join(lines)).strip("\n") + "\n"


def update(root: Path, page: Path, write: bool) -> List[str]:
    """Returns the faults of a page. A stale block is one, unless it may be written anew."""
    old = text = read(page)
    faults: List[str] = []
    markers = [match for match in LITERAL.finditer(old) if match[0].startswith("<!-- quote")]
    for marker in reversed(markers):
        try:
            quote = QUOTE.match(old, marker.start())
            if not quote:
                raise QuoteError('write <!-- quote FILE [from "TEXT"] [to "TEXT"] --> '
                                 "on the line above a fenced block")
            block = cut(root, quote)
            if block != quote["block"] and not write:
                raise QuoteError(f"this differs from {quote['file']}; run contrib/docs refresh")
            text = text[:quote.start("block")] + block + text[quote.end("block"):]
        except QuoteError as error:
            faults.insert(0, f"{page.relative_to(root)}:{line_of(old, marker.start())}: {error}")
    if text != old:
        page.write_text(text, encoding="utf-8")
    return faults
