"""The range within which the rules for welded tubes hold. Outside it, only a lightly loaded joint can pass."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from .braced_faces import ALL, LEFT, RIGHT, BracedFaces
from .tube import ROUNDING

LEAST_ANGLE = np.radians(29.5)  # EN 1993-1-8 7.1.2 (3), less rounding
FLATTEST, THINNEST = np.radians(15), 1.5  # below which the bound's welds cannot be relied on
NOT_TUBES = marked("not checked: not all bars here are steel tubes. Use another kind of connection")
STEPPED = marked("not checked: the chord changes its outer size here. Keep one size, and vary the wall")
TOO_STRONG = marked("not checked: the steel is stronger than the rules for joints cover")


class Limit(NamedTuple):
    reason: str
    is_broken: Array
    stops_building: bool = False  # as opposed to merely leaving the rules
    has_bound: bool = False  # `BracedFaces.bound` holds beyond it


def _beyond(value: Array, low: Array | float, high: Array | float) -> Array:
    return (value < low / ROUNDING) | (value > high * ROUNDING)


def limits_of(braced: BracedFaces) -> Iterator[Limit]:
    """The gravest first."""
    chord, brace, faces, sides = braced.chord, braced.brace, braced.faces, braced.sides
    allowed = braced.code.tube_range
    yield Limit(NOT_TUBES, ~brace.is_steel_tube | ~sides.is_steel_tube.all(axis=-1, keepdims=True))
    yield Limit(
        marked("not checked: a brace is wider than its chord. Use a narrower brace or a wider chord"),
        brace.b > chord.b * ROUNDING,
        True,
    )
    yield Limit(
        STEPPED, (np.abs(np.diff(sides.b)) + np.abs(np.diff(sides.h)) > 0.5) | (np.diff(sides.roundness) != 0), True
    )
    yield Limit(
        marked("not checked: no rule covers so many braces. Use a gusset plate"), faces.is_crowded[:, None], True
    )
    is_mixed = (chord.is_round & ~brace.is_round) | (
        ~chord.is_round & brace.is_round & (not allowed.takes_round_on_box)
    )
    yield Limit(marked("not checked: no rule covers this shape of brace on this shape of chord"), is_mixed, True)
    yield Limit(TOO_STRONG, np.maximum(chord.fy, brace.fy) > allowed.strongest * ROUNDING)
    yield from _of_planes(braced)
    for limit in (*_of_angles(braced), *_of_gaps(braced), *_of_walls(braced), *_of_widths(braced)):
        yield limit._replace(has_bound=True)


def _of_angles(braced: BracedFaces) -> Iterator[Limit]:
    faces = braced.faces
    is_sharp = np.sin(faces.angle) < np.sin(LEAST_ANGLE)
    is_sharp[:, RIGHT] |= braced.is_pair & (np.diff(faces.angle) < LEAST_ANGLE)
    yield Limit(marked("not checked: two bars meet at less than 30°. Open the angle, or use a gusset plate"), is_sharp)


def _of_planes(braced: BracedFaces) -> Iterator[Limit]:
    faces, chord = braced.faces, braced.chord
    is_double, apart = (faces.beside >= 0)[:, None], np.degrees(faces.apart)[:, None]
    is_askew = ~chord.is_round & (
        (is_double & (apart < 85)) | ((np.abs(braced.chord_tilt[:, :1] - 0.5) < 0.41) & (chord.b != chord.h))
    )
    yield Limit(
        marked("not checked: the planes of the braces must be 60° to 90° apart"), is_double & _beyond(apart, 60, 90)
    )
    yield Limit(
        marked("not checked: the braces do not stand square on a face of the chord. Use a round chord"), is_askew
    )


def _of_gaps(braced: BracedFaces) -> Iterator[Limit]:
    chord, upper, lower, overlaps = braced.chord, braced.upper, braced.lower, braced.overlaps
    allowed = braced.code.tube_range
    walls = braced.brace.t[ALL, LEFT] + braced.brace.t[ALL, RIGHT]
    is_tight = braced.is_pair & np.where(overlaps, braced.overlap < 0.25 / ROUNDING, braced.gaps < walls / ROUNDING)
    yield Limit(
        marked("not checked: the braces leave no room to weld, and overlap by less than 25%. Set a Gap"), is_tight, True
    )
    is_deep = overlaps & (
        (braced.overlap > braced.most_overlap * ROUNDING)
        | ((upper.h < upper.b) | (lower.h < lower.b)) & (not allowed.takes_flat_overlaps)
    )
    yield Limit(marked("not checked: so large or so flat an overlap may shear off the chord. Set a Gap"), is_deep)
    is_close = (
        (braced.gap > 0) & (braced.gap < 0.5 * (1 - braced.mean_beta) * chord.b / ROUNDING) & (braced.k_share > 0)
    )
    yield Limit(
        marked("not checked: the gap is under 0.5·(1 − β) of the chord's width. Set a larger Gap"),
        ~chord.is_round & is_close,
    )
    is_unequal = (~chord.is_round & (upper.b < 0.75 * lower.b / ROUNDING)) | (
        (upper.t > lower.t * ROUNDING) & (not allowed.takes_thicker_on_top)
    )
    yield Limit(
        marked("not checked: overlapping braces are too unlike. Make them more nearly one size"), overlaps & is_unequal
    )
    yield Limit(
        marked("not checked: the eccentricity is beyond what the rule allows. Set a smaller Gap"),
        braced.is_far_off & (not allowed.takes_any_eccentricity),
    )


def _of_walls(braced: BracedFaces) -> Iterator[Limit]:
    chord, brace, code, allowed = braced.chord, braced.brace, braced.code, braced.code.tube_range
    is_outside = (np.minimum(chord.t, brace.t) < allowed.walls[0] / ROUNDING) | (chord.t > allowed.walls[1])
    yield Limit(marked("not checked: walls must be 2.5 to 25 mm (0.1 to 1 in) thick"), is_outside)

    is_crossed, is_pushed = braced.is_x & (braced.k_share < 1) & (braced.force != 0), braced.force < 0
    of_box = np.where(braced.is_overlapped, allowed.box_when_overlapped, 35)
    most = np.where(chord.is_round, np.where(is_crossed, 40, 50), of_box)
    is_compact = code.is_chord_compact(chord, braced.chord_force.min(axis=-1, keepdims=True) < 0)
    is_thin = (chord.slenderness > most * ROUNDING) | ~is_compact
    yield Limit(marked("not checked: the chord's wall is too thin for its size. Use a thicker one"), is_thin)
    yield Limit(
        marked("not checked: a round chord must be at least 10 walls wide"),
        chord.is_round & (chord.slenderness < allowed.stockiest_round / ROUNDING),
    )

    is_compact = code.is_brace_compact(chord, brace, braced.is_overlapped)
    is_thin = (brace.slenderness > np.where(brace.is_round, 50, 35) * ROUNDING) | (is_pushed & ~is_compact)
    yield Limit(marked("not checked: a brace's wall is too thin for its size. Use a thicker one"), is_thin)


def _of_widths(braced: BracedFaces) -> Iterator[Limit]:
    chord, brace, allowed = braced.chord, braced.brace, braced.code.tube_range
    has_gap, beta = (braced.k_share > 0) & ~braced.is_overlapped & ~braced.is_two_ys, brace.b / chord.b
    on_box = np.where(brace.is_round, 0.4, np.where(has_gap, np.maximum(0.35, 0.1 + 0.01 * chord.b / chord.t), 0.25))
    least = np.where(chord.is_round, np.where(has_gap, allowed.narrowest_in_gap, 0.2), on_box)
    yield Limit(marked("not checked: a brace is too narrow for its chord. Use a wider one"), beta < least / ROUNDING)
    yield Limit(
        marked("not checked: a round brace may be at most 0.8 of a rectangular chord's width"),
        ~chord.is_round & brace.is_round & (beta > 0.8 * ROUNDING),
    )
    yield Limit(
        marked("not checked: a tube is more than twice as deep as wide"),
        _beyond(brace.h / brace.b, 0.5, 2) | _beyond(chord.h / chord.b, 0.5, 2),
    )
    if allowed.smaller_brace:
        widest = np.where(braced.present, brace.b, 0).max(axis=-1, keepdims=True)
        is_small = (
            ~chord.is_round & has_gap & (brace.b == brace.h) & (brace.b < allowed.smaller_brace * widest / ROUNDING)
        )
        yield Limit(marked("not checked: the smaller brace is under 0.63 of the larger"), is_small)


def _of_the_bound(braced: BracedFaces) -> Array:
    """Where not even the bound holds. The walls are those that the second generation of EN 1993-1-8 allows."""
    chord, brace = braced.chord, braced.brace
    is_thin = (np.minimum(chord.t, brace.t) < THINNEST / ROUNDING) | (
        np.maximum(chord.slenderness, brace.slenderness) > 50
    )
    return is_thin | (np.sin(braced.faces.angle) < np.sin(FLATTEST)) | (braced.bound > 1)


class Broken(NamedTuple):
    """Arrays are (designs, faces)."""

    gravest: Array  # the index of the limit that bars a verdict, or the number of limits
    is_bounded: Array  # it breaks some, but passes by the bound
    limits: list[Limit]


def first_broken(braced: BracedFaces) -> Broken:
    def of_faces(broken: Array) -> Array:
        broken = (broken & braced.present if broken.shape[-1] == braced.present.shape[-1] else broken).any(axis=-1)
        return np.broadcast_to(broken.any(axis=1) if broken.ndim == 3 else broken, braced.chord.b[:, 0, :, 0].shape)

    limits = list(limits_of(braced))
    found = np.array([of_faces(limit.is_broken) for limit in limits])
    is_bounded = found.any(axis=0) & ~found[[not limit.has_bound for limit in limits]].any(axis=0)
    if is_bounded.any():
        is_bounded &= ~of_faces(_of_the_bound(braced))
    return Broken(np.argmax([*(found & ~is_bounded), np.ones_like(found[0])], axis=0), is_bounded, limits)
