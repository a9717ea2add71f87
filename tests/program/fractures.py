"""Natural fractures, and the closed forms that their tests share."""

import math
import random


def write_joints(path, seed, count=100):
    """Joints of 8 to 20 m at any angle, on 200 by 100 m around a notch at the origin."""
    draw = random.Random(seed)
    lines = ["x0,y0,x1,y1,friction,cohesion (MPa),aperture (um),dilation (deg)"]
    while len(lines) <= count:
        x, y = draw.uniform(-100, 100), draw.uniform(-50, 50)
        half, angle = draw.uniform(4, 10), draw.uniform(0, math.pi)
        dx, dy = half * math.cos(angle), half * math.sin(angle)
        if math.hypot(x, y) > half + 5:
            lines.append(f"{x - dx:.2f},{y - dy:.2f},{x + dx:.2f},{y + dy:.2f},"
                         f"{draw.uniform(0.4, 0.8):.2f},{draw.uniform(0, 0.3):.2f},"
                         f"{draw.uniform(10, 50):.0f},{draw.uniform(0, 4):.1f}")
    path.write_text("\n".join(lines) + "\n")
