"""Includes run one way: down the table of doc/architecture.md."""

import re
import unittest

from harness import ROOT


def read_rows():
    """The row of each folder, from the top."""
    layout = (ROOT / "doc" / "architecture.md").read_text().split("## ")[1]
    return {folder: row for row, cell in enumerate(re.findall(r"^\| (`.*?) \|", layout, re.M))
            for folder in re.findall(r"\w+", cell)}


class Layers(unittest.TestCase):
    def test_a_folder_includes_only_from_those_below_it(self):
        rows = read_rows()
        files = [*ROOT.glob("include/duofrac/*/*.h"), *ROOT.glob("source/*/*.cc")]
        self.assertEqual({file.parent.name for file in files}, set(rows))
        for file in files:
            for folder in set(re.findall(r"#include <duofrac/(\w+)/", file.read_text())):
                if folder != file.parent.name:
                    self.assertGreater(rows[folder], rows[file.parent.name], f"{file}: {folder}")


if __name__ == "__main__":
    unittest.main()
