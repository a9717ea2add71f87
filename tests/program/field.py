"""Set-ups and closed forms that the tests of field jobs share."""

import math


def segment(degrees, half_length, centre=(0, 0)):
    x, y = (half_length * f(math.radians(degrees)) for f in (math.cos, math.sin))
    return f"{centre[0] - x}, {centre[1] - y}, {centre[0] + x}, {centre[1] + y}"


def turned_stress(degrees, along, across):
    """The entry for principal stresses, numbers or formulas, at an angle to the mesh."""
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    excess = f"(({along}) - ({across}))"
    return (f"In-situ state/Compressive stress={across} + {c * c} * {excess};"
            f" {across} + {s * s} * {excess}; {c * s} * {excess}")


def between_barriers(tip, pay_top, contrast, toughness, modulus):
    """The net pressure and the volume of a plane crack from -tip to tip, on the point of growing.

    Beyond |x| = pay_top the stress is higher by `contrast`. Both follow from the weight function
    of a Griffith crack: K = 2 sqrt(a / pi) times the integral of p / sqrt(a^2 - x^2) over a wing.
    """
    angle = math.acos(pay_top / tip)
    pressure = toughness / math.sqrt(math.pi * tip) + 2 / math.pi * contrast * angle
    squeezed = 4 * contrast * (angle - math.sin(angle) * math.cos(angle))
    return pressure, tip**2 * (2 * math.pi * pressure - squeezed) / modulus


def write_half_annulus(path, radius, n_sectors=13, n_rings=22):
    """A Gmsh file of square-ish cells on x >= 0. A row of them lies along the x axis."""
    step = math.pi / n_sectors

    def node(ring, ray):
        return ring * (n_sectors + 1) + ray + 1

    nodes = [f"{node(i, j)} {r * math.sin(j * step):.12g} {-r * math.cos(j * step):.12g} 0"
             .replace(f" {r * math.sin(math.pi):.12g} ", " 0 ")
             for i, r in enumerate(radius * math.exp(step * i) for i in range(n_rings + 1))
             for j in range(n_sectors + 1)]
    items = [f"1 2 {face} {face} {node(i, j)} {node(i, j + 1)}"
             for face, i in ((1, 0), (2, n_rings)) for j in range(n_sectors)]
    items += [f"1 2 3 3 {node(i, j)} {node(i + 1, j)}"
              for j in (0, n_sectors) for i in range(n_rings)]
    items += [f"3 2 9 9 {node(i, j)} {node(i + 1, j)} {node(i + 1, j + 1)} {node(i, j + 1)}"
              for i in range(n_rings) for j in range(n_sectors)]
    path.write_text("\n".join([
        "$MeshFormat", "2.2 0 8", "$EndMeshFormat",
        "$PhysicalNames", "3", '1 1 "wall"', '1 2 "far"', '1 3 "mirror"', "$EndPhysicalNames",
        "$Nodes", str(len(nodes)), *nodes, "$EndNodes",
        "$Elements", str(len(items)), *(f"{k} {item}" for k, item in enumerate(items, 1)),
        "$EndElements", ""]))


def open_hole(folder, notch_tip, cell_size):
    """The entries that turn field/kinked-notch into a hole of radius 0.1 m with two notches."""
    write_half_annulus(folder / "hole.msh", 0.1)
    return (f"Domain/Mesh file={folder / 'hole.msh'}", "Domain/Lower corner=",
            "Domain/Upper corner=", f"Domain/Finest cell size={cell_size}",
            "Boundaries/Roller=mirror", "Boundaries/Fixed=far",
            f"Initial cracks/Segments=0.099, 0, {notch_tip}, 0", "Injection/Locations=0.1, 0")
