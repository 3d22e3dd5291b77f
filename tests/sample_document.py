"""The document in tests/samples, which uses every kind of object and reference.

Released samples are never made again. For a new format: tools/in-freecad [--gui] tests/sample_document.py
"""

import json
import sys
import tempfile
from pathlib import Path

import FreeCAD

sys.path.insert(0, str(Path(__file__).parent))

import models  # noqa: E402
from documents import ROOT, TRIANGLE, A, B, C, joint, line, sketch_of  # noqa: E402

import trusswb  # noqa: E402
from trusswb.document.host import schemas  # noqa: E402


def build_sample(doc):
    inputs = doc.addObject("Spreadsheet::Sheet", "Inputs")
    inputs.set("A1", "=5 kN/mm")
    sketch = sketch_of(doc, [*TRIANGLE, ((4000, 0), C)])
    truss = trusswb.make_truss([sketch], design_rule="EN 1993-1-1", deflection_limit=30)
    trusswb.make_bars(truss, [sketch], profile="RHS100x50x5", material="Steel-S235JR")
    trusswb.make_bars(truss, [line(sketch, A, B)], diameter=(30, 24), behaviour="tension", divisions=4)
    trusswb.make_bars(truss, [joint(sketch, (4000, 0)), joint(sketch, C)], area=300, inertia=4e4, rule="between")
    trusswb.make_support(truss, [joint(sketch, A)], displacement=(0, -2, 0), case="Dead")
    trusswb.make_support(truss, [joint(sketch, B)], roller=line(sketch, A, B)).setExpression("SpringX", "Inputs.A1")
    trusswb.make_support(truss, box=((3900, -1, -1), (4100, 1, 1)), gap=40)
    trusswb.make_self_weight(truss, case="Dead")
    trusswb.make_load(truss, [joint(sketch, C)], force=("1 kN", "-12 kN", 0), case="Dead")
    trusswb.make_load(truss, [line(sketch, A, C)], line_load=(0, -2, 0), projected=True, rule="along", case="Snow")
    for options in (
        {"axial_load": (1, 2)},
        {"body_force": 1e-4},
        {"traction": 0.002},
        {"temperature_change": -15},
        {"misfit": -1},
    ):
        trusswb.make_load(truss, [line(sketch, C, B)], case="Snow", **options)
    trusswb.make_combination(truss, "ULS", {"Dead": 1.35, "Snow": 1.5}, purpose="Strength")
    trusswb.make_combination(truss, "SLS", {"Dead": 1, "Snow": 1}, purpose="Deflection")
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "imported.json").write_text(json.dumps(models.triangle()))
        trusswb.import_model(Path(folder, "imported.json"), doc)
    warren = trusswb.make_layout("Warren", document=doc, bays=4)
    trusswb.make_load(warren, [(warren.Sources[0], "TopChord")], force=(0, -1000, 0))
    trusswb.make_spreadsheet(truss, "reactions")
    doc.recompute()


def add_format_2(doc):
    """A bridge with every kind of object that format 2 brought."""
    truss = trusswb.make_layout("Pratt", document=doc, label="Bridge", span="12 m", depth="2 m", bays=4)
    truss.DesignRule, layout = "By material", truss.Sources[0]
    trusswb.make_bars(truss, (layout, "Webs"), profile="RHS100x50x5", holes=1, hole_diameter=13)
    trusswb.make_traffic(truss, (layout, "BottomChord"), axles=["10 kN"])
    trusswb.make_mass(truss, (layout, "TopChord"), 40)
    trusswb.make_sideways(truss, (layout, "TopChord"))
    trusswb.make_load(truss, (layout, "TopChord"), kind="Area load", pressure="1 kPa", spacing="2 m", case="Snow")
    trusswb.make_code_combinations(truss, "EN 1990", {"Snow": "Snow", "Traffic": "Imposed"})
    trusswb.make_solids(truss)
    doc.recompute()
    return truss


def add_format_3(doc):
    """A welded girder with every kind of object and input that format 3 brought."""
    truss = trusswb.make_layout("Vierendeel", document=doc, label="Girder", span="6 m", depth="1 m", bays=4)
    truss.DesignRule, truss.Confirmed, layout = "EN 1993-1-1", ["self weight"], truss.Sources[0]
    truss.StockLength, truss.Kerf = "7 m", 2
    trusswb.make_bars(
        truss, (layout, "Webs"), section="Double channel", height=80, width=45, thickness=6, flange_thickness=8, gap=12
    )
    trusswb.make_bars(truss, (layout, "Webs"), diameter=60.3, thickness=4, joints="Rigid", hinge="End")
    trusswb.make_support(truss, (layout, "LeftEnd"), fixed_rotation="z")
    trusswb.make_support(truss, (layout, "RightEnd"), fixed="y", rotation_springs=(0, 0, 1e8))
    trusswb.make_sideways(truss, (layout, "TopChord"), stiffness="2 kN/mm", holds_twist=True)
    trusswb.make_load(truss, (layout, "TopChord"), line_load=(0, -1, 0), case="Dead")
    trusswb.make_traffic(truss, (layout, "BottomChord"), axles=["2 kN"], runs_on="Deck")
    trusswb.make_code_combinations(truss, "EN 1990", {"Dead": "Permanent", "Traffic": "Imposed"})
    trusswb.make_connection(truss, knee_plates=True)
    trusswb.make_connection(truss, (layout, "LeftEnd"), "Gusset plate", fastener="Welds", plate_thickness=8)
    trusswb.make_solids(truss, trimmed=True)
    trusswb.make_drawing(truss)
    doc.recompute()
    return truss


def add_format_4(doc):
    """A girder of channels with every input that format 4 brought."""
    truss = trusswb.make_layout("Pratt", document=doc, label="Decked", span="6 m", depth="1 m", bays=4)
    truss.DesignRule, truss.Joints, layout = "EN 1993-1-1", "Rigid", truss.Sources[0]
    trusswb.make_bars(truss, section="Channel", height=100, width=50, thickness=6, flange_thickness=8, mirrored=True)
    trusswb.make_support(truss, (layout, "LeftEnd"))
    trusswb.make_support(truss, (layout, "RightEnd"), fixed="yz")
    trusswb.make_sideways(truss, (layout, "BottomChord"), direction="Z", flange="Bottom")
    trusswb.make_load(truss, (layout, "TopChord"), line_load=(0, -1, 0), holds_bars=True)
    trusswb.make_load(truss, (layout, "RightEnd"), moment=(0, 0, "0.3 kN*m"))
    truss.LoadPatterns, truss.DeflectionRatio = True, 250
    truss.Confirmed, truss.ConfirmedUpTo = ["thrust"], {"thrust": "5000"}
    doc.recompute()
    return truss


def inputs_of(doc):
    """Every input that is a value, with its unit."""

    def plain(value):
        return (f"{value.Value:.9g}", value.Unit.Signature) if hasattr(value, "Unit") else repr(value)

    return {
        (obj.Name, name): plain(getattr(obj, name))
        for obj in filter(schemas.type_of, doc.Objects)
        for name in obj.PropertiesList
        if obj.getGroupOfProperty(name) not in ("Base", "")
        and "Output" not in obj.getTypeOfProperty(name)
        and "Link" not in obj.getTypeIdOfProperty(name)
    }


if __name__ == "__main__":
    document = FreeCAD.newDocument("Sample")
    build_sample(document)
    add_format_2(document)
    add_format_3(document)
    add_format_4(document)
    host = ".".join(FreeCAD.Version()[:2]) + ("-gui" if FreeCAD.GuiUp else "")
    document.saveAs(str(ROOT / "tests" / "samples" / f"format{schemas.FORMAT_VERSION}-freecad{host}.FCStd"))
