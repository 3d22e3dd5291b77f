"""What a verdict takes for granted and leaves out, and the property that would replace each assumption."""

from __future__ import annotations

from ..text import listed, marked, tr
from .rules.choice import rule_for
from .rules.member import EN_ALUMINIUM, EN_TIMBER, EULER, ONE_BOLT
from .sections.section import PLAIN
from .verdict.basis import Basis

NOT_CHECKED = marked("Not checked: connections, shear, fatigue and fire.")


def assumptions_of(basis: Basis, is_bent: bool) -> list[str]:
    design, rules, stabilities, results = basis.design, basis.rules, basis.stabilities, basis.strength[0]
    members = [design.members[index] for index in basis.used]
    model, dimensions, lines = results.model, len(results.structure.axes.span), []
    if dimensions == 1:
        lines.append(tr("Assumed to stay in its line wherever no support holds it."))
    elif dimensions == 2 and not design.sideways.is_given:
        lines.append(
            tr("Assumed held sideways at every joint. Sideways restraint or SidewaysSpacing says where it is.")
        )
    elif dimensions == 2:
        lines.append(
            tr("Assumed: the sideways restraints are stiff and strong enough, and chords run through their joints.")
        )
    if EULER in rules:
        lines.append(tr("Yield and Euler allows for no crookedness, so it is unsafe at middling slenderness."))
    if names := [each.results.name for each in stabilities if each.is_second_order and each.shape is None]:
        lines.append(
            tr("Buckling factor below 10: {names} checked on second-order forces, with an imperfection.").format(
                names=listed(names)
            )
        )
    if EN_TIMBER in rules:
        lines.append(
            tr("Timber in service class {number}. A load is permanent unless its combination has a Duration.").format(
                number=design.rule.service_class
            )
        )
    if any(rule_for(design.rule, each) == EN_ALUMINIUM and not each.ends.is_welded for each in members):
        lines.append(tr("Aluminium assumed not welded. Welded halves its strength."))
    if any(each.is_eccentric and each.ends.connection != ONE_BOLT for each in members):
        lines.append(tr("Single angles assumed joined by one leg, welded or with two bolts or more (Connection)."))
    if any(each.net_area() == each.section.figures.area for each in members):
        lines.append(tr("No holes or threads assumed where a bar set gives none."))
    if is_bent and any(each.section.shape in PLAIN for each in members):
        lines.append(tr("Sections of unknown shape bend as if their farthest fibre lay at 2.5 radii of gyration."))
    if not any(case.gravity.any() for case in model.cases.values()):
        lines.append(tr("Self weight is not included."))
    elif (model.behaviour == 1).any():
        lines.append(tr("Tension-only bars are taken to sag under their own weight, not to bend."))
    return [*lines, tr(NOT_CHECKED)]
