"""Cracks that meet an interface of their own toughness, and forks."""

import cmath
import math
import unittest

from harness import ProgramTest, percent, report

# The G of a kink in uniform rock, over that of going straight (He and Hutchinson 1989).
RELEASES = {30: 0.872, 60: 0.567, 90: 0.26}


def interface(degrees, ratio):
    """For directions/interface: through the point 12 m from the well, with that share of Gc."""
    way = cmath.rect(11, math.radians(degrees))
    return (f"Interfaces/Segments={12 - way.real}, {-way.imag}, {12 + way.real}, {way.imag}",
            f"Interfaces/Fracture toughness={1.2e6 * math.sqrt(ratio)}")


class Interfaces(ProgramTest):
    def run_to(self, *changes, ranks=1):
        return self.simulate("directions/interface", "Output/Fields=false", *changes,
                             ranks=ranks)[-1]

    def turns(self, degrees, ratio):
        self.run_to(*interface(degrees, ratio), "Time/End time=400")
        tip = max((complex(*point) - 12 for point in self.path() if point[0] > 11.5), key=abs)
        self.assertGreater(abs(tip), 2)
        return abs((tip * cmath.rect(1, -math.radians(degrees))).imag) < 0.4

    def test_crack_turns_in_below_he_and_hutchinsons_ratio(self):
        for degrees, expected in RELEASES.items():
            low, high = 0.75 * expected, min(1.25 * expected, 0.99)
            self.assertTrue(self.turns(degrees, low))
            self.assertFalse(self.turns(degrees, high))
            for _ in range(3):
                middle = (low + high) / 2
                low, high = (middle, high) if self.turns(degrees, middle) else (low, middle)
            found = (low + high) / 2
            report("deflection", [f"{degrees}°"],
                   [f"{found:.2f}", f"{expected:.2f}", *percent([found / expected - 1], 0)])

    def test_at_a_right_angle_it_leaves_to_both_sides_on_any_number_of_ranks(self):
        for ranks in 1, 2, 3:
            last = self.run_to(*interface(90, 0.2), ranks=ranks)
            self.assertLess(last["crack_max_x"], 12.25)
            self.assertGreater(min(last["crack_max_y"], -last["crack_min_y"]), 2)
            self.assertEqual({row["crack"] for row in self.last_profile()}, {1, 2})
            self.assertAlmostEqual(last["fluid_length"] / last["crack_length"], 1, delta=0.02)

    def test_branches_go_on_after_a_resume(self):
        whole = self.run_to()
        self.assertGreater(self.run_to("Time/End time=270")["crack_max_y"], 0.5)
        resumed = self.run_to("Checkpoints/Resume=true")
        self.assertAlmostEqual(resumed["crack_length"] / whole["crack_length"], 1, delta=1e-3)

    def test_stress_holds_a_weak_interface_shut(self):
        last = self.run_to("In-situ state/Compressive stress=13 MPa; 10 MPa")
        self.assertGreater(last["crack_max_x"], 14)
        self.assertLess(last["crack_max_y"], 0.5)

    def test_crack_forks_in_a_weak_bed_that_it_meets_head_on(self):
        last = self.simulate("directions/weak-layer", "Output/Fields=false",
                             "Rock/Fracture toughness=if(abs(abs(x) - 12) < 0.5, 0.3e6, 1.2e6)")[-1]
        self.assertLess(last["crack_max_x"], 12.75)
        self.assertGreater(min(last["crack_max_y"], -last["crack_min_y"]), 3)

    def test_bad_entries_are_named(self):
        for change, remedy in (("Interfaces/Fracture toughness=", "give either this entry"),
                               ("Interfaces/Fracture toughness=1e5; 2e5", "one for each of the 1"),
                               ("Interfaces/Segments=", "has no interface"),
                               ("Interfaces/Segments=12, 0, 12, 0.1", "smaller than a cell"),
                               ("Phase field/Opening=band", "Set Phase field/Opening to ridge")):
            result = self.launch("directions/interface", change)
            self.assertEqual(result.returncode, 2, change)
            self.assertIn(remedy, " ".join(result.stderr.split()))


if __name__ == "__main__":
    unittest.main()
