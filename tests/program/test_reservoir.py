"""Leak-off, wells and boundaries as a reservoir has them."""

import math
import unittest

from field import open_hole
from harness import SMOOTH, ProgramTest, report
from reservoir import MODULUS, PORE_PRESSURE, STRESS, Rock

CASE = "field/sandstone"
IMPERMEABLE = ("Rock/Permeability=0", "Rock/Biot coefficient=0", "Fluid/Compressibility=0")
CARTER = (*IMPERMEABLE, "Leak-off/Model=Carter", "Leak-off/Carter coefficient=1e-4")


class HeldCrack(ProgramTest):
    """A wing of 100 m that cannot grow, under a given pressure."""

    PRESSURE = 45e6

    def hold(self, time, *changes, n_steps=1, ranks=1):
        return self.simulate(CASE, "Phase field/Evolve=false", "Injection/Rates=",
                             f"Injection/Pressure={self.PRESSURE}", f"Time/End time={time}",
                             f"Time/Time step={time / n_steps}", "Output/Fields=false",
                             "Initial cracks/Segments=0, 0, 100, 0", *changes, ranks=ranks)[-1]

    def assert_loses(self, coefficient, row):
        expected = 4 * coefficient * row["crack_length"] * math.sqrt(row["time"])
        self.assertAlmostEqual(row["leaked_volume"] / expected, 1, delta=0.03)

    def test_loss_is_that_of_diffusion_from_shale_to_sandstone(self):
        for permeability in (1e-21, 1e-18, 1e-15):
            rock = Rock(permeability, biot=0)
            with self.subTest(permeability):
                self.assert_loses(rock.carter_coefficient(self.PRESSURE),
                                  self.hold(100, *rock.entries, n_steps=8))

    def test_loss_follows_the_permeability_across_the_crack(self):
        rock = Rock(1e-17, biot=0)
        self.assert_loses(rock.carter_coefficient(self.PRESSURE),
                          self.hold(100, *rock.entries, "Rock/Permeability=1e-15; 1e-17", ranks=2))

    def test_cake_in_series_with_the_rock(self):
        rock, cake = Rock(1e-16, biot=0), 2e-5
        bare = rock.carter_coefficient(self.PRESSURE)
        self.assert_loses(2 * bare * cake / (cake + math.hypot(cake, 2 * bare)),
                          self.hold(100, *rock.entries, f"Leak-off/Filter cake coefficient={cake}",
                                    n_steps=8))

    def test_opening_goes_from_undrained_to_drained_less_the_back_stress(self):
        """Detournay and Cheng (1991). The late limit comes as one over the logarithm of the
        box's size, and so is extrapolated from two boxes."""
        rock, pressure = Rock(1e-18), 90e6

        def opening(time, box):
            return self.hold(time, *rock.entries, f"Injection/Pressure={pressure}",
                             "Domain/Finest cell size=0.2", "Initial cracks/Segments=0, 0, 40, 0",
                             f"Domain/Lower corner=0, {-box}",
                             f"Domain/Upper corner={box}, {box}")["inlet_aperture"]

        early, (near, far) = opening(0.1, 9e4), (math.log(box / 40) for box in (4e3, 9e4))
        late = (far * opening(1e19, 9e4) - near * opening(1e19, 4e3)) / (far - near)
        undrained = 160 * (pressure - STRESS) / rock.undrained_modulus
        back_stress = rock.back_stress * (pressure - PORE_PRESSURE)
        drained = 160 * (pressure - STRESS - back_stress) / MODULUS
        report("reservoirs", ["A crack held"], [f"{early / undrained - 1:+.1%}"])
        report("reservoirs", ["Its last opening"], [f"{late / drained - 1:+.1%}"])
        self.assertAlmostEqual(early / undrained, 1, delta=0.03)
        self.assertAlmostEqual(late / drained, 1, delta=0.03)


class Wells(ProgramTest):
    def test_carters_law_stops_at_the_pore_pressure(self):
        rows = self.simulate(CASE, *CARTER, "Injection/Rates=if(t < 4, 2e-3, 0)",
                             "Time/End time=40", SMOOTH)
        self.assertGreater(min(row["inlet_pressure"] for row in rows), PORE_PRESSURE - 1)
        self.assertAlmostEqual(rows[-1]["inlet_pressure"] / PORE_PRESSURE, 1, delta=1e-3)
        self.assertEqual(sum(row["failed_attempts"] for row in rows), 0)

    def test_shut_notch_takes_nothing_before_breakdown(self):
        for leak_off in (CARTER, ()):
            row = self.simulate(CASE, *leak_off, "Injection/Wellbore storage=1e-9",
                                "Time/End time=10")[2]
            self.assertAlmostEqual((row["well_pressure"] - PORE_PRESSURE) / 12e6, 1, delta=1e-4)

    def test_head_evens_out_inlets_in_a_hydrostatic_stress(self):
        row = self.simulate(
            CASE, *IMPERMEABLE, "Fluid/Density=1100", "In-situ state/Gravity=0, -10",
            "Domain/Lower corner=0, -1000", "Domain/Upper corner=3000, 1000",
            "In-situ state/Compressive stress=47e6 - 11000 * y; 44e6 - 11000 * y",
            "Initial cracks/Segments=0, 40, 6, 40; 0, -40, 6, -40", "Injection/Rates=",
            "Injection/Locations=0, 40; 0, -40", "Injection/Well rate=2e-3", "Time/End time=4")[-1]
        self.assertAlmostEqual(row["inlet_rate"] / row["inlet_rate_2"], 1, delta=0.01)
        self.assertAlmostEqual((row["inlet_pressure_2"] - row["well_pressure"]) / 880e3, 1,
                               delta=0.01)

    def test_rate_is_what_an_empty_crack_gave(self):
        rows = self.simulate(CASE, *IMPERMEABLE, "Injection/Rates=if(t < 2, 5e-4, -4e-4)",
                             "Time/End time=8")
        before = {"time": 0, "injected_volume": 0}
        for row in rows:
            flowed = (row["injected_volume"] - before["injected_volume"]) / (
                row["time"] - before["time"])
            self.assertAlmostEqual(row["inlet_rate"], flowed, delta=1e-9)
            before = row
        self.assertAlmostEqual(rows[-1]["inlet_rate"], 0, delta=4e-5)

    def test_open_hole_breaks_down_as_fracture_mechanics_says(self):
        """Tada, Paris and Irwin's factors for two notches as long as the hole's radius."""
        uniaxial, biaxial = 1.444, 1.343
        expected = (10e6 + 10e6 * (biaxial - uniaxial) / biaxial
                    + 2e6 / (math.sqrt(0.1 * math.pi) * biaxial))
        rows = self.simulate(
            "field/kinked-notch", *open_hole(self.folder, 0.2, 0.005), "Boundaries/Well=wall",
            "Injection/Rates=1.5e-6", "Rock/Fracture toughness=2e6", "Fluid/Viscosity=1e-6",
            "In-situ state/Compressive stress=20e6; 10e6", "Time/End time=10", "Time/Time step=0.5",
            ranks=2)
        peak = max(row["well_pressure"] for row in rows)
        report("reservoirs", ["Breakdown"], [f"{peak / expected - 1:+.1%}"])
        self.assertGreater(rows[-1]["crack_length"], 0.13)
        self.assertAlmostEqual(peak / expected, 1, delta=0.02)

    def test_inlet_on_an_unloaded_wall_draws_a_warning(self):
        for wall in ("", "wall"):
            self.simulate("field/kinked-notch", *open_hole(self.folder, 0.2, 0.02),
                          f"Boundaries/Well={wall}", "Injection/Rates=1e-6", "Time/End time=1",
                          "Time/Time step=1")
            self.assertEqual("open hole" in (self.output / "log.txt").read_text(),
                             not wall)


class Surface(ProgramTest):
    def break_through(self, drained):
        return self.simulate(
            CASE, *IMPERMEABLE, "Domain/Lower corner=-900, -900", "Domain/Upper corner=900, 0",
            "Boundaries/Roller=", "Boundaries/Fixed=left, right, bottom",
            f"Boundaries/Drained={drained}", "In-situ state/Pore pressure=0",
            "In-situ state/Compressive stress=-18000 * y; -24000 * y",
            "Initial cracks/Segments=0, -20, 0, -8", "Injection/Locations=0, -14",
            "Output/Probes=0, 0", "Time/End time=30")

    def test_crack_vents_at_a_drained_face(self):
        *_, before, last = self.break_through("top")
        self.assertEqual(last["probe_pressure_1"], 0)
        vented = (last["vented_volume"] - before["vented_volume"]) / (last["time"] - before["time"])
        self.assertAlmostEqual(vented / 2e-3, 1, delta=0.05)
        self.assertNotIn("is sealed", (self.output / "log.txt").read_text())

    def test_sealed_face_draws_a_warning(self):
        self.assertEqual(self.break_through("")[-1]["vented_volume"], 0)
        self.assertIn('"top", which is sealed', (self.output / "log.txt").read_text())


class LeakingTip(ProgramTest):
    def test_suction_in_its_last_cell_does_not_hold_it(self):
        """Behind a tip that is held the crack swells, and it shrinks again once the tip is free."""
        for toughness in ("1e6", "0.5e6"):
            rows = self.simulate("field/sandstone", "Rock/Permeability=1e-14",
                                 f"Rock/Fracture toughness={toughness}", "Injection/Rates=4e-3",
                                 "Time/End time=80", "Output/Fields=false")[10:]
            for before, after in zip(rows, rows[1:]):
                self.assertGreater(after["inlet_aperture"], 0.95 * before["inlet_aperture"])


if __name__ == "__main__":
    unittest.main()
