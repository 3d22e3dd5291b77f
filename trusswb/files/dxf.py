"""Plates as a DXF file in millimetres, side by side. It is of release 12, which every cutting program reads."""

from collections.abc import Iterator, Mapping

import numpy as np

from ..design.joints.plates import Plate

APART, LETTERS = 30.0, 12.0


def plates_as_dxf(plates: Mapping[str, Plate]) -> str:
    """By the text that is written under each."""
    pairs: list[tuple[int, object]] = [(0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009")]
    pairs += [(9, "$INSUNITS"), (70, 4), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES")]
    left = 0.0
    for text, plate in plates.items():
        pairs += _entities(plate, text, left)
        left += max(np.ptp(plate.corners[:, 0]), LETTERS * len(text)) + APART
    return "".join(f"{code}\n{value}\n" for code, value in [*pairs, (0, "ENDSEC"), (0, "EOF")])


def _entities(plate: Plate, text: str, left: float) -> Iterator[tuple[int, object]]:
    shift = [left, 0] - plate.corners.min(axis=0)
    yield from [(0, "POLYLINE"), (8, "CUT"), (66, 1), (70, 1), (10, 0.0), (20, 0.0)]
    for x, y in (plate.corners + shift).round(3).tolist():
        yield from [(0, "VERTEX"), (8, "CUT"), (10, x), (20, y)]
    yield from [(0, "SEQEND"), (8, "CUT")]
    for x, y in (plate.holes + shift).round(3).tolist():
        yield from [(0, "CIRCLE"), (8, "HOLES"), (10, x), (20, y), (40, plate.hole_diameter / 2)]
    yield from [(0, "TEXT"), (8, "MARKS"), (10, left), (20, -2 * LETTERS), (40, LETTERS), (1, text)]
