"""The commands, the exit status and the files that scripts rely on."""

import json
import unittest

from harness import ROOT, ProgramTest, call, read_table

TWO_STEPS = "Time/End time=2"


class Usage(ProgramTest):
    def test_help_and_version(self):
        self.assertIn("--validate", call("--help").stdout)
        self.assertRegex(call("--version").stdout, r"commit \w+.*deal\.II .*Trilinos .*MPI")

    def test_parameter_listings(self):
        listing = json.loads(call("--print-parameters", "json").stdout)
        self.assertEqual(listing["Rock"]["Young modulus"]["unit"], "Pa")
        self.assertIn("set Finest cell size", call("--print-parameters").stdout)

    def test_parameter_manual_is_current(self):
        self.assertEqual(call("--print-parameters", "markdown").stdout,
                         (ROOT / "doc" / "parameters.md").read_text())

    def test_every_shipped_case_is_valid(self):
        for case in (ROOT / "prm").rglob("*.prm"):
            result = call("--validate", case, folder=self.folder)
            self.assertEqual(result.returncode, 0, result.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_bad_usage(self):
        for arguments in ((), ("missing.prm",), ("--frobnicate",), ("--print-parameters", "xml")):
            self.assertEqual(call(*arguments).returncode, 2, arguments)

    def test_bad_input_stops_before_any_work_with_one_message(self):
        for change in ("Rock/Colour=grey", "Rock/Poisson ratio=0.7"):
            result = self.launch("kgd/lag", change, ranks=2)
            self.assertEqual(result.returncode, 2)
            self.assertEqual(result.stderr.count(change.split("=")[0]), 1, result.stderr)
            self.assertFalse(self.output.exists())

    def test_reference_solution_is_refused_where_none_applies(self):
        result = self.launch("kgd/lag", "Injection/Rates=1e-3 + 1e-4 * t",
                             "Verification/Reference solution=true")
        self.assertEqual(result.returncode, 2)
        self.assertIn("the rate varies", result.stderr)


class Failure(ProgramTest):
    def test_failed_step_is_shortened_and_redone(self):
        whole = self.simulate("kgd/toughness", "Time/End time=10", "Time/Time step=5")
        rows = self.simulate("kgd/toughness", "Time/End time=10", "Time/Time step=5",
                             "Solver/Staggered iterations=12", "Time/Tolerance=1")
        self.assertGreater(sum(row["failed_attempts"] for row in rows), 0)
        self.assertIn(5, [row["time"] for row in rows])
        self.assertAlmostEqual(rows[-1]["crack_length"] / whole[-1]["crack_length"], 1, delta=0.01)


class Files(ProgramTest):
    def test_recorded_parameters_rerun_the_case_and_spare_its_results(self):
        first = self.simulate("kgd/viscosity", TWO_STEPS, "Output/Probes=1, 0; 5, 20")
        self.assertEqual(call(self.output / "parameters.prm").returncode, 0)
        second = read_table(self.output / "statistics.csv")
        self.assertEqual(second[-1]["inlet_pressure"], first[-1]["inlet_pressure"])
        self.assertEqual(len(read_table(self.output / "earlier-1" / "statistics.csv")), len(first))
        self.assertGreater(first[-1]["probe_pressure_1"], 0.8e6)
        self.assertEqual(first[-1]["probe_pressure_2"], 0)
        self.assertEqual(first[-1]["probe_aperture_2"], 0)

    def test_profile_holds_the_cracks_volume(self):
        """All but what lies in the process zone, which is little of a long crack."""
        row = self.simulate("kgd/toughness", TWO_STEPS, "Initial cracks/Segments=0, 0, 30, 0")[-1]
        profile = read_table(self.output / "profiles" / "profile-00002.csv")
        volume = 0.5 * sum(point["aperture"] for point in profile)
        self.assertAlmostEqual(volume / row["crack_volume"], 1, delta=0.01)

    def test_plot(self):
        self.simulate("kgd/lag", TWO_STEPS, ranks=2)
        self.plot("histories", "profiles", "fields")


if __name__ == "__main__":
    unittest.main()
