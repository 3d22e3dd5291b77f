"""Ground structures on rectangular grids."""

import numpy as np

from trusswb.design.topology.ground import candidates
from trusswb.design.topology.programme import Ground
from trusswb.design.topology.region import Region

PLANE = np.eye(3)[:2]


def polygons(*loops):
    points = np.array([[x, y, 0.0] for loop in loops for x, y in loop])
    starts = np.cumsum([0, *map(len, loops)])
    sides = [
        (start + at, start + (at + 1) % len(loop))
        for start, loop in zip(starts, loops, strict=False)
        for at in range(len(loop))
    ]
    return Region(points, np.array(sides), PLANE)


def rectangle(width, height):
    return polygons([(0, 0), (width, 0), (width, height), (0, height)])


def grid(across, up, spacing=100.0):
    """Free in its plane, and with no load."""
    nodes = spacing * np.array([[x, y, 0] for x in range(across) for y in range(up)], float)
    bars = candidates(rectangle(*nodes[-1, :2]), nodes, False)
    return Ground(nodes, bars, np.tile(PLANE.T @ PLANE, (len(nodes), 1, 1)), np.zeros((1, len(nodes), 3)), 100.0, 100.0)


def cantilever(across, up):
    ground = grid(across, up)
    ground.free[:up], ground.loads[0, -up // 2, 1] = 0, -1e4
    return ground


def half_wheel(bays):
    """10 kN midway between a pin and a roller, with a free half plane above that is as high as the wheel."""
    ground, up = grid(2 * bays + 1, bays + 1), bays + 1
    ground.free[0], ground.free[-up], ground.loads[0, bays * up, 1] = 0, np.diag([1.0, 0, 0]), -1e4
    return ground
