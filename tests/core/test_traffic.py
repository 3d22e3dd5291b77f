"""Moving loads against a plain sweep, and against statics."""

from itertools import product

import numpy as np
import pytest
from dense import space_truss
from frames import SECTION
from models import X, Y, bar, girder, held, load
from pytest import approx

from trusswb import core
from trusswb.core.analysis import Analysis
from trusswb.core.errors import Cancelled, UnstableError
from trusswb.core.model import Model
from trusswb.core.results.bending_range import sampled
from trusswb.design.sizing.continuous import size_model
from trusswb.design.verdict.deflection import deflection_of, sagged


def swept(solve, data, traffic, step):
    """Forces, reactions and displacements at many positions, from unit loads solved one by one."""
    lane, way = traffic["lane"], np.array(traffic["direction"]) / np.linalg.norm(traffic["direction"])
    solved = [solve(data | {"loads": [load(joint, *way)]}) for joint in lane]
    lines = np.array(
        [np.concatenate([each.axial_force, each.reaction.ravel(), each.displacement.ravel()]) for each in solved]
    )
    places = np.concatenate([[0], np.linalg.norm(np.diff(np.array(data["nodes"])[lane], axis=0), axis=1).cumsum()])
    behind = np.cumsum([0, *traffic["spacing"]])
    fronts = np.arange(-behind[-1] - step, places[-1] + behind[-1] + step, step)
    fine = np.linspace(0, places[-1], 20001)
    found = []
    for line in lines.T:
        effects = [np.interp(fronts[:, None] + way * behind, places, line, 0, 0) @ traffic["axles"] for way in (1, -1)]
        under = traffic["uniform"] * places[-1] * np.interp((fine[1:] + fine[:-1]) / 2, places, line)
        found.append([np.min(effects) + np.minimum(under, 0).mean(), np.max(effects) + np.maximum(under, 0).mean()])
    return np.array(found).T


@pytest.mark.parametrize("seed", range(10))
def test_exact_extremes_are_what_a_fine_sweep_tends_to(solve, seed):
    data, random = space_truss(seed, 8) | {"loads": []}, np.random.default_rng(seed)
    count = int(random.integers(1, 5))
    traffic = {
        "lane": random.permutation(8)[:5].tolist(),
        "direction": random.normal(size=3).tolist(),
        "uniform": 2 * (seed % 2),
        "axles": random.uniform(1e3, 9e3, count).tolist(),
        "spacing": random.uniform(500, 6000, count - 1).tolist(),
    }
    results = solve(data | {"traffic": traffic})
    moving, expected, bars = results.moving, swept(solve, data, traffic, 1.0), len(data["bars"])
    for ours, theirs in zip(
        (moving.force, moving.reaction, moving.displacement), np.split(expected, [bars, bars + 24], axis=1), strict=True
    ):
        assert ours.reshape(2, -1) == approx(theirs, abs=2e-3 * np.abs(theirs).max())
    for row, sense in product(range(bars), (-1, 1)):
        placed = moving.solve(moving.worst_for_bar(row, sense))
        assert placed.axial_force[row] == approx(moving.force[(sense + 1) // 2, row], abs=1e-6 * results.largest_force)
        assert placed.max_displacement <= results.max_displacement * (1 + 1e-6)


def bridge(**traffic):
    lane = {"lane": [0, 2, 4, 6, 8], "direction": [0, -1, 0], "axles": [1000], "spacing": [], "case": "Truck"}
    return girder(4) | {"traffic": lane | traffic}


def test_traffic_enters_a_combination_and_two_lanes_act_together(solve):
    data = bridge() | {"combinations": {"ULS": {"Main": 1, "Truck": 1.5}}}
    top = 5  # a top chord has −M/h: this one with M a bay from the end, and bar 9 with M at mid-span
    assert solve(data).envelope.force.least[9] == approx(-2500) and solve(data).envelope.force.greatest[9] == approx(
        -1000
    )
    twice = solve(data | {"traffic": [data["traffic"]] * 2})
    assert twice.envelope.force.least[[9, top]] == approx([-4000, -500 - 3 * 750])
    assert solve(twice.model.to_dict()).envelope.force.least == approx(twice.envelope.force.least)


@pytest.mark.parametrize("large", [False, True])
def test_positions_are_solved_whole_where_lines_cannot_be_added(solve, large):
    data = bridge(axles=[1000, 700], spacing=[1300], uniform=0.5)
    exact = solve(data).envelope.force
    data["supports"][1] = held(8, gap={"direction": [0, -1, 0], "clearance": 0})
    stepped = core.solve(Model.from_dict(data), large)
    assert stepped.envelope.force.least == approx(exact.least, abs=3) and "positions" in " ".join(stepped.notes)
    with pytest.raises(Cancelled):
        core.solve(Model.from_dict(data), large, progress=lambda done: done < 0.9)


@pytest.mark.parametrize("joints, web", [("pinned", 1e6), ("continuous", 1e6), ("rigid", 1e6), ("pinned", 1.3e4)])
def test_the_deflection_is_that_of_the_worst_position(solve, joints, web):
    """Under a wheel the chord's sag adds to that of the truss. A slender strut bows most under its largest thrust."""
    data = girder(6) | {"joints": joints, "loads": [{"bar": 2, "line": [0, -0.3, 0]}]}
    data["bars"] = [each | SECTION for each in data["bars"]]
    data["bars"][2] |= {"Iy": web, "Iz": web}
    traffic = {"lane": list(range(0, 13, 2)), "direction": [0, -1, 0], "axles": [3e3, 6e3], "spacing": [1500]}
    results = solve(data | {"traffic": traffic | {"uniform": 1, "on_bars": True, "case": "Main"}})
    places = [results.moving.driven(at / 75, heading) for at in range(76) for heading in (1, -1)]
    places = [{lane: own._replace(covered=np.array([[0, 6000]])) for lane, own in each.items()} for each in places]
    swept = max(sagged(results.moving.solve(each)).peak_displacement[0] for each in places)
    assert deflection_of(results).value == approx(swept, rel=0.005)


def test_where_a_chord_sags_most_is_found_again_for_another_section_of_the_same_area():
    """A soft chord sags most under the heavier wheel, and a stiff one where the truss does."""
    traffic = {"lane": list(range(0, 13, 2)), "direction": [0, -1, 0], "axles": [5e3, 6e3], "spacing": [700]}
    data, analysis = girder(6) | {"traffic": traffic | {"uniform": 1, "on_bars": True, "case": "Main"}}, Analysis()
    for inertia in (1e4, 1e9):
        bars = [each | SECTION | {"Iy": inertia, "Iz": inertia} for each in data["bars"]]
        model = Model.from_dict(data | {"bars": bars})
        kept, afresh = (
            [each.displacement for each in results.moving.sagging()]
            for results in (analysis.solve(model), core.solve(model))
        )
        assert np.array(kept) == approx(np.array(afresh))


def one_way_viaduct(seed):
    """Two unequal spans on bearings that can lift, with crossed rods in some panels."""
    random, data = np.random.default_rng(seed), girder(6)
    rods = random.permutation(6)[: seed % 4]
    data["nodes"] = [[x, y + 0.05 * x * (seed % 2), z] for x, y, z in data["nodes"]]
    data["bars"] = [
        each | SECTION | {"A": 2000} for each in data["bars"] + [bar(2 * at + 1, 2 * at + 2) for at in rods]
    ]
    for at in (*(4 * rods + 2), *range(25, 25 + len(rods))):
        data["bars"][at] |= {"behaviour": "tension", "A": 200}
    gaps = [{"direction": [0, -1, 0], "clearance": clearance} for clearance in (0, 0.02 * (seed % 3))]
    traffic = {"lane": list(range(0, 13, 2)), "direction": [0, -1, 0], "axles": [3e3, 5e3], "spacing": [1300]}
    return data | {
        "joints": ("pinned", "continuous", "rigid")[seed % 3],
        "supports": [held(0, X, Y), held(8, gap=gaps[0]), held(12, gap=gaps[1])],
        "loads": [load(joint, 100, -400) for joint in range(1, 14, 2)],
        "traffic": traffic | {"uniform": 0.7 * (seed % 5 == 0), "on_bars": seed % 7 < 4, "case": "Main"},
    }


@pytest.mark.parametrize("seed", range(8))
def test_positions_that_are_added_up_agree_with_each_solved_on_its_own(solve, seed):
    results = solve(one_way_viaduct(seed))
    moving, states = results.moving, [results.moving.solve(each) for each in results.moving.placements]
    assert len({each.released.tobytes() for each in states}) > 1
    for ours, of in (
        (moving.force, lambda state: state.member_force[: len(state.bars)]),
        (moving.reaction, lambda state: state.reaction),
        (moving.displacement, lambda state: state.displacement),
        (moving.bending.moment if moving.bending else 0, lambda state: sampled(state.bending, "moment")),
    ):
        changes = np.array([of(each) for each in states]) - of(results)
        within = (1e-2 if results.structure.frame else 1e-6) * np.abs(changes).max()  # a frame's lines are sampled
        assert ours == approx(np.array([changes.min(axis=0), changes.max(axis=0)]), abs=within)
    assert results.max_displacement == approx(max(each.max_displacement for each in states), rel=1e-3)
    sag = max(sagged(each).peak_displacement[0] for each in states[::5])
    assert deflection_of(results).value > 0.99 * sag
    for state, least in moving.envelopes():
        alike = [each.member_force[: len(least)] for each in states if (each.released == state.released).all()]
        assert (least <= np.min(alike, axis=0) + 3e-3 * results.largest_force).all()


def test_a_vehicle_that_lifts_the_truss_off_its_bearing_is_refused(solve):
    data = bridge(axles=[9000]) | {"supports": [held(4, X, Y), held(8, gap={"direction": [0, -1, 0], "clearance": 0})]}
    with pytest.raises(UnstableError, match="lift-off"):
        solve(data)


def test_buckling_and_sizing_take_the_worst_position(solve):
    model = Model.from_dict(bridge() | {"loads": [], "limits": {"stress": 10, "min_area": 1}})
    at_joints = [
        core.buckle(Model.from_dict(girder(4) | {"loads": [load(joint, y=-1000)]})).first for joint in (2, 4, 6)
    ]
    assert core.buckle(model).first == approx(min(at_joints))
    assert size_model(model).areas == approx(
        np.maximum(np.abs(core.solve(model).envelope.force.governing) / 10, 1), rel=1e-3
    )


@pytest.mark.parametrize(
    "change, words",
    [
        ({"lane": [2]}, "at least two"),
        ({"lane": [0, 2, 0]}, "joint 0 .* twice"),
        ({"spacing": [5]}, "1 axles need 0 spacings"),
        ({"direction": [0, 0, 1]}, "nothing holds"),
    ],
)
def test_a_bad_lane_is_named(solve, change, words):
    with pytest.raises(core.TrussError, match=words):
        solve(bridge(**change))
