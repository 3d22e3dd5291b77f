"""Every kind of support, bar and load, through the scripting functions. Expected values are from statics."""

import json
from math import log, pi, radians, tan

import Draft
import FreeCAD
import models
import numpy as np
import pytest
from documents import A, B, C, forces, joint, line, loaded_triangle, refusal, sketch_of, solved, vector

import trusswb
from trusswb import core

EA = 200e3 * 500


def rod(doc, lines=(((0, 0), (1000, 0)),), **bars):
    sketch = sketch_of(doc, lines)
    truss = trusswb.make_truss([sketch])
    trusswb.make_bars(truss, [sketch], **({"youngs_modulus": 200e3} | (bars or {"area": 500})))
    trusswb.make_support(truss, [joint(sketch, (0, 0))])
    return sketch, truss


@pytest.mark.parametrize("given_by", ["angle", "vector", "edge", "guide"])
def test_an_inclined_roller(doc, sketch, truss, given_by):
    doc.removeObject("Support001")
    slope = Draft.make_line(vector((0, 0)), vector((1000, 1000 * tan(radians(30)))))
    doc.recompute()
    ways = {
        "angle": {"roller": "30 deg"},
        "vector": {"roller": (-0.5, 0.75**0.5, 0)},
        "edge": {"roller": (slope, "Edge1")},
    }
    trusswb.make_support(truss, [joint(sketch, B)], **ways.get(given_by, {"guide": 30}))
    assert solved(truss).reaction[1] == pytest.approx([-6000 * tan(radians(30)), 6000, 0], abs=1e-6)


def test_settlement_spring_and_gap(doc):
    sketch, truss = rod(doc)
    end = trusswb.make_support(truss, [joint(sketch, (1000, 0))], fixed="x", displacement=("0.5 mm", 0, 0))
    assert forces(truss) == pytest.approx([EA * 0.5 / 1000])
    end.FixX = False
    assert "not along a held direction" in refusal(truss)
    end.DisplacementX, end.SpringX = 0, "300 kN/mm"
    trusswb.make_load(truss, [joint(sketch, (1000, 0))], force=(40000, 0, 0))
    assert forces(truss) == pytest.approx([10000])
    end.Gap, end.GapDirection, end.Clearance = True, (1, 0, 0), 0.05
    assert forces(truss) == pytest.approx([5000]) and solved(truss).gap_closed.tolist() == [True]


def test_a_support_that_lifts_off_leaves_no_solution(doc, sketch, truss):
    doc.removeObject("Support001")
    trusswb.make_support(truss, [joint(sketch, B)], gap=0)
    assert forces(truss)[-1] == pytest.approx(8000)
    doc.Load.ForceY = "12 kN"
    assert "mechanism" in refusal(truss) and "lift-off at joint 2" in truss.Status


def test_tapers(doc):
    sketch, truss = rod(doc, diameter=(20, 10))
    trusswb.make_load(truss, [joint(sketch, (1000, 0))], force=(1000, 0, 0))
    assert solved(truss).max_displacement == pytest.approx(4 * 1000 * 1000 / (pi * 200e3 * 20 * 10))
    doc.Bars.Reversed = True
    assert solved(truss).extremes("stress").greatest_at[0] == 0
    trusswb.make_bars(truss, area=100, youngs_modulus=(200e3, 100e3))
    assert solved(truss).max_displacement == pytest.approx(log(2) / 10)
    doc.Bars001.Divisions = 1
    assert solved(truss).max_displacement == pytest.approx(1 / 15) and "3.97% stiffer" in truss.Status


@pytest.mark.parametrize(
    "load, total",
    [
        ({"axial_load": "3 kN/m"}, 3000),
        ({"axial_load": (2, 8)}, 5000),
        ({"body_force": 0.01}, 1000 * pi),
        ({"traction": "0.1 MPa"}, 2000 * pi),
    ],
)
def test_axial_loads_run_the_way_the_line_was_drawn(doc, load, total):
    sketch, truss = rod(doc, [((1000, 0), (0, 0))], diameter=20)
    made = trusswb.make_load(truss, [sketch], **load)
    assert solved(truss).reaction[:, 0].sum() == pytest.approx(total)
    made.Reversed = True
    assert solved(truss).reaction[:, 0].sum() == pytest.approx(-total)


def test_temperature_and_misfit(doc):
    sketch, truss = rod(doc)
    trusswb.make_support(truss, [joint(sketch, (1000, 0))])
    trusswb.make_load(truss, [sketch], temperature_change="50 K")
    assert forces(truss) == pytest.approx([-EA * 1.2e-5 * 50])
    trusswb.make_load(truss, [(sketch, "Edge1")], misfit=-0.8)
    sketch.split(0, vector((300, 0)))
    assert forces(truss) == pytest.approx([EA * 0.2 / 1000] * 2)


@pytest.mark.parametrize("projected, length", [(False, 10000), (True, 8000)])
def test_a_roof_load_per_true_or_projected_length(doc, sketch, truss, projected, length):
    doc.removeObject("Load")
    trusswb.make_load(truss, [line(sketch, A, C), line(sketch, C, B)], line_load=(0, "-2 kN/m", 0), projected=projected)
    assert solved(truss).reaction[0, 1] == pytest.approx(length) and "bend the bars" in truss.Status


@pytest.mark.parametrize("tilt, up", [(0, 1), (90, 2)])
def test_self_weight_knows_which_way_is_down(doc, sketch, tilt, up):
    sketch.Placement.Rotation = FreeCAD.Rotation(vector((1, 0, 0)), tilt)
    truss = loaded_triangle(sketch, force=(0, 0, 0), roller="xyz"[up])
    assert not solved(truss).reaction.any()
    trusswb.make_self_weight(truss)
    weight = 18 * 500e-6 * 7850 * 9.80665 * np.eye(3)[up]
    assert solved(truss).reaction.sum(axis=0) == pytest.approx(weight, abs=1e-9)
    assert tuple(truss.DownDirection) == tuple(-np.eye(3)[up])
    truss.Down = "+" + "XYZ"[up]
    assert solved(truss).reaction.sum(axis=0) == pytest.approx(-weight, abs=1e-9)


def test_cases_combinations_and_the_envelope(doc, sketch, truss):
    doc.Load.Case = "Dead"
    trusswb.make_load(truss, [joint(sketch, C)], force=(0, 30000, 0), case="Wind")
    assert forces(truss)[0] == pytest.approx(-12000) and solved(truss).name == "All loads"
    trusswb.make_combination(truss, "Heavy", {"Dead": 1.5})
    assert solved(truss).name == "Heavy" and "No combination includes the load case Wind" in truss.Status
    light = trusswb.make_combination(truss, "Light", {"Dead": 0.9, "Wind": 1})
    force = solved(truss).envelope.force
    assert (force.greatest[0], force.least[0]) == pytest.approx((12000, 7200 - 20000))
    assert (force.greatest_in[0], force.governing_in[0]) == ("Heavy", "Light")
    assert trusswb.get_results(truss, "Wind").axial_force[0] == pytest.approx(-20000)
    light.Case2 = "Wnid"
    assert refusal(truss) == 'Light: no load is in the case "Wnid".'


def test_two_trusses_may_have_combinations_of_one_name(sketch, truss):
    other = loaded_triangle(sketch)
    for each, factor in ((truss, 1.5), (other, 2)):
        trusswb.make_combination(each, "ULS", {"Main": factor})
        assert solved(each).combinations["ULS"].axial_force[0] == pytest.approx(8000 * factor)


@pytest.mark.parametrize("seed", range(12))
def test_import_and_export_keep_the_results(doc, tmp_path, seed):
    data = models.random_truss(seed, contact=seed % 3 == 0)
    data["bars"].append(data["bars"][0] | {"A": 77.0, "perimeter": [30, 50]})
    data["loads"] += [{"bar": len(data["bars"]) - 1, "traction": 0.01, "body_force": 0.001, "case": "More"}]
    data["combinations"] = {"Both": {"Main": 1.2, "More": 1.5}}
    (tmp_path / "in.json").write_text(json.dumps(data))
    truss = trusswb.import_model(tmp_path / "in.json", doc)
    try:
        expected = core.solve(core.Model.from_dict(data))
    except core.UnstableError:
        assert "mechanism" in refusal(truss)
        return
    imported = solved(truss)
    trusswb.export_model(truss, tmp_path / "out.json")
    for results in (imported, core.solve(core.Model.from_file(tmp_path / "out.json"))):
        assert results.bars.tolist() == expected.bars.tolist()
        for name in ("axial_force", "reaction"):
            np.testing.assert_allclose(
                getattr(results, name), getattr(expected, name), atol=1e-7 * expected.force_scale
            )


def test_an_imported_truss_can_be_edited(doc, tmp_path):
    (tmp_path / "in.json").write_text(json.dumps(models.triangle()))
    truss = trusswb.import_model(tmp_path / "in.json", doc)
    network = truss.Sources[0]
    network.Points = [*network.Points[:2], vector((4000, 4000))]
    assert forces(truss)[-1] == pytest.approx(6000)
    trusswb.make_load(truss, [joint(network, (4000, 4000))], force=(0, -12000, 0))
    assert forces(truss)[-1] == pytest.approx(12000)
    network.Points = [vector((1, 1)), *network.Points]
    assert "may have another number" in refusal(truss)
    network.Connections = [1, 9]
    assert "pairs of joint numbers" in refusal(truss)
