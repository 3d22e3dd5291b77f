"""What New truss asks about a drawing that it cannot take as it is."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import FreeCAD
import numpy as np

from .. import measures
from ..document import analysis
from ..document.host import schemas
from ..document.host.transactions import undo_step
from ..document.host.types import TrussObject
from ..document.items.bar_set.properties import value_of
from ..document.references.sources import Sources, leaves
from ..document.references.wireframes import likely_units
from ..document.tools.layers import add_layer_sets, layers_of
from ..numerics.arrays import end_differences, norm
from ..text import listed, tr
from .qt import QtCore, QtWidgets, message_box

Offer = tuple[str, dict[str, Callable[[], object]]]  # the question, and what each answer does


def make_offers(truss: TrussObject, then: Callable[[], None]) -> None:
    """One question after another. None of them stops FreeCAD, and each answer is an undo step."""
    waiting = [_chords, _unit, _layers]

    def answered(action: Callable[[], object] | None) -> None:
        if truss not in schemas.trusses_in(FreeCAD.ActiveDocument):
            return
        if action is not None:
            with undo_step(truss.Document, tr("Edit {label}").format(label=truss.Label)):
                action()
                truss.Document.recompute()
            then()
        while waiting:
            if offer := waiting.pop(0)(truss):
                _ask(*offer, answered)
                return

    answered(None)


def _ask(
    text: str, answers: dict[str, Callable[[], object]], answered: Callable[[Callable[[], object] | None], None]
) -> None:
    box = message_box(text, QtWidgets.QMessageBox.Question)
    buttons = [box.addButton(answer, QtWidgets.QMessageBox.AcceptRole) for answer in answers]
    box.addButton(tr("Leave as it is"), QtWidgets.QMessageBox.RejectRole)
    box.setDefaultButton(buttons[0])
    actions = dict(zip(buttons, answers.values(), strict=True))
    box.buttonClicked.connect(lambda pressed: QtCore.QTimer.singleShot(0, partial(answered, actions.get(pressed))))
    box.open()


def _chords(truss: TrussObject) -> Offer | None:
    sources = Sources()
    if not any(sources[obj].drawing.curves for obj in leaves(truss.Sources)):
        return None
    return tr("The drawing has curves, and bars are straight. What is to become of them?"), {
        tr("Straight bars between joints"): partial(setattr, truss, "CurvesAsChords", True),
        tr("Leave them out"): partial(setattr, truss, "IgnoreCurves", True),
    }


def _unit(truss: TrussObject) -> Offer | None:
    wireframe = analysis.current(truss).wireframe
    if wireframe is None:
        return None
    usual = float(np.median(norm(end_differences(wireframe.nodes, wireframe.bars))))
    if usual >= value_of(None, "Diameter"):
        return None
    likely = likely_units(wireframe)
    text = tr("The bars are only about {length} long, so the drawing is probably in {unit}. Which unit is it in?")
    return text.format(length=measures.length(usual), unit=likely[0]), {
        unit: partial(setattr, truss, "DrawingUnit", unit) for unit in likely
    }


def _layers(truss: TrussObject) -> Offer | None:
    names = list(layers_of(truss))
    text = tr("The drawing has the layers or groups {names}. Each can get a bar set, for a section of its own.")
    return (text.format(names=listed(names)), {tr("Make bar sets"): partial(add_layer_sets, truss)}) if names else None
