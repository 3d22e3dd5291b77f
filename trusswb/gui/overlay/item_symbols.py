"""Masses, sideways restraints, traffic and influence lines on the canvas."""

from itertools import pairwise, product

import numpy as np

from ...core.traffic.lane import Placement
from ...numerics.arrays import Array, extent
from ...report.influence_lines import InfluenceLine
from .canvas import Canvas
from .glyphs import circle, glyph
from .symbols import Symbols

MASS = glyph([], [circle(0, 0, 8, 14)])
SIDEWAYS = glyph([[(-7, -7), (7, -7), (7, 7), (-7, 7), (-7, -7)]])
WHEEL = glyph([[(0, 0), (0, 8)]], hollow=[circle(0, 14, 6, 12)])
INFLUENCE_HEIGHT = 0.13  # of the size of the truss


def draw_sideways(symbols: Symbols) -> None:
    for obj, joints in symbols.assembly.held_sideways.items():
        if obj.Visibility:
            symbols.canvas.stamp_all(SIDEWAYS, symbols.canvas.places(symbols.nodes[joints], 30), symbols.theme.reaction)


def draw_masses(symbols: Symbols) -> None:
    canvas, colour = symbols.canvas, symbols.theme.load
    for obj, (joints, mass) in symbols.assembly.masses.items():
        if obj.Visibility:
            places = canvas.places(symbols.nodes[joints], 18)
            canvas.stamp_all(MASS, places, colour)
            canvas.label_some(places, symbols.units.text("mass", mass), colour, 0.8 + 0.8j, 14, most=6)


def draw_traffic(symbols: Symbols, placement: Placement | None) -> None:
    """The lane, and the vehicle: where it is placed, or else as wheels at the lane's start."""
    canvas, colour, up = symbols.canvas, symbols.theme.load, -symbols.down
    for obj, traffic in symbols.assembly.traffic.items():
        if not (obj.Visibility and (factor := symbols.factor(traffic.case))):
            continue
        lane, places = symbols.nodes[traffic.lane], traffic.places(symbols.assembly.model.nodes)

        def points_at(along: Array, lane: Array = lane, places: Array = places) -> Array:
            return np.column_stack([np.interp(along, places, column) for column in lane.T])

        if not placement or traffic not in placement:
            for ends in pairwise(lane.tolist()):
                canvas.connect(ends, 8 * up, colour)
            wheels = canvas.places(points_at(places[1] / 2 + traffic.behind))
            canvas.stamp_all(WHEEL, wheels, colour, up)
            canvas.label_some(wheels or canvas.places(lane), obj.Label, colour, up, 26, most=1)
            continue
        position = placement[traffic]
        for start, stop in position.covered:
            stretch = points_at(np.unique(np.clip(places, start, stop))).tolist()
            for ends, lift in product(pairwise(stretch), (7, 9, 11)):
                canvas.connect(ends, lift * up, colour)
        for along, axle in zip(position.axle_places(traffic), factor * traffic.axles, strict=True):
            if axle and -1e-6 <= along <= places[-1] + 1e-6:
                wheels = canvas.places(points_at(np.array([along])))
                canvas.stamp_all(WHEEL, wheels, colour, up)
                canvas.label_some(wheels, symbols.units.text("force", axle), colour, up, 26, most=1)


def draw_influence(canvas: Canvas, nodes: Array, lines: list[InfluenceLine]) -> None:
    """Tension, or a reaction against the load, is drawn on the side that the load comes from."""
    for traffic, _, values in lines:
        lane, height = nodes[traffic.lane], INFLUENCE_HEIGHT * extent(nodes) / max(np.abs(values).max(), 1e-6)
        tips = (lane - height * values[:, None] * traffic.direction).tolist()
        for ends in (*pairwise(tips), *list(zip(lane.tolist(), tips, strict=True))[:: len(lane) // 40 + 1]):
            canvas.connect(ends, 0j, canvas.theme.reaction)
