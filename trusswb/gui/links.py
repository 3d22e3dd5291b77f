"""What a click on a line of a card does."""

from collections.abc import Callable
from functools import partial

import FreeCADGui

from ..core.bare_truss import JOINT_KINDS, RIGID
from ..core.errors import ModelError, TrussError
from ..document.host.transactions import undo_step
from ..document.references.sources import leaves
from ..document.tools import remedies
from ..text import tr
from . import actions
from .overlay.cards import Link
from .overlay.overlay import Overlay
from .overlay.spots import Spot
from .panels.code_combinations import CodeCombinationsPanel
from .panels.sizing import SizingPanel
from .qt import tell
from .results import dock


def follow(overlay: Overlay, link: Link) -> None:
    try:
        if link.action in SHOWING:
            SHOWING[link.action](overlay, link)
            return
        if FreeCADGui.Control.activeDialog():
            raise ModelError(tr("Close the open task panel first."))
        FreeCADGui.Selection.clearSelection()
        if link.action in OPENING:
            OPENING[link.action](overlay, link)
            return
        with undo_step(overlay.truss.Document, tr("Edit {label}").format(label=overlay.truss.Label)):
            CHANGING[link.action](overlay, link)
            overlay.truss.Document.recompute()
    except TrussError as error:
        tell(str(error))


def _show_spot(overlay: Overlay, link: Link) -> None:
    spot = Spot(link.action, link.rows[0])
    overlay.choose(spot)
    dock.show(overlay).show_check(overlay, spot)


def _open(panel: Callable[..., object], overlay: Overlay, link: Link) -> None:
    FreeCADGui.Control.showDialog(panel(overlay.truss))


Action = Callable[[Overlay, Link], object]
SHOWING: dict[str, Action] = {
    "bar": _show_spot,
    "joint": _show_spot,
    "table": lambda overlay, link: dock.show(overlay).show_table(link.word),
    "buckling": lambda overlay, link: dock.show(overlay).show_table("buckling", 0),
    "unpin": lambda overlay, link: overlay.pin(Spot(link.word, link.rows[0]), False),
    "uncut": lambda overlay, link: overlay.cut(None),
    "baseline": lambda overlay, link: actions.keep_baseline(overlay, not link.word),
    "animate": lambda overlay, link: setattr(overlay.view, "Animate", not overlay.view.Animate),
}
OPENING: dict[str, Action] = {
    "size": partial(_open, SizingPanel),
    "combinations": partial(_open, CodeCombinationsPanel),
    "connection": lambda overlay, link: actions.new_connection(overlay.truss),
    "sideways": lambda overlay, link: actions.hold_sideways(overlay.truss, link.rows, False),
    "twist": lambda overlay, link: actions.hold_sideways(overlay.truss, link.rows, True),
    "bars": lambda overlay, link: actions.new_bars(overlay.truss),
    "support": lambda overlay, link: actions.new_support(),
    "sketch": lambda overlay, link: leaves(overlay.truss.Sources)[0].ViewObject.doubleClicked(),
}
CHANGING: dict[str, Action] = {
    "confirm": lambda overlay, link: remedies.confirm(overlay.truss, link.word),
    "patterns": lambda overlay, link: setattr(overlay.truss, "LoadPatterns", True),
    "self weight": lambda overlay, link: remedies.add_self_weight(overlay.truss),
    "rigid": lambda overlay, link: setattr(overlay.truss, "Joints", JOINT_KINDS[RIGID]),
    "joints": lambda overlay, link: setattr(overlay.truss, "Joints", link.word),
    "tolerance": lambda overlay, link: setattr(overlay.truss, "JoinTolerance", float(link.word)),
}
