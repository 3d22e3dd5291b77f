"""A joint that has no connection is tried in the way in which its sections are usually joined."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ....core.geometry.in_line import straight_pairs
from ....numerics.arrays import Array
from ....text import marked, tr
from ...codes.member import Member
from ...connections.connection import BOLT_SIZES, DOWELS, GUSSET, TIMBER_PLATES, WELDED_TUBES, WELDS, Connection
from ...connections.tube_limits import NOT_TUBES
from ...materials import STEEL
from ...sections.section import FLAT_BAR, PLAIN, ROUND_BAR, TUBES
from ..basis import Basis
from ..connections import at_their_ends, check_connection, joint_shapes
from ..finding import Effect, Finding, Remedy

CONNECTIONS = "connections"
AS_WELDS, AS_BOLTS = marked("as plain welds"), marked("bolted to gussets")
AS_GUSSETS, AS_DOWELS = marked("welded to gussets"), marked("with dowels and steel plates")


AS_USUAL, NO_RULE = marked("in this material"), marked("not checked: no rule here covers them")


class Tried(NamedTuple):
    """Arrays run over `joints`."""

    way: str
    joints: Array
    utilisation: Array
    gap: Array
    cannot_be_built: Array

    @property
    def is_bad(self) -> Array:
        return (self.utilisation > 1) | (self.gap != "")


def findings(basis: Basis) -> Iterator[Finding]:
    if CONNECTIONS in basis.design.confirmed or not len(joints := _unconnected(basis)):
        return
    tried = [each for each in _usual_ways(basis, joints) if len(each.joints)]
    bad = [each for each in tried if each.is_bad.any()]
    if not bad:
        note = tr("No connection is given. Tried {way}, the joints reach {percent:.0f}%.")
        notes = [note.format(way=tr(each.way), percent=100 * each.utilisation.max()) for each in tried]
        yield from [Finding(CONNECTIONS, " ".join(notes), Effect.NOTES)] * bool(notes)
        return
    worst = max(bad, key=lambda each: each.utilisation[each.is_bad].max())
    at = np.where(worst.is_bad, worst.utilisation + 100 * worst.cannot_be_built, -1).argmax()
    if worst.utilisation[at] > 1 and not worst.cannot_be_built[at]:
        figure = f"{max(100 * worst.utilisation[at], 101):.0f}%"
    else:
        figure = tr(worst.gap[at]).partition(": ")[2].partition(". ")[0]
    joints = np.unique(np.concatenate([each.joints[each.is_bad] for each in bad]))
    words = tr("the connections at {joints} are made to suit; {way}, {figure}")
    sentence = words.format(joints=basis.model.name_joints(joints), way=tr(worst.way), figure=figure)
    remedy = Remedy(tr("Add a connection"), "connection")
    yield Finding(CONNECTIONS, sentence, Effect.CONDITIONS, joints=joints, remedy=remedy)


def _unconnected(basis: Basis) -> Array:
    """Where pieces meet, all with a real section. A bar that has only an area has no ends to check."""
    model, design, at = basis.model, basis.design, basis.model.bars.ravel()
    pairs, stock = straight_pairs(model, basis.solution.structure.directions), design.kinds_of_stock()
    passing = at[pairs[stock[pairs[:, 0] // 2] == stock[pairs[:, 1] // 2], 0]]
    pieces = np.bincount(at, minlength=len(model.nodes)) - np.bincount(passing, minlength=len(model.nodes))
    is_plain = design.each_bar([member.section.shape in PLAIN for member in design.members])
    taken = [model.bars[is_plain].ravel(), *(each.joints for each in design.connections)]
    return np.setdiff1d(np.flatnonzero(pieces > 1), np.concatenate(taken))


def _usual_ways(basis: Basis, joints: Array) -> Iterator[Tried]:
    model, design = basis.model, basis.design

    def only_of(are_such: list[bool]) -> Array:
        return np.setdiff1d(joints, model.bars[~design.each_bar(are_such)])

    is_tube = [each.family == STEEL and each.section.shape in TUBES for each in design.members]
    is_solid = [each.family == STEEL and each.section.shape in (ROUND_BAR, FLAT_BAR) for each in design.members]
    has_hollow_chord = design.each_bar(is_tube)[joint_shapes(basis)[0].ends[:, 0] // 2]
    welded = np.intersect1d(only_of(list(np.logical_or(is_tube, is_solid))), has_hollow_chord.nonzero()[0])
    timber = only_of([bool(each.timber) for each in design.members])
    others = np.setdiff1d(joints, np.union1d(welded, timber))
    if len(welded):
        found = _tried(basis, AS_WELDS, Connection(WELDED_TUBES, welded))
        is_let_be = (found.gap == NOT_TUBES) & (found.utilisation <= 1)  # a solid web loads the chord as a tube does
        yield found._replace(gap=np.where(is_let_be, "", found.gap))
    if len(timber):
        size = _largest_fastener(min(each.section.depth for each in _members_at(basis, timber)) / 8, "M12")
        yield _tried(
            basis, AS_DOWELS, Connection(TIMBER_PLATES, timber, fastener=DOWELS, bolt_size=size, plate_thickness=6)
        )
    has_no_rule = np.setdiff1d(others, only_of([each.family == STEEL or bool(each.timber) for each in design.members]))
    if count := len(has_no_rule):
        yield Tried(AS_USUAL, has_no_rule, np.zeros(count), np.full(count, NO_RULE, object), np.zeros(count, bool))
    if len(others := np.setdiff1d(others, has_no_rule)):
        yield from _on_gussets(basis, others)


def _on_gussets(basis: Basis, joints: Array) -> Iterator[Tried]:
    """Bolted, or welded where bolts do not fit."""
    members = _members_at(basis, joints)
    plate = max(10.0, *(1.5 * each.section.thickness for each in members))
    size = _largest_fastener(min(each.section.depth for each in members) / 3.3, "M20")
    bolted = _tried(basis, AS_BOLTS, Connection(GUSSET, joints, bolt_size=size, plate_thickness=plate))
    fits = bolted.gap == ""
    yield Tried(AS_BOLTS, *(each[fits] for each in bolted[1:]))
    if not fits.all():
        yield _tried(basis, AS_GUSSETS, Connection(GUSSET, bolted.joints[~fits], fastener=WELDS, plate_thickness=plate))


def _members_at(basis: Basis, joints: Array) -> list[Member]:
    sets = basis.design.member_of_bar[np.isin(basis.model.bars, joints).any(axis=1)]
    return [basis.design.members[at] for at in np.unique(sets)]


def _largest_fastener(diameter: float, usual: str) -> str:
    most = min(diameter, BOLT_SIZES[usual].diameter)
    return max(
        ("M8", "M10", "M12", "M16", "M20"),
        key=lambda name: BOLT_SIZES[name].diameter * (BOLT_SIZES[name].diameter <= most),
    )


def _tried(basis: Basis, way: str, connection: Connection) -> Tried:
    """What its holes do to a bar counts at that bar's joints."""
    for joined in check_connection(basis, connection):
        checked, in_bars = joined.checked, np.zeros(len(basis.model.nodes))
        for finding in at_their_ends(basis, joined.groups):
            np.maximum.at(in_bars, basis.model.bars[finding.bars], np.reshape(finding.utilisation, (-1, 1)))
        of_bars = in_bars[checked.joints]
        used = np.maximum(checked.utilisation, of_bars * (of_bars > 1))
        is_unbuildable = used < 0 if checked.cannot_be_built is None else checked.cannot_be_built
        return Tried(way, checked.joints, used, checked.gap, is_unbuildable)
    return Tried(way, np.zeros(0, int), np.zeros(0), np.zeros(0, object), np.zeros(0, bool))
