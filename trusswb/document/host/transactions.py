"""Undo steps."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD


@contextmanager
def undo_step(document: FreeCAD.Document, name: str) -> Iterator[None]:
    """All changes inside are one step, or none on an error. Inside a step that is already open, they join it."""
    if document.HasPendingTransaction or FreeCAD.getActiveTransaction():
        yield
        return
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        FreeCAD.closeActiveTransaction(True)
        raise
    FreeCAD.closeActiveTransaction()  # unlike commitTransaction, this also ends a step in which nothing changed
