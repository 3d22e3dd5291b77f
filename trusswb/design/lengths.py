"""Buckling lengths: between the joints that brace a member, in the plane of the truss and sideways."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..core.bare_truss import Sideways
from ..core.frame.ends import CHORD_KINK
from ..numerics.arrays import Array, end_differences, norm

if TYPE_CHECKING:
    from ..core.structure.runs import Line
    from ..core.structure.unknowns import Structure


class Spans(NamedTuple):
    """For each bar."""

    length: Array
    member: Array  # the first bar of its member
    overhangs: Array  # it is in an overhang, or in the span behind one


def _divide(spans: Spans, line: Line, is_held: Array) -> None:
    """An overhang of a buckles over about 2a and the span behind it."""
    held, pieces = is_held.nonzero()[0], np.arange(len(line.bars))
    if len(held) < 2:
        spans.length[line.bars], spans.member[line.bars] = line.places[-1], line.bars[0]
        return
    side, gaps = np.searchsorted(held, pieces, "right"), np.diff(line.places[held])
    first, last = line.places[held[0]], line.places[-1] - line.places[held[-1]]
    spans.length[line.bars] = np.concatenate([[2 * first + gaps[0]], gaps, [2 * last + gaps[-1]]])[side]
    spans.member[line.bars] = line.bars[np.searchsorted(side, side)]
    spans.overhangs[line.bars] = ((side <= 1) & (first > 0)) | ((side >= len(held) - 1) & (last > 0))


def _single(length: Array) -> Spans:
    return Spans(length.copy(), np.arange(len(length)), np.zeros(len(length), bool))


def member_spans(structure: Structure, length: Array) -> Spans:
    """A joint that is only held without being asked braces nothing, so the bars in line through it count as one."""
    spans, runs = _single(length), structure.runs
    if structure.frame:  # where its ends can move, second-order forces make up for it
        members = structure.frame.members
        first = np.unique(members.of_bar, return_index=True)[1]
        spans = spans._replace(length=members.length[members.of_bar], member=first[members.of_bar])
    for line in runs.lines if runs else []:
        assert runs is not None
        unheld = runs.across[line.joints].trace(axis1=1, axis2=2)
        is_held = unheld < (1.5 if len(structure.axes.span) == 1 else 0.5)
        if len(line.bars) > 1 and not (structure.frame and structure.frame.is_held[line.bars].any()):
            _divide(spans, line, is_held & ~np.isin(line.joints, structure.released.unbraced))
    return spans


def lengths_between_restraints(structure: Structure, spans: Spans, sideways: Sideways, with_springs: bool) -> Array:
    """Sideways, for each bar of a plane truss. They are kept with the structure."""
    from ..core.structure.outline import outline_joints  # which needs scipy

    model = structure.model
    joints = sideways.joints[np.isinf(sideways.stiffness) | with_springs]
    held = np.concatenate([joints, model.holds.node, model.stops.node])
    key = b"|".join(each.tobytes() for each in (held, spans.length, np.float64(sideways.spacing)))
    if key not in structure.lengths:
        between = _between(structure, held) if len(joints) or not sideways.spacing else None
        if sideways.spacing:
            chords = outline_joints(structure)
            spaced = np.maximum(_between(structure, np.concatenate([held, chords])), spans.length)
            for line in (line for line in _chords(structure) if len(line.bars) > 1):
                bars = line.bars[np.isin(model.bars[line.bars], chords).all(axis=1)]
                spaced[bars] = np.maximum(spaced[bars], min(sideways.spacing, line.places[-1]))
            between = spaced if between is None else np.minimum(spaced, between)
        assert between is not None
        structure.lengths = dict(list(structure.lengths.items())[-5:]) | {key: between}
    return structure.lengths[key]


def _chords(structure: Structure) -> list[Line]:
    from ..core.structure.runs import lines_through

    if structure.chords is None:
        structure.chords = lines_through(
            structure.model, structure.directions, np.arange(len(structure.model.nodes)), CHORD_KINK
        )
    return structure.chords


def _between(structure: Structure, held: Array) -> Array:
    """A web is held at its ends by the chords, once those are."""
    model = structure.model
    is_held = np.isin(np.arange(len(model.nodes)), held)
    steady, between = is_held.copy(), _single(norm(end_differences(model.nodes, model.bars)))
    waiting = [line for line in _chords(structure) if len(line.bars) > 1]
    while waiting:
        later, before = [], steady.sum()
        for line in waiting:
            own = is_held[line.joints]
            own[[0, -1]] = steady[line.joints[[0, -1]]]
            _divide(between, line, own)
            if own.sum() > 1:
                steady[line.joints[1:-1]] = True
            later += [] if own[0] and own[-1] else [line]
        if steady.sum() == before:
            break
        waiting = later
    return between.length


def chord_joints(structure: Structure, bars: Array) -> Array:
    """Of the chords, or other lines, that these bars are part of."""
    is_named = np.isin(np.arange(len(structure.model.bars)), bars)
    lines = [line.joints for line in _chords(structure) if is_named[line.bars].any()]
    return np.unique(np.concatenate([np.zeros(0, int), *lines]))
