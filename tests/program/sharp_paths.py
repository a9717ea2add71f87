"""The curved path of a sharp crack that an inviscid fluid drives, by boundary elements. Points are
complex numbers. The crack is its own image under a half turn, so only one wing is solved for."""

import numpy as np
from scipy.optimize import brentq

from dislocations import stress_of_jump, traction

KINKS = np.radians(np.linspace(-85, 85, 3401))


def hoop_intensity(slip, opening, size):
    """K_I of a short kink at each of the KINKS, from the jump of the tip's element for E' = 1."""
    return np.cos(KINKS / 2) * (opening * np.cos(KINKS / 2)**2
                                - 1.5 * slip * np.sin(KINKS)) / np.sqrt(8 * size)


def influence(wing):
    """Of the slips and then the openings, on the shear and then the normal stresses."""
    middle, step = (wing[1:] + wing[:-1]) / 2, np.diff(wing)
    along, matrix = step / abs(step), 0
    for side in 1, -1:
        local = (middle[:, None] - side * middle) / (side * along)
        by_slip, by_opening = (traction(*stress, along[:, None] / along)
                               for stress in stress_of_jump(local.real, local.imag, abs(step) / 2))
        matrix = matrix + np.block([[by_slip[i], by_opening[i]] for i in (0, 1)])
    return matrix, along


def settle(matrix, loads, pressure, is_shut):
    """The jumps under a pressure. Faces that would overlap are shut, and slide without friction.
    `is_shut` is a guess of those, and is corrected."""
    n, load = len(is_shut), loads @ (pressure, 1)
    for _ in range(100):
        free, jump = np.r_[np.full(n, True), ~is_shut], np.zeros(2 * n)
        jump[free] = np.linalg.solve(matrix[np.ix_(free, free)], load[free])
        shuts = np.where(is_shut, (matrix @ jump - load)[n:] < 0, jump[n:] < 0)
        if np.array_equal(shuts, is_shut):
            return jump
        is_shut[:] = shuts
    raise AssertionError("the contact did not settle")


def onset(wing, toughness, difference, is_shut):
    """The net pressure at which the tip moves, its kink, and the jumps. Slip alone may move it. The
    pressure is then that at which the notch has parted and begun to slip."""
    matrix, along = influence(wing)
    n, size = len(along), abs(wing[-1] - wing[-2])
    loads = -np.c_[np.r_[np.zeros(n), np.ones(n)],
                   np.concatenate(traction(-difference, 0, 0, along))]

    def intensities(pressure):
        return hoop_intensity(*settle(matrix, loads, pressure, is_shut)[[n - 1, -1]], size)

    scale = difference + toughness / np.sqrt(abs(wing[-1]))
    if intensities(-3 * scale).max() > toughness:
        pressure = difference * along[0].imag**2
    else:
        pressure = brentq(lambda p: intensities(p).max() - toughness, -3 * scale, 3 * scale,
                          xtol=1e-4 * scale)
    return pressure, KINKS[intensities(pressure).argmax()], settle(matrix, loads, pressure, is_shut)


def grow(tip, toughness, difference, length, size):
    """A notch from -tip to tip grows along the greatest hoop stress until a wing has that length.
    The compression along x exceeds that along y by `difference`. Returns the wing's points from the
    tip on, and for each the pressure above the lesser stress and the crack's volume times E'."""
    wing = np.linspace(0, tip, round(abs(tip) / size) + 1)
    first, found = len(wing) - 1, []
    is_shut = np.full(first, False)
    while (len(wing) - 1) * size < length:
        pressure, kink, jump = onset(wing, toughness, difference, is_shut)
        found.append((pressure, 2 * jump[len(is_shut):] @ abs(np.diff(wing))))
        wing = np.r_[wing, wing[-1] + size * np.exp(1j * (np.angle(wing[-1] - wing[-2]) + kink))]
        is_shut = np.r_[is_shut, False]
    return wing[first:-1], *np.transpose(found)
