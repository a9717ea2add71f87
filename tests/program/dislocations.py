"""Sharp cracks in an infinite plane, by constant displacement discontinuities (Crouch and Starfield
1983). A crack is a pair of complex end points, and a stress a 2 x 2 array with tension positive."""

import numpy as np


def stress_of_jump(x, y, half):
    """At points in the frame of an element, for E' = 1: [slip or opening][xx, yy or xy].
    The element is a pair of edge dislocations."""
    total = 0
    for sign, u in ((1, x - half), (-1, x + half)):
        scale = sign / (4 * np.pi * (u * u + y * y) ** 2)
        even, odd = u * (u * u - y * y) * scale, y * (u * u - y * y) * scale
        total = total + np.array([[-y * (3 * u * u + y * y) * scale, odd, even],
                                  [even, u * (u * u + 3 * y * y) * scale, odd]])
    return total


def traction(xx, yy, xy, turn):
    """The shear and the normal stress on a line that is turned by this unit complex number."""
    c, s = (turn**2).real, (turn**2).imag
    return (yy - xx) / 2 * s + xy * c, (xx + yy) / 2 + (yy - xx) / 2 * c - xy * s


def solve(cracks, load, count, can_open):
    """The integrals of |slip| and of the opening, times E', if the faces shed all of the `load`."""
    size = sum(abs(b - a) for a, b in cracks)
    nodes = [np.linspace(a, b, count * round(60 * abs(b - a) / size) + 1) for a, b in cracks]
    middle = np.concatenate([(z[1:] + z[:-1]) / 2 for z in nodes])
    step = np.concatenate([np.diff(z) for z in nodes])
    along = step / abs(step)

    local = (middle[:, None] - middle) / along
    columns = [traction(*stress, along[:, None] / along)
               for stress in stress_of_jump(local.real, local.imag, abs(step) / 2)]
    kinds = range(2 if can_open else 1)
    matrix = np.block([[columns[j][i] for j in kinds] for i in kinds])
    shed = np.concatenate(traction(load[0][0], load[1][1], load[0][1], along)[:len(kinds)])
    jumps = np.linalg.lstsq(matrix, -shed, rcond=1e-11)[0].reshape(len(kinds), -1)
    return np.array([abs(jumps[0]) @ abs(step), jumps[-1] @ abs(step) if can_open else 0])


def extrapolated(cracks, load, can_open):
    coarse, fine = (solve(cracks, load, count, can_open) for count in (3, 6))
    return 2 * fine - coarse


def volume(cracks, net_pressure, modulus):
    """Of cracks that meet only at their ends, under one pressure."""
    return extrapolated(cracks, net_pressure * np.eye(2), True)[1] / modulus


def potency(cracks, stress, modulus):
    """The integral of the slip over shut cracks without friction."""
    return extrapolated(cracks, stress, False)[0] / modulus
