"""The manual quotes the files as they are, and its links and pictures lead somewhere."""

import sys
import tempfile
import unittest
from pathlib import Path
from typing import List

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "contrib"))

from duofrac_docs import excerpts, links, tables  # noqa: E402
from duofrac_docs.markdown import ROOT, find_pages  # noqa: E402


def find_faults(root: Path) -> List[str]:
    return [fault for page in find_pages(root)
            for fault in excerpts.update(root, page, write=False) + links.check(root, page)]


class Manual(unittest.TestCase):
    def test_has_no_faults(self) -> None:
        faults = find_faults(ROOT)
        self.assertFalse(bool(faults), "\n" + "\n".join(faults))


class Checks(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name).resolve()
        self.page = self.root / "README.md"
        (self.root / "a.prm").write_text("subsection A\nend\nsubsection B\n  set x = 1\nend\n# C\n")

    def faults_of(self, text: str) -> List[str]:
        self.page.write_text(text)
        return find_faults(self.root)

    def test_a_stale_block_is_found_and_refreshed(self) -> None:
        page = 'Text\n<!-- quote a.prm from "subsection B" to "end" -->\n```\n{}```\nMore\n'
        (fault,) = self.faults_of(page.format("old\n"))
        self.assertIn("README.md:2: this differs from a.prm", fault)
        self.assertEqual(excerpts.update(self.root, self.page, write=True), [])
        self.assertEqual(self.page.read_text(), page.format("subsection B\n  set x = 1\nend\n"))
        self.assertEqual(find_faults(self.root), [])

    def test_a_block_that_cannot_be_filled_is_left_alone(self) -> None:
        for marker in ("b.prm", 'a.prm from "D"', 'a.prm from "# C" to "end"', "a.prm form B"):
            text = f"<!-- quote {marker} -->\n```\nold\n```\n"
            self.page.write_text(text)
            self.assertEqual(len(excerpts.update(self.root, self.page, write=True)), 1, marker)
            self.assertEqual(self.page.read_text(), text)

    def test_a_measured_row_replaces_the_last_cells_of_its_own_row(self) -> None:
        page = ("<!-- measured a -->\n\n| Case | h | Error |\n|---|---|---|\n"
                "| `x`, long | 10 | 7 |\n| `x` | 1.5 | 8 |\n| `x` | 1 | {} |\n\n| y | 1 | 9 |\n")
        self.assertEqual(tables.with_row(page.format("?"), "a", ["x", "1"], ["+2"]),
                         page.format("+2"))
        with self.assertRaises(LookupError):
            tables.with_row(page, "a", ["y"], ["+2"])

    def test_broken_links_are_found(self) -> None:
        for link in ("[a](b.prm)", "![a\nb](b.png)", "[`a`](#none)", "[a](a.prm#c)", "[a](..)"):
            self.assertEqual(len(self.faults_of(f"# Title\n{link}\n")), 1, link)

    def test_sound_links_and_code_pass(self) -> None:
        self.assertEqual(self.faults_of(
            "# The `a.prm` file\n[a](a.prm) [b](README.md#the-aprm-file) [c](https://example.org)\n"
            "`[d](none)` $[e](none)$\n```\n[f](none)\n```\n"), [])


if __name__ == "__main__":
    unittest.main()
