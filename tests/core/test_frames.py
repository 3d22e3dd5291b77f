"""Continuous chords and rigid joints, against beam tables, Euler and OpenSees."""

from math import pi

import numpy as np
import pytest
from frames import E, beam, clamp, disagreement_with_opensees, frame, opensees_frame, random_frame
from models import X, Y, Z, held, load
from pytest import approx

from trusswb import core
from trusswb.core import Model, ModelError, UnstableError

EI, L = E * 1e6, 4000.0
PIN, ROLLER = held(0, X, Y, Z), held(1, Y)


def solve(data):
    return core.solve(Model.from_dict(data))


def line(count, length=L, way=X):
    return [(np.array(way) * length * at / count).tolist() for at in range(count + 1)], [
        (at, at + 1) for at in range(count)
    ]


def even(count, w=2.0):
    return [{"bar": at, "line": [0, -w, 0]} for at in range(count)]


@pytest.mark.parametrize("seed", range(200))
def test_random_frames_agree_with_opensees(seed):
    data = random_frame(seed)
    results = solve(data)
    assert disagreement_with_opensees(results, data) < 1e-6 and results.resultant_error < 1e-9
    if seed % 10 < 4:
        assert core.modes(Model.from_dict(data), 4).frequencies == approx(opensees_frame(data, 10, 4), rel=0.01)


@pytest.mark.parametrize("seed", range(8))
def test_the_model_file_holds_a_frame_and_its_energy_is_half_its_work(seed):
    data = random_frame(seed)
    data["supports"] = [
        {key: value for key, value in each.items() if key != "displacement"} for each in data["supports"]
    ]
    results = solve(data)
    assert solve(results.model.to_dict()).moment == approx(results.moment, abs=1e-3)
    assert 2 * results.total_strain_energy == approx(results.external_work, rel=1e-9)


def test_two_spans():
    results = solve(frame(*line(2, 2 * L), [PIN, ROLLER, held(2, Y)], even(2), "continuous"))
    assert results.moment == approx(2 * L**2 / 8) and results.reaction[1, 1] == approx(1.25 * 2 * L)
    assert results.shear == approx(0.625 * 2 * L) and results.max_displacement == approx(
        2 * L**4 / (184.6 * EI), rel=1e-3
    )


@pytest.mark.parametrize("pieces", [1, 3])
def test_a_clamped_beam_a_cantilever_and_a_sprung_end(pieces):
    nodes, pairs = line(pieces)
    both = solve(frame(nodes, pairs, [clamp(0), clamp(pieces)], even(pieces)))
    assert both.reaction_moment[[0, -1], 2] == approx([2 * L**2 / 12, -2 * L**2 / 12])
    assert both.max_displacement == approx(2 * L**4 / (384 * EI))
    tip = [load(pieces, y=-100, z=50)]
    assert solve(frame(nodes, pairs, [clamp(0)], tip)).displacement[-1] == approx(
        np.array([0, -100, 50]) * L**3 / (3 * EI)
    )
    sprung = solve(frame(nodes, pairs, [held(0, X, Y, Z, rotation_springs=[0, 0, 1e9])], [load(pieces, y=-100)]))
    assert sprung.max_displacement == approx(100 * L**3 / (3 * EI) + 100 * L**2 / 1e9) and sprung.reaction_moment[
        0, 2
    ] == approx(100 * L)


def test_a_bent_cantilever_twists():
    results = solve(frame([[0, 0], [L, 0], [L, 1000]], [(0, 1), (1, 2)], [clamp(0)], [load(2, z=-100)]))
    assert abs(results.torque[0]) == approx(1e5) and "solved in space" in " ".join(results.notes)
    assert results.max_displacement == approx(100 * ((L**3 + 1e9) / (3 * EI) + 1e6 * L / (81e3 * 2e6)))


@pytest.mark.parametrize("pieces", [1, 2, 5])
@pytest.mark.parametrize(
    "foot, head, factor",
    [("clamp", "free", 0.25), ("pin", "pin", 1), ("clamp", "pin", 2.0457), ("clamp", "clamp", 4)],
)
def test_eulers_four_columns(pieces, foot, head, factor):
    supports = [
        clamp(0) if foot == "clamp" else PIN,
        *{"free": [], "pin": [held(pieces, X, Z)], "clamp": [clamp(pieces, X, Z)]}[head],
    ]
    found = core.buckle(Model.from_dict(frame(*line(pieces, way=Y), supports, [load(pieces, y=-1000)])))
    assert 1000 * found.first == approx(factor * pi**2 * EI / L**2, rel=0.001)


def test_a_column_under_its_own_weight():
    data = frame(*line(1, way=Y), [clamp(0)], even(1, 1.0))
    assert core.buckle(Model.from_dict(data)).first == approx(7.837 * EI / L**3, rel=0.001)


@pytest.mark.parametrize("feet, factor", [([held(0, X, Y, Z), held(3, X, Y, Z)], 1.821), ([clamp(0), clamp(3)], 7.379)])
def test_a_square_portal_sways(feet, factor):
    """The roots of x·tan x = 6 and of x/tan x = −6."""
    data = frame(
        [[0, 0], [0, L], [L, L], [L, 0]], [(0, 1), (1, 2), (2, 3)], feet, [load(1, y=-1000), load(2, y=-1000)], A=1e5
    )
    found = core.buckle(Model.from_dict(data), 2)
    assert 1000 * found.first == approx(factor * EI / L**2, rel=0.002) and not found.is_sideways[0]


def test_a_plane_frame_buckles_sideways_between_its_joints_and_on_its_springs():
    strut = frame(
        [[0, 0], [L, 0], [2 * L, 0], [L, -1000]],
        [(0, 1), (1, 2), (1, 3)],
        [PIN, held(2, Y), held(3, X, Y)],
        [load(2, x=-1000)],
        "continuous",
        Iy=1e8,
    )
    euler = pi**2 * EI / L**2

    def critical(**more):
        return 1000 * core.buckle(Model.from_dict(strut | more)).first

    assert critical() == approx(euler, rel=0.001) and critical(sideways=[{"node": 0}]) == approx(euler / 4, rel=0.001)
    assert critical(sideways=[{"node": 1, "stiffness": 2 * euler / L}]) == approx(
        euler, rel=0.002
    )  # Winter's ideal brace
    assert euler / 4 < critical(sideways=[{"node": 1, "stiffness": euler / L}]) < 0.7 * euler


def test_the_frequencies_of_a_beam():
    found = core.modes(Model.from_dict(frame(*line(1), [PIN, held(1, X, Y)], density=7850)), 4)
    assert found.frequencies == approx(np.arange(1, 5) ** 2 * pi / (2 * L**2) * (EI / 7.85e-6) ** 0.5, rel=1e-4)
    assert found.mass_shares[0, 1] == approx(8 / pi**2, rel=1e-4) and np.abs(found.bows).max() == approx(1)


COLLAR = [[0, 0], [2000, 1500], [4000, 3000], [6000, 1500], [8000, 0]], [(0, 1), (1, 2), (2, 3), (3, 4), (1, 3)]


def test_a_mechanism_names_the_joints_that_would_cure_it():
    roof = frame(*COLLAR, [PIN, held(4, Y)], [load(2, y=-1000)], "pinned")
    panel = frame(
        [[0, 0], [0, L], [L, L], [L, 0]], [(0, 1), (1, 2), (2, 3), (3, 0)], [PIN, held(3, Y)], joints="pinned"
    )
    for data, cure in ((roof, "Continuous chords"), (panel, "Rigid"), (roof | {"supports": [PIN]}, "")):
        with pytest.raises(UnstableError) as refusal:
            solve(data)
        assert refusal.value.cure == cure and cure in str(refusal.value)
    results = solve(roof | {"joints": "continuous"})
    assert results.moment[0] == approx(500 * 2000) and results.axial_force[4] == approx(500 * 4000 / 1500)


def test_a_chord_that_is_kinked_by_rounding_is_no_hinge_in_space():
    data = frame(
        [[0, 0, 0], [L, 0.01, 0.02], [2 * L, 0, 0]],
        [(0, 1), (1, 2)],
        [PIN, held(2, Y, Z)],
        [load(1, y=-100)],
        "continuous",
    )
    data["nodes"] += [[0, 1000, 0], [0, 0, 1000]]
    data["bars"] += [beam(0, 3), beam(0, 4)]
    data["supports"] += [held(3, X, Y, Z), held(4, X, Y, Z)]
    assert solve(data).moment[0] == approx(50 * L, rel=1e-4)


@pytest.mark.parametrize("change, words", [({"A": [500, 900]}, "taper"), ({"Iy": 0, "Iz": 0}, "second moment")])
def test_what_cannot_be_combined_is_refused_by_name(change, words):
    with pytest.raises(ModelError, match=words):
        solve(frame(*line(2), [PIN, held(2, Y)], **change))
    with pytest.raises(ModelError, match=words):
        core.solve(Model.from_dict(frame(*line(2), [PIN, held(2, Y)], **change)), large=True)


def wheels(lane, axles, spacing=(), **more):
    return {"lane": lane, "direction": [0, -1, 0], "axles": axles, "spacing": list(spacing), "on_bars": True, **more}


@pytest.mark.parametrize("joints", ["pinned", "continuous"])
@pytest.mark.parametrize("pieces", [1, 3])
def test_wheels_on_a_simple_span(joints, pieces):
    data = frame(*line(pieces), [PIN, held(pieces, Y)], joints=joints)
    results = solve(data | {"traffic": wheels(list(range(pieces + 1)), [1000, 1000], [1000])})
    assert results.largest_bending("moment").max() == approx(2000 * (L / 2 - 250) ** 2 / L, rel=0.002)
    assert results.largest_bending("shear").max() == approx(1750) and results.moving.reaction[1, 0, 1] == approx(1750)


def test_traffic_on_two_continuous_spans():
    data = frame(*line(2, 2 * L), [PIN, ROLLER, held(2, Y)], joints="continuous")
    single = solve(data | {"traffic": wheels([0, 1, 2], [1000])})
    assert np.abs(single.moving.bending.moment[:, 0, 0, -1]).max() == approx(0.0962 * 1000 * L, rel=0.003)
    assert single.largest_bending("moment") == approx(0.2074 * 1000 * L, rel=0.003)
    crowd = solve(data | {"traffic": wheels([0, 1, 2], [], uniform=2)})
    assert crowd.largest_bending("moment") == approx(2 * L**2 / 8, rel=0.005)
    lifting = data | {"supports": [PIN, held(1, gap={"direction": [0, -1, 0], "clearance": 0}), held(2, Y)]}
    assert solve(lifting | {"traffic": wheels([0, 1, 2], [1000])}).largest_bending("moment") == approx(
        0.2074 * 1000 * L, rel=0.01
    )
