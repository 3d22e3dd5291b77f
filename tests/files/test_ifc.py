"""IFC files are validated, and read back by a reader that knows only IFC."""

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.shape
import ifcopenshell.validate
import numpy as np
import pytest
from designs import GRAVITY, chs, designed, layout, rhs, steel, timber
from models import X, Y, held, load
from pytest import approx

from trusswb import core
from trusswb.design.checks import Checks
from trusswb.design.connections.connection import Connection
from trusswb.design.design import BarSet
from trusswb.design.fabrication.kit import Kit
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section
from trusswb.files.ifc.writer import write_ifc

OPEN = [
    steel(Section(sections.I_SECTION, 0, 140, 100, 6, 9, root_radius=8)),
    steel(Section(sections.DOUBLE_ANGLE, 0, 80, 80, 8, gap=10)),
    steel(Section(sections.CHANNEL, 0, 100, 50, 6, 8)),
]
DESIGNS = {
    "round": ("pinned", [chs(114.3, 5), chs(114.3, 5), chs(60.3, 4)], ()),
    "boxes": ("rigid", [rhs(120, 80, 5), rhs(100, 80, 5), rhs(60, 60, 4)], ()),
    "open": ("continuous", OPEN, ()),
    "gussets": (
        "pinned",
        [steel(Section(sections.ANGLE, 0, 100, 75, 8))] * 3,
        (Connection("Gusset plate", np.arange(7)),),
    ),
    "timber": ("continuous", [timber(80, 200)] * 3, (Connection("Timber with steel plates", np.arange(7)),)),
}


@pytest.fixture(scope="module", params=DESIGNS)
def written(request, tmp_path_factory):
    joints, members, connections = DESIGNS[request.param]
    data, of_bar = layout("Warren", 9000, 1500, 3, 1e4)
    data["supports"][1] = held(6, [0.3, 1, 0]) if joints == "pinned" else held(6, Y, springs=[500, 0, 0])
    data["supports"][0] |= {"displacement": [0, -2, 0], "fixed_rotation": [X, Y, [0, 0, 1]] * (joints == "rigid")}
    data["loads"] += [{"bar": 0, "line": [0, -2, 0], "case": "Snow"}, {"bar": 1, "force": [0, -900, 0], "at": 0.3}]
    data["loads"] += [load(3, x=4e3) | {"case": "Wind"}]
    data |= {"joints": joints, "gravity": GRAVITY, "combinations": {"ULS": {"Main": 1.35, "Snow": 1.5, "Wind": 0.9}}}
    model, design = designed(data, members, of_bar, connections=connections)
    results, path = core.solve(model), tmp_path_factory.mktemp("ifc") / "truss.ifc"
    kit = Kit(model, design, Checks(results, design).joined)
    assert write_ifc(kit, [BarSet("Stäbe 'a'", each.section.label, "S355") for each in members], "Dach", path) == []
    return ifcopenshell.open(str(path)), results, kit


def properties(owner):
    return {each.Name: each.NominalValue.wrappedValue for group in owner.HasProperties for each in group.Properties}


def read_back(ifc):
    (analysis,) = ifc.by_type("IfcStructuralAnalysisModel")
    items = analysis.IsGroupedBy[0].RelatedObjects
    joints, bars = (
        [each for each in items if each.is_a(kind)] for kind in ("IfcStructuralConnection", "IfcStructuralMember")
    )

    def place(item):
        return 1e3 * np.array(item.Representation.Representations[0].Items[0].VertexGeometry.Coordinates)

    data = {
        "nodes": [place(each).tolist() for each in joints],
        "bars": [],
        "supports": [],
        "loads": [],
        "combinations": {},
    }
    for member in bars:
        stock = member.HasAssociations[0].RelatingMaterial.ForProfileSet.MaterialProfiles[0]
        known, ends = (
            properties(stock.Material) | properties(stock.Profile),
            sorted(member.ConnectedBy, key=lambda each: each.id()),
        )
        entry = {
            "nodes": [joints.index(end.RelatedStructuralConnection) for end in ends],
            "density": known["MassDensity"],
        }
        entry["ends"] = [
            "rigid" if end.AppliedCondition.RotationalStiffnessZ.wrappedValue else "pinned" for end in ends
        ]
        for key, name, size in (
            ("E", "YoungModulus", 1e-6),
            ("G", "ShearModulus", 1e-6),
            ("A", "CrossSectionArea", 1e6),
            ("Iy", "MomentOfInertiaY", 1e12),
            ("Iz", "MomentOfInertiaZ", 1e12),
            ("J", "TorsionalConstantX", 1e12),
        ):
            entry[key] = size * known[name]
        data["bars"].append(entry)
    for at, joint in enumerate(joints):
        if condition := joint.AppliedCondition:
            frame, values = joint.ConditionCoordinateSystem, [each.wrappedValue for each in list(condition)[1:]]
            x, z = (frame.RefDirection.DirectionRatios, frame.Axis.DirectionRatios) if frame else (X, [0, 0, 1])
            axes = np.array([x, np.cross(z, x), z]).tolist()
            fixed = [
                [axis for axis, value in zip(axes, part, strict=True) if value is True]
                for part in (values[:3], values[3:])
            ]
            springs = [0 if isinstance(value, bool) else value / 1e3 for value in values[:3]]
            data["supports"].append({"node": at, "fixed": fixed[0], "fixed_rotation": fixed[1], "springs": springs})
    for case in ifc.by_type("IfcStructuralLoadCase"):
        data["loads"].append({"gravity": (9806.65 * np.array(case.SelfWeightCoefficients)).tolist(), "case": case.Name})
        for action in case.IsGroupedBy[0].RelatedObjects:
            item, vector = action.AssignedToStructuralItem[0].RelatingElement, np.array(list(action.AppliedLoad)[1:4])
            if action.AppliedLoad.is_a("IfcStructuralLoadSingleDisplacement"):
                support = next(each for each in data["supports"] if each["node"] == joints.index(item))
                support |= {"displacement": (1e3 * vector).tolist(), "case": case.Name}
                continue
            if item in joints:
                entry = {"node": joints.index(item), "force": vector.tolist()}
            elif action.is_a("IfcStructuralPointAction"):
                start, end = np.array(data["nodes"])[data["bars"][bars.index(item)]["nodes"]]
                entry = {
                    "bar": bars.index(item),
                    "force": vector.tolist(),
                    "at": np.linalg.norm(place(action) - start) / np.linalg.norm(end - start),
                }
            else:
                entry = {"bar": bars.index(item), "line": (vector / 1e3).tolist()}
            data["loads"].append(entry | {"case": case.Name})
    for group in analysis.LoadedBy:
        data["combinations"][group.Name] = {each.RelatedObjects[0].Name: each.Factor for each in group.IsGroupedBy}
    return core.Model.from_dict(data)


@pytest.mark.filterwarnings("ignore::ResourceWarning")  # the validator leaves its file of rules open
def test_it_is_valid_with_the_rules_on(written):
    logger = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(written[0], logger, express_rules=True)
    assert written[0].schema == "IFC4" and [each["message"] for each in logger.statements] == []


def test_it_solves_to_the_same_forces(written):
    ifc, ours, _ = written
    theirs = core.solve(read_back(ifc))
    for name in ("axial_force", "moment", "reaction", "displacement"):
        assert getattr(theirs, name) == approx(getattr(ours, name), rel=1e-7, abs=1e-5), name


def test_the_members_are_the_pieces_as_they_are_cut(written):
    ifc, _, kit = written
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    members = sorted(ifc.by_type("IfcMember"), key=lambda each: each.id())
    pieces = sorted(kit.pieces, key=lambda piece: piece.blank.index)
    for member, piece in zip(members, pieces, strict=True):
        shape = ifcopenshell.geom.create_shape(settings, member)
        x, y, z = 1e3 * np.reshape(shape.geometry.verts, (-1, 3)).T  # Z is up there, and Y here
        local = (np.column_stack([x, z, -y]) - piece.blank.start) @ piece.blank.axes.T
        assert (local[:, 2].min(), local[:, 2].max()) == approx(piece.extent, abs=1)
        assert (local[:, :2].min(axis=0) + local[:, :2].max(axis=0)) / 2 == approx(piece.blank.outline.centre, abs=1)
    assert len(ifc.by_type("IfcPlate")) == len(kit.plates)
