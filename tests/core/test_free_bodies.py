"""Free bodies and the method of joints, against statics by hand."""

import re

import numpy as np
import pytest
from models import X, Y, Z, bar, held, load
from pytest import approx

from trusswb import core
from trusswb.core import ModelError
from trusswb.report import free_body
from trusswb.report.method_of_joints import method_of_joints
from trusswb.report.units import METRIC

# A Pratt girder of three bays, 4 m by 3 m, with 18 kN on the first inner joint. The reactions are 12 and 6 kN.
NODES = [[0, 0], [4000, 0], [8000, 0], [12000, 0], [4000, 3000], [8000, 3000]]
BARS = [(0, 1), (1, 2), (2, 3), (4, 5), (0, 4), (5, 3), (1, 4), (2, 5), (4, 2)]
GIRDER = {"nodes": NODES, "bars": [bar(*each) for each in BARS], "supports": [held(0, X, Y), held(3, Y)]}
GIRDER["loads"] = [load(1, y=-18e3)]


def solved(data):
    return core.solve(core.Model.from_dict(data))


def test_the_sums_at_a_joint_and_beside_a_cut():
    results = solved(GIRDER)
    assert free_body.equations(free_body.at_joint(results, 0), METRIC) == [
        "ΣX = 16.00 − 16.00 = 0 kN",
        "ΣY = −12.00 + 12.00 = 0 kN",
    ]
    assert free_body.equations(free_body.beside_cut(results, np.array([1, 3, 8])), METRIC) == [
        "ΣX = 16.00 − 8.00 − 8.00 = 0 kN",
        "ΣY = 6.00 + 12.00 − 18.00 = 0 kN",
        "ΣM about 3 = 24.00 − 96.00 + 72.00 = 0 kN·m",
    ]
    with pytest.raises(ModelError, match="does not part"):
        free_body.beside_cut(results, np.array([1, 3]))


@pytest.mark.parametrize("seed", range(6))
def test_every_part_of_a_frame_in_space_balances(seed):
    random = np.random.default_rng(seed)
    section = {"Iy": 3e6, "Iz": 1e6, "J": 2e6}
    nodes = np.column_stack([NODES, np.zeros(6)]) + random.normal(0, 400, (6, 3)) * (seed % 2)
    loads = [{"bar": int(each), "line": random.normal(0, 2, 3).tolist()} for each in random.choice(9, 3)]
    loads += [{"node": 4, "force": random.normal(0, 1e4, 3).tolist(), "moment": random.normal(0, 1e6, 3).tolist()}]
    supports = [held(0, X, Y, Z) | {"fixed_rotation": [X, Y]}, held(3, Y, Z)]
    data = {"nodes": nodes.tolist(), "bars": [bar(*each) | section for each in BARS], "joints": "rigid", "version": 3}
    results = solved(data | {"supports": supports, "loads": loads})
    body = free_body.on_joints(results, np.isin(range(6), random.choice(6, 3)))
    vectors, places = np.array([each.vector for each in body.forces]), nodes[[each.joint for each in body.forces]]
    assert vectors.sum(axis=0) == approx(0, abs=1e-4) and np.abs(vectors).max() > 100
    assert np.sum([each.moment for each in body.forces] + np.cross(places, vectors), axis=0) == approx(0, abs=0.5)


def test_the_method_of_joints_finds_the_forces_of_statics():
    lines = [block.text for block in method_of_joints(solved(GIRDER), METRIC)]
    found = dict(re.findall(r"^N(\d) = (-?[\d.]+)", "\n".join(lines), re.MULTILINE))
    assert [float(found[str(at)]) for at in range(1, 10)] == [16, 16, 8, -8, -20, -10, 18, 6, -10]
    assert "ΣX: N1 + 0.800·N5 = 0" in lines and "ΣY: 0.600·N5 + 12.00 = 0" in lines
    with pytest.raises(ModelError, match="determinate"):
        method_of_joints(solved(GIRDER | {"bars": [*GIRDER["bars"], bar(1, 5)]}), METRIC)
