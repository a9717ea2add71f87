"""A run never moves, overwrites or deletes a file that it did not write, or one that it reads."""

import os
import random
import shutil
import unittest
from unittest import mock

from harness import ROOT
from job import EVERY_STEP, checkpoints
from small_job import AUTO, CASE, SmallJob, contents

from duofrac_plot.gallery import DRAW

JOINTS = "x0,y0,x1,y1,friction\n10,-3,12,3,0.8\n"
RECORD = "out/parameters.prm"


class UsersFiles(SmallJob):
    def test_stay_wherever_they_are(self):
        """And all that the runs wrote is set aside, whole."""
        chance = random.Random(24)
        self.run_job(EVERY_STEP)
        (self.output / "restart" / "partial").mkdir()
        folders = [self.output / "plots", self.output / "levels" / "1",
                   self.output / "input-copies" / "old", self.output,
                   *(path for path in self.output.rglob("*") if path.is_dir())]
        names = ["notes.txt", "data.csv", "mine.bin", "profile-00001-old.csv", "pressure.png"]
        own = [self.write(folder / name, f"mine {name}") for folder in folders
               for name in chance.sample(names, 3)]
        own += [self.write(f"out/{name}", f"mine {name}")
                for name in ("stop", "in-situ.csv", "convergence.csv")]

        self.assertNotIn("damaged", self.run_job(AUTO, EVERY_STEP, "Time/End time=5"))
        written = {name: data for name, data in contents(self.output).items()
                   if self.output / name not in own}
        self.assertEqual(sum(name.endswith("manifest.txt") for name in written), 2)
        self.run_job()
        self.assertEqual(contents(self.output / "earlier-1"), written)
        for path in own:
            self.assertEqual(path.read_text(), f"mine {path.name}")

    def test_a_note_does_not_spoil_a_checkpoint(self):
        self.run_job()
        self.write(checkpoints(self.output)[-1] / "notes.txt", "before the gel")
        self.assertIn("t = 2", self.run_job("Checkpoints/Resume=true", "Time/End time=3"))

    def test_one_with_the_name_of_a_result_stops_the_run(self):
        for name in ("statistics.csv", "log.txt", "parameters.prm", "profiles/profile-00002.csv",
                     "solution"):
            self.write(f"out/{name}", "my own")
            self.assert_refused(name)
            shutil.rmtree(self.output)
        self.run_job()
        self.write("out/profiles/profile-00007.csv", "my own")
        self.assert_refused("profile-00007.csv", AUTO)

    def test_an_edited_record_is_the_users(self):
        self.run_job()
        self.write(RECORD, (self.folder / RECORD).read_text().replace("= 1e-3", "= 2e-3"))
        self.assert_refused("parameters.prm", AUTO)
        self.assert_refused("parameters.prm", case=RECORD)


class Sources(SmallJob):
    def test_an_input_with_the_name_of_a_result(self):
        self.write("natural-fractures.csv", JOINTS)
        self.assert_refused("natural-fractures.csv", "Output directory=.",
                            "Initial cracks/File=natural-fractures.csv")
        self.write("parameters.prm", CASE)
        self.assert_refused("parameters.prm", "Output directory=.", case="parameters.prm")

    def test_a_result_that_is_read_also_through_a_link(self):
        self.run_job()
        (self.folder / "last.csv").symlink_to(self.output / "statistics.csv")
        for resume in ((), (AUTO, "Time/End time=3")):
            self.assert_refused("is read by this run", *resume,
                                "Injection/Rates=table(last.csv, inlet_rate)")

    def test_a_record_that_is_run_in_its_place_stays(self):
        self.write("joints.csv", JOINTS)
        self.run_job("Initial cracks/File=joints.csv")
        first = contents(self.output)
        read = [self.folder / RECORD, *self.output.glob("input-copies/*/joints.csv")]
        files = [path.stat().st_ino for path in read]
        self.run_job(case=RECORD)
        self.run_job(AUTO, EVERY_STEP, case=RECORD)
        self.assertEqual([path.stat().st_ino for path in read], files)
        self.assertEqual(contents(self.output / "earlier-1"), first)
        self.assert_refused("Run a copy", "Fluid/Viscosity=0.1", case=RECORD)


class EarlierResults(SmallJob):
    def test_those_of_commit_fa17b84_are_set_aside_whole(self):
        frozen = ROOT / "tests" / "program" / "format-1-joint"
        shutil.copytree(frozen, self.output)
        self.run_job()
        others = (".gitattributes", "case.prm", "resumed-by-fa17b84.csv")
        self.assertEqual(contents(self.output / "earlier-1"),
                         {name: data for name, data in contents(frozen).items()
                          if name not in others})

    def test_a_study_in_layers_leaves_nothing_behind(self):
        self.run_job("Verification/Refinement levels=2", "Time/End time=1",
                     "Rock/Young modulus=2e10 + 1e8 * abs(y)")
        written = contents(self.output)
        self.run_job()
        self.assertEqual(contents(self.output / "earlier-1"), written)
        self.assertFalse((self.output / "levels").exists())

    def test_figures_leave_with_the_results_that_they_show(self):
        self.run_job()
        self.plot("histories")
        figure = (self.output / "plots" / "histories.png").read_bytes()
        for name in (*DRAW, "comparison", "convergence"):
            (self.output / "plots" / f"{name}.png").write_bytes(figure)
        figures = contents(self.output / "plots")
        self.run_job(AUTO)
        self.assertEqual(contents(self.output / "plots"), figures)
        self.run_job(AUTO, "Time/End time=3")
        self.assertEqual(contents(self.output / "earlier-1" / "plots"), figures)
        self.assertFalse((self.output / "plots").exists())


class OutputName(SmallJob):
    def test_the_home_folder_and_a_comment_within_the_name(self):
        self.write("case.prm", CASE.replace("= out", "= ~/jobs/stage#2"))
        with mock.patch.dict(os.environ, HOME=str(self.folder / "home")):
            self.assertIn('"#2" is taken for a comment', self.run_job())
            self.assertNotIn("Warning", self.run_job("Output directory=~/jobs/stage#2"))
        self.assertEqual(sorted(path.name for path in (self.folder / "home" / "jobs").iterdir()),
                         ["stage", "stage#2"])
        for name in ("~someone/jobs", "$SCRATCH/jobs"):
            self.assert_refused("cannot expand", f"Output directory={name}")


if __name__ == "__main__":
    unittest.main()
