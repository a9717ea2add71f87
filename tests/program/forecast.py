"""Reads what --validate forecasts."""

import re

from harness import ROOT, call

NO_BOX = ("Domain/Lower corner=", "Domain/Upper corner=", "Boundaries/Fixed=")


class Forecast:
    def __init__(self, case, *changes):
        result = call("--validate", ROOT / "prm" / f"{case}.prm",
                      *(word for change in changes for word in ("--set", change)))
        assert result.returncode == 0, result.stderr
        self.text = result.stdout

    def number(self, pattern):
        return float(re.search(pattern.replace("#", r"([\d.e+-]+)"), self.text)[1])

    @property
    def length(self):
        return self.number("(?:half-length|radius) # m")

    @property
    def cell_size(self):
        return self.number("# m would suit")

    @property
    def megabytes(self):
        return self.number("Memory +#") * (1e3 if re.search(r"Memory +\S+ GB", self.text) else 1)
