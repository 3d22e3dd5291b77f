"""The verdict of the one model against closed forms, strut rules and collapse loads from OpenSees."""

import json
from dataclasses import replace
from math import pi
from pathlib import Path

import numpy as np
import pytest
from built_answers import IPE_200, elastic_factor
from designs import EN, US, checked, chs, designed, factored, joints_at, layout, rhs, round_bar, steel, timber
from frames import clamp
from models import X, Y, Z, bar, held, load
from pytest import approx
from scipy.spatial.transform import Rotation

from trusswb import core
from trusswb.core.analysis import Analysis
from trusswb.design.checks import Checks
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section
from trusswb.files.json.design import read_design
from trusswb.numerics.arrays import norm

IPE_300 = steel(Section(sections.I_SECTION, 0, 300, 150, 7.1, 10.7, name="IPE300", root_radius=15))
ELSEWHERE = ("load factors", "self weight", "connections", "joints", "holding down")


def is_plain(checks):
    return checks.passed and "sideways" not in checks.conditions


def limit_of(passes, low, high, rounds=11):
    assert passes(low) and not passes(high)
    for _ in range(rounds):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


@pytest.mark.parametrize("stubs", [0, 3])
@pytest.mark.parametrize("across", [0, 1])
def test_stubs_and_one_newton_do_not_hold_a_beam(stubs, across):
    """An IPE 200 of 8 m, loaded on its top flange, buckles at 8.2 kN and holds 7.4."""

    def passes(force):
        nodes = [[2000 * at, 0, 0] for at in range(5)] + [[2000 * at, 0, 300] for at in range(1, stubs + 1)]
        bars = [bar(at, at + 1) for at in range(4)] + [bar(at, 4 + at) for at in range(1, stubs + 1)]
        data = {
            "joints": "rigid",
            "down": [0, -1, 0],
            "nodes": nodes,
            "bars": bars,
            "loads": [load(2, y=-force, z=across)],
        }
        data |= {
            "supports": [held(0, X, Y, Z), held(4, Y, Z)],
            "sideways": [{"node": at, "twist": True} for at in (0, 4)],
        }
        return is_plain(checked(data, [IPE_200, chs(33.7, 3)], [0] * 4 + [1] * stubs, confirmed=ELSEWHERE))

    assert 6.8e3 < limit_of(passes, 6e3, 8.2e3, 5) < 7.55e3


@pytest.mark.parametrize("member, rule", [(chs(88.9, 4), EN), (chs(88.9, 4), US), (timber(100, 100), EN)])
def test_a_cantilever_gets_the_strut_rule_of_twice_its_length(member, rule):
    def passes(length, supports, joints, thrust):
        data = {"joints": joints, "nodes": [[0, 0], [0, length]], "bars": [bar(0, 1)], "supports": supports}
        return checked(data | {"loads": [load(1, y=-thrust)]}, member, rule=rule).passed

    strut = limit_of(lambda thrust: passes(4000, [held(0, X, Y), held(1, X)], "pinned", thrust), 1e4, 4e5)
    assert 0.8 * strut < limit_of(lambda thrust: passes(2000, [clamp(0)], "rigid", thrust), 1e4, 4e5) < 1.005 * strut


def pipe_bridge(**more):
    data, of_bar = layout("Pratt", 20000, 1250, 10, 0)
    top = [at for at, entry in enumerate(data["bars"]) if all(data["nodes"][end][1] == 1250 for end in entry["nodes"])]
    data["loads"], joints = [{"bar": at, "line": [0, -4.5, 0]} for at in top], joints_at(data, 1250)
    data["supports"] += [held(joints[0], Z), held(joints[-1], Z)]
    return factored(data) | {"joints": "rigid"} | more, of_bar, top


def test_a_load_holds_nothing():
    """With SHS 80x4 chords it buckles sideways at 0.28 of this load, and wide chords are sound."""
    (data, of_bar, top), slim, wide = pipe_bridge(), rhs(80, 80, 4), rhs(100, 200, 6.3)

    def checks(chord, **more):
        return checked(data | more, [chord, chord, rhs(60, 60, 4)], of_bar, confirmed=ELSEWHERE)

    asked = checks(slim)
    assert asked.passed and list(asked.conditions) == ["sideways"] and is_plain(checks(wide))
    named = next(each.joints for each in asked.tried if each.what == "sideways")
    assert len(named) <= 5 and is_plain(checks(slim, sideways=[{"node": int(at)} for at in named]))
    assert checks(slim, sideways=[{"node": int(at)} for at in named[1:]] or [{"node": 0}]).failed
    assert is_plain(checks(slim, sideways_bars=top))


@pytest.mark.parametrize("has_diagonals", [False, True])
def test_ties_between_two_beams_are_no_forks(has_diagonals):
    """Without diagonals in plan both tip over 10 m, at 2.05 of their resistance. With them, ties that
    meet the web leave a load on the top flange free to twist the beam, so it passes if they hold that.
    """
    nodes = [[2500 * at, y, 2500] for y in (0, 2000) for at in range(5)] + [
        [x, y, 0] for y in (0, 2000) for x in (0, 10000)
    ]
    beams, posts = (
        [bar(at, at + 1) for at in (0, 1, 2, 3, 5, 6, 7, 8)],
        [bar(10, 0), bar(11, 4), bar(12, 5), bar(13, 9)],
    )
    ties = [bar(at, at + 5) for at in range(5)] + [bar(at, at + 6) for at in range(4 * has_diagonals)]
    data = {"joints": "continuous", "down": [0, 0, -1], "nodes": nodes, "bars": beams + posts + ties}
    data |= {
        "supports": [clamp(at) for at in range(10, 14)],
        "loads": [{"bar": at, "line": [0, 0, -8.05]} for at in range(8)],
    }
    members, of_bar = [IPE_300, rhs(200, 200, 8), chs(48.3, 3.2)], [0] * 8 + [1] * 4 + [2] * len(ties)
    checks = checked(data, members, of_bar, confirmed=ELSEWHERE)
    forks = [{"node": at, "twist": True, "stiffness": 1e-6} for at in (1, 2, 3, 6, 7, 8)]
    assert not is_plain(checks) and checks.passed >= has_diagonals
    assert is_plain(checked(data | {"sideways": forks}, members, of_bar, confirmed=ELSEWHERE))


@pytest.mark.parametrize("rise, stands", [(400, False), (900, True)])
def test_continuous_rafters_snap_through(rise, stands):
    """OpenSees gives 1.64 and 0.34 of the capacity."""
    nodes = [[1500 * at, rise * (1 - abs(at - 4) / 4)] for at in range(9)]
    data = {
        "joints": "continuous",
        "nodes": nodes,
        "bars": [*(bar(at, at + 1) for at in range(8)), bar(0, 8, behaviour="tension")],
    }
    data |= {"supports": [held(0, X, Y), held(8, Y)], "loads": [{"bar": at, "line": [0, -4.7, 0]} for at in range(8)]}
    data["sideways"] = [{"node": at, "twist": True} for at in range(9)]
    checks = checked(data, [rhs(200, 120, 8), round_bar(36, 460, 610)], [0] * 8 + [1])
    assert checks.passed == stands and (stands or "snaps through" in checks.summary)


@pytest.mark.parametrize("is_braced", [False, True])
def test_a_joint_on_a_run_is_held_only_by_its_bending(is_braced):
    """OpenSees gives 3.01 and 0.84 of the capacity."""
    nodes = [[x, y, z] for z in (0, 2500) for y in (0, 3000) for x in (0, 5000)] + [[2500, y, 2500] for y in (0, 3000)]
    frame = [(0, 4), (1, 5), (2, 6), (3, 7), (4, 8), (8, 5), (6, 9), (9, 7), (4, 6), (5, 7), (0, 6), (1, 7)]
    frame += [(8, 6), (9, 5)] * is_braced
    data = {"nodes": nodes, "bars": [bar(*each) for each in (*frame, (0, 8), (1, 8), (2, 9), (3, 9))]}
    data |= {"supports": [held(at, X, Y, Z) for at in range(4)], "loads": [load(at, z=-135e3) for at in (8, 9)]}
    assert checked(data, [chs(60.3, 3.2), chs(88.9, 4)], [0] * len(frame) + [1] * 4).passed == is_braced


def test_crossed_rods_that_gravity_slackens_still_brace():
    """OpenSees gives 0.73 of the capacity with wind."""
    nodes, rods = [[x, y] for y in (0, 3000, 6000) for x in (0, 3500)], [(0, 3), (1, 2), (2, 5), (3, 4)]
    bars = (
        [bar(at, at + 2) for at in range(4)]
        + [bar(2, 3), bar(4, 5)]
        + [bar(*each, behaviour="tension") for each in rods]
    )
    data = {"joints": "continuous", "nodes": nodes, "bars": bars, "supports": [held(0, X, Y), held(1, X, Y)]}
    data |= {"loads": [load(at, y=-243e3) for at in range(2, 6)], "sideways": [{"node": at} for at in range(6)]}

    def checks(rod):
        return checked(data, [rhs(150, 150, 6.3), rhs(100, 100, 4), round_bar(rod)], [0] * 4 + [1] * 2 + [2] * 4)

    assert checks(24).passed and checks(4).failed


def test_battens_hold_a_rafter_between_its_joints():
    data = {
        "nodes": [[0, 0], [4000, 1500], [8000, 0]],
        "bars": [bar(0, 1), bar(1, 2), bar(0, 2)],
        "loads": [{"bar": at, "line": [0, -0.8, 0]} for at in (0, 1)],
    }
    data["supports"], rafter = [held(0, X, Y), held(2, Y)], timber(38, 184)
    battened = checked(data | {"sideways_spacing": 400}, rafter)
    typed = checked(data | {"sideways": [{"node": 1}]}, [replace(rafter, sideways_length=400), rafter], [0, 0, 1])
    assert is_plain(battened) and battened.utilisation[0] == approx(typed.utilisation[0], rel=0.02)
    assert checked(data | {"sideways": [{"node": 1}]}, rafter).failed


def test_a_restraint_on_the_pulled_flange_holds_less():
    def factor(flange):
        data = {"joints": "rigid", "nodes": [[0, 0], [4000, 0], [8000, 0]], "bars": [bar(0, 1), bar(1, 2)]}
        data |= {
            "supports": [held(0, X, Y), held(2, Y)],
            "loads": [{"node": 0, "moment": [0, 0, -1e6]}, {"node": 2, "moment": [0, 0, 1e6]}],
        }
        return elastic_factor(
            data
            | {"sideways": [{"node": 0, "twist": True}, {"node": 2, "twist": True}, {"node": 1, "flange": flange}]},
            IPE_200,
        )

    figures = IPE_200.section.figures
    euler = pi**2 * 210e3 * figures.least / 4000**2
    over_half = euler * (figures.warping / figures.least + 81e3 * figures.torsion / euler) ** 0.5
    assert 1e6 * factor("top") == approx(over_half, rel=0.005) and factor("bottom") < 0.95 * factor("top")


def test_a_restraint_keeps_working_when_a_load_leaves_the_plane():
    data = {"nodes": [[0, 0, 0], [4000, 0, 0], [2000, 1500, 0]], "bars": [bar(0, 1), bar(1, 2), bar(0, 2)]}
    data |= {"supports": [held(0, X, Y, Z), held(1, Y, Z)], "loads": [load(2, y=-9000, z=500)]}
    checks = checked(data | {"sideways": [{"node": 2, "direction": [0, 0, 1]}]}, chs(60.3, 4))
    assert is_plain(checks) and checks.basis.strength[0].reaction[2] == approx([0, 0, -500])


def test_a_later_solve_changes_no_results_and_no_checks():
    data, analysis = layout("Warren", 12000, 1500, 4, 30e3)[0] | {"joints": "rigid"}, Analysis()
    (model, design), (other, _) = (designed(data, member) for member in (chs(88.9, 4), chs(48.3, 3)))
    first = analysis.solve(model)
    analysis.solve(other)
    fresh = core.solve(model)
    assert first.moment == approx(fresh.moment) and first.total_strain_energy == approx(fresh.total_strain_energy)
    assert Checks(first, design).utilisation == approx(Checks(fresh, design).utilisation)


TRIED = json.loads((Path(__file__).parent / "collapse_loads.json").read_text())


def judged(data, factor):
    """With that factor on the imposed loads."""
    model = core.Model.from_dict(data | {"combinations": {"ULS": {"Weight": 1.35, "Imposed": factor}}})
    return is_plain(Checks(core.solve(model), read_design(model).design))


@pytest.mark.parametrize("tried", TRIED, ids=lambda each: each["name"])
def test_designs_that_opensees_loaded_to_collapse(tried):
    assert judged(tried["model"], 0.55 * tried["collapse"]) and not judged(tried["model"], 1.05 * tried["collapse"])


def turned(data, random):
    return moved(data, Rotation.from_euler("z", random.uniform(0, 360), degrees=True).as_matrix())


def mirrored(data, random):
    return moved(data, np.diag([-1.0, 1, 1]))


def moved(value, matrix, key=""):
    if isinstance(value, dict):
        return {name: each if name == "design" else moved(each, matrix, name) for name, each in value.items()}
    if key in ("force", "line", "up", "fixed", "fixed_rotation") or (key == "nodes" and isinstance(value[0], list)):
        return (np.array(value) @ matrix.T).tolist()
    return [moved(each, matrix) for each in value] if isinstance(value, list) else value


def renumbered(data, random):
    new = random.permutation(len(data["nodes"]))
    changed = {
        key: [each | ({"node": int(new[each["node"]])} if "node" in each else {}) for each in data[key]]
        for key in ("supports", "loads", "sideways")
        if key in data
    }
    bars = [each | {"nodes": random.permutation(new[each["nodes"]]).tolist()} for each in data["bars"]]
    return data | changed | {"nodes": np.array(data["nodes"])[np.argsort(new)].tolist(), "bars": bars}


def with_a_bar(data, like, point, ends):
    sets = [
        each | {"bars": each["bars"] + [len(data["bars"])] * (like in each["bars"])} for each in data["design"]["sets"]
    ]
    entry = data["bars"][like] | {"nodes": ends}
    return data | {
        "nodes": [*data["nodes"], point],
        "bars": [*data["bars"], entry],
        "design": data["design"] | {"sets": sets},
    }


def cut(data, random):
    at = int(random.choice([at for at, each in enumerate(data["bars"]) if "behaviour" not in each]))
    (start, end), middle, part = data["bars"][at]["nodes"], len(data["nodes"]), random.uniform(0.3, 0.7)
    data = with_a_bar(data, at, ([1 - part, part] @ np.array(data["nodes"])[[start, end]]).tolist(), [middle, end])
    data["bars"][at] = data["bars"][at] | {"nodes": [start, middle]}
    return data | {
        "loads": data["loads"]
        + [each | {"bar": len(data["bars"]) - 1} for each in data["loads"] if each.get("bar") == at]
    }


def with_a_stub(data, random):
    """A post that touches nothing, off the plane of the truss."""
    like, foot = next(at for at, each in enumerate(data["bars"]) if "behaviour" not in each), len(data["nodes"])
    place = np.max(data["nodes"], axis=0) + [1000, random.uniform(500, 2000), 0]
    data = with_a_bar(
        data | {"nodes": [*data["nodes"], place.tolist()]}, like, (place + [0, 0, 300]).tolist(), [foot, foot + 1]
    )
    data["bars"][-1] |= {"up": [1, 0, 0]}
    return data | {"supports": [*data["supports"], held(foot, X, Y, Z), held(foot + 1, X, Y, Z)]}


def with_one_newton(data, random):
    return data | {
        "loads": [*data["loads"], {"node": data["supports"][0]["node"], "force": [0, 1, 0], "case": "Weight"}]
    }


@pytest.mark.parametrize(
    "seed, tried", list(enumerate(TRIED)), ids=lambda each: each["name"] if isinstance(each, dict) else ""
)
def test_the_verdict_does_not_move_with_what_should_not_matter(seed, tried):
    data, random = tried["model"], np.random.default_rng(seed)
    limit = limit_of(lambda factor: judged(data, factor), 0.55 * tried["collapse"], 1.05 * tried["collapse"], 5)
    for change in (turned, mirrored, renumbered, cut, with_a_stub, with_one_newton):
        twin = change(data, random)
        assert judged(twin, 0.96 * limit) and not judged(twin, 1.06 * limit), change.__name__


@pytest.mark.parametrize("line, is_asked", [(0.3, False), (1.42, True)])
def test_a_frame_that_sags_by_half_its_depth_needs_forks_whatever_stands_beside_it(line, is_asked):
    """Only the restraint at its ridge, 103 mm above its supports, keeps it from rolling."""
    data = {
        "joints": "rigid",
        "down": [0, 0, -1],
        "nodes": [[0, 0, 0], [1976, 0, 103], [4940, 0, 0], [1976, 0, 0]],
        "bars": [bar(0, 1), bar(1, 2), bar(0, 3, behaviour="tension"), bar(3, 2, behaviour="tension"), bar(3, 1)],
        "supports": [held(0, X, Y, Z), held(2, Y, Z)],
        "loads": [{"bar": at, "line": [0, 0, -line]} for at in (0, 1)],
        "sideways": [{"node": joint} for joint in range(3)],
    }
    beside = data | {
        "nodes": [*data["nodes"], [6000, 900, 0], [6000, 900, 300]],
        "bars": [*data["bars"], bar(4, 5)],
        "supports": [*data["supports"], held(4, X, Y, Z), held(5, X, Y, Z)],
    }
    for each in (data, beside):
        of_bar = [0, 0, 1, 1, 2, 2][: len(each["bars"])]
        checks = checked(each, [chs(63, 4.2), round_bar(16), rhs(25, 25, 2)], of_bar, confirmed=ELSEWHERE)
        assert checks.passed and (norm(checks.basis.strength[0].displacement).max() > 103 / 2) == is_asked
        assert ("against twisting at joints 0 and 2" in checks.summary) == is_asked


def test_a_welded_strut_is_credited_with_the_fixity_that_it_has():
    """Between clamps it may be taken over 0.75 of its length. Between slight ties it is all but pinned."""

    def passes(thrust, supports, ties=()):
        data = {
            "joints": "rigid",
            "nodes": [[0, 0], [0, 4000], *ties],
            "bars": [bar(0, 1), *(bar(at, 2 + at) for at in range(len(ties)))],
        }
        return checked(
            data | {"supports": supports, "loads": [load(1, y=-thrust)]},
            [chs(48.3, 3.2), round_bar(6)],
            [0, *[1] * len(ties)],
        ).passed

    euler = pi**2 * 210e3 * chs(48.3, 3.2).section.figures.least / 4000**2
    assert passes(1.5 * euler, [clamp(0), clamp(1, X, Z)]) and not passes(1.8 * euler, [clamp(0), clamp(1, X, Z)])
    loose = [held(0, X, Y), held(1, X), held(2, X, Y), held(3, X, Y)], [[3000, 0], [3000, 4000]]
    assert passes(0.85 * euler, *loose) and not passes(1.02 * euler, *loose)
