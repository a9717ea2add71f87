"""Closed forms of linear poroelasticity, for the rock of prm/porous/terzaghi.prm."""

from math import cos, exp, pi, sin, tan

LAMBDA = SHEAR = 4e9
CONSTRAINED = LAMBDA + 2 * SHEAR
BIOT, POROSITY, MOBILITY, LOAD = 0.8, 0.2, 1e-11, 1e6
GRAIN_STORAGE = (BIOT - POROSITY) * (1 - BIOT) / (LAMBDA + 2 * SHEAR / 3)


def column_pressure(height, time, diffusivity, length=10):
    """The share of a uniform pressure that is left in a column which drains at its top."""
    return sum(4 / (pi * n) * (-1) ** (n // 2) * cos(n * pi * height / (2 * length))
               * exp(-(n * pi / (2 * length)) ** 2 * diffusivity * time) for n in range(1, 800, 2))


def terzaghi(height, time, compressibility=4.4e-10):
    storage = GRAIN_STORAGE + POROSITY * compressibility + BIOT**2 / CONSTRAINED
    undrained = BIOT * LOAD / CONSTRAINED / storage
    return undrained * column_pressure(height, time, MOBILITY / storage)


def _root(slope, n):
    """Of tan(x) = slope x, between n pi and (n + 1/2) pi."""
    low, high = n * pi + 1e-9, (n + 0.5) * pi - 1e-12
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if tan(middle) < slope * middle else (low, middle)
    return low


def mandel(x, time):
    """In a slab of half-width 1, with an incompressible fluid."""
    undrained_lambda = LAMBDA + BIOT**2 / GRAIN_STORAGE
    nu, nu_u = (value / (2 * (value + SHEAR)) for value in (LAMBDA, undrained_lambda))
    initial = BIOT / GRAIN_STORAGE * LOAD / (2 * (undrained_lambda + SHEAR))
    diffusivity = MOBILITY / (GRAIN_STORAGE + BIOT**2 / CONSTRAINED)
    roots = [_root((1 - nu) / (nu_u - nu), n) for n in range(60)]
    return 2 * initial * sum(sin(a) / (a - sin(a) * cos(a)) * (cos(a * x) - cos(a))
                             * exp(-a * a * diffusivity * time) for a in roots)


def open_column(height, time, phase_field, initial_pressure):
    """Single porosity: an unloaded column whose cracks are all open and start empty.

    With g the degradation and dp the pressure's change, equilibrium gives the strain, and the
    fluid content is linear in dp. It starts at zero and diffuses.
    """
    g = phase_field**2

    def content(dp):
        opening_pressure = initial_pressure + (1 - BIOT) * dp
        strain = ((initial_pressure + dp) / g - opening_pressure) / CONSTRAINED
        cracks = (1 - g) * (strain + opening_pressure / (LAMBDA + SHEAR))
        return BIOT * (strain - cracks) + GRAIN_STORAGE * dp + cracks

    storage = content(1) - content(0)
    return -content(0) / storage * column_pressure(height, time, MOBILITY / storage)
