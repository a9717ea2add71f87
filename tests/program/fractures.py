"""Natural fractures, and the closed forms that their tests share."""

import math
import random

from field import segment, turned_stress

MODULUS = 25e9 / (1 - 0.22**2)


def write_joints(path, seed, count=100):
    """Joints of 6 to 14 m at any angle, on 140 by 50 m around a notch at the origin."""
    draw = random.Random(seed)
    lines = ["x0,y0,x1,y1,friction,cohesion (MPa),aperture (um),dilation (deg)"]
    while len(lines) <= count:
        x, y = draw.uniform(-70, 70), draw.uniform(-25, 25)
        half, angle = draw.uniform(3, 7), draw.uniform(0, math.pi)
        dx, dy = half * math.cos(angle), half * math.sin(angle)
        if math.hypot(x, y) > half + 5:
            lines.append(f"{x - dx:.2f},{y - dy:.2f},{x + dx:.2f},{y + dy:.2f},"
                         f"{draw.uniform(0.4, 0.8):.2f},{draw.uniform(0, 0.3):.2f},"
                         f"{draw.uniform(10, 50):.0f},{draw.uniform(0, 4):.1f}")
    path.write_text("\n".join(lines) + "\n")


def fault_at(degrees):
    """The entries that turn friction/inclined until its fault lies at this angle to the mesh."""
    return (f"Initial cracks/Segments={segment(degrees, 40)}",
            turned_stress(degrees - 30, 70e6, 40e6))


def excess_shear(friction=0.6, cohesion=0):
    """On the fault of friction/inclined."""
    return 15e6 * math.sin(math.radians(60)) - cohesion - friction * (47.5e6 - 28e6)


def slip_front(margin):
    """Viesca (2021): the front over sqrt(4 D t), where p - p_0 = dp erfc(|x| / sqrt(4 D t)).

    `margin` is the rise in pressure that would make the fault slip, over dp. It equals the mean of
    that erfc over the slipped part, with the weight 1 / sqrt(a^2 - x^2).
    """
    low, high = 0.0, 100.0
    for _ in range(40):
        front = (low + high) / 2
        mean = sum(math.erfc(front * math.sin((i + 0.5) * math.pi / 4000))
                   for i in range(2000)) / 2000
        low, high = (front, high) if mean > margin else (low, front)
    return front


def least_friction_to_cross(degrees, ratio):
    """Gu and Weng (2010), without tensile strength and cohesion. `ratio` is of effective stresses.

    Where the greatest stress on the joint ahead of the tip reaches zero, the joint must not slip.
    """
    beta = math.radians(degrees)
    c, s = math.cos(beta / 2), math.sin(beta / 2)
    low, high = 0.0, 1e3
    for _ in range(60):
        k = (low + high) / 2
        xx = k * c * (1 - s * math.sin(1.5 * beta)) - ratio
        yy = k * c * (1 + s * math.sin(1.5 * beta)) - 1
        xy = k * c * s * math.cos(1.5 * beta)
        low, high = (k, high) if (xx + yy) / 2 + math.hypot((xx - yy) / 2, xy) < 0 else (low, k)
    shear = (yy - xx) / 2 * math.sin(2 * beta) + xy * math.cos(2 * beta)
    normal = (xx + yy) / 2 - (xx - yy) / 2 * math.cos(2 * beta) - xy * math.sin(2 * beta)
    return abs(shear) / -normal


def joints_at(degrees, difference, turn=0):
    """The entries for friction/crossing. `turn` is the angle of the whole case to the mesh."""
    x, y = (12 * f(math.radians(turn)) for f in (math.cos, math.sin))
    joints = [segment(degrees + turn, 8, centre) for centre in ((x, y), (-x, -y))]
    return (f"Initial cracks/Segments={';'.join([segment(turn, 4), *joints])}",
            turned_stress(turn, 44e6 + difference, 44e6))


def reach_beyond_joints(profile, degrees, turn=0):
    """How far the first crack has got past either joint of joints_at(), across that joint."""
    beta = math.radians(degrees + turn)
    return max(abs(row["x"] * math.sin(beta) - row["y"] * math.cos(beta)) for row in profile
               if row["crack"] == 1) - 12 * math.sin(math.radians(degrees))


def bedded_moduli():
    """E' of sneddon/bedded for a crack along the bedding and across it, from its compliances."""
    young, poisson, across, poisson_across, shear = 40e9, 0.2, 20e9, 0.25, 8e9
    s13 = -poisson_across / across
    b11, b22 = (1 - poisson**2) / young, 1 / across - s13**2 * young
    b12 = s13 * (1 + poisson)
    return [1 / math.sqrt(a * b / 2 * (math.sqrt(b / a) + (2 * b12 + 1 / shear) / (2 * a)))
            for a, b in ((b11, b22), (b22, b11))]
