"""Model files with sections and a rule, checked without FreeCAD."""

import numpy as np
from models import X, Y, Z, bar, held, load

from trusswb import core
from trusswb.design.checks import Checks
from trusswb.design.codes import member as rules
from trusswb.design.codes.grades import TIMBER_CLASSES
from trusswb.design.codes.member import Member, Rule
from trusswb.design.design import Design
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section
from trusswb.drawing import layouts

EN, US = Rule(rules.BY_MATERIAL), Rule(rules.AISC)
GRAVITY = [0, -9806.65, 0]


def steel(section, fy=355, fu=490, **more):
    return Member(section, 210e3, fy, fu, density=7850, **more)


def chs(diameter, wall, fy=355, **more):
    return steel(Section(sections.ROUND_TUBE, diameter, thickness=wall, finish=sections.HOT_FINISHED), fy, **more)


def rhs(height, width, wall, fy=355, finish=sections.HOT_FINISHED, **more):
    return steel(Section(sections.RECTANGULAR_TUBE, 0, height, width, wall, finish=finish), fy, **more)


def round_bar(diameter, fy=355, fu=490):
    return steel(Section(sections.ROUND_BAR, diameter), fy, fu)


def timber(width, height, name="C24"):
    own = TIMBER_CLASSES[name]
    return Member(Section(sections.FLAT_BAR, 0, height, width), own.modulus, 0, density=own.density, timber=name)


def designed(data, members, of_bar=0, rule=EN, **more):
    members = members if isinstance(members, list) else [members]
    of_bar = np.broadcast_to(of_bar, len(data["bars"])).copy()
    values = [{"E": each.modulus, "A": each.section.figures.area, "density": each.density} for each in members]
    model = core.Model.from_dict(
        data | {"bars": [entry | values[index] for entry, index in zip(data["bars"], of_bar, strict=True)]}
    )
    design = Design(rule, members, of_bar, **more)
    return design.framed(model), design


def checked(data, members, of_bar=0, rule=EN, **more):
    model, design = designed(data, members, of_bar, rule, **more)
    return Checks(core.solve(model), design)


def factored(data, factor=1.5):
    """With self weight, and its loads as they are in a combination that has a factor."""
    loads = [
        each | {key: (np.array(each[key]) / factor).tolist() for key in ("force", "line") if key in each}
        for each in data["loads"]
    ]
    return data | {"loads": loads, "gravity": GRAVITY, "combinations": {"ULS": {"Main": factor}}}


def layout(kind, span, depth, bays, force, loaded="TopChord"):
    """A generated plane truss on a pin and a roller, with the force on each joint of a chord. Also each bar's part."""
    made = layouts.generate(kind, span, depth, bays)
    nodes, ends = np.unique(made.lines.reshape(-1, 3).round(6), axis=0, return_inverse=True)
    ends, of_bar = ends.reshape(-1, 2), np.zeros(len(made.lines), int)
    for index, part in enumerate(("TopChord", "BottomChord", "Webs")):
        of_bar[made.line_parts[part]] = index
    left, right = (
        int(np.abs(nodes - made.joint_parts[name][0]).sum(axis=1).argmin()) for name in ("LeftEnd", "RightEnd")
    )
    loads = [load(at, y=-force) for at in np.unique(ends[made.line_parts[loaded]]) if at not in (left, right)]
    return {
        "nodes": nodes.tolist(),
        "bars": [bar(i, j) for i, j in ends],
        "supports": [held(left, X, Y, Z), held(right, Y)],
        "loads": loads,
    }, of_bar


def joints_at(data, y):
    return [at for at, point in enumerate(data["nodes"]) if point[1] == y]
