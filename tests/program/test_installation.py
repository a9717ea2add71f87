"""An installation runs and plots a case on its own, and a project can link its library."""

import re
import unittest

from harness import ROOT, read_table
from installed import CMAKE, ONE_STEP, Installed


class Installation(Installed):
    def test_plots_without_the_checkout(self):
        for file in (*self.prefix.rglob("*.cmake"), self.prefix / "bin/duofrac-plot"):
            self.assertNotIn(f"{ROOT}/", file.read_text(), file)
        self.shell(self.prefix / "bin/duofrac-plot", self.output)
        self.assertGreater((self.output / "plots" / "fields.png").stat().st_size, 10000)

    def test_linked_example_agrees_with_the_program(self):
        self.shell(CMAKE, "-S", self.prefix / "share/duofrac/example", "-B", "build",
                   f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.shell(CMAKE, "--build", "build")
        length = read_table(self.output / "statistics.csv")[-1]["crack_length"]
        self.assertIn(f"Final length: {length:.6g}\n",
                      self.shell("build/final_length", self.case, ONE_STEP))

    def test_a_later_version_answers_a_request_for_the_first(self):
        template = next(self.prefix.rglob("duofrac-config-version.cmake")).read_text()
        present = re.search(r'set\(PACKAGE_VERSION "(.*?)"', template)[1]
        for version in (present, "0.7.0", "2.0.0"):
            package = self.folder / version
            package.mkdir()
            (package / "duofrac-config-version.cmake").write_text(
                template.replace(present, version))
            (package / "duofrac-config.cmake").touch()
            (package / "CMakeLists.txt").write_text(
                "cmake_minimum_required(VERSION 3.18)\nproject(user NONE)\n"
                "find_package(duofrac 0.1 REQUIRED)\nmessage(STATUS Found-${duofrac_VERSION})\n")
            self.assertIn(f"Found-{version}", self.shell(
                CMAKE, "-S", package, "-B", package / "build", f"-Dduofrac_DIR={package}"))


if __name__ == "__main__":
    unittest.main()
