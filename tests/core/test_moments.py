"""Moments as loads, rotations and signed bending, in every way in and out."""

import json

import numpy as np
import pytest
from designs import designed, rhs
from frames import clamp
from models import X, Y, Z, bar, held, load, rod, triangle
from pytest import approx

from trusswb import core
from trusswb.__main__ import main
from trusswb.files.formats import read_file, write_file

TUBE = rhs(100, 60, 4)
RIGIDITY = 210e3 * TUBE.section.figures.along


def cantilever(*loads):
    return designed(rod(2000, [clamp(0)], list(loads)) | {"joints": "rigid", "down": [0, -1, 0]}, TUBE)[0]


def test_a_moment_on_a_cantilever():
    results = core.solve(cantilever({"node": 1, "moment": [0, 0, 1e6]}))
    assert results.rotation[1] == approx([0, 0, 1e6 * 2000 / RIGIDITY]) and not results.rotation[0].any()
    assert results.displacement[1, 1] == approx(1e6 * 2000**2 / (2 * RIGIDITY))
    assert results.reaction_moment[0] == approx([0, 0, -1e6]) and results.along(0, [0, 1]).moment_y == approx([1e6] * 2)


@pytest.mark.parametrize("ends", [(0, 1), (1, 0)])
def test_sagging_is_positive_whichever_way_the_bar_runs(ends):
    data = {
        "joints": "rigid",
        "nodes": [[0, 0], [4000, 0]],
        "bars": [bar(*ends)],
        "loads": [{"bar": 0, "line": [0, -2, 0]}],
    }
    results = core.solve(designed(data | {"supports": [held(0, X, Y), held(1, Y)]}, TUBE)[0])
    along = results.along(0, [0, 0.5, 1])
    assert along.moment_y == approx([0, 4e6, 0], abs=1e-3) and along.shear_z == approx([4000, 0, -4000], abs=1e-3)
    assert results.rotation[:, 2] == approx(np.array([-1, 1]) * 2 * 4000**3 / (24 * RIGIDITY))


def test_a_pin_takes_no_moment_and_has_no_rotation():
    assert np.isnan(core.solve(core.Model.from_dict(triangle())).rotation).all()
    with pytest.raises(core.UnstableError, match="nothing takes the moment on joint 2"):
        core.solve(core.Model.from_dict(triangle(loads=[{"node": 2, "moment": [0, 0, 1]}])))


@pytest.mark.parametrize("name", ["model.json", "model.inp"])
def test_files_keep_a_moment(tmp_path, name):
    model = cantilever({"node": 1, "moment": [0, 3e5, 1e6]}, load(1, y=-100))
    write_file(model, tmp_path / name)
    again = core.solve(read_file(tmp_path / name, "mm" if name.endswith("inp") else None))
    assert again.displacement[1] == approx(core.solve(model).displacement[1], abs=1e-6)


def test_a_file_has_format_3_only_if_it_needs_it(tmp_path):
    def version(model):
        write_file(model, tmp_path / "model.json")
        return json.loads((tmp_path / "model.json").read_text())["version"]

    assert version(cantilever(load(1, y=-1))) == 2 and version(cantilever({"node": 1, "moment": [0, 0, 1]})) == 3
    data = triangle() | {"sideways": [{"node": 2, "direction": Z, "flange": "bottom"}], "sideways_bars": [1]}
    assert version(core.Model.from_dict(data)) == 3
    again = read_file(tmp_path / "model.json").sideways
    assert (again.flanges.tolist(), again.directions.tolist(), again.bars.tolist()) == ([-1], [[0, 0, 1]], [1])


def test_the_command_line_prints_them(tmp_path, capsys):
    write_file(cantilever(load(1, y=-100)), tmp_path / "model.json")
    main(["solve", str(tmp_path / "model.json")])
    answer = json.loads(capsys.readouterr().out)
    assert answer["moment_y"][0] == approx([-2e5, 0], abs=1e-6) and answer["shear_z"][0] == approx([100, 100])
    assert answer["rotation"][1][2] == approx(-100 * 2000**2 / (2 * RIGIDITY))
