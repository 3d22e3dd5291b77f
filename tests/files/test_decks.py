"""Decks: ours through the real CalculiX, and others' through our reader."""

import random
import re
import subprocess

import models
import numpy as np
import pytest

from trusswb import core
from trusswb.__main__ import main
from trusswb.core import Model, ModelError, TrussError
from trusswb.files.formats import write_file

DECK = """** A gable, as another program writes it
*Heading
 Träger, with a comma
*Part, name=Gable
*Node
  10, 0., 0.
  35, 4.D3, 3000.
  20, 8000., 0.,
*Element, type=t2d2,
  elset=tie
 1, 10, 20
*ELEMENT, TYPE=T2D2
 5, 10, 35
 9, 35, 20
*Elset, elset=Rafters, generate
 5, 9, 4
*elset, elset=all
 Tie, rafters,
*Solid Section, elset=ALL, material="Mild steel"
100.,
*End Part
*Assembly, name=Assembly
*Instance, name=Gable-1, part=Gable
*End Instance
*Nset, nset=Apex, instance=Gable-1
 35,
*End Assembly
*Material, name="Mild steel"
*Elastic
200000., 0.3
*Boundary
Gable-1.10, PINNED
20, 2
*Step, name=Snow, nlgeom=NO
*Static
1., 1., 1e-05, 1.
*Cload
Apex, 2, -5000.
35, 2, -7000.
*Output, field, variable=PRESELECT
*End Step
"""


def read(tmp_path, text):
    (tmp_path / "deck.inp").write_bytes(text.replace("\n", "\r\n").encode("cp1252", "replace"))
    return Model.from_file(tmp_path / "deck.inp")


def by_calculix(path):
    subprocess.run(["ccx", path.stem], cwd=path.parent, check=True, capture_output=True)
    blocks = path.with_suffix(".dat").read_text().split("displacements")[1:]
    return [np.array(re.findall(r"^ +\d+ +(\S+) +(\S+) +(\S+)", block, re.MULTILINE), float) for block in blocks]


def loaded_frame(turn):
    """A braced panel with a split diagonal, and every kind of load and support that a deck can hold."""

    def turned(*vector):
        return (turn @ vector).tolist()

    points = [(0, 0, 0), (3000, 0, 0), (3000, 2000, 0), (0, 2000, 0), (1000, 2000 / 3, 0)]
    ends = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4), (4, 2), (1, 3)]
    bar = {"E": 2e5, "density": 7850, "alpha": 1.2e-5}
    return {
        "nodes": [turned(*point) for point in points],
        "bars": [bar | {"nodes": list(each), "A": 100 + 20 * at} for at, each in enumerate(ends)],
        "supports": [
            {"node": 0, "fixed": np.eye(3).tolist(), "displacement": turned(0, -2, 0), "case": "Dead"},
            {"node": 1, "fixed": [turned(1, 2, 0)]},
            {"node": 3, "fixed": [], "springs": [900, 900, 900]},
        ],
        "loads": [
            {"gravity": turned(0, -9810, 0), "case": "Dead"},
            {"bar": 2, "line": turned(1, -3, 0), "case": "Dead"},
            {"bar": 6, "misfit": 1.5, "case": "Dead"},
            {"node": 2, "force": turned(9000, -4000, 0), "case": "Wind"},
            {"bar": 1, "dT": 40, "case": "Wind"},
        ],
        "combinations": {"One": {"Dead": 1.35}, "Two": {"Dead": 1, "Wind": 1.5}, "Three": {"Wind": -1}},
    }


SKEW = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
IN_LINE = {
    "nodes": [[0, 0, 0], [300, 400, 0], [900, 1200, 0]],
    "bars": [{"nodes": [0, 1], "E": 2e5, "A": 50}, {"nodes": [1, 2], "E": 7e4, "A": 90, "q": 2}],
    "supports": [{"node": 0, "fixed": np.eye(3).tolist()}],
    "loads": [{"node": 2, "force": [3000, 4000, 0]}],
}


@pytest.mark.parametrize(
    "data", [models.triangle(), models.roof(3), loaded_frame(np.eye(3)), loaded_frame(SKEW), IN_LINE]
)
def test_calculix_and_our_reader_find_the_same_displacements(tmp_path, data):
    model = Model.from_dict(data)
    write_file(model, tmp_path / "job.inp")
    ours, again = (core.solve(each).envelope.members for each in (model, Model.from_file(tmp_path / "job.inp")))
    for results, theirs, read_back in zip(ours, by_calculix(tmp_path / "job.inp"), again, strict=True):
        close = pytest.approx(results.displacement, abs=1e-5 * np.abs(results.displacement).max())
        assert theirs == close and read_back.displacement == close


@pytest.mark.parametrize(
    ("change", "named"), [({"behaviour": "tension"}, "only tension"), ({"A": [50, 90]}, r"tapers \(bar 0\)")]
)
def test_what_a_deck_cannot_express_is_refused_by_name(tmp_path, change, named):
    data = models.triangle()
    data["bars"][0] |= change
    with pytest.raises(ModelError, match=named):
        write_file(Model.from_dict(data), tmp_path / "job.inp")
    assert not (tmp_path / "job.inp").exists()


def test_a_deck_of_another_program_gives_the_forces_of_statics(tmp_path):
    assert core.solve(read(tmp_path, DECK)).axial_force == pytest.approx([8000, -10000, -10000])


def test_loads_go_on_from_step_to_step(tmp_path):
    more = "*Step\n*Static\n*End Step\n*Step\n*Static\n*Cload\n35,2,6000\n*End Step\n*Step\n*Cload,op=new\n*End Step\n"
    assert [each.axial_force[0] for each in core.solve(read(tmp_path, DECK + more)).envelope.members] == pytest.approx(
        [8000, 8000, -4000, 0]
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("*Boundary", "*Plastic\n250., 0.\n*Boundary", r"line 31: \*Plastic could change"),
        ("nlgeom=NO", "amplitude=step", "line 34: .*AMPLITUDE=STEP could change"),
        ("TYPE=T2D2", "TYPE=S4R", "line 12: .*S4R"),
        ("Apex, 2,", "Apex, 6,", "line 38: .*no moment"),
        ("Apex, 2,", "Peak, 2,", 'line 38: .*"PEAK"'),
        (" Tie, rafters,", " Tie", "line 13: .*no \\*SOLID SECTION"),
        ("*Boundary", "*Include, input=../other.inp\n*Boundary", "line 31: .*within the deck's folder"),
        ("*Boundary", "*Include, input=deck.inp\n*Boundary", "include itself"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, old, new, message):
    (tmp_path / "other.inp").write_text("** outside")
    (tmp_path / "inner").mkdir()
    with pytest.raises(ModelError, match=message):
        read(tmp_path / "inner", DECK.replace(old, new))


def test_rows_may_come_from_an_included_file(tmp_path):
    (tmp_path / "Loads.txt").write_text("35, 2, -19000.\n")
    model = read(tmp_path, DECK.replace("35, 2, -7000.", "*INCLUDE, INPUT=Loads.txt"))
    assert core.solve(model).axial_force[0] == pytest.approx(16000)


TABLES = """Joints
Joint;X [m];Y [m];Support;Fy (kN);
A;0;0;pin;;
B;8,0;0;y;;
C;4;3;;-12,00;

Bar;From;To;E [GPa];Area [cm²]
1;A;B;200;1
2;a;c;200;1
3;C;B;200;1
"""


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text", [TABLES, TABLES.replace(";", "\t"), "sep=,\n" + TABLES.replace(",", ".").replace(";", ",")]
)
def test_tables_are_read_as_spreadsheets_save_them(tmp_path, text, encoding):
    (tmp_path / "truss.csv").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    results = core.solve(Model.from_file(tmp_path / "truss.csv"))
    assert results.axial_force == pytest.approx([8000, -10000, -10000]) and results.elongation[0] == pytest.approx(3.2)


def test_tables_may_be_two_files_and_convert_both_ways(tmp_path):
    for name, text in zip(("roof joints.csv", "roof bars.csv"), TABLES.split("\n\n"), strict=True):
        (tmp_path / name).write_text(text, encoding="utf-8")
    for source, target in (("roof bars.csv", "a.csv"), ("a.csv", "a.json"), ("a.json", "a.inp")):
        assert main(["convert", str(tmp_path / source), str(tmp_path / target)]) == 0
    assert core.solve(Model.from_file(tmp_path / "a.inp")).axial_force == pytest.approx([8000, -10000, -10000])
    assert main(["convert", str(tmp_path / "a.inp"), str(tmp_path / "a.txt")]) == 2


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Fy (kN)", "Mz", "line 2: .*Mz"),
        ("[m]", "[yd]", "line 2: .*unit"),
        ("3;C", "3;D", "line 10: .*no joint"),
        ("4;3", "4;3.5", "line 5: Y"),
    ],
)
def test_a_fault_in_a_table_is_named_with_its_line(tmp_path, old, new, message):
    (tmp_path / "truss.csv").write_text(TABLES.replace(old, new), encoding="utf-8")
    with pytest.raises(ModelError, match=message):
        Model.from_file(tmp_path / "truss.csv")


@pytest.mark.parametrize(("name", "text"), [("a.inp", DECK), ("a.csv", TABLES)])
def test_damaged_files_are_read_or_refused(tmp_path, name, text):
    chance, refused = random.Random(1), 0
    junk = [
        "",
        "0",
        "-1",
        "1e400",
        "9" * 5000,
        "nan",
        "*",
        ",",
        ";",
        "\n",
        '"',
        "=",
        "\0",
        "²",
        "1e-320",
        "99999999999",
    ]
    for _ in range(400):
        words = re.split(r"([,;\n=])", text)
        for _ in range(chance.randint(1, 3)):
            words[chance.randrange(len(words))] = chance.choice(junk + words[::9])
        (tmp_path / name).write_text("".join(words), encoding="utf-8")
        try:
            core.solve(Model.from_file(tmp_path / name))
        except TrussError:
            refused += 1
    assert 100 < refused < 400


def test_a_perturbation_step_has_its_own_loads_and_parameters_stand_for_numbers(tmp_path):
    more = "*Parameter\n Push = 3e3\n*Step, perturbation\n*Cload\n20, 1, <Push>\n*End Step\n*Step\n*End Step\n"
    members = core.solve(read(tmp_path, DECK + more)).envelope.members
    assert [each.axial_force[0] for each in members] == pytest.approx([8000, 3000, 8000])


@pytest.mark.parametrize("joints", ["continuous", "rigid"])
@pytest.mark.parametrize("seed", range(3))
def test_calculix_finds_our_displacements_for_beams_with_moments(tmp_path, joints, seed):
    draw = np.random.default_rng(seed)
    data = models.girder(int(draw.integers(3, 7)), draw.uniform(400, 1200)) | {"version": 3, "joints": joints}
    for bar in data["bars"]:
        bar |= {"A": draw.uniform(300, 900), "Iy": draw.uniform(1e5, 6e5), "Iz": 2e5}
    data["loads"].append({"node": 2, "moment": [0, 0, draw.uniform(1e5, 1e6)]})
    model = Model.from_dict(data)
    write_file(model, tmp_path / "job.inp")
    ours = core.solve(model).displacement
    assert by_calculix(tmp_path / "job.inp")[0] == pytest.approx(ours, abs=0.03 * np.abs(ours).max())
