"""Buckling, large displacements, frequencies and traffic with known answers, for the tests and the verification
page.
"""

from itertools import pairwise
from math import cos, pi, sin, sqrt

import numpy as np
from models import X, Y, Z, arch, bar, held, load

from trusswb import core


def model(points, pairs, pinned, loads=(), rollers=(), **properties):
    return {
        "nodes": [[*point, 0][:3] for point in points],
        "bars": [bar(i, j, **properties) for i, j in pairs],
        "supports": [*(held(joint, X, Y, Z) for joint in pinned), *(held(joint, Y) for joint in rollers)],
        "loads": list(loads),
    }


def read(data):
    return core.Model.from_dict(data)


def pairs_of(digits):
    return [(int(i), int(j)) for i, j in digits.split()]


def ring(radius, height, start):
    return [(radius * cos(start + at * pi / 3), radius * sin(start + at * pi / 3), height) for at in range(6)]


def buckling():
    points = [(9144 * x, -9144 * y) for x in (2, 1, 0) for y in (0, 1)]
    data = model(
        points, pairs_of("42 20 53 31 23 01 43 52 21 30"), (4, 5), [load(0, y=-444822.16)], E=68947.573, A=6149.5361
    )
    yield (
        "10-bar cantilever",
        "Buckling factor",
        "MSC Nastran output in NASTRAN_CoFE",
        325.3166,
        core.buckle(read(data)).first,
        1e-6,
    )
    data = model([(2000 * at, 0) for at in range(4)], pairwise(range(4)), [0], [load(3, x=-1e4)], [3], A=5000)
    data["supports"] += [held(joint, Z, springs=[0, 30, 0]) for joint in (1, 2)]
    yield "Three links on springs", "Buckling factor", "P = kL/3", 2, core.buckle(read(data)).first, 1e-7
    pairs = [
        pair
        for at in range(6)
        for pair in ((0, 1 + at), (1 + at, 1 + (at + 1) % 6), (1 + at, 7 + at), (1 + at, 7 + (at - 1) % 6))
    ]
    data = model(
        [(0, 0, 82.16), *ring(250, 62.16, 0), *ring(500, 0, pi / 6)], pairs, range(7, 13), [load(0, z=-1000)], A=50
    )
    yield (
        "24-bar star dome",
        "Limit factor",
        "Hangai and Kawamata's dome, in GeoDomeLab",
        3.15655,
        core.limit(read(data)).factor,
        1e-5,
    )


def large_displacements():
    data = model([(-2000, 0), (0, 0), (2000, 0)], pairwise(range(3)), (0, 2), [load(1, y=888.808)], E=7e4, A=16 * pi)
    yield (
        "Straight cable",
        "Sag, mm",
        "Analytical, in Feron's Muscle",
        126.554,
        core.solve(read(data), True).displacement[1, 1],
        1e-5,
    )
    data = arch(2 * 2e5 * 6400 * 620 * (1 / sqrt(5000**2 + 620**2) - 1 / sqrt(26e6)), 1000, 5000, A=6400)
    yield (
        "Von Mises arch at 99% of its limit",
        "Sag, mm",
        "P = 2EA·y·(1/l − 1/L)",
        380,
        -core.solve(read(data), True).displacement[2, 1],
        1e-6,
    )
    inner = [(x, y) for y in (1, 2) for x in (1, 2)]
    outer = [place for x, y in inner for place in ((3 * (x - 1), y), (x, 3 * (y - 1)))]
    points = [(30480 * x, 30480 * y, -9144 * ((x, y) in inner)) for x, y in inner + outer]
    data = model(
        points,
        pairs_of("01 23 02 13") + [(at // 2, 4 + at) for at in range(8)],
        range(4, 12),
        [load(at, z=-35676.7) for at in range(4)],
        E=82737.09,
        A=146.4513,
    )
    for at, entry in enumerate(data["bars"]):
        entry["misfit"] = -61.0831 if at < 4 else -62.2072
    yield (
        "Cable net",
        "Sag, mm",
        "SAP2000 verification example 7-003, for catenaries",
        450.007,
        -core.solve(read(data), True).displacement[0, 2],
        2e-3,
    )


def frequencies():
    data = model(
        [(25.4 * at, 0) for at in range(101)],
        pairwise(range(101)),
        (0, 100),
        E=206842.72,
        A=1.979325,
        density=7801.433,
        misfit=-0.13798,
    )
    data["supports"] += [held(joint, Z) for joint in range(1, 100)]
    yield (
        "Taut string",
        "First frequency, Hz",
        "Ansys VM53, as quoted in XC",
        74.708,
        core.modes(read(data), 1, loaded=True).frequencies[0],
        5e-4,
    )
    points = [(5000 * x, 5000 * y) for x, y in pairs_of("00 10 20 30 11 21")]
    data = model(points, pairs_of("01 12 23 04 45 53 14 15 25"), [0], rollers=[3], E=21e4, density=7850)
    yield (
        "9-bar truss",
        "First frequency, Hz",
        "Géradin and Rixen, table 5.4, as quoted in pystran",
        35.46,
        core.modes(read(data)).frequencies[0],
        4e-4,
    )
    points = [(3048 * x, 3048 * y, 1524 * level) for level in range(5) for x, y in pairs_of("00 10 11 01")]
    storey = [
        pair
        for at in range(4)
        for pair in ((at, at + 4), (at, (at + 1) % 4 + 4), (at + 4, (at + 1) % 4), (at + 4, (at + 1) % 4 + 4))
    ]
    pairs = [(i + 4 * level, j + 4 * level) for level in range(4) for i, j in [*storey, (4, 6), (5, 7)]]
    data = model(points, pairs, range(4), E=68947.573, A=322.58, density=2767.9059)
    for at, hertz in ((1, 25.4557), (2, 38.94089)):
        yield (
            "72-bar tower, lumped",
            f"Frequency {at + 1}, Hz",
            "MSC Nastran output in NASTRAN_CoFE",
            hertz,
            core.modes(read(data), 3, "lumped").frequencies[at],
            2e-6,
        )


def traffic():
    points = [(3000 * at, 0) for at in range(7)] + [(3000 * at, 3000) for at in range(1, 6)]
    pairs = [
        *pairwise(range(7)),
        *pairwise(range(7, 12)),
        *((at, at + 6) for at in range(1, 6)),
        (0, 7),
        (7, 2),
        (8, 3),
        (10, 3),
        (11, 4),
        (11, 6),
    ]
    data = model(points, pairs, [0], rollers=[6]) | {
        "traffic": {"lane": list(range(7)), "direction": [0, -1, 0], "axles": [1]}
    }
    least, greatest = core.solve(read(data)).moving.force
    for quantity, expected, found in (("Top chord", -1.5, least[7]), ("Diagonal", np.sqrt(0.5), greatest[18])):
        yield (
            "Six-panel Pratt truss",
            f"{quantity}, peak of its influence line",
            "MATHalino's worked example",
            expected,
            found,
            1e-7,
        )


def rows():
    """Problem, quantity, source, expected, ours, and the relative tolerance."""
    return [*buckling(), *large_displacements(), *frequencies(), *traffic()]
