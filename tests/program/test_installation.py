"""An installation runs and plots a case on its own."""

import unittest

from harness import ROOT
from installed import Installed


class Installation(Installed):
    def test_plots_without_the_checkout(self):
        for file in (*self.prefix.rglob("*.cmake"), self.prefix / "bin/duofrac-plot"):
            self.assertNotIn(f"{ROOT}/", file.read_text(), file)
        self.shell(self.prefix / "bin/duofrac-plot", self.output)
        self.assertGreater((self.output / "plots" / "fields.png").stat().st_size, 10000)


if __name__ == "__main__":
    unittest.main()
