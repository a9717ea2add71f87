"""Short cases of symmetry planes, given pressures, wells, directions, meshes and dry cracks."""

import math
import unittest

from harness import SMOOTH, QUANTITIES, ProgramTest, turned

QUARTER = ("Domain/Lower corner=0, 0", "Boundaries/Roller=left, bottom",
           "Boundaries/Fixed=right, top", "Injection/Rates=5e-4")


class Symmetry(ProgramTest):
    def test_sneddon_in_the_plane(self):
        row = self.simulate("sneddon/plane")[-1]
        self.assertAlmostEqual(4 * row["crack_volume"] / (2 * math.pi * 1e-3 * 0.96), 1, delta=0.01)
        self.assertAlmostEqual(row["inlet_aperture"] / (4e-3 * 0.96), 1, delta=0.01)

    def test_sneddon_penny_converges_at_first_order(self):
        volumes = [self.simulate("sneddon/penny", f"Domain/Finest cell size={h}", ranks=2)[-1]
                   ["crack_volume"] for h in (0.08, 0.04)]
        limit = 8 * (2 * volumes[1] - volumes[0])
        self.assertAlmostEqual(limit / (16e-3 * 0.96 / 3), 1, delta=0.05)

    def test_crack_in_its_mirror_is_half_of_the_whole(self):
        half = self.simulate("kgd/deep", "Time/End time=16")[-1]
        quarter = self.simulate("kgd/deep", "Time/End time=16", *QUARTER)[-1]
        for name in QUANTITIES:
            self.assertAlmostEqual(quarter[name] / half[name], 1, delta=0.02, msg=name)
        self.assertAlmostEqual(2 * quarter["crack_volume"] / half["crack_volume"], 1, delta=0.01)

    def test_radial_growth_on_two_ranks(self):
        rows = self.simulate("radial/toughness", "Time/End time=12", "Time/Time step=4", ranks=2)
        self.assert_near_sharp_crack(rows, 0.06)  # the radius is only 17 cells
        self.plot("footprint")

    def test_filling_a_disc_takes_as_many_solves_on_eight_ranks(self):
        disc = ("radial/toughness", "Phase field/Evolve=false", "Time/End time=2",
                f"Domain/Finest cell size={5 / 22}", "Output/Fields=false", "Time/Tolerance=1")
        one, eight = (sum(row["newton_iterations"] for row in self.simulate(*disc, ranks=ranks))
                      for ranks in (1, 8))
        self.assertAlmostEqual(eight, one, delta=2)


class Wells(ProgramTest):
    def test_storage_takes_the_fluid_until_the_crack_opens(self):
        rows = self.simulate("wells/shut-in", "Leak-off/Carter coefficient=0", "Time/End time=22")
        (early,) = (row for row in rows if row["time"] == 2)
        self.assertAlmostEqual(early["well_pressure"] / (2e-3 / 3e-10), 1, delta=1e-3)
        in_well = 3e-10 * rows[-1]["well_pressure"]
        self.assertAlmostEqual(rows[-1]["injected_volume"] + in_well, 20.4e-3, delta=1e-10)

    def test_run_goes_on_when_the_crack_is_empty(self):
        for storage in (0, 1e-10):
            rows = self.simulate("wells/shut-in", "Injection/Rates=if(t < 2.5, 1e-3, 0)",
                                 f"Injection/Wellbore storage={storage}", "Time/End time=16",
                                 SMOOTH)
            self.assertGreater(max(row["stored_volume"] for row in rows), 0)
            self.assertLess(rows[-3]["stored_volume"], 1e-9)

    def test_friction_sets_the_division_on_any_ranks(self):
        for ranks in (1, 2):
            row = self.simulate("wells/clusters", "Injection/Perforation friction=1e14; 4e14; 4e14",
                                "Time/End time=3", ranks=ranks)[-1]
            for name, rate in (("", 1.5e-3), ("_2", 0.75e-3), ("_3", 0.75e-3)):
                self.assertAlmostEqual(row["inlet_rate" + name] / rate, 1, delta=0.005)

    def test_power_law(self):
        self.assert_near_sharp_crack(self.simulate("kgd/power-law", "Time/End time=25"), 0.03)


class Directions(ProgramTest):
    def test_inclined_crack_under_pressure_opens_as_sneddons(self):
        for degrees in (10, 30, 45):
            rows = self.simulate("kgd/toughness", *turned(degrees, 80), "Injection/Locations=",
                                 "Injection/Rates=", "Injection/Pressure=3e4", "Time/End time=1")
            self.assert_errors_within(rows, 0.03)

    def test_crack_at_ten_degrees_leaves_the_rows_of_the_mesh(self):
        rows = self.simulate("kgd/toughness", *turned(10), "Time/End time=16", "Time/Time step=2")
        self.assert_errors_within(rows, 0.03)
        self.assertLess(max(abs(y) for _, y in self.path(10)), 1)

    def test_material_ids_are_read(self):
        """Twice the stiffness, half the opening."""
        def opening(modulus):
            return self.simulate("directions/unstructured", f"Rock/Young modulus={modulus}",
                                 "Injection/Rates=", "Injection/Pressure=0.9e6",
                                 "Phase field/Evolve=false", "Time/End time=1",
                                 "Verification/Reference solution=false")[-1]["inlet_aperture"]
        self.assertAlmostEqual(opening("if(id == 1, 34e9, 1e9)") / opening("17e9"), 0.5, delta=0.01)


class DryRock(ProgramTest):
    def test_reaction_of_an_uncracked_bar(self):
        row = self.simulate("dry/tension", "Initial cracks/Segments=", "Boundaries/Fixed=",
                            "Boundaries/Roller=bottom", "Boundaries/Displacement x=",
                            "Time/End time=1")[-1]
        self.assertAlmostEqual(row["reaction_y_top"] / (210e9 / 0.91 * 1e-6), 1, delta=1e-4)
        self.assertAlmostEqual(row["reaction_y_bottom"] / row["reaction_y_top"], -1, delta=1e-4)


class Warnings(ProgramTest):
    def test_near_boundary_is_reported_once(self):
        small = ("Domain/Lower corner=0, -40", "Domain/Upper corner=100, 40")
        for box, count in ((small, 1), ((), 0)):
            result = self.launch("kgd/toughness", *box, "Time/End time=2")
            self.assertEqual(result.stdout.count("the crack is near the boundary"), count)

    def test_box_that_the_crack_compresses_is_reported(self):
        """Its faces are twenty lengths away."""
        box = ("Domain/Lower corner=0, -400", "Domain/Upper corner=400, 400", "Time/End time=4")
        for ratio, count in (0.495, 1), (0.25, 0):
            result = self.launch("kgd/toughness", *box, f"Rock/Poisson ratio={ratio}")
            self.assertEqual(result.stdout.count("the crack compresses the rock"), count)


if __name__ == "__main__":
    unittest.main()
