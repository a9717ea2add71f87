"""The energy columns, against closed forms and against integrals of the other columns."""

import math
import unittest

import numpy as np

from harness import ProgramTest, percent, report
from paths import MODULUS, TOUGHNESS, bar


def column(rows, name):
    return np.array([row[name] for row in rows])


def area_under(rows, force, way):
    """By the trapezoidal rule, from the origin."""
    return np.trapz(np.r_[0, column(rows, force)], np.r_[0, column(rows, way)])


def imbalance(row):
    kept = row["elastic_energy"] + row["surface_energy"] + row["dissipated_energy"]
    return kept / row["external_work"] - 1


class Energy(ProgramTest):
    def closed(self, case, *changes, ranks=1):
        rows = self.simulate(case, "Output/Fields=false", *changes, ranks=ranks)
        self.assertLess(abs(imbalance(rows[-1])), 0.02)
        if not changes:
            share = rows[-1]["jump_energy"] / rows[-1]["external_work"]
            report("energy", [case], [f"{100 * share:.0f}", *percent([imbalance(rows[-1])])])
        return rows

    def test_griffiths_crack_stores_half_of_what_its_length_costs(self):
        rows = self.closed("kgd/toughness")
        last = rows[-1]
        self.assertAlmostEqual(last["elastic_energy"] / (142.5 * last["crack_length"] / 2), 1,
                               delta=0.015)
        self.assertAlmostEqual(last["surface_energy"] / (142.5 * (last["crack_length"] - 10)), 1,
                               delta=0.005)
        self.assertEqual(last["jump_energy"], 0)
        log = (self.output / "log.txt").read_text()
        self.assertIn(f"The energy balance closes to {100 * abs(imbalance(last)):.1f}%", log)

    def test_pump_pays_for_the_viscous_loss(self):
        rows = self.closed("kgd/viscosity")
        pumped = area_under(rows, "inlet_net_pressure", "injected_volume")
        self.assertAlmostEqual(rows[-1]["external_work"] / pumped, 1, delta=0.03)
        self.assertGreater(rows[-1]["dissipated_energy"], 10 * rows[-1]["surface_energy"])

    def test_grip_pays_for_a_dry_crack(self):
        self.closed("dry/tension")
        self.closed("dry/l-panel")
        rows = self.closed("dry/shear")
        self.assertAlmostEqual(rows[-1]["external_work"] / 1e-6
                               / area_under(rows, "reaction_x_top", "time"), 1, delta=1e-3)
        self.assertLess(rows[-1]["jump_energy"], 0.01 * rows[-1]["external_work"])

    def test_bar_spends_its_toughness_and_loses_the_rest_in_the_jump(self):
        for cell_size in 0.02, 0.01, 0.005:
            last = self.closed("dry/tension", *bar(cell_size))[-1]
            self.assertAlmostEqual(last["surface_energy"] / (0.2 * TOUGHNESS**2 / MODULUS), 1,
                                   delta=0.03)
            self.assertGreater(last["jump_energy"], 10 * last["surface_energy"])

    def test_friction_takes_its_stress_times_the_slip(self):
        """The fault bears 19.5 MPa of effective compression, and slips as an ellipse."""
        last = self.closed("friction/inclined", "Output/Probes=")[-1]
        friction, shear = 0.6 * 19.5e6, 15e6 * math.sin(math.radians(60))
        potency = 2 * math.pi * (shear - friction) * 40**2 * (1 - 0.22**2) / 25e9
        self.assertAlmostEqual(last["dissipated_energy"] / (friction * potency), 1, delta=0.05)
        self.assertAlmostEqual(last["elastic_energy"] / ((shear - friction) * potency / 2), 1,
                               delta=0.05)

    def test_load_on_a_column_pays_for_its_drainage(self):
        """Drained, it stores half of the load times its settlement. Once the load is on, it does
        twice the work that is stored."""
        first, *_, last = self.simulate("porous/terzaghi", "Output/Fields=false",
                                        "Time/End time=6000", "Time/Time step=5")
        settlements = [-row["probe_displacement_y_5"] for row in (first, last)]
        self.assertAlmostEqual(last["elastic_energy"] / (0.5e6 * settlements[1] / 2), 1, delta=0.01)
        self.assertAlmostEqual((last["dissipated_energy"] - first["dissipated_energy"])
                               / (0.5e6 * (settlements[1] - settlements[0]) / 2), 1, delta=0.1)

    def test_resumed_run_on_two_ranks_keeps_the_account(self):
        whole = self.closed("kgd/toughness", "Time/End time=40")[-1]
        self.simulate("kgd/toughness", "Output/Fields=false", "Time/End time=20")
        resumed = self.closed("kgd/toughness", "Time/End time=40", "Checkpoints/Resume=true",
                              ranks=2)[-1]
        for name in "external_work", "elastic_energy", "surface_energy":
            self.assertAlmostEqual(resumed[name] / whole[name], 1, delta=2e-3)


if __name__ == "__main__":
    unittest.main()
