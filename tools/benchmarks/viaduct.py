"""The benchmark's design with everything on. It needs no window."""

import FreeCAD

import trusswb


def viaduct(bays, cases, joints="Rigid", has_traffic=True):
    """A welded Warren girder with restraints and a bearing every 16 m. With four cases, the wind lifts a bearing."""
    document = FreeCAD.newDocument()
    truss = trusswb.make_layout("Warren", document=document, span=2000 * bays, depth=1500, bays=bays, joints=joints)
    top, bottom, webs = ((truss.Sources[0], part) for part in ("TopChord", "BottomChord", "Webs"))
    truss.DesignRule = "EN 1993-1-1"
    for bay in range(8, bays, 8):
        trusswb.make_support(truss, fixed="y", box=((2000 * bay - 1, -1, -1), (2000 * bay + 1, 1, 1)))
    for lines, profile in (([top, bottom], "CHS168.3x8"), (webs, "CHS60.3x4")):
        trusswb.make_bars(truss, lines, profile=profile, material="Steel S355")
    trusswb.make_sideways(truss, bottom, holds_twist=True)
    trusswb.make_sideways(truss, top, stiffness=2000)
    trusswb.make_connection(truss, knee_plates=True)
    actions = [
        ("Snow", "Snow", {"force": (0, -2000, 0)}),
        ("Uplift", "Wind", {"force": (0, 900, 0)}),
        ("Gust", "Wind", {"force": (0, -700, 0)}),
        ("Sun", "Temperature", {"temperature_change": 5}),
        ("Deck", "Permanent", {"force": (0, -1500, 0)}),
        ("Drift", "Snow", {"force": (0, -1200, 0)}),
    ][: cases - 2]
    for case, _, load in actions:
        trusswb.make_load(truss, top, case=case, **load)
    trusswb.make_self_weight(truss, case="Weight")
    if has_traffic:
        trusswb.make_traffic(truss, bottom, axles=[10e3, 20e3], spacing=[3000], case="Use")
    else:
        trusswb.make_load(truss, top, force=(0, -1000, 0), case="Use")
    kinds = {"Weight": "Permanent", "Use": "Imposed"} | {case: kind for case, kind, _ in actions}
    trusswb.make_code_combinations(truss, "EN 1990", kinds)
    return truss
