"""The pages of the manual, and as much of GitHub's Markdown as they use."""

import re
from collections import Counter
from pathlib import Path
from typing import Iterator, List, NamedTuple, Tuple
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parents[2]

# What is not prose. Whichever starts first hides the others.
LITERAL = re.compile(r"""
      ^(?P<indent>\ *)```(?P<language>\w*)\n(?P<block>.*?)^\ *```$
    | (?<=\n\n)(?P<indented>\ {4}[^\n]*(?:\n\ {4}[^\n]*)*)
    | <!--.*?-->
    | `(?P<code>[^`]+)`
    | \$\$(?P<display>.+?)\$\$
    | (?<![\\\w])\$(?P<inline>[^\s$](?:[^$]*?[^\s$])?)\$(?!\d)
    """, re.MULTILINE | re.DOTALL | re.VERBOSE)
HEADING = re.compile(r"^(?P<level>#+) (?P<title>.+)$", re.MULTILINE)
LINK = re.compile(r"(?P<picture>!?)\[(?P<text>[^\[\]]*)\]\((?P<target>[^()\s]+)\)")


class Target(NamedTuple):
    """Where a relative link leads."""

    path: Path
    anchor: str


def find_pages(root: Path) -> List[Path]:
    return [root / "README.md", *sorted((root / "doc").rglob("*.md"))]


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def line_of(text: str, position: int) -> int:
    return text.count("\n", 0, position) + 1


def in_prose(pattern: re.Pattern, text: str) -> Iterator[re.Match]:
    """The matches that do not start in code, a formula or a comment."""
    literals = [match.span() for match in LITERAL.finditer(text)]
    return (match for match in pattern.finditer(text)
            if not any(start <= match.start() < end for start, end in literals))


def find_anchors(text: str) -> List[str]:
    """The name that GitHub gives to each heading."""
    seen: Counter = Counter()
    anchors = []
    for heading in in_prose(HEADING, text):
        name = re.sub(r"[^\w -]", "", heading["title"].lower()).replace(" ", "-")
        anchors.append(f"{name}-{seen[name]}" if seen[name] else name)
        seen[name] += 1
    return anchors


def is_relative(link: re.Match) -> bool:
    return not re.match(r"[a-z]+:", link["target"])


def resolve(page: Path, link: re.Match) -> Target:
    name, _, anchor = unquote(link["target"]).partition("#")
    return Target((page.parent / name).resolve() if name else page, anchor)


def find_links(page: Path) -> List[Tuple[re.Match, Target]]:
    """The relative links and the pictures."""
    return [(link, resolve(page, link)) for link in in_prose(LINK, read(page)) if is_relative(link)]
