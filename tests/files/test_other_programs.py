"""Decks and tables as other programs and people write them."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from designs import chs, designed, factored, layout
from frames import clamp, frame
from models import X, Y, Z, held, load, roof
from pytest import approx
from test_decks import by_calculix, read

from trusswb import core
from trusswb.__main__ import main
from trusswb.core import Model, ModelError
from trusswb.design.connections.connection import WELDED_TUBES, Connection
from trusswb.design.design import BarSet
from trusswb.files.formats import read_file, write_file
from trusswb.files.json.design import read_design, write_design

STATICS = [4000, -5000, -5000]
MESH = (
    "*NODE, NSET=ALL\n1,0.,0.,0.\n2,2400.,0.,0.\n3,1200.,900.,0.\n*ELEMENT, TYPE=T3D2, ELSET=B\n1,1,2\n2,1,3\n3,3,2\n"
)
MATERIAL = "*MATERIAL, NAME=M\n*ELASTIC\n200000.,0.\n*DENSITY\n7.85e-9\n*SOLID SECTION, ELSET=B, MATERIAL=M\n150.\n"
GABLE = MESH + MATERIAL + "*BOUNDARY\n1,1,2\n2,2,2\nALL,3,3\n*STEP\n*STATIC\n*CLOAD\n3,2,-6000.\n*END STEP\n"


def random_deck(seed):
    """A valid deck of a braced strip, with its cards in any order that CalculiX allows."""
    random = np.random.default_rng(seed)
    points = [(1000 * (at // 2) + random.uniform(-99, 99), 800 * (at % 2) + random.uniform(-99, 99)) for at in range(6)]
    pairs = [(i, j) for i in range(1, 7) for j in (i + 1, i + 2) if j < 7]
    cards = [
        "*NODE, NSET=ALL\n" + "\n".join(f"{at}, {x:.3f}, {y:.3f}, 0." for at, (x, y) in enumerate(points, 1)),
        "*ELEMENT, TYPE=T3D2, ELSET=B\n" + "\n".join(f"{at}, {i}, {j}" for at, (i, j) in enumerate(pairs, 1)),
        "*NSET, NSET=TOP, GENERATE\n2, 6, 2",
        "*NSET, NSET=FEET\n1",
        "*NSET, NSET=FEET\n5",
        "*ELSET, ELSET=LEFT, GENERATE\n1, 4",
        "*ELSET, ELSET=RIGHT\n4, 5, 6, 7, 8, 9",
        MATERIAL.strip(),
        "*BOUNDARY\nFEET, 1, 2\nALL, 3, 3",
    ]
    lines = list(random.permutation(cards))
    for _ in range(random.integers(1, 4)):
        lines += ["*STEP", "*STATIC"]
        for _ in range(random.integers(1, 5)):
            option = random.choice(["", ", OP=NEW", ", OP=MOD"], p=[0.5, 0.35, 0.15])
            if random.random() < 0.5:
                lines += [
                    f"*CLOAD{option}",
                    f"{random.choice(['TOP', '3', '4'])}, {random.integers(1, 3)}, {random.normal() * 40:.2f}",
                ]
            else:
                way = random.choice(["0., -1., 0.", "1., 0., 0.", "0., -1., 0.", "0.6, -0.8, 0."])
                lines += [
                    f"*DLOAD{option}",
                    f"{random.choice(['B', 'LEFT', 'RIGHT'])}, GRAV, {random.uniform(5e3, 2e4):.0f}., {way}",
                ]
        lines += ["*NODE PRINT, NSET=ALL", "U", "*END STEP"]
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("seed", range(40))
def test_random_decks_move_as_in_calculix(tmp_path, seed):
    (tmp_path / "deck.inp").write_text(random_deck(seed))
    ours = core.solve(Model.from_file(tmp_path / "deck.inp")).envelope.members
    for results, theirs in zip(ours, by_calculix(tmp_path / "deck.inp"), strict=True):
        assert results.displacement == approx(theirs, abs=1e-3 * np.abs(theirs).max() + 1e-12)


def test_a_set_of_the_part_and_one_of_the_assembly_are_two(tmp_path):
    part = (
        "*Part, name=Spare\n*Node\n1,5.,5.\n*End Part\n*Part, name=P\n"
        + MESH
        + "*Nset, nset=Set-1, generate\n1,3,1\n*End Part\n"
    )
    assembly = "*Assembly, name=A\n*Instance, name=P-1, part=P\n*End Instance\n"
    assembly += "*Nset, nset=Set-1, instance=P-1\n3,\n*End Assembly\n"
    deck = GABLE.replace(MESH, part + assembly)
    for name, total in (("Set-1", 6000), ("P-1.Set-1", 18000)):
        assert core.solve(read(tmp_path, deck.replace("3,2,-6000.", f"{name},2,-6000."))).reaction[
            :, 1
        ].sum() == approx(total)


@pytest.mark.parametrize("card", ["*SYSTEM", "*PHYSICAL CONSTANTS, ABSOLUTE ZERO=0", "*Contact Output\nCSTRESS,"])
def test_cards_that_change_nothing(tmp_path, card):
    assert core.solve(read(tmp_path, f"{card}\n{GABLE}")).axial_force == approx(STATICS)


def test_the_deck_that_freecad_s_fem_workbench_wrote():
    model = Model.from_file(Path(__file__).parents[1] / "samples" / "fem-freecad1.1.inp")
    assert core.solve(model).axial_force == approx(STATICS, rel=1e-3) and not model.warnings


@pytest.mark.parametrize("units, length, force", [("m, N", 1e3, 1), ("m, kN", 1e3, 1e3), ("in, lbf", 25.4, 4.44822)])
def test_other_units_are_guessed_and_converted(tmp_path, units, length, force):
    deck = GABLE
    for old, size in (
        ("2400.", length),
        ("1200.", length),
        ("900.", length),
        ("200000.", force / length**2),
        ("150.", length**2),
        ("7.85e-9", force / length**4),
        ("-6000.", force),
    ):
        deck = deck.replace(old, repr(float(old) / size))
    assert f'suggest "{units}"' in read(tmp_path, deck).warnings[0]
    results = core.solve(Model.from_file(tmp_path / "deck.inp", units))
    assert (
        results.displacement[2, 1] == approx(-0.63, rel=1e-4)
        and results.mass.sum() == approx(6.3585, rel=1e-4)
        and not results.warnings
    )


def test_large_displacements_frequencies_buckling_and_initial_stress(tmp_path):
    linear, large = read(tmp_path, GABLE), read(tmp_path, GABLE.replace("*STEP", "*STEP, NLGEOM"))
    assert core.solve(large).axial_force == approx(core.solve(linear, large=True).axial_force, rel=1e-12)
    assert core.buckle(read(tmp_path, GABLE.replace("*STATIC", "*BUCKLE\n2"))).first == approx(
        core.buckle(linear).first
    )
    line = "*NODE, NSET=ALL\n1,0.,0.\n2,750.,0.\n3,1500.,0.\n*ELEMENT, TYPE=T3D2, ELSET=B\n1,1,3\n" + MATERIAL
    rod = read(tmp_path, line + "*BOUNDARY\n1,1\nALL,2,3\n*STEP\n*FREQUENCY\n1\n*END STEP")
    assert core.modes(rod, 1).frequencies == approx(927.62, rel=1e-5)
    for stress in ("B, 40.", "1, 1, 40., 0., 0., 0., 0., 0."):
        locked = (
            line.replace("T3D2", "T3D3").replace("1,1,3", "1,1,2,3")
            + f"*INITIAL CONDITIONS, TYPE=STRESS\n{stress}\n*BOUNDARY\n1,1,3\n3,1,3\n"
        )
        assert core.solve(read(tmp_path, locked)).axial_force == approx(6000)


@pytest.mark.parametrize(
    "section, inertia",
    [
        ("RECT\n20., 60.", 20 * 60**3 / 12),
        ("PIPE\n30., 4.", np.pi / 4 * (30**4 - 26**4)),
        ("CIRC\n25.", np.pi / 4 * 25**4),
        ("CIRC\n50., 50.", np.pi / 4 * 25**4),
        ("BOX\n40., 80., 4., 4., 4., 4.", (40 * 80**3 - 32 * 72**3) / 12),
    ],
)
def test_a_cantilever_of_beams(tmp_path, section, inertia):
    deck = "*NODE\n1,0.,0.\n2,1000.,0.\n3,2000.,0.\n*ELEMENT, TYPE=B32, ELSET=B\n1,1,2,3\n"
    deck += "*MATERIAL, NAME=M\n*ELASTIC\n2e5,0.3\n"
    deck += f"*BEAM SECTION, ELSET=B, MATERIAL=M, SECTION={section}\n0.,0.,-1.\n"
    deck += "*BOUNDARY\n1,1,6\n*STEP\n*STATIC\n*CLOAD\n3,2,-100.\n*END STEP"
    assert core.solve(read(tmp_path, deck)).displacement[2, 1] == approx(-100 * 2000**3 / (3 * 2e5 * inertia))


@pytest.mark.parametrize("joints", ["continuous", "rigid"])
def test_a_frame_is_written_with_beams(tmp_path, joints):
    nodes, pairs = (
        [[0, 0], [2000, 1500], [4000, 3000], [6000, 1500], [8000, 0]],
        [(0, 1), (1, 2), (2, 3), (3, 4), (1, 3)],
    )
    supports = [clamp(0) if joints == "rigid" else held(0, X, Y, Z), held(4, X, Y)]
    model = Model.from_dict(
        frame(nodes, pairs, supports, [load(1, 300, -900), {"bar": 2, "line": [0, -0.5, 0]}], joints)
    )
    write_file(model, tmp_path / "frame.inp")
    ours, size = core.solve(model).displacement, core.solve(model).max_displacement
    assert by_calculix(tmp_path / "frame.inp")[0] == approx(ours, abs=0.04 * size)
    assert core.solve(Model.from_file(tmp_path / "frame.inp")).displacement[:5] == approx(ours, abs=0.005 * size)


JOINTS, BARS = (
    "x,y,support,fy\n0,0,pin,\n2400,0,y,\n1200,900,,-6000\n\n",
    "1,2,150,200000\n1,3,150,200000\n3,2,150,200000\n",
)
POINTS = "Node,X Position (m),Y Position (m)\n1,0,0\n2,2.4,0\n3,1.2,0.9\n\n"
FURTHER = "\nSupports\nNode,X,Y\n1,1,1\n2,0,1\n\nNode,Fx,Fy\n,kN,kN\n3,0,-6\nTotal,0,-6\n"
TABLES = [
    JOINTS + "n1,n2,A,E\n" + BARS,
    JOINTS + "Node A,Node B,Area,Young's Modulus\n,,[mm²],[MPa]\n" + BARS + "Total,,450,\n",
    POINTS + "Start Node,End Node,Cross-sectional area,Elastic modulus\n" + BARS + FURTHER,
    POINTS + "Member,i,j,Section\nA,1,2,S\nB,1,3,S\nC,3,2,S\n\nSection,A (cm2),E (GPa)\nS,1.5,200\n" + FURTHER,
    "0,0\n2400,0\n1200,900\n\n" + BARS + "\nSupports\n1,1,1\n2,0,1\n\nLoads\n3,0,-6000\n",
]


@pytest.mark.parametrize("text", TABLES)
def test_tables_with_ordinary_headings_or_none(tmp_path, text):
    (tmp_path / "t.csv").write_text(text, encoding="utf-8")
    results = core.solve(Model.from_file(tmp_path / "t.csv"))
    assert results.axial_force == approx(STATICS) and results.displacement[2, 1] == approx(-0.63)


def test_an_unknown_column_is_named_and_can_be_explained(tmp_path):
    (tmp_path / "t.csv").write_text(JOINTS + "von,n2,A,E\n" + BARS)
    with pytest.raises(ModelError, match='line 6: the column "von"'):
        Model.from_file(tmp_path / "t.csv")
    assert core.solve(
        read_file(tmp_path / "t.csv", None, {1: ("Bars", ["from", "to", "A", "E"])})
    ).axial_force == approx(STATICS)


def test_section_names_come_from_the_catalogue(tmp_path, capsys):
    (tmp_path / "t.csv").write_text(
        JOINTS + "From,To,Profile,Material\n1,2,IPE 100,S355\n1,3,CHS 48.3x3.2,S355\n3,2,CHS 48.3x3.2,S355\n"
    )
    assert Model.from_file(tmp_path / "t.csv").area[:, 0] == approx([1032, 453.4, 453.4], rel=1e-3)
    assert main(["check", str(tmp_path / "t.csv")]) == 0 and "Passes" in capsys.readouterr().out


@pytest.mark.parametrize("force, status", [(20e3, 0), (200e3, 5)])
def test_the_model_file_holds_the_design(tmp_path, capsys, force, status):
    data, of_bar = layout("Warren", 12000, 1500, 4, force)
    connection = Connection(WELDED_TUBES, np.arange(9), gap=20.0)
    model, design = designed(
        factored(data),
        [chs(114.3, 5), chs(114.3, 5), chs(60.3, 4)],
        of_bar,
        connections=(connection,),
        confirmed=("welds",),
    )
    model.design = write_design(design, [BarSet("=1+1", "", "S355")] * 3)
    write_file(model, tmp_path / "m.json")
    stored = read_design(Model.from_file(tmp_path / "m.json")).design
    assert (stored.members, stored.rule, stored.confirmed, stored.connections[0].gap) == (
        design.members,
        design.rule,
        ("welds",),
        20,
    )
    assert main(["check", str(tmp_path / "m.json")]) == status and json.loads(capsys.readouterr().out)["passed"] == (
        not status
    )
    model.area[0] *= 2
    write_file(model, tmp_path / "m.json")
    assert main(["check", str(tmp_path / "m.json")]) == 2 and "has another" in capsys.readouterr().err


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "m.json").write_text(json.dumps(roof(12)))
    command = f"{sys.executable} -m trusswb solve {tmp_path / 'm.json'} | head -c 10"
    done = subprocess.run(command, shell=True, capture_output=True, text=True, cwd=Path(__file__).parents[2])
    assert (done.stdout, done.stderr) == ('{"nodes": ', "")
