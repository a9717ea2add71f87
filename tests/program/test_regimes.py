"""A short case of each regime against its sharp-crack solution."""

import unittest

from harness import QUANTITIES, ProgramTest

SHORT = "Time/End time=25"


class Regimes(ProgramTest):
    """The crack is only 20 to 30 length scales long, so the errors are larger than at 100 s."""

    def test_toughness(self):
        self.assert_near_sharp_crack(self.simulate("kgd/toughness", SHORT), 0.015)

    def test_viscosity(self):
        self.assert_near_sharp_crack(self.simulate("kgd/viscosity", SHORT), 0.025)

    def test_lag(self):
        rows = self.simulate("kgd/lag", SHORT)
        self.assert_near_sharp_crack(rows, 0.025)
        self.assertLess(rows[-1]["stored_volume"], 0.9 * rows[-1]["crack_volume"])

    def test_water_under_30_mpa(self):
        self.assert_near_sharp_crack(self.simulate("kgd/deep", SHORT), 0.025)

    def test_at2(self):
        rows = self.simulate("kgd/toughness", "Time/End time=16", "Phase field/Model=AT2")
        self.assert_errors_within(rows, 0.03)


class HardSteps(ProgramTest):
    def test_substeps_make_up_for_a_long_time_step(self):
        run = ("kgd/deep", "Time/End time=48", "Time/Time step=8")
        rows = self.simulate(*run)
        self.assertEqual([row["time"] for row in rows], list(range(8, 49, 8)))
        self.assertLess(abs(rows[-1]["error_crack_length"]), 0.02)
        plain = self.simulate(*run, "Time/Tip advance=10")
        self.assertGreater(plain[-1]["error_crack_length"], 0.02)

    def test_newton_does_not_cycle_in_the_flanks_of_a_weak_rock(self):
        energy = 71.25 * (0.1 / 0.5934)**2  # K_m = 0.1
        self.simulate("kgd/deep", f"Rock/Critical energy release rate={energy}",
                      "Fluid/Viscosity=1e-2", "Time/End time=25",
                      "Verification/Reference solution=false")
        self.assertNotIn("Newton's method did not", (self.output / "log.txt").read_text())

    def test_damage_settles_beside_a_leaking_wall(self):
        rows = self.simulate("paper/single-pressure", "Crack flow/Pressures=dual",
                             "Leak-off/Shape factor=1e4", "Time/End time=2")
        self.assertLess(sum(row["staggered_iterations"] for row in rows), 400)


class Invariance(ProgramTest):
    BRIEF = "Time/End time=12"

    def assert_same(self, rows, others, tolerance, factors=(1, 1, 1, 1)):
        self.assertEqual(len(rows), len(others))
        for row, other in zip(rows, others):
            for name, factor in zip(QUANTITIES, factors):
                self.assertAlmostEqual(other[name] / row[name] / factor, 1, delta=tolerance)

    def test_ranks_and_linear_solvers_agree(self):
        serial = self.simulate("kgd/lag", self.BRIEF)
        for ranks, solver in ((2, "multigrid"), (3, "multigrid"), (1, "direct"), (2, "direct")):
            with self.subTest(ranks=ranks, solver=solver):
                rows = self.simulate("kgd/lag", self.BRIEF, f"Solver/Linear solver={solver}",
                                     ranks=ranks)
                self.assert_same(serial, rows, 1e-3)

    def test_no_size_is_assumed(self):
        """Lengths and Gc a thousandth, the rate a millionth: pressures stay as they are."""
        field = self.simulate("kgd/viscosity", self.BRIEF)
        laboratory = self.simulate(
            "kgd/viscosity", self.BRIEF, "Domain/Lower corner=0, -6",
            "Domain/Upper corner=6, 6", "Domain/Finest cell size=0.5e-3",
            "Initial cracks/Segments=0, 0, 0.01, 0", "Injection/Rates=1e-9",
            "Rock/Critical energy release rate=0.07125")
        self.assert_same(field, laboratory, 1e-3, (1e-3, 1e-3, 1e-3, 1))

    def test_whole_upright_crack_is_twice_the_half(self):
        half = self.simulate("kgd/viscosity", self.BRIEF)
        whole = self.simulate(
            "kgd/viscosity", self.BRIEF, "Domain/Lower corner=-6000, -6000", "Boundaries/Roller=",
            "Boundaries/Fixed=", "Initial cracks/Segments=0, -10, 0, 10", "Injection/Rates=2e-3")
        self.assert_same(half, whole, 5e-3, (2, 2, 1, 1))


if __name__ == "__main__":
    unittest.main()
