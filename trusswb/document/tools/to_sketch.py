"""Turning an imported plane truss into a sketch, so that it can be edited."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.errors import ModelError
from ...drawing.wireframe import join_lines
from ...numerics.proximity import default_tolerance
from ...text import tr
from .. import analysis
from ..creation import require_truss
from ..host import schemas
from ..host.sketcher import add_joined_sketch
from ..host.transactions import undo_step
from ..host.types import SketchObject, TrussObject
from ..references.picks import CONNECTION, NODE, Pick, pick_at
from ..references.sources import Sources
from ..references.storage import load_picks, store_picks


def convert_to_sketch(truss: TrussObject) -> SketchObject:
    """Put a sketch in the place of the imported joints and bars of the `truss`, as one undo step. Every item stays."""
    outcome, document = analysis.current(require_truss(truss)), truss.Document
    if [schemas.type_of(obj) for obj in truss.Sources] != ["Network"]:
        raise ModelError(tr("{label} is not an imported truss.").format(label=truss.Label))
    if outcome.assembly is None or outcome.assembly.faults:
        raise ModelError(f"{truss.Label}: {outcome.status}")
    frame, network = outcome.assembly.wireframe, truss.Sources[0]
    if len(frame.span) == 3:
        raise ModelError(tr("{label} is a space truss, and a sketch is flat.").format(label=truss.Label))
    joined = join_lines(frame.nodes[frame.bars], default_tolerance(frame.nodes[frame.bars]), False)
    if (len(joined.nodes), len(joined.bars)) != (len(frame.nodes), len(frame.bars)):
        raise ModelError(
            tr("A sketch would join these bars in another way: some overlap, or joints touch or have no bar.")
        )
    right, up = frame.right_and_up(outcome.assembly.down)
    nodes = frame.nodes / frame.scale
    points = nodes @ np.array([right, up, np.zeros(3)]).T
    with undo_step(document, tr("Convert to sketch")):
        sketch = add_joined_sketch(document, nodes[frame.bars], np.array([right, up]))
        sources = Sources()

        def moved(pick: Pick) -> Pick:
            if pick.source is not network:
                return pick
            joints = {NODE: lambda: pick.anchor[:1], CONNECTION: lambda: frame.bars[pick.anchor[0]]}.get(pick.kind)
            found = pick_at(sources[sketch], points[joints()], role=pick.role) if joints else None
            return found or replace(pick, source=sketch, label=sketch.Label)

        for item in (each for each in truss.Items if hasattr(each, "Anchors")):
            store_picks(item, [moved(pick) for pick in load_picks(item, sources)], sources)
        truss.Sources, truss.JoinCrossings = [sketch], False
        if not network.InList:
            document.removeObject(network.Name)
        document.recompute()
    return sketch
