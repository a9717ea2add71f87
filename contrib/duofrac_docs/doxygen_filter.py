"""Doxygen's input filter: prints a page of GitHub's Markdown in Doxygen's."""

import html
import re
import sys
from pathlib import Path
from typing import List

from .markdown import HEADING, LINK, LITERAL, ROOT, find_anchors, is_relative, read, resolve


def label_of(path: Path) -> str:
    """The name of the HTML page that shows a file or a folder."""
    if path == ROOT / "README.md":
        return "index"
    if path.name == "README.md":
        path = path.parent
    return re.sub(r"\W", "-", str(path.relative_to(ROOT)).removesuffix(".md"), flags=re.ASCII)


def section_of(page: Path, anchor: str) -> str:
    """Doxygen's labels are global, and in ASCII."""
    return label_of(page) + "_" + re.sub(r"\W", "-", anchor, flags=re.ASCII)


def as_listing(text: str, language: str) -> str:
    if language == "cpp":
        return f"@code{{.cpp}}\n{text}@endcode"
    text = html.escape(text, quote=False).replace("@", "&#64;").replace("\\", "&#92;")
    text = re.sub(r"(?m)(?:^|(?<= ))#.*", r'<span class="comment">\g<0></span>', text)
    return f'@htmlonly[block]\n<pre class="fragment">{text}</pre>\n@endhtmlonly'


def convert_literal(match: re.Match) -> str:
    if match["block"] is not None:
        return match["indent"] + as_listing(match["block"], match["language"])
    if match["indented"]:
        return match[0]
    if match["code"]:
        code = match["code"].replace("\n", " ").replace(r"\|", "|")
        return "<code>" + re.sub(r'[\\@&$#<>%"|*_]|::|---?', r"\\\g<0>", code) + "</code>"
    if match["display"]:
        return rf"\f[{match['display']}\f]"
    if match["inline"]:
        return rf"\f${match['inline']}\f$"
    return ""


def convert_link(page: Path, link: re.Match) -> str:
    if not is_relative(link):
        return link[0]
    path, anchor = resolve(page, link)
    text = link["text"].replace("\n", " ")
    if link["picture"]:
        alternative = html.escape(re.sub("\0\\d+\0", "", text))
        return f'<img src="{path.relative_to(ROOT)}" alt="{alternative}"/>'
    if page.name == "README.md" and page.parent == path.parent != ROOT and not anchor:
        return f'@subpage {label_of(path)} "{text}"'
    is_section = anchor and path.is_file() and anchor in find_anchors(read(path))[1:]
    fragment = "#" + section_of(path, anchor) if is_section else ""
    return f'<a href="{label_of(path)}.html{fragment}">{text}</a>'


def convert(page: Path) -> str:
    text = read(page)
    anchors = iter(find_anchors(text))
    literals: List[re.Match] = []

    def set_aside(match: re.Match) -> str:
        literals.append(match)
        return f"\0{len(literals) - 1}\0"

    def convert_heading(match: re.Match) -> str:
        # Doxygen would show the markup of a heading in the navigation tree.
        title = re.sub("\0(\\d+)\0", lambda m: literals[int(m[1])][0].strip("`$"), match["title"])
        section = section_of(page, next(anchors))
        if match["level"] != "#":
            return f"{match['level'][1:]} {title} {{#{section}}}"
        label = "mainpage" if label_of(page) == "index" else label_of(page)
        return f"# {title} {{#{label}}}"

    text = LITERAL.sub(set_aside, text)
    text = re.sub(r'[@"]|%(?=\w)', r"\\\g<0>", text)
    text = HEADING.sub(convert_heading, text)
    text = LINK.sub(lambda link: convert_link(page, link), text)
    return re.sub("\0(\\d+)\0", lambda m: convert_literal(literals[int(m[1])]), text)


if __name__ == "__main__":
    sys.stdout.buffer.write(convert(Path(sys.argv[1]).resolve()).encode())
