"""A plane fracture of a few cells in the chosen box, run from a folder of the test's own."""

from harness import ProgramTest, call, read_table

CASE = """set Output directory = out
subsection Domain
  set Finest cell size = 1
end
subsection Boundaries
  set Roller = left
end
subsection Rock
  set Young modulus = 20 GPa
  set Poisson ratio = 0.25
  set Fracture toughness = 1e6
end
subsection In-situ state
  set Compressive stress = 25 MPa; 20 MPa
end
subsection Initial cracks
  set Segments = -4, 0, 4, 0
end
subsection Injection
  set Locations = 0, 0
  set Rates = 1e-3
end
subsection Time
  set End time = 2
  set Time step = 1
end
"""
AUTO = "Checkpoints/Resume=auto"


def contents(folder):
    """Of all files but the lock, by their names."""
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*")
            if path.is_file() and path.name != ".lock"}


class SmallJob(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("case.prm", CASE)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def attempt(self, *changes, case="case.prm", ranks=1):
        flags = [word for change in changes for word in ("--set", change)]
        return call(case, *flags, folder=self.folder, ranks=ranks)

    def run_job(self, *changes, case="case.prm", ranks=1):
        """Returns what it prints."""
        result = self.attempt(*changes, case=case, ranks=ranks)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        return result.stdout

    def rows(self, directory="out"):
        return read_table(self.folder / directory / "statistics.csv")

    def assert_refused(self, phrase, *changes, case="case.prm"):
        """And no file has changed."""
        before = contents(self.folder)
        result = self.attempt(*changes, case=case)
        self.assertEqual(result.returncode, 2, result.stdout + result.stderr)
        self.assertIn(phrase, result.stderr)
        self.assertEqual(contents(self.folder), before)
