"""What a verdict takes for granted and leaves out, and the property that would replace each assumption."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from .. import measures
from ..numerics.arrays import Array
from ..text import listed, marked, tr
from .codes.choice import rule_for
from .codes.member import EN_ALUMINIUM, EN_TIMBER, EULER, NDS, ONE_BOLT
from .connections.connection import GUSSET, WELDED_TUBES
from .sections.section import PLAIN, SINGLE
from .verdict.basis import Basis
from .verdict.braces import restraint_forces
from .verdict.conditions.assumption import Asked
from .verdict.conditions.holding_down import greatest_uplift
from .verdict.conditions.thrust import greatest_thrust

NOT_CHECKED = marked("Not checked: connections, fatigue and fire.")
REVIEW = marked(
    "The clauses were taken from published guides and other programs, not from the standards themselves. "
    "A real structure needs an engineer's review."
)
CONFIRMED = {
    "load factors": marked("Confirmed: the loads include their safety factors."),
    "self weight": marked("Confirmed: the loads include the weight of the truss."),
    "load pattern": marked("Confirmed: each load acts everywhere at once."),
    "sideways": marked("Confirmed: the truss is held sideways as is assumed."),
    "holding down": marked("Confirmed: the supports are anchored."),
    "thrust": marked("Confirmed: the supports do not give way."),
    "welds": marked("Confirmed: the aluminium has no welds."),
    "joints": marked("Confirmed: the joints are true pins."),
    "connections": marked("Confirmed: the connections are designed elsewhere."),
}


def assumptions_of(basis: Basis, held: Basis, is_bent: bool, tried: dict[str, str]) -> list[str]:
    """`held` has the restraints that are asked for, and `tried` a note on each assumption that does not matter."""
    design, model = basis.design, basis.model
    lines = [*_of_the_whole(basis), *_of_members(basis, is_bent), *tried.values()]
    lines += [tr(CONFIRMED[kind]) for kind in design.confirmed] + asked_of_others(held, measures.force)
    if not any(case.gravity.any() for case in model.cases.values()):
        lines += [tr("Self weight is not included.")] * ("self weight" not in (*tried, *design.confirmed))
    elif (model.behaviour == 1).any():
        lines.append(tr("Tension-only bars are taken to sag under their own weight, not to bend."))
    return [*lines, *_of_connections(basis), tr(REVIEW)]


def asked_of_others(basis: Basis, text: Callable[[float], str]) -> list[str]:
    """The forces that whoever builds its supports and restraints must know, each with its combination."""
    found = [
        (tr("The supports must hold down up to {force}, under {name}."), greatest_uplift(basis)),
        (tr("The supports must take a thrust of up to {force}, under {name}."), basis.once(greatest_thrust)),
    ]
    forces = np.nan_to_num(restraint_forces(basis))
    if forces.any():
        name = basis.names[basis.demand.thrust.argmax() // len(basis.model.bars)]
        found.append((tr("A sideways restraint must take up to {force}, under {name}."), Asked(forces.max(), name)))
    return [words.format(force=text(force), name=name) for words, (force, name) in found if force]


def restraints_to_provide(basis: Basis) -> list[str]:
    """Where the verdict takes the truss to be held sideways."""
    model, footing, given, lines = basis.model, basis.footing, basis.model.sideways, []
    held, twisted = np.flatnonzero(~np.isnan(restraint_forces(basis))), given.joints[given.twist > 0]
    if footing.assumed is not None:
        springs = footing.restraints.assumed.springs.only(footing.assumed)
        twisted = np.union1d(twisted, springs.joint[springs.holds_twist])
    if np.isin(held, model.supported_joints).any():
        lines.append(tr("The supports must hold it sideways."))
    for words, joints in (
        (tr("Hold it sideways at {joints}."), np.setdiff1d(held, model.supported_joints)),
        (tr("Hold it against twisting at {joints}."), twisted),
    ):
        lines += [words.format(joints=", ".join(f"J{joint + 1}" for joint in joints))] * bool(len(joints))
    if given.spacing:
        lines.append(tr("Hold its chords sideways every {length}.").format(length=measures.length(given.spacing)))
    if len(given.bars):
        lines.append(tr("A roof or deck must hold {bars} all along.").format(bars=_by_joints(model.bars[given.bars])))
    for length in np.unique(given.lengths[given.lengths > 0]) if given.lengths is not None else ():
        words = tr("Hold {bars} sideways every {length}.")
        lines.append(words.format(bars=_by_joints(model.bars[given.lengths == length]), length=measures.length(length)))
    return lines


def _by_joints(bars: Array) -> str:
    return listed([f"J{start + 1}–J{end + 1}" for start, end in bars.tolist()], 40)


def _of_connections(basis: Basis) -> Iterator[str]:
    model, kinds = basis.model, {each.kind for each in basis.design.connections}
    if not kinds:
        yield tr(NOT_CHECKED)
        return
    if len(left := np.setdiff1d(model.bars, np.concatenate([each.joints for each in basis.design.connections]))):
        yield tr("No connection is given at {joints}.").format(joints=model.name_joints(left))
    if WELDED_TUBES in kinds:
        yield tr("Assumed: a chord that ends at a welded joint reaches past its braces, and is closed by a plate.")
    if GUSSET in kinds:
        yield tr("Assumed: each gusset is wide enough to spread each bar's force at 30°. A bolted tube has a fork.")
    yield tr("Not checked: the cleats and bearings that bring loads to the joints, fatigue and fire.")


def _of_the_whole(basis: Basis) -> Iterator[str]:
    dimensions = len(basis.solution.structure.drawn_span)
    if basis.footing.assumed is not None:
        yield (
            tr("The figures are with it held in its line wherever no support holds it.")
            if dimensions == 1
            else tr("The figures are with every assumed restraint. Sideways restraint says where it is really held.")
        )
    if dimensions == 2:
        yield tr("Assumed: the supports hold it sideways, and sideways the chords run through their joints.")
    if names := [each.results.name for each in basis.stabilities if each.is_second_order and each.stands]:
        words = tr("It sways or flattens, so {names} checked on second-order forces.")
        yield words.format(names=listed(names))


def _of_members(basis: Basis, is_bent: bool) -> Iterator[str]:
    rule, members = basis.rule, [basis.design.members[index] for index in basis.used]
    if EULER in basis.rules:
        yield tr("Yield and Euler allows for no crookedness, so it is unsafe at middling slenderness.")
    if EN_TIMBER in basis.rules:
        words = tr("Timber in service class {number}. A load is permanent unless its combination has a Duration.")
        yield words.format(number=rule.service_class)
    if NDS in basis.rules:
        yield tr("The joints of US lumber are not checked. The table of bars has the forces for whoever designs them.")
    if any(rule_for(rule, each) == EN_ALUMINIUM and not each.ends.is_welded for each in members):
        yield tr("Aluminium assumed not welded. A weld weakens it by about half.")
    if any(each.is_eccentric and each.ends.connection != ONE_BOLT for each in members):
        yield tr("Single angles assumed joined by one leg, welded or with two bolts or more (Connection).")
    for section in dict.fromkeys(each.section for each in members if each.section.shape in SINGLE):
        words = tr("{section} acts as one if its halves are packed together every {spacing}.")
        yield words.format(section=section.label, spacing=measures.length(15 * section.single.radius_of_gyration))
    if any(each.net_area() == each.section.figures.area for each in members):
        yield tr("No holes or threads assumed where a bar set gives none.")
    if is_bent and any(each.section.shape in PLAIN for each in members):
        yield tr("Sections of unknown shape bend as if their farthest fibre lay at 2.5 radii of gyration.")
