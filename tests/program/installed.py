"""A fresh installation, moved away from where it was made."""

import os
import subprocess
from pathlib import Path

from harness import PROGRAM, ProgramTest

CMAKE = os.environ.get("CMAKE", "cmake")
ONE_STEP = "Time/End time=1"


class Installed(ProgramTest):
    def shell(self, *command):
        result = subprocess.run(command, cwd=self.folder, capture_output=True, text=True,
                                check=False)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def setUp(self):
        super().setUp()
        self.shell(CMAKE, "--install", Path(PROGRAM).parent, "--prefix", self.folder / "first")
        self.prefix = (self.folder / "first").rename(self.folder / "moved")
        self.case = self.prefix / "share/duofrac/prm/kgd/toughness.prm"
        self.shell(self.prefix / "bin/duofrac", self.case, "--set", ONE_STEP,
                   "--set", f"Output directory={self.output}")
