"""An installation works on its own, wherever it is moved."""

import os
import subprocess
import unittest
from pathlib import Path

from harness import PROGRAM, ROOT, ProgramTest, read_table

CMAKE = os.environ.get("CMAKE", "cmake")


class Installation(ProgramTest):
    def shell(self, *command):
        result = subprocess.run(command, cwd=self.folder, capture_output=True, text=True,
                                check=False)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def test_runs_plots_and_links(self):
        self.shell(CMAKE, "--install", Path(PROGRAM).parent, "--prefix", self.folder / "first")
        prefix = (self.folder / "first").rename(self.folder / "moved")
        for file in (*prefix.rglob("*.cmake"), prefix / "bin" / "duofrac-plot"):
            self.assertNotIn(str(ROOT), file.read_text(), file)

        case, one_step = prefix / "share/duofrac/prm/kgd/toughness.prm", "Time/End time=1"
        self.shell(prefix / "bin" / "duofrac", case, "--set", one_step,
                   "--set", f"Output directory={self.output}")
        self.shell(prefix / "bin" / "duofrac-plot", self.output)
        self.assertGreater((self.output / "plots" / "fields.png").stat().st_size, 10000)

        self.shell(CMAKE, "-S", prefix / "share/duofrac/example", "-B", "build",
                   f"-DCMAKE_PREFIX_PATH={prefix}")
        self.shell(CMAKE, "--build", "build")
        length = read_table(self.output / "statistics.csv")[-1]["crack_length"]
        self.assertIn(f"Final length: {length:.6g}\n",
                      self.shell("build/final_length", case, one_step))


if __name__ == "__main__":
    unittest.main()
