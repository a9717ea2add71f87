"""Cases of a few typed cracks in a plane, with cells of 0.5 m."""

import cmath
import math

import dislocations
from harness import ProgramTest, call, read_table

CELL, YOUNG, POISSON, TOUGHNESS, STRESS = 0.5, 30e9, 0.25, 1.5e6, 20e6
MODULUS, SHEAR_MODULUS = YOUNG / (1 - POISSON**2), YOUNG / (2 + 2 * POISSON)
CASE = f"""
subsection Domain
  set Finest cell size = {CELL}
end
subsection Rock
  set Young modulus = {YOUNG}
  set Poisson ratio = {POISSON}
  set Fracture toughness = {TOUGHNESS}
end
subsection In-situ state
  set Compressive stress = {STRESS}; {STRESS}
end
subsection Time
  set End time = 1
  set Time step = 1
end
subsection Output
  set Fields = false
end
"""
AT_REST = "Phase field/Evolve=false"
FRICTIONLESS = "Initial cracks/Friction coefficient=0"


def direction(degrees):
    return cmath.rect(1, math.radians(degrees))


def crack(centre, degrees, half_length):
    return centre - half_length * direction(degrees), centre + half_length * direction(degrees)


def segments(cracks):
    return "Initial cracks/Segments=" + "; ".join(
        f"{a.real}, {a.imag}, {b.real}, {b.imag}" for a, b in cracks)


def shear_along(degrees, shear):
    """An in-situ stress with that shear on planes at the angle, as an array and as an entry."""
    turn = direction(2 * degrees)
    xx, yy, xy = -STRESS - shear * turn.imag, -STRESS + shear * turn.imag, shear * turn.real
    return [[xx, xy], [xy, yy]], f"In-situ state/Compressive stress={-xx}; {-yy}; {-xy}"


class NetworkTest(ProgramTest):
    def launch(self, case, *changes, ranks=1):
        """The case is a list of cracks."""
        (self.folder / "case.prm").write_text(CASE)
        changes = (f"Output directory={self.output}", segments(case), *changes)
        flags = [word for change in changes for word in ("--set", change)]
        return call(self.folder / "case.prm", *flags, ranks=ranks)

    def run_cracks(self, cracks, *changes, ranks=1, circulates=False):
        """Fluid that circulates has no net volume by which to judge its balance."""
        result = self.launch(cracks, *changes, ranks=ranks)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)
        rows = read_table(self.output / "statistics.csv")
        if not circulates:
            self.assert_balance(rows, ["injected"], ["stored", "leaked", "vented"])
        return rows

    def errors_at_onset(self, cells, degrees, poisson=POISSON):
        """Of a notch that is filled slowly: its volume for a pressure, against Sneddon's, and its
        peak pressure, against Griffith's."""
        half, modulus = cells * CELL, YOUNG / (1 - poisson**2)
        pressure = TOUGHNESS / math.sqrt(math.pi * half)
        volume = 2 * math.pi * pressure * half**2 / modulus
        rows = self.run_cracks(
            [crack(0, degrees, half)], f"Rock/Poisson ratio={poisson}", "Fluid/Viscosity=1e-7",
            "Injection/Locations=0, 0", f"Injection/Rates={volume / 20}", "Time/End time=25")
        early = next(row for row in rows if row["time"] == 10)
        self.assertAlmostEqual(early["crack_length"] / (2 * half), 1, delta=0.02)
        return (pressure / 2 / (early["inlet_pressure"] - STRESS) - 1,
                (max(row["inlet_pressure"] for row in rows) - STRESS) / pressure - 1)

    def errors_at_rest(self, cracks, elements, degrees):
        """Of the volume under a pressure, and of the moment under a shear at that angle. The
        `elements` are the same cracks, cut where they meet."""
        last = self.run_cracks(cracks, AT_REST, f"Injection/Pressure={STRESS + 1e6}")[-1]
        volume = last["crack_volume"] / dislocations.volume(elements, 1e6, MODULUS)
        stress, entry = shear_along(degrees, 1e6)
        last = self.run_cracks(cracks, AT_REST, FRICTIONLESS, entry)[-1]
        moment = SHEAR_MODULUS * dislocations.potency(elements, stress, MODULUS)
        return volume - 1, last["seismic_moment"] / moment - 1

    def errors_of_parallel(self, degrees, cells):
        pair = [crack(0, degrees, 15), crack(cells * CELL * direction(degrees + 90), degrees, 15)]
        # The elements are too long for cracks this near, which differ from one by under 2%.
        return self.errors_at_rest(pair, pair if cells >= 1 else pair[:1], degrees)

    def errors_of_crossing(self, degrees, angle):
        centre = 0.13 + 0.07j
        pair = [crack(centre, degrees, 15), crack(centre, degrees + angle, 15)]
        # At 45 degrees to the shear a crack would have none.
        return self.errors_at_rest(pair, [(centre, end) for ends in pair for end in ends],
                                   degrees + (angle / 2 if angle < 50 else 0))
