"""Wells, schedules, a gel, a dyke, dry fracture and a laboratory test."""

import math
import unittest

from harness import ROOT, ProgramTest, largest, late_errors, late_mean, read_table, report


class Wells(ProgramTest):
    def shares(self, *changes):
        rows = self.simulate("wells/clusters", *changes)
        shares = [late_mean(rows, "inlet_rate" + name) / 3e-3 for name in ("", "_2", "_3")]
        self.assertAlmostEqual(shares[1], shares[2], delta=0.005)
        return shares

    def test_friction_evens_out_the_stress_shadow(self):
        shaded = self.shares()[0]
        forced = self.shares("Injection/Perforation friction=2e12")[0]
        report("examples", ["wells/clusters"], [f"{shaded:.1%}; {forced:.1%}", ""])
        self.assertLess(shaded, 0.3)
        self.assertLess(1 / 3 - forced, (1 / 3 - shaded) / 3)

    def test_closure_shows_the_confining_stress(self):
        rows = self.simulate("wells/shut-in")
        widest = max(row["inlet_aperture"] for row in rows if row["time"] < 200)
        closure = next(row for row in rows
                       if row["time"] > 21 and row["inlet_aperture"] < 0.1 * widest)
        report("examples", ["wells/shut-in"], [f"{closure['inlet_pressure'] / 1e6:.2f} MPa", "10"])
        self.assertLess(closure["time"], 200)
        self.assertAlmostEqual(closure["inlet_pressure"] / 10e6, 1, delta=0.02)
        self.assertGreater(max(row["inlet_aperture"] for row in rows if row["time"] > 200), widest)
        self.assertGreaterEqual(min(row["crack_volume"] for row in rows), 0)


class Fluids(ProgramTest):
    def test_power_law(self):
        rows = self.simulate("kgd/power-law")
        report("regimes", ["power-law"], late_errors(rows))
        self.assert_near_sharp_crack(rows, 0.03)

    def test_dyke_tail_carries_the_rate_by_buoyancy(self):
        """Far below the head, q = (density contrast) g w^3 / (12 mu)."""
        self.simulate("layers/dyke")
        cells = self.last_profile()
        self.assertGreater(max(cell["y"] for cell in cells), -3500)
        self.assertGreater(min(cell["y"] for cell in cells), -5400)
        tail = [cell["aperture"] for cell in cells if -4900 < cell["y"] < -4600]
        ratio = sum(tail) / len(tail) / (12 * 10 * 0.01 / (300 * 9.81)) ** (1 / 3)
        report("examples", ["layers/dyke"], [f"{ratio:.2f}", "1"])
        self.assertAlmostEqual(ratio, 1, delta=0.15)


class DryFracture(ProgramTest):
    def compliance(self, notch):
        """With the damage frozen."""
        row = self.simulate("dry/tension", f"Initial cracks/Segments=0, 0.5e-3, {notch}, 0.5e-3",
                            "Phase field/Evolve=false", "Time/End time=1")[-1]
        return 1e-6 / row["reaction_y_top"]

    def test_tension(self):
        """Griffith's load is sqrt(2 Gc / (dC/da)), with the compliance C."""
        slope = (self.compliance(0.52e-3) - self.compliance(0.48e-3)) / 0.04e-3
        rows = self.simulate("dry/tension")
        peak, expected = max(row["reaction_y_top"] for row in rows), math.sqrt(2 * 2700 / slope)
        report("examples", ["dry/tension"], [f"{peak / 1e3:.0f} N/mm", f"{expected / 1e3:.0f}"])
        self.assertAlmostEqual(peak / expected, 1, delta=0.05)
        self.assertLess(rows[-1]["reaction_y_top"], 0.01 * peak)
        self.assertLess(max(abs(y - 0.5e-3) for _, y in self.path()), 2e-5)

    def test_shear(self):
        """The crack leaves the notch at about 70 degrees, and meets the lower face on the right."""
        self.simulate("dry/shear")
        path = self.path()
        x_early = [x for x, y in path if 0.29e-3 < y < 0.31e-3]
        angle = math.degrees(math.atan2(0.2e-3, sum(x_early) / len(x_early) - 0.5e-3))
        x_end = max(x for x, y in path if 0.04e-3 < y < 0.06e-3)
        report("examples", ["dry/shear"], [f"{angle:.0f}°", "70.5"])
        self.assertAlmostEqual(angle, 70, delta=10)
        self.assertTrue(0.7e-3 < x_end < 0.95e-3)


class Laboratory(ProgramTest):
    def test_rubin(self):
        """An experiment is no exact solution: the bound guards against gross faults only."""
        rows = self.simulate("laboratory/rubin")
        measured = [list(row.values())
                    for row in read_table(ROOT / "prm" / "laboratory" / "rubin-measured.csv")]

        def at(time, name):
            before, after = next(pair for pair in zip(rows, rows[1:]) if pair[1]["time"] >= time)
            share = (time - before["time"]) / (after["time"] - before["time"])
            return before[name] + share * (after[name] - before[name])

        misfits = []
        for k, (name, unit) in enumerate((("inlet_pressure", 1e6), ("crack_length", 1e-3),
                                          ("probe_aperture_1", 1e-6)), 1):
            errors = [at(row[0] - 3.7, name) / (unit * row[k]) - 1 for row in measured]
            misfits.append(math.sqrt(sum(error ** 2 for error in errors) / len(errors)))
        report("rubin", ["duofrac"], [f"{misfit:.0%}" for misfit in misfits])
        self.assertLess(largest(misfits), 0.25)


if __name__ == "__main__":
    unittest.main()
