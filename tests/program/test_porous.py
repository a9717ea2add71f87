"""Porous rock, leak-off and gravity, against closed forms and conservation."""

import unittest

import consolidation
from harness import SMOOTH, ProgramTest, largest, read_table, report

HEIGHTS = (0, 5, 9)


class PorousTest(ProgramTest):
    def assert_follows(self, rows, places, exact, scale, start=25):
        """At the first probes, once the jump at time 0 has spread over a few cells."""
        error = largest((row[f"probe_pressure_{k}"] - exact(place, row["time"])) / scale
                        for row in rows if row["time"] >= start
                        for k, place in enumerate(places, start=1))
        self.assertLess(error, 0.01)
        return [f"{error:.2%}"]


class Consolidation(PorousTest):
    def test_terzaghi(self):
        rows = self.simulate("porous/terzaghi")
        report("consolidation", ["Terzaghi"], self.assert_follows(
            rows, HEIGHTS, consolidation.terzaghi, consolidation.terzaghi(0, 1)))

    def test_terzaghi_in_3d(self):
        rows = self.simulate(
            "porous/terzaghi", "Dimension=3", "Domain/Lower corner=0, 0, 0",
            "Domain/Upper corner=0.5, 10, 0.5",
            "Boundaries/Roller=left, right, bottom, back, front",
            "Output/Probes=0, 0, 0; 0, 5, 0; 0, 9, 0", "Time/End time=100", ranks=2)
        self.assert_follows(rows, HEIGHTS, consolidation.terzaghi, consolidation.terzaghi(0, 1))

    def test_short_step_makes_no_oscillation(self):
        row = self.simulate("porous/terzaghi", "Time/End time=1e-4", "Time/Time step=1e-4",
                            "Output/Probes=" + "; ".join(f"0, {9.75 - k / 4}" for k in range(8)))[0]
        for k in range(1, 9):
            self.assertAlmostEqual(row[f"probe_pressure_{k}"] / consolidation.terzaghi(0, 1), 1,
                                   delta=1e-3)

    def test_mandel(self):
        rows = self.simulate("porous/mandel")
        initial = consolidation.mandel(0, 1e-3)
        report("consolidation", ["Mandel"],
               self.assert_follows(rows, (0, 0.5), consolidation.mandel, initial, start=0.1))
        peak = max(consolidation.mandel(0, row["time"]) for row in rows)
        self.assertGreater(peak, 1.05 * initial)
        self.assertAlmostEqual(max(row["probe_pressure_1"] for row in rows) / peak, 1, delta=0.005)

    def test_fixed_stress_split_agrees_with_the_monolithic_solver(self):
        together = self.simulate("porous/mandel", "Time/End time=0.1")
        split = self.simulate("porous/mandel", "Time/End time=0.1", "Solver/Coupling=fixed stress")
        for a, b in zip(together, split):
            self.assertGreater(b["split_iterations"], 2)
            self.assertAlmostEqual(a["probe_pressure_2"] / b["probe_pressure_2"], 1, delta=1e-5)

    def test_fast_exchange_gives_single_porosity(self):
        def run(shape_factor):
            return self.simulate(
                "porous/terzaghi", "Boundaries/Traction y=", "Fluid/Compressibility=0",
                "Phase field/Initial value=0.3", "In-situ state/Pore pressure=1e4",
                "Crack flow/Floor=1e-3", f"Leak-off/Shape factor={shape_factor}",
                "Time/End time=1000", "Time/Time step=5")

        def exact(height, time):
            return 1e4 + consolidation.open_column(height, time, 0.3, 1e4)

        report("consolidation", ["A column"],
               self.assert_follows(run(1e4), HEIGHTS, exact, 1e4, start=100))
        self.assertGreater(abs(run(1e-4)[-1]["probe_pressure_3"] - exact(9, 1000)), 1e3)


class Flow(ProgramTest):
    STEADY = ("Boundaries/Traction y=", "Time/End time=1e9", "Time/Time step=5e8")

    def test_steady_flow_under_gravity_from_a_flux_and_a_source(self):
        row = self.simulate(
            "porous/terzaghi", *self.STEADY, "Fluid/Density=1000", "In-situ state/Gravity=0, -10",
            "Boundaries/Drained=", "Boundaries/Pressure=top: 2e-4 * t", "Sources/Pore fluid=1e-8",
            "Boundaries/Flux=bottom: 3e-7")[-1]
        exact = 2e5 + 1e4 * 10 + (3e-7 * 10 + 1e-8 * 10**2 / 2) / consolidation.MOBILITY
        self.assertAlmostEqual(row["probe_pressure_1"] / exact, 1, delta=1e-4)

    def test_body_force_settles_the_column(self):
        row = self.simulate("porous/terzaghi", *self.STEADY, "Sources/Body force=0; -2e4")[-1]
        self.assertAlmostEqual(row["probe_displacement_y_5"] * consolidation.CONSTRAINED / -1e6, 1,
                               delta=1e-4)

    def test_pore_pressure_stops_at_the_vapor_pressure(self):
        rows = self.simulate("porous/terzaghi", "Boundaries/Traction y=top: 1e6",
                             "In-situ state/Pore pressure=1e5", "Fluid/Vapor pressure=2e3",
                             "Time/End time=20")
        self.assertAlmostEqual(rows[-1]["probe_pressure_1"], 2e3, delta=1e-3)

    def test_still_fluid_in_an_upright_crack_is_hydrostatic(self):
        row = self.simulate(
            "kgd/toughness", "Domain/Lower corner=-500, -500", "Boundaries/Roller=",
            "Initial cracks/Segments=0, -5, 0, 5", "Fluid/Density=1000", "Time/End time=1",
            "In-situ state/Gravity=0, -10", "Output/Probes=0, -3; 0, 3")[-1]
        self.assertAlmostEqual((row["probe_pressure_1"] - row["probe_pressure_2"]) / 6e4, 1,
                               delta=1e-3)


class LeakOff(ProgramTest):
    def test_carter(self):
        self.assert_near_sharp_crack(self.simulate("porous/carter", "Time/End time=50"), 0.04)

    def test_darcy_on_a_changing_mesh_in_poroelastic_rock(self):
        rows = self.simulate("porous/darcy", "Time/End time=12", "Rock/Biot coefficient=0.5",
                             "In-situ state/Pore pressure=27e6", "Rock/Permeability=1e-17",
                             ranks=2)
        self.assertGreater(sum(row["mesh_changes"] for row in rows), 1)
        self.assertGreater(rows[-1]["leaked_volume"], 0.2 * rows[-1]["injected_volume"])

    def test_crack_leaks_no_more_than_it_holds(self):
        rows = self.simulate("porous/carter", "Injection/Rates=if(t < 6, 5e-3, 0)",
                             "Time/End time=20", SMOOTH)
        self.assertGreater(min(row["stored_volume"] for row in rows), -1e-20)  # rounding
        self.assertAlmostEqual(rows[-1]["leaked_volume"] / 3e-2, 1, delta=1e-6)


class Study(ProgramTest):
    def test_richardson_finds_backward_eulers_order_and_terzaghis_value(self):
        result = self.launch("porous/terzaghi", "Verification/Refinement levels=3",
                             "Time/Time step=50", "Time/Tolerance=1")
        self.assertEqual(result.returncode, 0, result.stderr)
        finest = read_table(self.output / "convergence.csv")[-1]
        self.assertEqual(finest["cell_size"], 0.0625)
        self.assertAlmostEqual(finest["order_probe_pressure_1"], 1, delta=0.1)
        exact = sum(consolidation.terzaghi(0, 602 + 4 * k) for k in range(100)) / 100
        self.assertAlmostEqual(finest["error_probe_pressure_1"],
                               finest["probe_pressure_1"] / exact - 1, delta=3e-4)
        self.plot("convergence")


if __name__ == "__main__":
    unittest.main()
