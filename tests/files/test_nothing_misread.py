"""Files that once passed when they should not. Expected values are from statics."""

import json
import os
import sys

import numpy as np
import pytest
from pytest import approx

from trusswb import core
from trusswb.__main__ import main
from trusswb.core import Model, ModelError
from trusswb.files.quantities import INCH, AmbiguousNumber, read_feet_and_inches, refuse_two_values
from trusswb.files.whole_file import replacing

JOINTS = "Joint;X [m];Y [m];Support\nA;0;0;pin\nB;8;0;y\nC;4;3;\n"
LOADS = "Joint;Fy [kN]\nC;-12\n"
FORCES = [8000, -10000, -10000]


def bars(material="S235", section="CHS88.9x4"):
    return "From;To;Section;Material\n" + "".join(f"{ends};{section};{material}\n" for ends in ("A;B", "A;C", "C;B"))


def triangle(rule=None, **member):
    section = {"shape": "Round tube", "diameter": 48.3, "thickness": 3.2}
    return {
        "nodes": [[0, 0], [8000, 0], [4000, 3000]],
        "bars": [{"nodes": ends, "E": 200000, "A": 453.4} for ends in ([0, 1], [0, 2], [2, 1])],
        "supports": [{"node": 0, "fixed": [[1, 0], [0, 1]]}, {"node": 1, "fixed": [[0, 1]]}],
        "loads": [{"node": 2, "force": [0, -1200]}],
        "design": {
            "rule": rule or {},
            "sets": [{"bars": [0, 1, 2], "section": section, "yield_strength": 355} | member],
        },
    }


@pytest.fixture
def run(tmp_path, capsys):
    """Writes the files, runs a verb on the first, and gives the status, the answer and the messages."""

    def run(files, verb="check", *options):
        for name, content in files.items():
            (tmp_path / name).write_text(content if isinstance(content, str) else json.dumps(content))
        status = main([verb, str(tmp_path / next(iter(files))), *options])
        printed = capsys.readouterr()
        return status, json.loads(printed.out or "null"), printed.err

    return run


@pytest.mark.parametrize(
    "model, words",
    [
        (triangle(ends={"holes": 7, "hole_diameter": 22}), "design.sets[0]: the holes leave nothing"),
        (triangle(ends={"holes": 2}), "give both"),
        (triangle(length_factor=0), "design.sets[0].length_factor must be greater than zero"),
        (triangle(timber="C24"), "C24 has a modulus of 11000"),
        *((triangle({key: 0}), f"design.rule.{key} must be") for key in ("gamma_m0", "gamma_m1", "gamma_m2")),
        (triangle({"safety_factor": 0}), "design.rule.safety_factor must be"),
    ],
)
def test_a_model_file_meets_the_guards_of_a_document(run, model, words):
    status, _, said = run({"model.json": model})
    assert status == 2 and words in said


def test_doubtful_values_do_not_pass_in_a_file_either(run):
    assert run({"model.json": triangle()})[0] == 0
    assert "NetArea is larger" in run({"model.json": triangle(ends={"net_area": 900})})[1]["verdict"]
    weak, said = run({"model.json": triangle(tensile_strength=100)})[1:]
    assert weak["utilisation"][0] == approx(1.5 * 800 / 453.4 / 100, rel=1e-3) and "lower one" in said


@pytest.mark.parametrize(
    "change", [{"loads": []}, {"loads": [{"gravity": [0, -9810]}]}, {"combinations": {"U": {"Main": 0}}}]
)
def test_a_truss_with_no_load_never_passes(run, change):
    status, answer, _ = run({"model.json": triangle() | change})
    assert status == 5 and "No load acts" in answer["verdict"]


def test_every_verb_takes_the_sections_of_the_design(run, tmp_path):
    model = triangle() | {"joints": "rigid"}
    inertia = np.pi / 64 * (48.3**4 - 41.9**4)
    plain = {key: value for key, value in model.items() if key != "design"}
    plain["bars"] = [each | {"Iy": inertia, "J": 2 * inertia, "G": 81000} for each in model["bars"]]
    for verb, key in (("solve", "moment"), ("buckle", "factors")):
        assert run({"a.json": model}, verb)[1][key] == approx(run({"b.json": plain}, verb)[1][key], rel=1e-6)
    assert run({"a.json": model}, "convert", str(tmp_path / "a.inp"))[0] == 0


@pytest.mark.parametrize(
    "material, section, modulus, rule",
    [
        ("s355 J2H", "CHS88.9x4", 210e3, "EN 1993-1-1"),
        ("6082-T6", "CHS88.9x4", 70e3, "EN 1999-1-1"),
        ("Aluminium", "CHS88.9x4", 70e3, "no yield strength"),
        ("C24", "CHS88.9x4", 11e3, "solid timber"),
    ],
)
def test_a_table_s_material_is_what_it_says(run, tmp_path, material, section, modulus, rule):
    _, answer, _ = run({"t.csv": "\n".join([JOINTS, bars(material, section), LOADS])})
    assert rule in answer["verdict"] and (Model.from_file(tmp_path / "t.csv").modulus == modulus).all()


def test_an_unknown_material_is_never_taken_for_mild_steel(run):
    status, _, said = run({"t.csv": "\n".join([JOINTS, bars("Bamboo"), LOADS])})
    assert status == 2 and 'line 7: the material "Bamboo" is not known' in said
    status, answer, said = run({"t.csv": "\n".join([JOINTS, bars("Inox"), LOADS, "Material;E\nInox;200000"])})
    assert status == 5 and "no yield strength" in answer["verdict"] and '"Inox"' in said


@pytest.mark.parametrize("name", ["roof loads.csv", "Roof_Loads.CSV", "loads-roof.csv"])
@pytest.mark.parametrize("own", ["roof joints.csv", "roof.csv"])
def test_loads_beside_the_file_are_read(run, own, name):
    _, answer, said = run({own: JOINTS + "\n" + bars(), name: LOADS, "roof old.csv": LOADS}, "solve")
    assert answer["axial_force"] == approx(FORCES) and f"Read: {own} and {name}.\nNot read: roof old.csv." in said


def test_nothing_is_read_twice(run):
    status, _, said = run({"a joints.csv": JOINTS, "a bars.csv": bars(), "a members.csv": bars()})
    assert status == 2 and "a members.csv, line 2" in said and "a bars.csv, line 2" in said
    status, _, said = run({"b.csv": "\n".join([JOINTS, bars(), LOADS]), "b loads.csv": LOADS})
    assert status == 2 and "also stands in another table" in said
    _, answer, said = run({"c.csv": "\n".join([JOINTS, bars(), LOADS]), "c bars.csv": bars()}, "solve")
    assert answer["axial_force"] == approx(FORCES) and "Not read: c bars.csv" in said


@pytest.mark.parametrize(
    "held, loads",
    [
        ("node id,comp,value\n1,UX,0\n1,UY,0\n2,UY,0", "node id,comp,value\n3,FY,-12000"),
        ("Node,DOF\n1,x\n1,y\n2,y", "Node,Direction,Load [kN]\n3,Y,-5\n3,y,-7"),
    ],
)
def test_tables_with_a_row_for_each_component(run, held, loads):
    elements = "n1,n2,A,E\n1,2,100,200000\n1,3,100,200000\n3,2,100,200000"
    files = {"nodes.csv": "x,y\n0,0\n8000,0\n4000,3000", "elements.csv": elements, "bcs.csv": held, "loads.csv": loads}
    assert run(files, "solve")[1]["axial_force"] == approx(FORCES)
    status, _, said = run(files | {"loads.csv": "node id,comp,value\n3,2,-12000"}, "solve")
    assert status == 2 and "loads.csv, line 2: a component is" in said


def deck(points, kind, section, rest, modulus=210000):
    nodes = "".join(f"{at},{x},{y},0\n" for at, (x, y) in enumerate(points, 1))
    elements = "".join(f"{at},{at},{at + 1}\n" for at in range(1, len(points)))
    material = f"*MATERIAL,NAME=M\n*ELASTIC\n{modulus},0\n"
    return f"*NODE,NSET=N\n{nodes}*ELEMENT,TYPE={kind},ELSET=E\n{elements}{material}{section}\n{rest}\n*END STEP"


@pytest.mark.parametrize("kind, diameter, words", [("B31R", 30, "as a diameter"), ("B31", 60, "as a radius")])
def test_one_value_of_a_circle_is_named(run, kind, diameter, words):
    section = "*BEAM SECTION,ELSET=E,MATERIAL=M,SECTION=CIRC\n30\n0,1,0"
    text = deck([(0, 0), (1600, 0)], kind, section, "*BOUNDARY\n1,1,6\n*STEP\n*STATIC\n*CLOAD\n2,3,-100")
    _, answer, said = run({"a.inp": text}, "solve")
    assert answer["max_displacement"] == approx(100 * 1600**3 / (3 * 210000 * np.pi * diameter**4 / 64))
    assert words in said


def test_a_wire_sags_under_its_weight(run):
    section = "*DENSITY\n7.85e-9\n*SOLID SECTION,ELSET=E,MATERIAL=M\n50"
    rest = "*BOUNDARY\n1,1,3\n3,1,3\n*STEP,NLGEOM\n*STATIC\n*DLOAD\nE,GRAV,9810,0,-1,0"
    _, answer, _ = run({"a.inp": deck([(0, 0), (6000, 0), (12000, 0)], "T3D2", section, rest)}, "solve")
    weight = 7.85e-9 * 9810 * 50 * 6000
    assert answer["max_displacement"] == approx(6000 * (weight / (210000 * 50)) ** (1 / 3), rel=1e-3)


@pytest.mark.parametrize("modulus, is_advised", [(206000, False), (110000, False), (3500, False), (2.1e11, True)])
def test_a_small_part_of_a_real_material_gets_no_advice_on_units(run, modulus, is_advised):
    rest = "*BOUNDARY\n1,1,3\n2,2,3\n*STEP\n*STATIC\n*CLOAD\n2,1,100"
    text = deck([(0, 0), (40, 0)], "T3D2", "*SOLID SECTION,ELSET=E,MATERIAL=M\n4", rest, modulus)
    assert ("suggest" in run({"a.inp": text}, "solve")[2]) == is_advised


@pytest.mark.parametrize(
    "name, content",
    [
        ("blocks.csv", lambda count: "1;2\n\n" * count),
        ("key.json", lambda count: "{" + "".join(f'"k{at}":1,' for at in range(count)) + f'"k{count - 1}":1}}'),
        (
            "sections.csv",
            lambda count: "\n".join(
                ["Joint;X;Y", *(f"{at};{500 * at};0" for at in range(count + 1)), "", "From;To;Section"]
                + [*(f"{at};{at + 1};S{at}" for at in range(count)), "", "Section;A;E"]
                + [f"S{at};{100 + at};210000" for at in range(count)]
            ),
        ),
    ],
)
def test_the_lines_run_in_reading_grow_with_the_size(tmp_path, name, content):
    def lines_run(count):
        (tmp_path / name).write_text(content(count))
        steps = [0]

        def trace(*_):
            steps[0] += 1
            return trace

        before = sys.gettrace()
        sys.settrace(trace)
        try:
            Model.from_file(tmp_path / name)
        except ModelError:
            pass
        finally:
            sys.settrace(before)
        return steps[0]

    lines_run(10)  # the first reading also imports the readers
    assert lines_run(400) < 2.2 * lines_run(200)


@pytest.mark.parametrize(
    "text", ["3 m0 mm", "5-12 kN", "5 kN-12 kN", "-5 -12 kN", "3 m 20 mm", "2 kN/m0 kN/m", "1e3-2 N"]
)
def test_two_values_run_together_are_queried(text):
    with pytest.raises(AmbiguousNumber, match="run together"):
        refuse_two_values(text)


@pytest.mark.parametrize(
    "text", ["1 m + 20 cm", "5 kN - 2 kN", "(5-12) kN", "3/8 in", "2*1e-3 m", "2*3 mm2", "2 m^2 / 4"]
)
def test_real_sums_are_not(text):
    assert refuse_two_values(text) is None


@pytest.mark.parametrize(
    "text, inches",
    [("5' 6\"", 66), ("5'-6\"", 66), ("5 ft 6 in", 66), ("-5'6\"", -66), ("2' 1/2\"", 24.5), ("1 1/2 in", 1.5)],
)
def test_feet_and_inches(text, inches):
    assert read_feet_and_inches(text) == approx(inches * INCH)


def test_a_failed_export_leaves_the_old_file_and_nothing_else(tmp_path):
    (path := tmp_path / "roof.csv").write_text("old")
    path.chmod(0o640)
    with pytest.raises(OSError, match="roof.csv could not be written: No space left"), replacing(path) as draft:
        draft.write_text("half")
        raise OSError(28, os.strerror(28))
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]
    (link := tmp_path / "link.csv").symlink_to(path)
    with replacing(link) as draft:
        draft.write_text("new")
    assert path.read_text() == "new" and link.is_symlink() and path.stat().st_mode & 0o777 == 0o640


def test_the_core_takes_the_sections_too():
    assert core.solve(Model.from_dict(triangle() | {"joints": "rigid"})).moment.max() > 0


def test_a_pdf_takes_another_font_or_names_the_letters():
    from trusswb.report.paper.pdf import USUAL_FONT, fonts_for

    fonts, missing = fonts_for(["Roof ⌖", "\U0010fffd"])
    assert fonts[0] == USUAL_FONT and len(fonts) == 2 and missing == ["\U0010fffd"]
