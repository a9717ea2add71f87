"""A run that is stopped and resumed gives what an unbroken one gives."""

import math
import shutil
import signal
import unittest

from harness import ROOT, ProgramTest, call, read_table
from job import (EVEN_STEPS, EVERY_STEP, GROWING, RESULTS, RESUME, Job, checkpoint_steps,
                 checkpoints, largest_difference, record, write_checksums)

SHORT, WHOLE, ENDLESS = "Time/End time=2", "Time/End time=6", "Time/End time=1000"


class Resumption(ProgramTest):
    def set_aside(self, *case):
        """The statistics and the record of an unbroken run."""
        unbroken = self.simulate(*case), record(self.output)
        shutil.rmtree(self.output)
        return unbroken

    def test_later_end_on_the_same_and_on_other_ranks(self):
        expected, expected_record = self.set_aside(*GROWING, WHOLE)
        self.assertGreater(sum(row["mesh_changes"] for row in expected[2:]), 0)
        for before, after, tolerance in ((1, 1, 1e-4), (2, 3, 1e-3)):
            self.simulate(*GROWING, "Time/End time=4", ranks=before)
            rows = self.simulate(*GROWING, WHOLE, RESUME, ranks=after)
            self.assertLess(largest_difference(rows, expected), tolerance)
            self.assertEqual(record(self.output), expected_record)
        self.assertTrue((self.output / "earlier-1" / "restart").is_dir())

    def test_pores_and_carter_walls_keep_their_past(self):
        for case in ("porous/darcy", "porous/carter"):
            run = (case, *GROWING[1:], "Domain/Finest cell size=1", "Time/Time step=1", EVEN_STEPS)
            expected, _ = self.set_aside(*run, "Time/End time=3")
            self.simulate(*run, SHORT)
            rows = self.simulate(*run, "Time/End time=3", RESUME)
            self.assertLess(largest_difference(rows, expected), 1e-4, case)

    def test_two_ranks_get_the_same_partition_again(self):
        expected = self.simulate(*GROWING, WHOLE, ranks=2)
        self.simulate(*GROWING, "Time/End time=5", ranks=2)
        rows = self.simulate(*GROWING, WHOLE, RESUME, ranks=2)
        self.assertLess(largest_difference(rows, expected), 1e-9)

    def test_substeps_keep_their_pace(self):
        run = (*GROWING, "Time/Time step=4")
        expected, _ = self.set_aside(*run, "Time/End time=12")
        self.assertGreater(expected[-1]["substeps"], 1)
        self.simulate(*run, "Time/End time=8")
        rows = self.simulate(*run, "Time/End time=12", RESUME)
        self.assertLess(largest_difference(rows, expected, (*RESULTS, "substeps")), 1e-4)

    def test_three_dimensions(self):
        column = ("porous/terzaghi", "Dimension=3", "Domain/Lower corner=0, 0, 0",
                  "Domain/Upper corner=1, 1, 1", "Domain/Finest cell size=0.125",
                  "Boundaries/Roller=left, right, bottom, back, front", "Time/Time step=1",
                  "Output/Probes=0, 0.5, 0", EVEN_STEPS)
        expected, _ = self.set_aside(*column, SHORT)
        self.simulate(*column, "Time/End time=1", ranks=2)
        rows = self.simulate(*column, SHORT, RESUME)
        self.assertLess(largest_difference(rows, expected, ["cells", "probe_pressure_1"]), 1e-4)

    def test_new_schedule_step_and_probe(self):
        self.simulate("kgd/viscosity", SHORT)
        changes = ("Injection/Rates=2e-3", "Time/Time step=0.75", "Output/Probes=1, 0", RESUME,
                   EVEN_STEPS)
        self.simulate("kgd/viscosity", "Time/End time=3", *changes)
        rows = self.simulate("kgd/viscosity", "Time/End time=4", *changes)
        self.assertEqual([row["time"] for row in rows], [1, 2, 2.25, 3, 3.75, 4])
        self.assertAlmostEqual(rows[-1]["injected_volume"], 2 * 1e-3 + 2 * 2e-3, places=12)
        self.assertTrue(math.isnan(rows[0]["probe_pressure_1"]))
        self.assertGreater(rows[-1]["probe_pressure_1"], 0.8e6)
        log = (self.output / "log.txt").read_text()
        self.assertEqual(log.count("Reference solution: "), 1)

    def test_changed_geometry_is_refused_by_name(self):
        self.simulate(*GROWING, SHORT)
        files = {path: path.read_bytes() for path in self.output.rglob("*") if path.is_file()}
        for change in ("Domain/Finest cell size=1", "Initial cracks/Segments=0, 0, 5, 0",
                       "Time/End time=1"):
            result = self.launch(*GROWING, WHOLE, RESUME, change)
            self.assertEqual(result.returncode, 2)
            self.assertIn(change.split("=")[0], result.stderr)
        self.assertEqual(files, {path: path.read_bytes() for path in files})
        self.simulate(*GROWING, SHORT, RESUME, "Domain/Finest cell size=5e-1")

    def test_a_table_may_move_but_the_rock_may_not_change_in_it(self):
        def run_with(name, modulus, *changes):
            (self.folder / name).write_text(f"y,modulus\n-1,17e9\n1,{modulus}\n")
            return self.launch(*GROWING, f"Rock/Young modulus=table({self.folder / name})",
                               "Time/End time=0.1", *changes)

        self.assertEqual(run_with("log.csv", "18e9").returncode, 0)
        edited = run_with("log.csv", "19e9", RESUME)
        self.assertEqual(edited.returncode, 2)
        self.assertIn("Rock/Young modulus: a table", edited.stderr)
        self.assertEqual(run_with("moved.csv", "1.8e10", RESUME).returncode, 0)

    def test_nothing_to_resume(self):
        self.assertEqual(self.launch(*GROWING, SHORT, RESUME).returncode, 2)
        self.assertEqual(len(self.simulate(*GROWING, SHORT, "Checkpoints/Resume=auto")), 2)

    def test_study_goes_on_level_by_level(self):
        study = (*GROWING, SHORT, "Domain/Finest cell size=1", "Verification/Refinement levels=2")
        self.assertEqual(self.launch(*study).returncode, 0)
        expected = read_table(self.output / "convergence.csv")
        first_level = (self.output / "levels" / "1" / "statistics.csv").read_text()
        shutil.rmtree(checkpoints(self.output / "levels" / "2")[0])
        self.assertIn("Injection/Rates", self.launch(*study, RESUME, "Injection/Rates=1").stderr)
        self.assertEqual(self.launch(*study, RESUME).returncode, 0)
        self.assertEqual((self.output / "levels" / "1" / "statistics.csv").read_text(), first_level)
        table = read_table(self.output / "convergence.csv")
        self.assertLess(largest_difference(table, expected, ["crack_length"]), 1e-4)

    def test_level_of_a_study_keeps_its_grading(self):
        """The first release gave all levels the grading of the first."""
        case = ("kgd/toughness", SHORT)
        self.launch(*case, "Domain/Finest cell size=1", "Verification/Refinement levels=2")
        level = self.output / "levels" / "2"
        self.assertRegex((level / "parameters.prm").read_text(), r"Grading += 1\.189")
        begun = self.launch(*case, f"Output directory={level}", "Phase field/Length scale=1",
                            "Domain/Pore pressure resolution=0.075", "Time/Time step=0.5",
                            "Time/First step=0.5", "Time/End time=1")
        self.assertEqual(begun.returncode, 0, begun.stderr)
        result = self.launch(*case, "Domain/Finest cell size=1",
                             "Verification/Refinement levels=2", RESUME)
        self.assertIn("order), against the sharp crack", result.stdout, result.stderr)
        self.assertRegex((level / "parameters.prm").read_text(), r"Grading += 1\s")

    def test_reference_that_is_asked_for_late_covers_all_levels(self):
        study = ("kgd/toughness", SHORT, "Domain/Finest cell size=1")
        self.launch(*study, "Verification/Refinement levels=2")
        expected = read_table(self.output / "convergence.csv")
        self.launch(*study, "Verification/Refinement levels=2",
                    "Verification/Reference solution=false")
        result = self.launch(*study, "Verification/Refinement levels=2", RESUME)
        self.assertIn("order), against the sharp crack", result.stdout)
        table = read_table(self.output / "convergence.csv")
        self.assertLess(largest_difference(table, expected, ["error_fluid_length"]), 1e-6)


class Occasions(ProgramTest):
    def assert_stopped(self, job, cause):
        self.assertNotEqual(job.finish().returncode, 0)
        self.assertIn(f"Stopped by {cause}", (self.output / "log.txt").read_text())
        self.assertEqual(checkpoint_steps(self.output),
                         [len(read_table(self.output / "statistics.csv"))])

    def test_signals_also_through_mpirun(self):
        for cause, ranks in ((signal.SIGTERM, 1), (signal.SIGTERM, 2), (signal.SIGUSR1, 2)):
            job = Job(self, *GROWING, ENDLESS, ranks=ranks)
            job.wait_for_step(1)
            job.process.send_signal(cause)
            self.assert_stopped(job, cause.name)
            shutil.rmtree(self.output)

    def test_stop_file_ends_a_long_step(self):
        job = Job(self, *GROWING, ENDLESS, "Time/Time step=1000")
        job.wait_until((self.output / "solution.pvd").exists)
        (self.output / "stop").touch()
        self.assertEqual(job.finish().returncode, 3)
        self.assertEqual(checkpoint_steps(self.output), [0])
        self.assertEqual(len(self.simulate(*GROWING, SHORT, RESUME)), 2)

    def test_step_count_and_wall_time(self):
        for plan, steps in (("Steps between checkpoints=2", [2, 3]),
                            ("Wall time between checkpoints=1e-9", [2, 3]),
                            ("Wall time between checkpoints=0", [3])):
            self.simulate(*GROWING, "Time/End time=3", "Checkpoints/" + plan)
            self.assertEqual(checkpoint_steps(self.output), steps, plan)


class Format(ProgramTest):
    def test_damaged_checkpoint_is_passed_over(self):
        run = (*GROWING, SHORT, EVERY_STEP)
        expected, expected_record = self.simulate(*run), record(self.output)
        for name, damage in (("phase_field.bin", lambda data: b"\1" + data[1:]),
                             ("cells.bin", lambda data: data[:-16]),
                             ("checksums.txt", lambda data: b"")):
            file = checkpoints(self.output)[-1] / name
            file.write_bytes(damage(file.read_bytes()))
            self.assertLess(largest_difference(self.simulate(*run, RESUME), expected), 1e-4)
            self.assertIn(f"is damaged ({name})", (self.output / "log.txt").read_text())
            self.assertEqual(record(self.output), expected_record)
            self.assertEqual(checkpoint_steps(self.output), [1, 2])

    def test_newer_format_and_another_coarse_mesh_are_refused(self):
        self.simulate(*GROWING, SHORT)
        folder = checkpoints(self.output)[-1]
        manifest = (folder / "manifest.txt").read_text()
        for old, new, message in (("format = 2", "format = 3", "newer than this program"),
                                  ("checksum = ", "checksum = 1", "coarse mesh")):
            (folder / "manifest.txt").write_text(manifest.replace(old, new))
            write_checksums(folder)
            result = self.launch(*GROWING, WHOLE, RESUME)
            self.assertEqual(result.returncode, 2)
            self.assertIn(message, result.stderr)

    def test_format_1_still_opens(self):
        """The kept checkpoint is never to be written anew: users have others like it."""
        shutil.copytree(ROOT / "tests" / "program" / "format-1", self.output)
        result = call("case.prm", "--set", RESUME, "--set", "Time/End time=1.001",
                      "--set", EVEN_STEPS, folder=self.output)
        self.assertEqual(result.returncode, 0, result.stderr)
        rows = read_table(self.output / "statistics.csv")
        self.assertEqual([row["time"] for row in rows], [1, 1.001])
        self.assert_balance(rows, ["injected"], ["stored", "leaked"])
        self.assert_balance(rows, ["leaked"], ["pore_stored", "drained"])
        self.assertAlmostEqual(rows[1]["injected_volume"], 1.001e-5, places=14)


if __name__ == "__main__":
    unittest.main()
