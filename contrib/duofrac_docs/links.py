"""Finds the relative links and the pictures that lead nowhere."""

from pathlib import Path
from typing import List

from .markdown import Target, find_anchors, find_links, line_of, read


def is_sound(root: Path, target: Target) -> bool:
    path, anchor = target
    if not (path.is_relative_to(root) and path.exists()):
        return False
    return not anchor or (path.suffix == ".md" and anchor in find_anchors(read(path)))


def check(root: Path, page: Path) -> List[str]:
    return [f"{page.relative_to(root)}:{line_of(link.string, link.start())}: "
            f"{link['target']} leads nowhere"
            for link, target in find_links(page) if not is_sound(root, target)]
