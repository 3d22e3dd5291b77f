"""Buckling or snapping through of the truss as a whole."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...numerics.arrays import norm
from ...text import marked, tr
from ..rules.member import Line
from ..stability.state import Stability
from .basis import Basis
from .finding import Finding, Remedy

WHOLE_TRUSS = marked("Whole truss")
HOPELESS = 100.0  # the utilisation of a bar that falls under any load


def findings(basis: Basis) -> Iterator[Finding]:
    for rank, stability in enumerate(unstable_states(basis)):
        yield _finding(basis, stability, is_first=not rank)


def unstable_states(basis: Basis) -> list[Stability]:
    """The one that fails first leads."""
    return sorted((each for each in basis.stabilities if each.shape is not None), key=lambda each: each.limit)


def _finding(basis: Basis, stability: Stability, is_first: bool) -> Finding:
    assert stability.shape is not None
    joint, least = np.array([norm(stability.shape).argmax()]), basis.margin / HOPELESS
    place = basis.model.name_joints(joint)
    if stability.is_sideways:
        words = tr("Fails as a whole: under {name} it falls over. Nothing holds {joint} sideways.")
    elif norm(stability.shape).max() < 0.2:  # the joints stay where they are
        words, place = (
            tr("Buckles between joints at {factor:.3g} times {name}, in {joint}."),
            basis.model.name_bars(stability.pushing),
        )
    elif stability.limit > least:
        words = tr(
            "Fails as a whole: it buckles or snaps through at {factor:.3g} times {name}, most of all at {joint}."
        )
    else:
        words = tr("Fails as a whole: under {name} it falls over, since nothing holds {joint}.")
    sentence = words.format(factor=stability.limit, name=stability.results.name, joint=place)
    return Finding(
        WHOLE_TRUSS,
        sentence if is_first else "",
        bars=stability.pushing,
        utilisation=basis.margin / max(stability.limit, least),
        mode=WHOLE_TRUSS,
        combination=stability.results.name,
        working=lambda bar: [Line(tr(WHOLE_TRUSS), tr("Limit factor, with an imperfection"), stability.limit, "")],
        remedy=Remedy(tr("Hold it sideways"), "sideways", joint)
        if stability.is_sideways
        else Remedy(tr("Show how it buckles"), "buckling", joint),
        weak=stability.yielding if is_first else np.zeros(0, int),
    )
