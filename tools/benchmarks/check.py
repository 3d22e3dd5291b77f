"""The whole verdict on the girders that verdict.py wrote, against OpenSees finding only their P-Delta forces."""

import json
import sys
from functools import partial
from itertools import pairwise
from pathlib import Path

import numpy as np
import openseespy.opensees as ops
from timing import heading, race, row

from trusswb import core
from trusswb.design.checks import Checks
from trusswb.files.json.design import read_design


def ours(data):
    model = core.Model.from_dict(data)
    checks = Checks(core.solve(model), read_design(model).design)
    assert checks.summary.startswith("Passes")
    return checks


def plane_model(model):
    """The least that OpenSees can do: one beam for each bar, in the plane."""
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for tag, (x, y, _) in enumerate(model.nodes.tolist(), 1):
        ops.node(tag, x, y)
    ops.geomTransf("PDelta", 1)
    figures = np.column_stack([model.area[:, 0], model.modulus[:, 0], model.framing.inertia[:, 0]]).tolist()
    for tag, (ends, own) in enumerate(zip((model.bars + 1).tolist(), figures, strict=True), 1):
        ops.element("elasticBeamColumn", tag, *ends, *own, 1)
    for joint in model.supported_joints.tolist():
        ops.fix(joint + 1, *held_at(model, joint), 0)
    return (0,)


def space_model(model, parts=4):
    """As ours, it can bow between its joints and leave its plane. All joints are held sideways."""
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    framing, joints, count = model.framing, len(model.nodes), len(model.bars)
    for joint, place in enumerate(model.nodes.tolist()):
        ops.node(joint + 1, *place)
        ops.fix(joint + 1, *held_at(model, joint), 1, 0, 0, 0)
    ops.geomTransf("PDelta", 1, 0, 0, 1)
    stiffness = model.area[:, 0], model.modulus[:, 0], framing.shear_modulus, framing.torsion, *framing.inertia.T[::-1]
    for bar, (ends, own) in enumerate(zip(model.bars, np.column_stack(stiffness).tolist(), strict=True)):
        inner = range(joints + 1 + bar * (parts - 1), joints + 1 + (bar + 1) * (parts - 1))
        for tag, place in zip(inner, np.linspace(*model.nodes[ends], parts + 1)[1:-1].tolist(), strict=True):
            ops.node(tag, *place)
        for part, pair in enumerate(pairwise([int(ends[0]) + 1, *inner, int(ends[1]) + 1])):
            ops.element("elasticBeamColumn", 1 + bar + part * count, *pair, *own, 1)
    return (0, 0, 0, 0)


def held_at(model, joint):
    return map(int, np.abs(model.holds.direction[model.holds.node == joint, :2]).max(axis=0, initial=0) > 0.5)


def opensees(basis, build):
    """With the loads gathered at the joints. It gives the forces."""
    model, found = basis.model, []
    ops.wipe()
    other_loads = build(model)
    ops.timeSeries("Constant", 1)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 20)
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Newton")
    ops.analysis("Static")
    for results in basis.strength:
        ops.pattern("Plain", 1, 1)
        for tag, (x, y, _) in enumerate(results.applied_load.tolist(), 1):
            ops.load(tag, x, y, *other_loads)
        assert ops.analyze(1) == 0
        found.append([ops.basicForce(tag)[0] for tag in range(1, len(model.bars) + 1)])
        ops.remove("loadPattern", 1)
        ops.reset()
    return np.array(found)


heading("Bars", "Combinations", "OpenSees has", "Our verdict, s", "OpenSees, s", "Times as long")
for path in sorted(Path(sys.argv[1]).glob("*.json")):
    data = json.loads(path.read_text())
    basis = ours(data).basis
    forces = np.array([each.axial_force for each in basis.strength])
    for name, build in (("one plane beam", plane_model), ("four beams in space", space_model)):
        times, answers = race({"ours": partial(ours, data), "theirs": partial(opensees, basis, build)}, 7)
        assert np.abs(answers["theirs"] - forces).max() < 0.02 * np.abs(forces).max()
        row(len(data["bars"]), len(forces), name, times["ours"], times["theirs"], times["ours"] / times["theirs"])
