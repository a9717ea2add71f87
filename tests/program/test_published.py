"""Each published choice alone, on a short case that shows what the default gains."""

import unittest

from harness import QUANTITIES, ProgramTest, late_mean, percent, read_table, report


class Departures(ProgramTest):
    def errors(self, case, change, *more):
        result = self.launch(case, "Time/End time=25", "Output/Fields=false", change, *more)
        self.assertEqual(result.returncode, 0, result.stderr)
        rows = read_table(self.output / "statistics.csv")
        errors = {name: late_mean(rows, "error_" + name) for name in QUANTITIES}
        errors["created"] = rows[-1]["stored_volume"] / rows[-1]["injected_volume"] - 1
        report("departures", [change.split("=")[0].split("/")[1]],
               percent(error for name, error in errors.items() if name != "fluid_length"))
        return errors

    def test_published_driving_force_fails_under_field_stress(self):
        errors = self.errors("kgd/deep", "Phase field/Driving force=published")
        self.assertGreater(errors["inlet_net_pressure"], 0.2)

    def test_inequality_alone_creates_fluid(self):
        self.assertGreater(self.errors("kgd/lag", "Crack flow/Lag=published")["created"], 0.2)

    def test_dry_process_zone_adds_toughness(self):
        """Unaccelerated, since a cell that an overshoot has wetted stays wet."""
        errors = self.errors("kgd/toughness", "Crack flow/Threshold=0.5",
                             "Solver/Acceleration depth=0")
        self.assertGreater(errors["inlet_net_pressure"], 0.05)
        # As for any toughness, the pressure grows as the square of the opening.
        self.assertAlmostEqual(1 + errors["inlet_net_pressure"],
                               (1 + errors["inlet_aperture"]) ** 2, delta=0.03)

    def test_mesh_adds_a_fifth_to_the_energy_release_rate(self):
        """The pressure of the toughness regime grows as Gc^(2/3)."""
        errors = self.errors("kgd/toughness", "Phase field/Compensate mesh=false")
        self.assertAlmostEqual(1 + errors["inlet_net_pressure"], (19 / 16) ** (2 / 3), delta=0.02)

    def test_published_conductivity_is_the_cubic_law_too(self):
        errors = self.errors("kgd/viscosity", "Crack flow/Conductivity=published")
        self.assertLess(abs(errors["inlet_net_pressure"]), 0.05)

    def test_single_pressure_broadens_the_band(self):
        self.assertGreater(self.simulate("paper/single-pressure")[-1]["band_widening"], 1.5)
        self.assert_narrow(self.simulate("paper/single-pressure", "Crack flow/Pressures=dual"))


if __name__ == "__main__":
    unittest.main()
