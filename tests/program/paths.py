"""Cases in which the rock decides where cracks start and which way they go."""

import math

from harness import ProgramTest

YOUNG, POISSON, TOUGHNESS, STRENGTH = 20e9, 0.25, 1e6, 8e6
MODULUS = YOUNG / (1 - POISSON**2)


def bar(cell_size, strength=STRENGTH):
    """The entries that make dry/tension an intact bar of rock, 0.2 m by 0.6 m, free to narrow.
    Its stress would reach STRENGTH at t = 1."""
    return ("Initial cracks/Segments=", "Domain/Upper corner=0.2, 0.6", "Output/Fields=false",
            f"Domain/Finest cell size={cell_size}", "Boundaries/Fixed=",
            "Boundaries/Displacement x=", f"Rock/Young modulus={YOUNG}",
            f"Boundaries/Displacement y=bottom: 0; top: {0.6 * STRENGTH / MODULUS} * t",
            f"Rock/Poisson ratio={POISSON}", "Rock/Critical energy release rate=",
            f"Rock/Fracture toughness={TOUGHNESS}", f"Rock/Tensile strength={strength}",
            "Time/First step=", "Time/Time step=0.0101", "Time/End time=1.2")


def plain_rock(cell_size, tip, difference, end_time):
    """The entries that make directions/weak-layer a whole notch from -tip to tip in uniform rock,
    with an inviscid fluid, and that much more compression along x."""
    tip = complex(tip)
    return (f"Domain/Finest cell size={cell_size}", "Boundaries/Roller=", "Fluid/Viscosity=1e-8",
            f"Rock/Fracture toughness={TOUGHNESS}", "Injection/Rates=5e-4", "Output/Fields=false",
            f"In-situ state/Compressive stress={10e6 + difference}; 10e6",
            f"Initial cracks/Segments={-tip.real}, {-tip.imag}, {tip.real}, {tip.imag}",
            f"Time/End time={end_time}")


def toughness(inside, ratio):
    """That of directions/weak-layer, with that share of its Gc where the condition holds."""
    return f"Rock/Fracture toughness=1.2e6 * if({inside}, {math.sqrt(ratio)}, 1)"


def layer(degrees, ratio, thickness):
    """Through the point 12 m from the well."""
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return toughness(f"abs({c} * y - {s} * (abs(x) - 12)) < {thickness / 2}", ratio)


class PathTest(ProgramTest):
    def tip_from_layer(self, *changes):
        """Where the tip of directions/weak-layer ends, from the point at which it met the layer."""
        self.simulate("directions/weak-layer", "Output/Fields=false", *changes)
        return complex(*max(self.path(), key=lambda point: math.hypot(*point))) - 12
