"""The names of compared runs stand in the legend as they were typed."""

import unittest
from unittest.mock import patch
from xml.etree import ElementTree

from harness import ProgramTest

import matplotlib
from duofrac_plot.gallery import plot
from duofrac_plot.options import read_options

NAMES = ("_old", "gel $5 to $8", "a$_$b", r"5 \$ a", "gel, 5 cP")


class Legends(ProgramTest):
    def legend(self, *arguments):
        """The texts of the figure."""
        arguments = ["plot", *map(str, arguments), "--format", "svg", "--output", str(self.output)]
        with patch("sys.argv", arguments), matplotlib.rc_context({"svg.fonttype": "none"}):
            plot(read_options())
        figure = ElementTree.parse(self.output / "comparison.svg")
        return {text.text for text in figure.iter("{http://www.w3.org/2000/svg}text")}

    def test_names_stay_text(self):
        runs = [self.folder / name for name in NAMES]
        for run in runs:
            run.mkdir()
            (run / "statistics.csv").write_text("time,crack_length\n1,2\n2,3\n")
        self.assertLessEqual(set(map(str, runs)), self.legend(*runs))
        labels = [word for name in NAMES for word in ("--labels", name)]
        self.assertLessEqual(set(NAMES), self.legend(*runs, *labels))
        self.assertLessEqual({"_a", "b"}, self.legend(*runs[:2], "--labels", "_a,b"))


if __name__ == "__main__":
    unittest.main()
