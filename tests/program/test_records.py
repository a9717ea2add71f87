"""Results belong to the input beside them, and that input repeats them."""

import random
import shutil
import unittest

from harness import ROOT, read_table
from job import EVEN_STEPS, largest_difference
from small_job import AUTO, CASE, SmallJob, contents

RECORD = "out/parameters.prm"
PUMP = "Injection/Rates=table(pump.csv)"
STUDY = "Verification/Refinement levels=2"


def until(time, *entries):
    return "\n".join((f"subsection Until {time}", *(f"set {entry}" for entry in entries), "end\n"))


class Records(SmallJob):
    def write_pump(self, rate):
        self.write("pump.csv", f"t,rate\n0,{rate}\n10,{2 * rate}\n")

    def assert_same_results(self, directory, other):
        rows, expected = self.rows(directory), self.rows(other)
        self.assertLess(largest_difference(rows, expected, ["time"]), 1e-9)
        self.assertLess(largest_difference(rows, expected), 1e-4)

    def assert_repeats(self, directory="out", record=None):
        self.run_job("Output directory=again", case=record or f"{directory}/parameters.prm")
        self.assert_same_results("again", directory)


class FinishedRun(Records):
    def test_another_input_is_refused(self):
        self.write_pump(1e-3)
        self.run_job(PUMP)
        for change in ("Fluid/Viscosity=0.1", "Time/Time step=0.5", "Solver/Damage tolerance=1e-5",
                       "Output/Probes=1, 0"):
            self.assert_refused("is finished", PUMP, AUTO, change)
        self.assertIn("Resuming", self.run_job(PUMP, AUTO, "Fluid/Viscosity=1 cP"))
        self.write_pump(2e-3)
        self.assert_refused("Injection/Rates: a table", PUMP, AUTO)

    def test_an_edited_mesh_leaves_the_record_alone(self):
        shutil.copy(ROOT / "prm" / "directions" / "unstructured.msh", self.folder)
        mesh = self.folder / "unstructured.msh"
        run = ("Domain/Mesh file=unstructured.msh", "Output directory=out", "Time/End time=1",
               "Output/Fields=false", "Domain/Finest cell size=2")
        case = ROOT / "prm" / "directions" / "unstructured.prm"
        self.run_job(*run, case=case)
        shutil.copy(mesh, self.folder / "moved.msh")
        mesh.write_text(mesh.read_text().replace("1500", "1600"))
        self.assert_refused("coarse mesh", *run, AUTO, "Time/End time=2", case=case)
        self.assert_repeats()
        self.run_job(*run, AUTO, "Domain/Mesh file=moved.msh", case=case)


class ChangedRun(Records):
    def test_record_repeats_any_series_of_changes(self):
        """With no Time step given, each end time brings another."""
        chance = random.Random(24)
        choices = {"Fluid/Viscosity": (1e-3, 0.05), "Injection/Rates": (5e-4, 2e-3),
                   "Time/Time step": (0.3, 0.7), "Leak-off/Carter coefficient": (1e-5, 1e-4),
                   "Solver/Damage tolerance": (1e-4, 1e-3), "Crack flow/Floor": (0.2, 0.5)}
        for _ in range(2):
            shutil.rmtree(self.output, ignore_errors=True)
            changes, end = ["Leak-off/Model=Carter", "Output/Fields=false"], 0
            for _ in range(3):
                end += chance.uniform(0.5, 1.5)
                changes += [f"{name}={chance.uniform(*choices[name])}"
                            for name in chance.sample(sorted(choices), 2)]
                self.run_job(*changes, f"Time/End time={end}", AUTO)
            self.assert_repeats()

    def test_default_steps_and_the_chosen_box_are_those_of_the_first_end_time(self):
        self.run_job("Time/Time step=", "Time/End time=0.5", "Output/Fields=false")
        self.run_job("Time/Time step=2", "Time/End time=4", "Output/Fields=false", AUTO)
        self.assert_repeats()

    def test_periods_give_what_a_formula_gives(self):
        self.write("periods.prm", CASE + until("1 s", "Injection/Rates = 3e-3"))
        self.run_job(EVEN_STEPS, case="periods.prm", ranks=2)
        self.run_job(EVEN_STEPS, "Output directory=formula",
                     "Injection/Rates=if(t < 1, 3e-3, 1e-3)")
        self.assertAlmostEqual(self.rows()[-1]["injected_volume"], 4e-3, places=12)
        self.assertLess(largest_difference(self.rows()[-1:], self.rows("formula")[-1:]), 0.01)

        for other, phrase in ((until(1, "Injection/Rates = 2e-3"), "had another Injection/Rates"),
                              (until(1, "Injection/Rates = 1e-3"), "had another Injection/Rates"),
                              (until(1.5, "Injection/Rates = 3e-3"), "nothing changed there"),
                              (until(1, "Rock/Poisson ratio = 0.1"), "cannot change")):
            self.write("periods.prm", CASE + other)
            self.assert_refused(phrase, AUTO, "Time/End time=3", case="periods.prm")

    def test_a_repeat_may_be_stopped_and_changed_in_turn(self):
        self.run_job()
        self.run_job(AUTO, "Time/End time=4", "Fluid/Viscosity=0.05")
        for end in (1, 2, 3, 4):
            self.run_job(AUTO, "Output directory=parts", f"Time/End time={end}", case=RECORD)
        self.assert_same_results("parts", "out")
        self.run_job(AUTO, "Output directory=parts", "Time/End time=5", "Injection/Rates=0",
                     case=RECORD)
        self.assert_repeats("parts")

    def test_files_that_are_edited_later_do_not_change_the_record(self):
        self.write("main.prm", "include case.prm\n")
        self.write_pump(1e-3)
        self.run_job(PUMP, case="main.prm")
        self.write_pump(2e-3)
        self.run_job(PUMP, AUTO, "Time/End time=3", case="main.prm")
        self.write_pump(5e-3)
        self.write("case.prm", CASE.replace("20 GPa", "5 GPa"))
        self.run_job(PUMP, case="main.prm")
        self.output.rename(self.folder / "moved")
        self.assert_repeats("moved/earlier-1")

    def test_a_record_without_its_copies_needs_the_original_as_it_was(self):
        self.write_pump(1e-3)
        self.run_job(PUMP)
        shutil.copy(self.folder / RECORD, self.folder / "alone.prm")
        self.assert_repeats(record="alone.prm")
        self.write_pump(2e-3)
        self.assert_refused("pump.csv", case="alone.prm")


class Study(Records):
    def test_record_repeats_an_extended_study(self):
        self.run_job(STUDY, "Time/End time=0.7")
        self.assert_refused("is finished", STUDY, "Time/End time=0.7", AUTO,
                            "Solver/Damage tolerance=1e-5")
        self.run_job(STUDY, AUTO)
        self.assertIn("convergence.csv", contents(self.output / "earlier-1"))
        self.run_job("Output directory=again", case=RECORD)
        for level in ("levels/1", "levels/2"):
            self.assert_same_results(f"again/{level}", f"out/{level}")
        self.assertEqual(len(read_table(self.folder / "again" / "convergence.csv")), 2)

    def test_a_finished_level_keeps_its_solver(self):
        self.run_job(STUDY, "Time/End time=1")
        shutil.rmtree(self.output / "levels" / "2" / "restart")
        self.run_job(STUDY, "Time/End time=1", AUTO, "Solver/Linear solver=direct")
        for level, solver in (("1", "auto"), ("2", "direct")):
            self.assertIn(f"set Linear solver = {solver}\n",
                          (self.output / "levels" / level / "parameters.prm").read_text())


if __name__ == "__main__":
    unittest.main()
