"""Buckling, large displacements, frequencies and traffic with known answers, for the tests and the verification
page.
"""

from itertools import pairwise
from math import cos, pi, sin, sqrt

import built_answers
import numpy as np
from models import X, Y, Z, arch, bar, held, load

from trusswb import core

NASTRAN = "MSC Nastran output in NASTRAN_CoFE"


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


def each_of(problem, source, tolerance, quantities, expected, found):
    """A row for each quantity. One name with {} in it stands for as many as there are values."""
    names = [quantities.format(at + 1) for at in range(len(expected))] if "{}" in quantities else quantities.split("; ")
    return [(problem, name, source, *pair, tolerance) for name, *pair in zip(names, expected, found, strict=True)]


def buckling():
    points = [(9144 * x, -9144 * y) for x in (2, 1, 0) for y in (0, 1)]
    pairs = pairs_of("42 20 53 31 23 01 43 52 21 30")
    data = model(points, pairs, (4, 5), [load(0, y=-444822.16)], E=68947.573, A=6149.5361)
    expected, found = (325.3166, 777.1676, 2666.613, 6785.313), core.buckle(read(data), 4).factors
    yield from each_of("10-bar cantilever", NASTRAN, 1e-6, "Buckling factor {}", expected, found)

    data = model([(2000 * at, 0) for at in range(4)], pairwise(range(4)), [0], [load(3, x=-1e4)], [3], A=5000)
    data["supports"] += [held(joint, Z, springs=[0, 30, 0]) for joint in (1, 2)]
    found = core.buckle(read(data), 2).factors
    yield from each_of("Three links on springs", "P = kL/3 and kL", 1e-7, "Buckling factor {}", (2, 6), found)

    pairs = [
        pair
        for at in range(6)
        for pair in ((0, 1 + at), (1 + at, 1 + (at + 1) % 6), (1 + at, 7 + at), (1 + at, 7 + (at - 1) % 6))
    ]
    points = [(0, 0, 82.16), *ring(250, 62.16, 0), *ring(500, 0, pi / 6)]
    found = core.limit(read(model(points, pairs, range(7, 13), [load(0, z=-1000)], A=50))).factor
    yield "24-bar star dome", "Limit factor", "Hangai and Kawamata's dome, in GeoDomeLab", 3.15655, found, 1e-5


def large_displacements():
    data = model([(-2000, 0), (0, 0), (2000, 0)], pairwise(range(3)), (0, 2), [load(1, y=888.808)], E=7e4, A=16 * pi)
    results, names = core.solve(read(data), True), "Sag, mm; Force, N"
    found = results.displacement[1, 1], results.axial_force[0]
    yield from each_of("Straight cable", "Analytical, in Feron's Muscle", 1e-5, names, (126.554, 7037.17), found)

    force = 2e5 * 6400 * (sqrt(5000**2 + 620**2) / sqrt(26e6) - 1)
    results = core.solve(read(arch(-2 * force * 620 / sqrt(5000**2 + 620**2), 1000, 5000, A=6400)), True)
    found, source = (-results.displacement[2, 1], results.axial_force[0]), "P = 2EA·y·(1/l − 1/L)"
    yield from each_of("Von Mises arch at 99% of its limit", source, 1e-6, names, (380, force), found)

    inner = [(x, y) for y in (1, 2) for x in (1, 2)]
    outer = [place for x, y in inner for place in ((3 * (x - 1), y), (x, 3 * (y - 1)))]
    points = [(30480 * x, 30480 * y, -9144 * ((x, y) in inner)) for x, y in inner + outer]
    pairs = pairs_of("01 23 02 13") + [(at // 2, 4 + at) for at in range(8)]
    data = model(points, pairs, range(4, 12), [load(at, z=-35676.7) for at in range(4)], E=82737.09, A=146.4513)
    for at, entry in enumerate(data["bars"]):
        entry["misfit"] = -61.0831 if at < 4 else -62.2072
    moved, source = core.solve(read(data), True).displacement[0], "SAP2000 verification example 7-003, for catenaries"
    yield "Cable net", "Sag, mm", source, 450.007, -moved[2], 2e-3
    yield "Cable net", "Movement outwards, mm", source, 40.477, -moved[0], 2e-3


def frequencies():
    wire = {"E": 206842.72, "A": 1.979325, "density": 7801.433, "misfit": -0.13798}
    data = model([(25.4 * at, 0) for at in range(101)], pairwise(range(101)), (0, 100), **wire)
    data["supports"] += [held(joint, Z) for joint in range(1, 100)]
    expected, found = (74.708, 149.42, 224.12), core.modes(read(data), 3, loaded=True).frequencies
    yield from each_of("Taut string", "Ansys VM53, as quoted in XC", 5e-4, "Frequency {}, Hz", expected, found)

    points = [(5000 * x, 5000 * y) for x, y in pairs_of("00 10 20 30 11 21")]
    data = model(points, pairs_of("01 12 23 04 45 53 14 15 25"), [0], rollers=[3], E=21e4, density=7850)
    expected, found = (35.46, 60.10, 92.08, 125.68, 201.41, 242.27), core.modes(read(data)).frequencies
    source = "Géradin and Rixen, table 5.4, as quoted in pystran"
    yield from each_of("9-bar truss", source, 4e-4, "Frequency {}, Hz", expected, found)

    points = [(3048 * x, 3048 * y, 1524 * level) for level in range(5) for x, y in pairs_of("00 10 11 01")]
    storey = [
        pair
        for at in range(4)
        for pair in ((at, at + 4), (at, (at + 1) % 4 + 4), (at + 4, (at + 1) % 4), (at + 4, (at + 1) % 4 + 4))
    ]
    pairs = [(i + 4 * level, j + 4 * level) for level in range(4) for i, j in [*storey, (4, 6), (5, 7)]]
    data = model(points, pairs, range(4), E=68947.573, A=322.58, density=2767.9059)
    expected = 25.4557, 25.4557, 38.94089, 68.55535, 73.7052, 73.7052, 111.0227, 127.6247, 136.6591, 136.6591
    found = core.modes(read(data), 10, "lumped").frequencies
    yield from each_of("72-bar tower, lumped", NASTRAN, 2e-6, "Frequency {}, Hz", expected, found)


def pratt(panels, panel, depth, rollers, **vehicle):
    """The least and greatest force of a bar, by its joints. Those of the deck come first."""
    points = [(panel * at, 0) for at in range(panels + 1)] + [(panel * at, depth) for at in range(1, panels)]
    chords = [*pairwise(range(panels + 1)), *pairwise(range(panels + 1, 2 * panels))]
    webs = [(0, panels + 1), (panels, 2 * panels - 1), *((at, at + panels) for at in range(1, panels))]
    webs += [(at + 1, at + panels) for at in range(1, panels // 2)]
    webs += [(at - 1, at + panels) for at in range(panels // 2 + 1, panels)]
    data = model(points, chords + webs, [0], rollers=rollers)
    for at, entry in enumerate(data["bars"]):
        entry["A"] = 8000 if at < len(chords) else 3000
    data["traffic"] = {"lane": list(range(panels + 1)), "direction": [0, -1, 0], **vehicle}
    return dict(zip(chords + webs, np.transpose(core.solve(read(data)).moving.force), strict=True))


def traffic():
    force = pratt(6, 3000, 3000, [6], axles=[1])
    names = "Top chord, peak of its influence line; Diagonal, peak of its influence line"
    expected, found = (-1.5, np.sqrt(0.5)), (force[8, 9][0], force[3, 8][1])
    yield from each_of("Six-panel Pratt truss", "MATHalino's worked example", 1e-7, names, expected, found)

    force = pratt(4, 4000, 4000 * sqrt(3), [4], axles=[30e3], uniform=10)
    names = "Top chord, N; Bottom chord, N; Diagonal, least, N; Diagonal, greatest, N"
    expected, found = (-63510, 47630, -16360, 48110), (force[5, 6][0], force[1, 2][1], *force[2, 5])
    yield from each_of("Lane load and one axle", "MATHalino, with a Pratt web assumed", 3e-4, names, expected, found)

    force = pratt(8, 4000, 3000, [3, 8], axles=[60e3, 120e3, 100e3, 40e3], spacing=[3100, 1300, 5700], uniform=5)
    names = "Bottom chord, least, N; Bottom chord, greatest, N; Post over the pier, N"
    expected, found = (-109426.566, 199470.612, -265173.382), (*force[2, 3], force[3, 11][0])
    yield from each_of("Four axles on two spans", "OpenSees 3.7.1, in steps of 1 mm", 1e-6, names, expected, found)


def rows():
    """Problem, quantity, source, expected, ours, and the relative tolerance."""
    return [*buckling(), *large_displacements(), *frequencies(), *traffic(), *built_answers.rows()]
