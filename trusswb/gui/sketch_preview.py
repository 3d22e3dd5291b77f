"""Forces that follow the hand in the Sketcher.

During a drag the sketch object does not change, and Python cannot reach the solver's geometry. The points that the
Sketcher draws can be read from its scene graph, though. They are single precision, so the result is only a preview.
"""

from dataclasses import dataclass, field

import numpy as np
from pivy import coin

from ..document import analysis
from ..document.evaluator import Evaluator
from ..document.host.sketcher import POINT_NODES, rows_among_drawn
from ..document.host.types import SketchObject, TrussObject, Value
from ..document.references.drawings import Drawing
from ..document.references.sources import Sources, is_sketch
from ..numerics.arrays import Array
from .overlay.overlay import Overlay

MOST_LINES = 3000


@dataclass
class _Edit:
    drawing: Drawing
    rows: Array | None = None  # of each line's ends among the drawn points
    at_rest: Array | None = None
    shown: Array | None = None
    drawn: int = 0  # the id of the points as last read: Coin gives a node a new one with each change


@dataclass
class SketchPreview:
    edits: dict[Overlay, _Edit] = field(default_factory=dict)
    evaluator: Evaluator = field(default_factory=lambda: Evaluator(moves_picks=False))

    def forget(self, overlay: Overlay) -> None:
        if overlay in self.edits:
            self.edits[overlay].shown = None

    def update(self, overlay: Overlay) -> bool:
        """Returns whether the overlay has something new to draw."""
        truss, edited = overlay.truss, overlay.view.Document.getInEdit()
        sketch: Value = edited.Object if edited is not None and hasattr(edited, "Object") else None
        upstream = analysis.live_of(truss).upstream.values() if sketch is not None and is_sketch(sketch) else ()
        editing = any(obj is sketch for obj in upstream)
        changed, overlay.behind_sketch = editing != overlay.behind_sketch, editing
        node = next(filter(None, map(coin.SoNode.getByName, POINT_NODES)), None) if editing else None
        edit, drawn = self.edits.get(overlay), node.getNodeId() if node is not None else 0
        if edit and edit.shown is not None and drawn and drawn == edit.drawn and not truss.Document.RecomputesFrozen:
            return changed
        if not editing or truss.Document.RecomputesFrozen or not _is_direct(truss, sketch):
            self.edits.pop(overlay, None)
            return self._end(overlay) or changed

        sources = Sources(truss)
        source = sources[sketch]
        if edit is None or edit.drawing is not source.drawing:
            edit = self.edits[overlay] = _Edit(source.drawing)
        if len(source.drawing.lines) > MOST_LINES:
            return changed
        lines, edit.drawn = _lines_on_screen(node, edit), drawn
        if edit.shown is not None and np.array_equal(lines, edit.shown):
            return changed
        edit.shown = lines
        if lines is source.drawing.lines and not analysis.live_of(truss).is_stale:
            return self._end(overlay) or changed
        if lines is not source.drawing.lines:
            sources[sketch] = source.as_if(lines)
        overlay.outcome, overlay.is_preview = self.evaluator.evaluate(truss, sources, with_verdict=False), True
        return True

    @staticmethod
    def _end(overlay: Overlay) -> bool:
        was, overlay.is_preview = overlay.is_preview, False
        if was:
            overlay.outcome = analysis.current(overlay.truss)
        return was


def _is_direct(truss: TrussObject, sketch: SketchObject) -> bool:
    """Whether reading the sketch is enough: nothing else between it and the truss would have to recompute."""
    if not sketch.isValid():
        return False
    ours = {truss, *truss.Items}
    for obj in (truss, *truss.OutListRecursive):
        follows = obj is not sketch and sketch in obj.OutListRecursive
        if obj in ours and any(sketch.Name in text or sketch.Label in text for _, text in obj.ExpressionEngine):
            return False
        if obj is not sketch and (
            not obj.isValid() or (obj not in ours and follows) or (obj is not truss and analysis.is_waiting(obj))
        ):
            return False
    return True


def _lines_on_screen(node: coin.SoCoordinate3 | None, edit: _Edit) -> Array:
    """The sketch's own lines unless the Sketcher draws them elsewhere."""
    stored = edit.drawing.lines
    if node is None or not len(stored):
        return stored
    points = np.array(list(map(coin.SbVec3f.getValue, node.point.getValues()))).reshape(-1, 3)[:, :2]
    if edit.rows is None or edit.at_rest is None or len(points) != len(edit.at_rest):
        edit.rows, edit.at_rest = rows_among_drawn(stored, points), points
    if edit.rows is None or np.array_equal(points, edit.at_rest):
        return stored
    lines = stored.copy()
    lines[:, :, :2] = points[edit.rows]
    return lines
