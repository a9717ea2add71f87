"""A project outside the checkout links the installed library."""

import unittest

from harness import read_table
from installed import CMAKE, ONE_STEP, Installed


class Library(Installed):
    def test_example_agrees_with_the_program(self):
        self.shell(CMAKE, "-S", self.prefix / "share/duofrac/example", "-B", "build",
                   f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.shell(CMAKE, "--build", "build")
        length = read_table(self.output / "statistics.csv")[-1]["crack_length"]
        self.assertIn(f"Final length: {length:.6g}\n",
                      self.shell("build/final_length", self.case, ONE_STEP))


if __name__ == "__main__":
    unittest.main()
