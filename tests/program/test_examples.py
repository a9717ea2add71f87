"""Every shipped case is valid, and takes its first step."""

import unittest

from harness import ROOT, ProgramTest, call, read_table

CASES = sorted(str(path.relative_to(ROOT / "prm").with_suffix(""))
               for path in (ROOT / "prm").rglob("*.prm"))


def first_step(path):
    """The time step that a file or those it includes set last."""
    step = 1.0
    for line in path.read_text().splitlines():
        words = line.split("#")[0].split()
        if words[:1] == ["include"]:
            step = first_step(path.parent / words[1])
        elif words[:3] == ["set", "Time", "step"]:
            step = float(words[4])
    return step


class Examples(ProgramTest):
    def test_all_are_valid(self):
        self.assertGreater(len(CASES), 30)
        for case in CASES:
            with self.subTest(case):
                result = call("--validate", ROOT / "prm" / f"{case}.prm")
                self.assertEqual(result.returncode, 0, result.stderr)

    def test_all_take_a_step(self):
        for case in CASES:
            with self.subTest(case):
                step = min(first_step(ROOT / "prm" / f"{case}.prm"), 1)
                result = self.launch(case, f"Time/End time={step}", "Output/Fields=false",
                                     "Verification/Reference solution=false")
                self.assertEqual(result.returncode, 0, result.stderr)
                self.assertAlmostEqual(read_table(self.output / "statistics.csv")[-1]["time"], step)


if __name__ == "__main__":
    unittest.main()
