"""contrib/docs [build|refresh|check]"""

import argparse
import sys
from pathlib import Path

from . import excerpts, links, site
from .markdown import ROOT, find_pages


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="contrib/docs",
        description="check: finds stale quotations and broken links. refresh: copies the quoted "
                    "files into the Markdown, then checks. build: checks, and writes the HTML.")
    parser.add_argument("action", nargs="?", choices=("build", "refresh", "check"), default="build")
    parser.add_argument("--build-dir", type=Path, default=ROOT / "build")
    arguments = parser.parse_args()

    faults = []
    for page in find_pages(ROOT):
        faults += excerpts.update(ROOT, page, write=arguments.action == "refresh")
        faults += links.check(ROOT, page)
    if arguments.action == "build":
        faults += site.build(arguments.build_dir.resolve())
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
