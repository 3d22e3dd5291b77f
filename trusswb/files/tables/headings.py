"""What the heading of a column means, in each kind of table."""

import re

from ...text import marked
from .cells import split_heading

JOINTS, BARS, SUPPORTS, LOADS, SECTIONS = (
    marked("Joints"),
    marked("Bars"),
    marked("Supports"),
    marked("Loads"),
    marked("Sections"),
)
UNUSED = "unused"
FILLERS = re.compile(
    "position|coordinates?|coord|location|global|direction|applied|external|nodal|crosssectional|component|value"
)
_JOINT = "id # no nr number name label joint node point jointid nodeid jointno nodeno nodenumber jointnumber n"
_ENDS = (
    "{0} {1} {2} {3} node{0} node{1} node{2} node{3} node{4} joint{0} joint{1} joint{2} joint{3} joint{4} "
    "n{0} n{1} j{0} p{0} point{0} point{1} point{4} end{0} end{1} end{4} {1}node {2}node {3}node {5}node "
    "{1}joint {2}joint {3}joint {5}joint {2}point {2}nodeid {3}nodeid node{0}id"
)
_HOLDS = {"fixed": "fixed fix held support restraint supporttype constraint boundary bc type boundarycondition"}
_HOLDS |= {
    f"fix {axis}": " ".join(
        f"{word}{axis} {axis}{word}"
        for word in ("fix", "fixed", "held", "support", "restraint", "restrained", "constraint", "bc", "r")
    )
    for axis in "xyz"
}
_FORCES = {
    f"F{axis}": " ".join(f"{word}{axis} {axis}{word}" for word in ("f", "p", "load", "force")) for axis in "xyz"
} | {"case": "case loadcase lc"}
_BY_COMPONENT = {"component": "comp component dof direction dir axis", "value": "value magnitude amount val"}
_MATERIAL = {
    "E": "e modulus youngsmodulus youngmodulus elasticmodulus modulusofelasticity emodulus youngs elasticity",
    "A": "a area sectionarea crosssectionarea",
    "density": "density rho",
    "fy": "fy yield yieldstrength yieldstress",
}
_NOTES = {UNUSED: "note notes comment comments remark remarks description length l weight mass angle"}
NAMES = {
    JOINTS: {"id": _JOINT, **{axis: axis for axis in "xyz"}, **_HOLDS, **_FORCES, **_NOTES},
    BARS: {
        "id": "id # no nr number name label bar member element barid memberid elementid memberno elementno barno elem",
        "from": _ENDS.format(1, "i", "start", "from", "a", "first"),
        "to": _ENDS.format(2, "j", "end", "to", "b", "second"),
        "section": "section profile sectionid sectionname crosssection size property",
        "material": "material materialid grade",
        **_MATERIAL,
        UNUSED: _NOTES[UNUSED] + " type group force axialforce stress strain",
    },
    SUPPORTS: {
        "id": _JOINT,
        **_HOLDS,
        **{f"fix {axis}": f"{axis} " + _HOLDS[f"fix {axis}"] for axis in "xyz"},
        **_BY_COMPONENT,
        **_NOTES,
    },
    LOADS: {
        "id": _JOINT,
        **_FORCES,
        **_BY_COMPONENT,
        "value": _BY_COMPONENT["value"] + " load force",
        UNUSED: "note notes comment comments remark remarks description",
    },
    SECTIONS: {
        "id": "id # no nr number name label section material profile sectionid materialid property",
        **_MATERIAL,
        **_NOTES,
    },
}
MEANINGS = {
    kind: {name: meaning for meaning, names in table.items() for name in names.split()} for kind, table in NAMES.items()
}
TITLES = {
    JOINTS: "joint|node|coord|point",
    BARS: "bar|member|element|connect",
    SUPPORTS: "support|restraint|constraint|bound|(?<![a-z])bcs?(?![a-z])",
    LOADS: "load|force",
    SECTIONS: "section|material|propert",
}


def meaning_of(heading: str, kind: str) -> str:
    """'' if it is not known.

    >>> [meaning_of(text, kind) for text, kind in (("X Position (m)", JOINTS), ("Node A", BARS), ("n2", BARS))]
    ['x', 'from', 'to']
    """
    name = split_heading(heading)[0]
    return MEANINGS[kind].get(name) or MEANINGS[kind].get(FILLERS.sub("", name), "")


def kind_in_title(title: str) -> str:
    return next(
        (kind for kind in (SUPPORTS, LOADS, SECTIONS, BARS, JOINTS) if re.search(TITLES[kind], title.lower())), ""
    )


def kind_of(headings: list[str], title: str) -> str:
    """That whose needed columns are there, and else whose headings fit best. '' if hardly any is known."""

    def score(kind: str) -> tuple[bool, bool, int]:
        found = {meaning_of(heading, kind) for heading in headings} - {"", UNUSED}
        is_complete = {JOINTS: {"x", "y"} <= found or {"x", "z"} <= found, BARS: {"from", "to"} <= found}.get(
            kind, "id" in found and len(found) > 1
        )
        return is_complete, is_complete and kind == kind_in_title(title), len(found)

    best = max(NAMES, key=score)
    return best if score(best)[2] >= 1 + (len(headings) > 3) else ""
