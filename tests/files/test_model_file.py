"""The model file and the command line."""

import json
from decimal import Decimal

import numpy as np
import pytest
from models import X, bar, held, load, random_truss, roof, ten_bars, triangle, twenty_five_bars

from trusswb.__main__ import main
from trusswb.core import Model, ModelError
from trusswb.files.json.syntax import dump_json


@pytest.fixture
def run(tmp_path, capsys):
    def command(content, name="solve"):
        path = tmp_path / "model.json"
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        status, printed = main([name, str(path)]), capsys.readouterr()
        assert not (status and printed.out)
        return status, printed.err if status else json.loads(printed.out)

    return command


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le"])
def test_any_unicode_and_windows_line_ends_read_the_same(run, encoding):
    text = json.dumps(triangle(loads=[load(2, y=-12000, case="Schnee ❄")]), indent=1, ensure_ascii=False)
    status, answer = run(text.replace("\n", "\r\n").encode(encoding))
    assert (
        status == 0 and answer["axial_force"] == pytest.approx([8000, -10000, -10000]) and answer["name"] == "Schnee ❄"
    )
    assert {"nodes", "bars", "displacement", "reaction"} <= answer.keys()


def test_an_index_may_be_written_with_a_point(run):
    assert run(triangle(loads=[{"node": 2.0, "force": [0, -12000, 0]}]))[1]["axial_force"][0] == pytest.approx(8000)


def second_bar(**changes):
    return triangle(bars=[bar(0, 1), bar(0, 2) | changes, bar(2, 1)])


@pytest.mark.parametrize(
    "content, words",
    [
        (triangle(load=[]), 'unknown key "load". Did you mean "loads"?'),
        (second_bar(Area=5), 'bars[1] has the unknown key "Area"'),
        (second_bar(E="200000"), "bars[1].E must be a finite number"),
        (second_bar(E=True), "bars[1].E must be"),
        (second_bar(E=None), "bars[1].E must be"),
        (second_bar(A=float("nan")), "bars[1].A must be"),
        (second_bar(A=10**400), "bars[1].A must be"),
        (second_bar(A=[5, 0]), "bars[1].A must be greater than zero"),
        (second_bar(A=[5, 5, 5]), "bars[1].A must be"),
        (second_bar(nodes=[0, 3]), "bars[1].nodes must be a list of two whole numbers from 0 to 2"),
        (second_bar(nodes=[0, -1]), "bars[1].nodes"),
        (second_bar(nodes=[0, 1.5]), "bars[1].nodes"),
        (second_bar(nodes=[2, 2]), "bars[1].nodes must be two joints in different places (this bar has zero length)"),
        (second_bar(behaviour="cable"), 'bars[1].behaviour must be one of "both"'),
        (second_bar(density=-1), "bars[1].density"),
        (triangle(bars=[{"nodes": [0, 1], "E": 1}]), 'bars[0] lacks the key "A"'),
        (triangle(bars=[]), "bars is empty"),
        (triangle(nodes=[[0, 0, 0], [1, 0], [0, 1, 0]]), "nodes[1] must be a list of 3 finite numbers"),
        (triangle(supports=[held(0, X), held(1, X, [0, 0, 0])]), "supports[1].fixed[1] must be a direction"),
        (triangle(supports=[{"node": 0, "fixed": "xy"}]), "supports[0].fixed must be a list"),
        (triangle(supports=[held(0, springs=[-1, 0, 0])]), "supports[0].springs"),
        (triangle(supports=[held(0, gap={"direction": X})]), 'supports[0].gap lacks the key "clearance"'),
        (triangle(loads=[load(2), load(7)]), "loads[1].node"),
        (triangle(loads=[{"bar": 0, "q": 1}, {"bar": 0, "force": X}]), 'loads[1] has the unknown key "force"'),
        (triangle(loads=[{"q": 1}]), "loads[0] must be a load with"),
        (triangle(loads=[{"bar": 0, "line": X, "projected": 1}]), "loads[0].projected"),
        (triangle(gravity=9810), "gravity must be"),
        (triangle(combinations={"ULS": {"Snow": 1.5}}), '"ULS" names the load case "Snow"'),
        (triangle(combinations={"ULS": {"Main": "1.5"}}), 'combinations["ULS"]["Main"]'),
        (triangle(limits={"stress": 0}), "limits.stress"),
        (triangle(version=4, future=1), "format version 4"),
        ([], "must be an object"),
        (b"", "line 1, column 1"),
        (b'{"nodes": [],\n "bars": [,]}', "line 2, column 11"),
        (b'{"bars": [], "bars": []}', 'the key "bars" stands twice'),
        (b'{"\xe9": 1}', "not UTF-8"),
        (b"[" * 100000, "more than 20 deep, which is the limit"),
        (b'{"nodes": [[' + b"9" * 5000 + b"]]}", "limit for a number's size is 1e30"),
        (second_bar(A=1e31), "below 1e30 in size"),
        (triangle(loads=[load(2, case=" ")]), "loads[0].case must be a name that is not empty"),
        (triangle(combinations={"": {"Main": 1}}), "not empty"),
        (triangle(loads=[{"bar": 0, "force": X, "at": 1.5}]), "loads[0].at must be a fraction"),
        (triangle(loads=[{"bar": 0, "line": X, "from": 0.6, "to": 0.5}]), '"from" must be less'),
        (triangle(loads=[{"bar": 0, "to": 0.5}]), 'lacks the key "line"'),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_exits_2_and_names_the_entry(run, content, words):
    status, message = run(content)
    assert status == 2 and words in message


def test_a_missing_file_and_a_mechanism(run, capsys):
    assert main(["solve", "nowhere.json"]) == 2 and "nowhere.json" in capsys.readouterr().err
    status, message = run(triangle(supports=[]))
    assert status == 3 and "mechanism" in message


def test_cases_combinations_and_envelope_are_printed(run):
    loads = [load(2, y=-12000, case="Dead"), {"bar": 1, "line": [0, 3, 0], "projected": True, "case": "Wind"}]
    _, answer = run(triangle(loads=loads, combinations={"Down": {"Dead": 1.5}, "Up": {"Dead": 0.5, "Wind": 2}}))
    assert answer["axial_force"][0] == pytest.approx(12000) and answer["cases"]["Wind"]["axial_force"][
        0
    ] == pytest.approx(-4000)
    assert answer["envelope"]["least"][0] == pytest.approx(-4000) and answer["envelope"]["least_in"][0] == "Up"


def test_size_prints_areas_or_says_why_not(run):
    status, answer = run(triangle(limits={"stress": 100, "min_area": 1}), "size")
    assert status == 0 and answer["areas"] == pytest.approx([80, 100, 100], rel=1e-5)
    assert run(triangle(), "size")[0] == 2
    sinking = triangle(limits={"displacement": 1})
    sinking["supports"][1]["displacement"] = [0, -5, 0]
    status, message = run(sinking, "size")
    assert status == 4 and "the displacement of joint 1" in message


@pytest.mark.parametrize("data", [*map(random_truss, range(8)), ten_bars(displacement=2), twenty_five_bars()])
def test_writing_and_reading_keeps_results_and_limits(solve, data):
    before = solve(data)
    after = solve(json.loads(dump_json(Model.from_dict(data).to_dict())))
    np.testing.assert_allclose(after.displacement, before.displacement, atol=1e-9 * before.max_displacement)
    assert repr(after.model.limits) == repr(before.model.limits)


def test_a_plane_model_in_two_coordinates_with_what_editors_add(run):
    text = """```json
    // a gable
    {"nodes": [[0, 0], [8000, 0], [4000, 3000],],  # mm
     "bars": [{"nodes": [0, 1], "E": 1e5, "A": 9}, {"nodes": [0, 2], "E": 1e5, "A": 9}, /* and, */
       {"nodes": [2, 1], "E": 1e5, "A": 9,}],
     "supports": [{"node": 0, "fixed": [[1, 0], [0, 1]]}, {"node": 1, "gap": {"direction": [0, -1], "clearance": 0}}],
     "loads": [{"node": 2, "force": [0, -12000], "case": "a // b, ]"}]}
    ```"""
    status, answer = run(text.encode())
    assert (status, answer["name"]) == (0, "a // b, ]") and answer["axial_force"] == pytest.approx([8e3, -1e4, -1e4])


@pytest.mark.parametrize(
    "wrong", [True, False, Decimal(5), np.array([5.0]), np.True_, "5", None, 10**400], ids=lambda each: repr(each)[:9]
)
@pytest.mark.parametrize("key", ["A", "nodes"])
def test_one_value_that_is_no_number_is_found_among_many(wrong, key):
    data = roof(3)
    data["bars"][40] = data["bars"][40] | {key: wrong if key == "A" else [3, wrong]}
    with pytest.raises(ModelError, match=rf"bars\[40\]\.{key} must be"):
        Model.from_dict(data)
