"""Runs Doxygen, and gives its output all that it needs to be read offline."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterable, List

from .doxygen_filter import as_listing, label_of
from .markdown import ROOT, find_links, find_pages, read

MATHJAX = Path(os.environ.get("MATHJAX_DIR", "/usr/share/javascript/mathjax"))
MATHJAX_PARTS = ("MathJax.js", "extensions", "jax/element", "jax/input/TeX", "jax/output/SVG")
UNUSED_FONTS = ("Asana-Math", "Gyre-*", "Latin-Modern", "Neo-Euler", "STIX-Web")


def order_pages() -> List[Path]:
    """As the tables of the README list them, then the rest."""
    pages = find_pages(ROOT)
    listed = [target.path for link, target in find_links(pages[0])
              if link.string.endswith("\n| ", 0, link.start()) and target.path in pages]
    return list(dict.fromkeys([pages[0], *listed, *pages]))


def files_in(folder: Path) -> List[Path]:
    return sorted(path for path in folder.rglob("*")
                  if path.is_file() and b"\0" not in path.read_bytes())


def list_links(paths: Iterable[Path]) -> str:
    return "".join(f'- <a href="{label_of(path)}.html">{path.relative_to(ROOT)}</a>\n'
                   for path in paths)


def write_file_pages(linked: List[Path], folder: Path) -> None:
    """A page for each file or folder that the manual links to, since the HTML stands alone."""
    paths = sorted({*linked, *(file for path in linked for file in files_in(path))})
    for number, path in enumerate(paths):
        content = (list_links(files_in(path)) if path.is_dir()
                   else as_listing(read(path), "cpp" if path.suffix in (".h", ".cc") else ""))
        (folder / f"{number}.markdown").write_text(
            f"# {path.relative_to(ROOT)} {{#{label_of(path)}}}\n\n{content}\n", encoding="utf-8")
    (folder / "files.markdown").write_text(
        "# Files that the manual cites {#cited-files}\n\n"
        + "".join(f"- @subpage {label_of(path)}\n" for path in paths), encoding="utf-8")


def copy(source: Path, destination: Path) -> None:
    destination.parent.mkdir(parents=True, exist_ok=True)
    if source.is_dir():
        shutil.copytree(source, destination, ignore=shutil.ignore_patterns(*UNUSED_FONTS))
    else:
        shutil.copy(source, destination)


def build(build_dir: Path) -> List[str]:
    """Writes build_dir/html anew, and returns the faults."""
    if not shutil.which("doxygen") or not (MATHJAX / "MathJax.js").exists():
        return ["The manual needs doxygen on the PATH, and MathJax 2 in the folder MATHJAX_DIR."]
    html = build_dir / "html"
    shutil.rmtree(html, ignore_errors=True)
    for part in MATHJAX_PARTS:
        copy(MATHJAX / part, html / "mathjax" / part)

    pages = order_pages()
    links = [(bool(link["picture"]), target.path) for page in pages
             for link, target in find_links(page) if target.path.exists()]
    for picture in {path for is_picture, path in links if is_picture}:
        copy(picture, html / picture.relative_to(ROOT))

    with tempfile.TemporaryDirectory() as folder:
        write_file_pages([path for is_picture, path in links if not is_picture
                          and path not in pages and path / "README.md" not in pages], Path(folder))
        settings = {"DUOFRAC_PAGES": " ".join(f'"{page}"' for page in [*pages, folder]),
                    "DUOFRAC_HTML": str(html), "DUOFRAC_PYTHON": sys.executable,
                    "PYTHONPATH": str(ROOT / "contrib")}
        result = subprocess.run(["doxygen", Path(__file__).with_name("Doxyfile")], cwd=ROOT,
                                env={**os.environ, **settings}, stderr=subprocess.PIPE, text=True,
                                check=False)
    if result.returncode != 0:
        return [*result.stderr.splitlines(), "Doxygen failed."]
    print(html / "index.html")
    return result.stderr.splitlines()
