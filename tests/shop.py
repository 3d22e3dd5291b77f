"""Trusses for the workshop's tests."""

import Part

import trusswb

ANGLE = {"section": "Angle", "height": 80, "width": 60, "thickness": 7}
ROUND, BOXES = (
    ({"profile": "CHS114.3x5"}, {"profile": "CHS60.3x4"}),
    ({"profile": "RHS/RHS120x80x5"}, {"profile": "RHS/RHS80x40x4"}),
)
TIMBER = {"timber_class": "C24", "section": "Flat bar", "height": 180, "width": 70}
DESIGNS = {
    "round": ("Pratt", *ROUND, None),
    "one size": ("Warren", ROUND[0], ROUND[0], None),
    "too wide": ("Warren", ROUND[1], ROUND[0], None),
    "boxes with a gap": ("Warren", *BOXES, {"gap": 25}),
    "overlapped boxes": ("Warren", *BOXES, {"gap": -30}),
    "boxes on round": ("Howe", ROUND[0], BOXES[1], None),
    "roof": ("Fink", *ROUND, None),
    "beams": ("Scissor", {"profile": "HEA140"}, {"profile": "UPE80"}, None),
    "bolted angles": ("Warren", ANGLE, ANGLE, {"kind": "Gusset plate", "bolt_size": "M16"}),
    "pairs": (
        "Fink",
        ANGLE | {"section": "Double angle"},
        ANGLE | {"section": "Double angle"},
        {"kind": "Gusset plate", "bolt_size": "M16"},
    ),
    "slotted tubes": ("Pratt", *ROUND, {"kind": "Gusset plate", "fastener": "Welds"}),
    "forked tubes": ("Warren", *ROUND, {"kind": "Gusset plate", "bolt_size": "M16", "plate_thickness": 8}),
    "timber": ("King post", TIMBER, TIMBER, {"kind": "Timber with steel plates"}),
    "outer plates": ("Warren", TIMBER, TIMBER, {"kind": "Timber with steel plates", "outer_plates": True}),
    "three chords": ("Three-chord girder", *ROUND, None),
    "grid": ("Roof grid", ROUND[0], {"profile": "CHS48.3x3.2"}, None),
}


def built(doc, name):
    kind, chords, webs, connection = DESIGNS[name]
    truss = trusswb.make_layout(
        kind, document=doc, span=8000, depth=1600, bays=2 if name in ("grid", "three chords") else 4
    )
    layout = truss.Sources[0]
    truss.DesignRule = "By material"
    trusswb.make_bars(truss, [(layout, "TopChord"), (layout, "BottomChord")], **chords)
    trusswb.make_bars(truss, (layout, "Webs"), **webs)
    trusswb.make_load(
        truss, (layout, "TopChord"), force=(0, 0, -5e3) if name in ("grid", "three chords") else (0, -5e3, 0)
    )
    if connection is not None:
        trusswb.make_connection(truss, **connection)
    doc.recompute()
    return truss


def gantry(doc):
    """Two A-frames of square tube, with a beam and knee braces."""
    lines = [((0, 0, 2000), (500, 0, 2000)), ((500, 0, 2000), (1900, 0, 2000)), ((1900, 0, 2000), (2400, 0, 2000))]
    for x, knee in ((0, 500), (2400, 1900)):
        lines.append(((x, -450, 500), (x, 450, 500)))
        for side in (-1, 1):
            leg = [(x, side * 600, 0), (x, side * 450, 500), (x, side * 150, 1500), (x, 0, 2000)]
            lines += [*zip(leg, leg[1:], strict=False), (leg[2], (knee, 0, 2000))]
    frame = doc.addObject("Part::Feature", "Frame")
    frame.Shape = Part.makeCompound([Part.makeLine(*each) for each in lines])
    truss = trusswb.make_truss([frame])
    truss.Joints = "Rigid"
    feet = [(frame, f"Vertex{at}") for at, each in enumerate(frame.Shape.Vertexes, 1) if each.Z == 0]
    trusswb.make_support(truss, feet)
    trusswb.make_bars(truss, profile="CFRHS40x40x3")
    trusswb.make_bars(truss, [(frame, f"Edge{at}") for at in (1, 2, 3)], profile="CFRHS80x80x4")
    trusswb.make_load(truss, [(frame, "Vertex2")], force=(0, 0, -3000))
    doc.recompute()
    return truss
