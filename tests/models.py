"""Model files for tests and the benchmark."""

import itertools

import numpy as np
from scipy.spatial.transform import Rotation

X, Y, Z = [1, 0, 0], [0, 1, 0], [0, 0, 1]


def bar(i, j, E=200000.0, A=100.0, **more):
    return {"nodes": [int(i), int(j)], "E": E, "A": A, **more}


def held(node, *directions, **more):
    return {"node": int(node), "fixed": list(directions), **more}


def load(node, x=0.0, y=0.0, z=0.0, **more):
    return {"node": int(node), "force": [x, y, z], **more}


def rod(length=1000, supports=None, loads=(), **properties):
    return {
        "nodes": [[0, 0, 0], [length, 0, 0]],
        "bars": [bar(0, 1, **properties)],
        "supports": supports or [held(0, X)],
        "loads": list(loads),
    }


def triangle(**changes):
    """Span 8000 and rise 3000 under 12 kN: by statics the tie has 8 kN and each rafter −10 kN."""
    return {
        "nodes": [[0, 0, 0], [8000, 0, 0], [4000, 3000, 0]],
        "bars": [bar(0, 1), bar(0, 2), bar(2, 1)],
        "supports": [held(0, X, Y), held(1, Y)],
        "loads": [load(2, y=-12000)],
    } | changes


def girder(bays, depth=1000.0):
    """Square panels on a pin and a roller, 1 kN at mid-span. Bottom joints are even, top ones odd."""
    nodes = [[1000.0 * bay, y, 0] for bay in range(bays + 1) for y in (0, depth)]
    bars = [bar(2 * bay + a, 2 * bay + b) for bay in range(bays) for a, b in ((0, 2), (1, 3), (0, 3), (0, 1))]
    return {
        "nodes": nodes,
        "bars": [*bars, bar(2 * bays, 2 * bays + 1)],
        "supports": [held(0, X, Y), held(2 * bays, Y)],
        "loads": [load(2 * (bays // 2), y=-1000)],
    }


def roof(bays):
    """A square-on-square double-layer grid with its edge held: 8·bays² bars."""
    top = {place: at for at, place in enumerate(itertools.product(range(bays + 1), repeat=2))}
    low = {place: len(top) + at for at, place in enumerate(itertools.product(range(bays), repeat=2))}
    nodes = [[2000.0 * i, 2000.0 * j, 1500.0] for i, j in top] + [
        [2000.0 * i + 1000, 2000.0 * j + 1000, 0.0] for i, j in low
    ]
    pairs = [
        (layer[i, j], layer[other])
        for layer in (top, low)
        for i, j in layer
        for other in ((i + 1, j), (i, j + 1))
        if other in layer
    ]
    pairs += [(low[i, j], top[i + a, j + b]) for i, j in low for a in (0, 1) for b in (0, 1)]
    edge = {at for place, at in top.items() if {0, bays} & set(place)}
    return {
        "nodes": nodes,
        "bars": [bar(i, j, A=1000.0) for i, j in pairs],
        "supports": [held(at, X, Y, Z) for at in sorted(edge)],
        "loads": [load(at, z=-100.0) for at in top.values() if at not in edge],
    }


def lattice(cells):
    """A cube of cubic cells with a diagonal on each face, its base held."""
    number = {place: at for at, place in enumerate(itertools.product(range(cells + 1), repeat=3))}
    steps = [(1, 0, 0), (0, 1, 0), (0, 0, 1), (1, 1, 0), (1, 0, 1), (0, 1, 1)]
    pairs = [(at, number.get((i + a, j + b, k + c))) for (i, j, k), at in number.items() for a, b, c in steps]
    return {
        "nodes": [[1000.0 * part for part in place] for place in number],
        "bars": [bar(i, j) for i, j in pairs if j is not None],
        "supports": [held(at, X, Y, Z) for place, at in number.items() if place[2] == 0],
        "loads": [load(at, 100.0, 0.0, -1000.0) for place, at in number.items() if place[2] == cells],
    }


def wheel(spokes):
    """A rim of straight bars and one hub; two rim joints are supported and the hub is loaded."""
    angles = np.linspace(0, 2 * np.pi, spokes, endpoint=False)
    rim = [[1000 * float(np.cos(angle)), 1000 * float(np.sin(angle)), 0.0] for angle in angles]
    return {
        "nodes": [*rim, [0.0, 0.0, 0.0]],
        "bars": [bar(at, other) for at in range(spokes) for other in (spokes, (at + 1) % spokes)],
        "supports": [held(0, X, Y), held(spokes // 2, Y)],
        "loads": [load(spokes, y=-1000.0)],
    }


def random_truss(seed, distributed=True, contact=False):
    """A stable plane or space truss with a random mix of every feature."""
    random = np.random.default_rng(seed)
    size = int(random.choice([2, 3]))
    count = int(random.integers(size + 2, 12))

    def vector(scale=1.0):
        return [*(scale * random.normal(size=size)).tolist(), 0.0][:3]

    def sometimes(chance=0.3):
        return random.random() < chance

    def pair(low, high):
        return random.uniform(low, high, 2).tolist()

    pairs = [(i, j) for j in range(1, count) for i in random.permutation(j)[: size + int(random.integers(0, 3))]]
    bars = [bar(i, j, random.uniform(5e4, 2e5), random.uniform(50, 900)) for i, j in pairs]
    for entry in bars:
        if sometimes():
            entry |= {"alpha": 1.2e-5, "dT": random.uniform(-30, 30), "misfit": random.normal() / 5}
        if distributed:
            entry |= {"A": pair(20, 900), "taper": str(random.choice(["area", "diameter"]))} if sometimes() else {}
            entry |= {"E": pair(5e4, 2e5)} if sometimes(0.2) else {}
            entry |= {"q": pair(-3, 3)} if sometimes() else {}
            entry["density"] = random.uniform(2000, 8000)
        if contact and sometimes():
            entry["behaviour"] = str(random.choice(["tension", "compression"]))
    supports = [held(at, *(vector() for _ in range(size - at // 2))) for at in range(size)]
    for support in supports:
        support |= {"displacement": vector(0.3)} if sometimes() else {}
    for at in range(size - 1, count):
        if sometimes(0.2):
            supports.append(held(at, springs=[abs(part) for part in vector(5000)]))
        while contact and at >= size and sometimes():
            supports.append(
                held(at, gap={"direction": vector(), "clearance": random.choice([0, random.uniform(0, 0.5)])})
            )
    return {
        "nodes": [vector(2000) for _ in range(count)],
        "bars": bars,
        "supports": supports,
        "loads": [load(at, *vector(5000)) for at in range(count) if sometimes(0.6)],
        "gravity": vector(9810),
    }


def sizing_benchmark(nodes, pairs, pinned, cases, limits, **more):
    """From inches, kips and ksi, with joints counted from 1. The material weighs 0.1 lb/in³."""
    inch, kip = 25.4, 4448.2216152605
    ksi, density = kip / inch**2, 0.1 * 0.45359237 / 0.0254**3
    scales = {"stress": ksi, "displacement": inch, "min_area": inch**2}
    groups = more.get("compression", {})
    return {
        "nodes": (inch * np.array(nodes, float)).tolist(),
        "bars": [bar(i - 1, j - 1, 1e4 * ksi, inch**2, density=density, **own) for i, j, own in pairs],
        "supports": [held(at - 1, X, Y, Z) for at in pinned],
        "loads": [load(at - 1, *(kip * np.array(force)).tolist(), case=name) for name, at, force in cases],
        "combinations": {f"only {name}": {name: 1} for name, _, _ in cases},
        "groups": {name: {"compression": limit * ksi} for name, limit in groups.items()},
        "limits": {key: value * scales[key] for key, value in limits.items()},
    }


def ten_bars(**limits):
    nodes = [(x, y, 0) for x in (720, 360, 0) for y in (360, 0)]
    pairs = [(int(i), int(j), {}) for i, j in ["53", "31", "64", "42", "34", "12", "54", "63", "32", "41"]]
    cases = [("down", at, (0, -100, 0)) for at in (2, 4)]
    return sizing_benchmark(nodes, pairs, (5, 6), cases, {"stress": 25, "min_area": 0.1} | limits)


def twenty_five_bars():
    corners = [(-1, 1), (1, 1), (1, -1), (-1, -1)]
    nodes = [(-37.5, 0, 200), (37.5, 0, 200)]
    nodes += [(half * x, half * y, z) for half, z in ((37.5, 100), (100, 0)) for x, y in corners]
    groups = {
        "1-2": 35.092,
        "1-4 2-3 1-5 2-6": 11.590,
        "2-5 2-4 1-3 1-6": 17.305,
        "3-6 4-5": 35.092,
        "3-4 5-6": 35.092,
        "3-10 6-7 4-9 5-8": 6.759,
        "3-8 4-7 6-9 5-10": 6.959,
        "3-7 4-8 5-9 6-10": 11.082,
    }
    pairs = [(*map(int, pair.split("-")), {"group": name}) for name in groups for pair in name.split()]
    cases = [("1", 1, (0, 20, -5)), ("1", 2, (0, -20, -5)), ("2", 1, (1, 10, -5)), ("2", 2, (0, 10, -5))]
    cases += [("2", at, (0.5, 0, 0)) for at in (3, 6)]
    limits = {"stress": 40, "displacement": 0.35, "min_area": 0.01}
    return sizing_benchmark(nodes, pairs, (7, 8, 9, 10), cases, limits, compression=groups)


TURN = Rotation.from_rotvec([0.3, -0.7, 1.1]).as_matrix()


def turned(data):
    data["nodes"] = (np.array(data["nodes"]) @ TURN.T).tolist()
    for support in data["supports"]:
        support["fixed"] = (np.array(support["fixed"]) @ TURN.T).tolist()
    for each in data["loads"]:
        each["force"] = (TURN @ each["force"]).tolist()
    return data


def arch(force, rise=30.0, half=1000.0, **properties):
    """The two bars of von Mises, pinned."""
    return {
        "nodes": [[0, 0, 0], [2 * half, 0, 0], [half, rise, 0]],
        "bars": [bar(0, 2, **properties), bar(2, 1, **properties)],
        "supports": [held(0, X, Y), held(1, X, Y)],
        "loads": [load(2, y=-force)],
    }


def portal(side=0.0, down=5000.0):
    """Two posts and a beam, with crossed rods that only pull."""
    return {
        "nodes": [[0, 0, 0], [3000, 0, 0], [3000, 3000, 0], [0, 3000, 0]],
        "bars": [bar(0, 3), bar(1, 2), bar(2, 3), bar(0, 2, behaviour="tension"), bar(1, 3, behaviour="tension")],
        "supports": [held(0, X, Y), held(1, X, Y)],
        "loads": [load(2, y=-down), load(3, side, -down)],
    }
