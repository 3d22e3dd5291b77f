"""Buckling lengths: between the joints that brace a member, in the plane of the truss and sideways."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..numerics.arrays import Array

if TYPE_CHECKING:
    from ..core.structure.runs import Line
    from ..core.structure.unknowns import Structure

CHORD_KINK = 0.45  # radians, up to which a chord goes on through a joint


class Spans(NamedTuple):
    """For each bar."""

    length: Array
    member: Array  # the first bar of its member
    overhangs: Array  # it is in an overhang, or in the span behind one


class Sideways(NamedTuple):
    """Where a plane truss is held out of its plane. With neither, it is taken to be held at every joint."""

    joints: Array = np.zeros(0, int)
    spacing: float = 0.0

    @property
    def is_given(self) -> bool:
        return bool(len(self.joints) or self.spacing)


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
    for line in runs.lines if runs else []:
        assert runs is not None
        unheld = runs.across[line.joints].trace(axis1=1, axis2=2)
        is_held = unheld < (1.5 if len(structure.axes.span) == 1 else 0.5)
        if len(line.bars) > 1:
            _divide(spans, line, is_held & ~np.isin(line.joints, structure.released.unbraced))
    return spans


def sideways_lengths(structure: Structure, spans: Spans, length: Array, sideways: Sideways) -> tuple[Array, Array]:
    """For each bar; and the joints that nothing holds sideways, not even a chord that passes through them."""
    from ..core.structure.runs import lines_through  # which needs scipy

    model = structure.model
    if not sideways.is_given or len(structure.axes.span) == 3:
        return spans.length, np.zeros(0, int)
    lines = lines_through(model, structure.directions, np.arange(len(model.nodes)), CHORD_KINK)
    spaced = np.full(len(length), np.inf)
    for line in lines if sideways.spacing else []:
        spaced[line.bars] = np.maximum(spans.length[line.bars], min(sideways.spacing, line.places[-1]))
    if not len(sideways.joints):
        return spaced, np.zeros(0, int)
    is_held = np.isin(np.arange(len(model.nodes)), np.concatenate([sideways.joints, model.holds.node]))
    steady, between, waiting = is_held.copy(), _single(length), lines
    while waiting:  # a web is held at its ends by the chords, once those are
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
    for line in waiting:  # what is left with two held joints has an overhang
        steady[line.joints] |= is_held[line.joints].sum() > 1
    return np.minimum(spaced, between.length), np.flatnonzero(~steady & (not sideways.spacing))
