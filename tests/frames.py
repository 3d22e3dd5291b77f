"""Frames for tests, and the same in OpenSees. Nothing here uses the workbench's own rules for ends or axes."""

import itertools

import numpy as np
from models import X, Y, Z, bar, held, load

E, G = 210e3, 81e3
SECTION = {"E": E, "G": G, "A": 1000.0, "Iy": 1e6, "Iz": 1e6, "J": 2e6}


def beam(i, j, **more):
    return bar(i, j, **SECTION | more)


def clamp(node, *directions):
    return held(node, *(directions or (X, Y, Z)), fixed_rotation=[X, Y, Z])


def frame(nodes, pairs, supports, loads=(), joints="rigid", **more):
    nodes = [[*point, 0][:3] for point in nodes]
    return {
        "joints": joints,
        "nodes": nodes,
        "bars": [beam(i, j, **more) for i, j in pairs],
        "supports": supports,
        "loads": list(loads),
    }


def rigid(data):
    return data | {"joints": "rigid", "bars": [entry | SECTION for entry in data["bars"]]}


def random_frame(seed):
    """A skewed plane or space lattice with straight chords, mixed ends, clamps, springs and loads on its bars."""
    random = np.random.default_rng(seed)
    is_space = bool(seed % 2)
    counts = [int(random.integers(2, 5)), int(random.integers(2, 4)), 2 if is_space else 1]
    steps = [np.cumsum(random.uniform(800, 2500, count)) for count in counts]
    skew = np.eye(3) + random.uniform(-0.25, 0.25, (3, 3)) * (1 if is_space else np.outer([1, 1, 0], [1, 1, 0]))
    number = {place: at for at, place in enumerate(itertools.product(*map(range, counts)))}
    nodes = [
        (skew @ [steps[axis][at] for axis, at in enumerate(place)] * [1, 1, is_space]).tolist() for place in number
    ]
    ways = [X, Y, Z, (1, 1, 0), (1, 0, 1), (0, 1, 1)]
    pairs = [(at, number.get(tuple(np.add(place, way)))) for place, at in number.items() for way in ways]
    if _has_near_miss(np.array(nodes), [pair for pair in pairs if pair[1] is not None]):
        return random_frame(seed + 1000)
    kinds, inside = ["pinned", "continuous", "rigid"], np.array([1, 1, is_space])

    def vector(scale):
        return (scale * random.normal(size=3) * inside).tolist()

    bars = []
    for pair in (pair for pair in pairs if pair[1] is not None):
        sizes = {"A": random.uniform(300, 3000), "Iy": 10 ** random.uniform(5, 7), "Iz": 10 ** random.uniform(5, 7)}
        bars.append(beam(*random.permutation(pair), J=10 ** random.uniform(3.5, 6.5), density=7850, **sizes))
        bars[-1] |= {"ends": random.choice(kinds, 2).tolist()} if random.random() < 0.4 else {}
    supports = []
    for at in (at for place, at in number.items() if place[1] == 0):
        supports.append(held(at, X, Y, Z))
        if (chance := random.random()) < 0.4:
            supports[-1]["fixed_rotation"] = [X, Y, Z] if chance < 0.25 else [Z]
        elif chance < 0.6:
            supports[-1]["rotation_springs"] = (10 ** random.uniform(7, 9, 3)).tolist()
        supports[-1] |= {"displacement": vector(0.3)} if random.random() < 0.2 else {}
    loads = [load(at, *vector(5000)) for at in range(len(nodes)) if random.random() < 0.6]
    loads += [{"bar": at, "line": vector(2)} for at in range(len(bars)) if random.random() < 0.4]
    loads += [
        {"bar": at, "force": vector(3000), "at": random.uniform(0.1, 0.9)}
        for at in range(len(bars))
        if random.random() < 0.2
    ]
    return {"joints": kinds[1 + seed // 2 % 2], "nodes": nodes, "bars": bars, "supports": supports, "loads": loads}


def _has_near_miss(nodes, pairs):
    """Two diagonals that are in line, or a bar that is square to a clamp's axis, within what counts as rounding."""
    if any(0 < abs(nodes[j, 2] - nodes[i, 2]) < 3e-3 * np.linalg.norm(nodes[j] - nodes[i]) for i, j in pairs):
        return True
    for a, b in itertools.combinations(pairs, 2):
        ways = [(nodes[j] - nodes[i]) / np.linalg.norm(nodes[j] - nodes[i]) for i, j in (a, b)]
        if set(a) & set(b) and 1e-9 < np.linalg.norm(np.cross(*ways)) < 3e-3:
            return True
    return False


def _rotations(data, along):
    """For each end that is held, a name for the rotation that it shares."""
    names = {}
    for joint in range(len(data["nodes"])):
        here = [(at, entry["nodes"].index(joint)) for at, entry in enumerate(data["bars"]) if joint in entry["nodes"]]
        kind = {(at, side): np.broadcast_to(data["bars"][at].get("ends", data["joints"]), 2)[side] for at, side in here}
        for a, b in itertools.combinations([end for end in here if kind[end] != "pinned"], 2):
            if abs(along[a[0]] @ along[b[0]]) > 1 - 1e-9:
                names[a] = names[b] = (joint, "rigid" if "rigid" in kind.values() else a)
        names |= {end: (joint, "rigid") for end in here if kind[end] == "rigid"}
    return names


def opensees_frame(data, pieces=1, modes=0):
    """Displacements, reactions and (bars, 12) end forces in the bars' axes; or frequencies.

    Each rotation gets a node of its own, tied to its joint. A trace of stiffness keeps bars from spinning.
    """
    import openseespy.opensees as ops

    nodes, tags = np.array(data["nodes"], float), itertools.count(len(data["nodes"]) + 1)
    spans = np.array([nodes[j] - nodes[i] for i, j in (entry["nodes"] for entry in data["bars"])])
    along, is_plane = spans / np.linalg.norm(spans, axis=1)[:, None], not nodes[:, 2].any()
    supports = {entry["node"]: entry for entry in data["supports"]}
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for joint, point in enumerate(nodes):
        ops.node(joint + 1, *point)
        ops.fix(joint + 1, 0, 0, int(is_plane and joint not in supports), 1, 1, 1)
        for axis in range(3) if joint in supports else ():
            if modes:
                ops.fix(joint + 1, *(int(axis == each) for each in range(6)))
            else:
                ops.sp(joint + 1, axis + 1, supports[joint].get("displacement", [0, 0, 0])[axis])
    names, made = _rotations(data, along), {}

    def end_node(at, side):
        joint, name = data["bars"][at]["nodes"][side], names.get((at, side), (at, side, "pin"))
        if name not in made:
            made[name], support = next(tags), supports.get(joint, {}) if (at, side) in names else {}
            ops.node(made[name], *nodes[joint])
            ops.equalDOF(joint + 1, made[name], 1, 2, 3)
            springs = np.array(support.get("rotation_springs", [0, 0, 0])) + 1e-3
            springs[
                np.any(support.get("fixed_rotation", [[0, 0, 0]]), axis=0) | np.array([is_plane, is_plane, False])
            ] = 1e21
            ops.node(ground := next(tags), *nodes[joint])
            ops.fix(ground, *[1] * 6)
            materials = [next(tags) for _ in springs]
            for material, value in zip(materials, springs, strict=True):
                ops.uniaxialMaterial("Elastic", material, float(value))
            ops.element("zeroLength", next(tags), ground, made[name], "-mat", *materials, "-dir", 4, 5, 6)
        return made[name]

    elements, axes = [], []
    for at, entry in enumerate(data["bars"]):
        sideways = np.array(Z, float) if is_plane else np.cross(along[at], Y)
        if np.linalg.norm(sideways) < 1 / 200:  # it counts as plumb
            sideways = np.cross(along[at], X)
        sideways /= np.linalg.norm(sideways)
        axes.append(np.array([along[at], np.cross(sideways, along[at]), sideways]))
        ops.geomTransf("Linear", at + 1, *sideways)
        chain = [end_node(at, 0), *(next(tags) for _ in range(pieces - 1)), end_node(at, 1)]
        for step, tag in enumerate(chain[1:-1], 1):
            ops.node(tag, *(nodes[entry["nodes"][0]] + spans[at] * step / pieces))
            if is_plane:
                ops.fix(tag, 0, 0, 1, 1, 1, 0)
        for pair in itertools.pairwise(chain):
            elements.append(next(tags))
            figures = [entry[key] for key in ("A", "E", "G", "J", "Iz", "Iy")]
            ops.element(
                "elasticBeamColumn",
                elements[-1],
                *pair,
                *figures,
                at + 1,
                "-mass",
                1e-12 * entry.get("density", 0) * entry["A"],
            )
    ops.constraints("Transformation")
    ops.numberer("RCM")
    if modes:
        return np.sqrt(ops.eigen(modes)) / (2 * np.pi)
    for entry in data["loads"]:
        if "node" in entry:
            ops.load(entry["node"] + 1, *entry["force"], 0, 0, 0)
            continue
        x, y, z = axes[entry["bar"]] @ entry.get("line", entry.get("force"))
        values = ("-beamUniform", y, z, x) if "line" in entry else ("-beamPoint", y, z, entry["at"], x)
        ops.eleLoad("-ele", elements[entry["bar"]], "-type", *values)
    ops.system("FullGeneral")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    moved = np.array([ops.nodeDisp(joint + 1)[:3] for joint in range(len(nodes))])
    return moved, np.array([ops.eleResponse(tag, "localForce") for tag in elements])


def disagreement_with_opensees(results, data):
    """The largest difference in displacements, end forces and end moments, against the largest of its kind."""
    moved, forces = opensees_frame(data)
    bars, ends = np.arange(len(forces)), np.array([1e-13, 1])
    shears = np.stack([each.values(bars, ends) for each in results.bending.shears], axis=2)
    pairs = [
        (results.displacement, moved),
        (results.fields.values("force", bars, ends), forces[:, [0, 6]] * [-1, 1]),
        (np.abs(shears), np.abs(forces[:, [[1, 2], [7, 8]]])),
        (
            np.abs(np.column_stack([results.bending.end_moments.reshape(-1, 4), results.torque])),
            np.abs(forces[:, [5, 11, 4, 10, 3]]),
        ),
    ]
    return max(
        np.abs(ours - theirs).max() / max(np.abs(theirs).max(), floor)
        for (ours, theirs), floor in zip(pairs, (0, 0, 1e3, 1e6), strict=True)
    )
