"""The whole verdict on the girders that verdict.py wrote, against OpenSees finding only their P-Delta forces."""

import json
import sys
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


def opensees(basis):
    """One beam for each bar, in the plane, with the loads gathered at the joints. It gives the forces."""
    model, found = basis.model, []
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for tag, (x, y, _) in enumerate(model.nodes.tolist(), 1):
        ops.node(tag, x, y)
    ops.geomTransf("PDelta", 1)
    figures = np.column_stack([model.area[:, 0], model.modulus[:, 0], model.framing.inertia[:, 0]]).tolist()
    for tag, (ends, own) in enumerate(zip((model.bars + 1).tolist(), figures, strict=True), 1):
        ops.element("elasticBeamColumn", tag, *ends, *own, 1)
    for joint in model.supported_joints.tolist():
        held = np.abs(model.holds.direction[model.holds.node == joint, :2]).max(axis=0) > 0.5
        ops.fix(joint + 1, *map(int, held), 0)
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
            ops.load(tag, x, y, 0)
        assert ops.analyze(1) == 0
        found.append([ops.basicForce(tag)[0] for tag in range(1, len(model.bars) + 1)])
        ops.remove("loadPattern", 1)
        ops.reset()
    return np.array(found)


heading("Bars", "Combinations", "Our verdict, s", "OpenSees, s", "Times as long")
for path in sorted(Path(sys.argv[1]).glob("*.json")):
    data = json.loads(path.read_text())
    basis = ours(data).basis
    times, answers = race({"ours": lambda data=data: ours(data), "theirs": lambda basis=basis: opensees(basis)}, 7)
    forces = np.array([each.axial_force for each in basis.strength])
    assert np.abs(answers["theirs"] - forces).max() < 0.02 * np.abs(forces).max()
    row(len(data["bars"]), len(forces), times["ours"], times["theirs"], times["ours"] / times["theirs"])
