"""Buckling or snapping through of the truss as a whole."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...numerics.arrays import end_differences, norm
from ...text import marked, tr
from ..codes.member import Demand, Line
from ..stability.needs import with_critical
from ..stability.state import SMALL_TURN, Mode
from .basis import Basis
from .finding import Finding, Remedy
from .members import further_check

WHOLE_TRUSS = marked("Whole truss")
TURNS_TOO_FAR = marked("not checked: it turns by more than 0.1 rad")
HOPELESS = 100.0  # the utilisation of a bar that falls under any load
MOST_RATED = 3  # combinations whose reserve against buckling as a whole is worked out
LONGER = 1.01  # times its plain length, from which a bar's equivalent length is worth a finding


def findings(basis: Basis) -> Iterator[Finding]:
    for stability in basis.stabilities:
        if stability.turned is not None:
            yield Finding(WHOLE_TRUSS, bars=stability.turned, gap=TURNS_TOO_FAR, weak=stability.turned)
    for results in basis.strength:
        if results.solution.is_large and (frame := results.structure.frame):
            turns = norm(end_differences(results.displacement, results.bars)) / results.length
            if len(turned := np.flatnonzero((turns > SMALL_TURN) & frame.is_held.any(axis=1))):
                yield Finding(WHOLE_TRUSS, bars=turned, gap=TURNS_TOO_FAR, weak=turned)
    last = len(basis.stabilities) - 1
    if not basis.stands:
        mode = basis.stabilities[last].mode
        assert mode is not None
        yield _failure(basis, last, mode)
        return
    used = basis.footing.first_order.ratios[0].max(axis=0).reshape(len(basis.strength), -1).max(axis=1)
    for combination in np.argsort(-used, kind="stable")[: 0 if basis.is_trial else MOST_RATED].tolist():
        if (mode := basis.stabilities[combination].mode) and (rated := _rated(basis, combination, mode)):
            yield replace(rated, utilisation=np.minimum(rated.utilisation, 1))


def _rated(basis: Basis, combination: int, mode: Mode) -> Finding | None:
    """The bars that drive the mode, by their own rules, at the lengths that have its critical forces."""
    design, bars = basis.design, mode.pushing
    plain = basis.footing.first_order.demanded.demand.rows(combination * len(basis.model.bars) + bars)
    parts, rows = [], []
    for index in np.unique(design.member_of_bar[bars]):
        member, (own,) = design.members[index], (design.member_of_bar[bars] == index).nonzero()
        critical = mode.critical[own].T
        parts.append(with_critical(member, plain.rows(own), critical[::-1] if member.lies_flat else critical))
        rows.append(own)
    demand = Demand.joined(parts).rows(np.argsort(np.concatenate(rows)))
    is_longer = (
        np.maximum(demand.length_along / plain.length_along, demand.length_across / plain.length_across) > LONGER
    )
    if not is_longer.any():
        return None
    names = basis.names[np.full(is_longer.sum(), combination)]
    (found,) = further_check(basis, WHOLE_TRUSS, WHOLE_TRUSS, bars[is_longer], names, demand.rows(is_longer))
    by_its_rule = found.working
    found.working = lambda bar: [*_working(mode, int(np.searchsorted(bars, bar))), *by_its_rule(bar)]
    return found


def _working(mode: Mode, row: int) -> list[Line]:
    clause = tr(WHOLE_TRUSS)
    return [
        Line(
            clause,
            tr("Factor on its forces at which it buckles in the built truss"),
            mode.factor * mode.needed[row],
            "",
        ),
        Line(clause, tr("Factor that its rule needs"), mode.needed[row], ""),
    ]


def _failure(basis: Basis, combination: int, mode: Mode) -> Finding:
    model, name, joint = basis.model, basis.names[combination], np.array([norm(mode.shape).argmax()])
    factor, utilisation = basis.margin * mode.factor, np.full(len(mode.pushing), 1 / max(mode.factor, 1 / HOPELESS))
    rated = _rated(basis, combination, mode) if mode.factor > 1 / HOPELESS and not mode.snaps else None
    if mode.factor <= 1 / HOPELESS:
        words = tr("Fails as a whole: under {name} it falls over, since nothing holds {joint}.")
        if mode.is_sideways:
            words = tr("Fails as a whole: under {name} it falls over. Nothing holds {joint} sideways.")
        elif norm(mode.shape).max() < 0.2:
            words = tr("Fails as a whole: under {name}, nothing holds {bars} against twisting.")
    elif mode.is_sideways:
        words = tr("Fails as a whole: under {name} it buckles sideways in {bars}, most of all at {joint}.")
    elif norm(mode.shape).max() < 0.2 and not mode.snaps:  # the joints stay where they are
        words = tr("Fails as a whole: under {name} it buckles or tips between its joints, in {bars}.")
    else:
        words = tr("Fails as a whole: it buckles or snaps through under {name}, in {bars}, most of all at {joint}.")
    sentence = words.format(name=name, joint=model.name_joints(joint), bars=model.name_bars(mode.pushing))
    if rated and np.max(rated.utilisation) > 1:
        utilisation = np.full(len(mode.pushing), 1.001)
        utilisation[np.isin(mode.pushing, rated.bars)] = np.clip(rated.utilisation, 1.001, HOPELESS)

    def working(bar: int) -> list[Line]:
        if mode.snaps:
            return [Line(tr(WHOLE_TRUSS), tr("Factor on the load that was reached, with an imperfection"), factor, "")]
        return (
            rated.working(bar)
            if rated and bar in rated.bars
            else _working(mode, int(np.searchsorted(mode.pushing, bar)))
        )

    # A bar that holds itself by its own bending is sized for its equivalent length. Otherwise what holds it must grow.
    is_its_own = rated is not None and np.max(rated.utilisation) > 1.001 and np.isin(mode.yielding, rated.bars).all()
    remedy = Remedy(tr("Hold it sideways"), "sideways", joint)
    return Finding(
        WHOLE_TRUSS,
        sentence,
        bars=mode.pushing,
        utilisation=utilisation,
        mode=WHOLE_TRUSS,
        combination=name,
        working=working,
        remedy=remedy if mode.is_sideways else Remedy(tr("Show how it buckles"), "buckling", joint),
        admits=rated.admits if rated and is_its_own else None,
        weak=mode.yielding[:0] if is_its_own else mode.yielding,
    )
