"""What the cards in the 3D view say: a bar or a joint, and the bar sets."""

from textwrap import shorten
from typing import NamedTuple

import numpy as np

from ...document.assembly import Assembly
from ...document.tools.exports import describe_support
from ...numerics.arrays import Array, norm
from ...report.free_body import FreeBody, at_joint, equations
from ...report.study import Study, View
from ...report.tables.checks import bar_set_table
from ...report.units import UnitSystem
from ...text import tr
from .free_bodies import Picture, picture_of
from .spots import Spot

MOST_SETS = 8


class Link(NamedTuple):
    """What a click does. `gui.links` has the actions."""

    action: str
    rows: tuple[int, ...] = ()  # of bars or joints
    word: str = ""


class Row(NamedTuple):
    cells: tuple[str, ...]
    link: Link | None = None


class Message(NamedTuple):
    text: str
    tone: str = "ink"  # the name of its colour in the theme
    links: tuple[tuple[str, Link], ...] = ()  # in a line below it


class Card(NamedTuple):
    title: str
    subtitle: str = ""
    rows: tuple[Row, ...] = ()
    messages: tuple[Message, ...] = ()
    styles: str = "lRf"  # of each column: left, right, faint or as a link. A capital is bold
    verdict: tuple[str, str, str] | None = None  # its word, its rule and its tone
    footer: tuple[tuple[str, Link], ...] = ()
    close: Link | None = None
    width: float = 19  # of its paragraphs, in heights of text
    picture: Picture | None = None  # of a free body
    equations: tuple[str, ...] = ()


def spot_link(row: int, is_joint: bool) -> Link | None:
    return Link("joint" if is_joint else "bar", (row,)) if row >= 0 else None


def spot_card(
    study: Study, assembly: Assembly, view: View, units: UnitSystem, spot: Spot, is_brief: bool, by_letter: bool
) -> Card:
    """A brief one is of the whole bar, and the other has the values at the spot too."""
    if spot.kind == "bar":
        return _bar_card(study, view, units, spot, is_brief)
    card = _joint_card(study, assembly, view, units, spot.row, is_brief)
    if by_letter:
        card = card._replace(title=f"{tr('Joint {number}').format(number=joint_name(spot.row, True))} ({spot.row + 1})")
    return _with_free_body(card, at_joint(view.leading, spot.row), view, units)


def joint_name(joint: int, by_letter: bool) -> str:
    """
    >>> [joint_name(each, True) for each in (0, 25, 26)]
    ['A', 'Z', 'AA']
    """
    if not by_letter:
        return str(joint + 1)
    return (joint_name(joint // 26 - 1, True) if joint >= 26 else "") + chr(ord("A") + joint % 26)


def cut_card(body: FreeBody, view: View, units: UnitSystem, by_letter: bool) -> Card:
    card = Card(tr("Section cut"), close=Link("uncut"), width=25)
    return _with_free_body(card, body, view, units, joint_name(body.pivot, by_letter) if body.pivot >= 0 else "")


def _with_free_body(card: Card, body: FreeBody, view: View, units: UnitSystem, pivot: str = "") -> Card:
    """The forces of an envelope do not act together, so there it is of one combination."""
    if not body.forces:
        return card
    under = [tr("Under {name}:").format(name=view.leading.name)] * view.is_envelope
    return card._replace(picture=picture_of(body, units, pivot), equations=(*under, *equations(body, units, pivot)))


def _sense(value: float) -> str:
    return tr("tension") if value > 0 else tr("compression") if value < 0 else ""


def _bar_card(study: Study, view: View, units: UnitSystem, spot: Spot, is_brief: bool) -> Card:
    bar, force, loaded = spot.row, view.envelope.force, not view.unloaded[spot.row]
    name, scale = study.bar_sets[study.design.member_of_bar[bar]], units.scale("force", float(force.governing[bar]))
    rows: list[tuple[str, ...]] = [(tr("Length"), units.text("length", study.results.length[bar]), "")]
    least, greatest = loaded * force.least[bar], loaded * force.greatest[bar]
    if scale.number(least) == scale.number(greatest):
        rows.append((tr("Force"), units.text("force", least), tr("slack") if view.slack[bar] else _sense(least)))
    else:
        rows += [
            (word, scale.text(each), _sense(each)) for word, each in ((tr("Greatest"), greatest), (tr("Least"), least))
        ]
    for label, quantity, kind in ((tr("Moment"), "moment", "moment"), (tr("Shear"), "shear", "force")):
        if (value := view.bending(quantity)[bar]) and not (is_brief and quantity == "shear"):
            rows.append((label, units.text(kind, value), ""))
    for label, kind in () if is_brief else ((tr("Stress"), "stress"), (tr("Displacement"), "displacement")):
        value = float(view.along(kind, np.array([bar]), np.array([spot.at]))[0, 0]) * (loaded or kind != "stress")
        rows.append((label, units.text(kind, value), tr("at {percent:.0f}%").format(percent=100 * spot.at)))
    used, said = _utilisation(study, units, spot) if study.shows_verdict else ([], [])
    messages = (Message(f"{name.section}, {name.material}", "faint"),) * study.has_sections + tuple(said)
    return Card(
        tr("Bar {number}").format(number=bar + 1), name.label * study.has_sections, (*map(Row, rows), *used), messages
    )


def _utilisation(study: Study, units: UnitSystem, spot: Spot) -> tuple[list[Row], list[Message]]:
    if study.is_pending:
        return [Row((tr("Utilisation"), "–", tr("pending")))], []
    ratings, row = study.checks.of_bars if spot.kind == "bar" else study.checks.of_joints, spot.row
    if ratings.unchecked[row]:
        return [], [Message(tr(ratings.verdict[row]), "caution")]
    if np.isnan(ratings.utilisation[row]):
        return [], []
    cells = tr("Utilisation"), units.text("percent", ratings.utilisation[row]), tr(ratings.verdict[row])
    under = ratings.combination[row] * (len(study.results.solution.design) > 1)
    governs = ", ".join(filter(None, (tr(ratings.mode[row]), under)))
    return [Row(cells, Link(spot.kind, (row,)))], [Message(governs, "alarm" if ratings.fails[row] else "ink")] * bool(
        governs
    )


def _joint_card(study: Study, assembly: Assembly, view: View, units: UnitSystem, joint: int, is_brief: bool) -> Card:
    def triple(label: str, kind: str, vector: Array) -> Row:
        scale = units.scale(kind, vector)
        return Row((label, "; ".join(map(scale.number, vector)), scale.symbol))

    results = view.members[view.joint_displacement[1][joint]]
    rows = [] if is_brief else [triple(tr("Position"), "length", results.nodes[joint])]
    if (moved := view.joint_displacement[0][joint]).any() or not is_brief:
        rows.append(triple(tr("Displacement"), "displacement", moved))
    reactions = np.array([reaction[joint] for _, reaction in view.reactions])
    moments = np.array([each[joint] for each in view.reaction_moments])
    for label, kind, values in (
        (tr("Load"), "force", np.array([each.applied_load[joint] for each in view.members])),
        (tr("Reaction"), "force", reactions),
        (tr("Moment"), "moment", moments),
    ):
        if is_brief and label == tr("Load") and reactions.any():
            continue
        if np.abs(values).max() > view.force_noise * (results.length.max() if kind == "moment" else 1):
            rows.append(triple(label, kind, values[norm(values).argmax()]))
    messages = [
        Message(f"{obj.Label}: {describe_support(each, units)}", "faint")
        for obj, each in assembly.restraints.items()
        if joint in each.joints and not is_brief
    ]
    if study.shows_verdict and any(joint in each.joints for each in study.design.connections):
        used, said = _utilisation(study, units, Spot("joint", joint))
        details = (
            [] if study.is_pending else [each.detail(joint) for each in study.checks.joined if joint in each.joints]
        )
        rows, messages = (
            rows + used,
            [
                *messages,
                *(Message(shorten(each, 60 if is_brief else 200, placeholder=" …"), "faint") for each in details),
                *said,
            ],
        )
    subtitle = tr("largest") if view.is_envelope else results.name
    return Card(tr("Joint {number}").format(number=joint + 1), subtitle, tuple(rows), tuple(messages))


def bar_set_card(study: Study, view: View, units: UnitSystem) -> Card:
    if study.is_pending:
        return Card(tr("Bar sets"), tr("pending"))
    table = bar_set_table(study, view, units)
    columns, bars = table.columns[: 5 if study.shows_verdict else 4], table.columns[6].values
    rows = [
        Row(
            tuple(each.scale.text(each.values[at]) if each.scale else each.values[at] for each in columns),
            spot_link(int(bars[at]) - 1, False),
        )
        for at in range(min(len(table), MOST_SETS))
    ]
    more = ((tr("{count} more").format(count=len(table) - MOST_SETS), Link("table", word="bar sets")),)
    return Card(tr("Bar sets"), "", tuple(rows), (), "lfrrR"[: len(columns)], footer=more * (len(table) > MOST_SETS))
