"""Undo steps. Up to 1.1 the application has one open step; in later builds each document has its own."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD


def open_step(document: FreeCAD.Document) -> int:
    """The number of the step that changes to the document would join, or 0."""
    if hasattr(document, "getBookedTransactionID"):
        return int(document.getBookedTransactionID())
    return int((FreeCAD.getActiveTransaction() or ("", 0))[1])


def begin_lasting_step(name: str) -> None:
    """In the active document. It outlives the command that begins it, as that of a panel must."""
    FreeCAD.setActiveTransaction(name, True)


def end_step(document: FreeCAD.Document, abort: bool = False) -> None:
    """Unlike `commitTransaction`, this also ends a step in which nothing changed."""
    FreeCAD.closeActiveTransaction(abort, open_step(document))


@contextmanager
def undo_step(document: FreeCAD.Document, name: str) -> Iterator[None]:
    """All changes inside are one step, or none on an error. Inside a step that is already open, they join it."""
    if document.HasPendingTransaction or open_step(document):
        yield
        return
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        end_step(document, abort=True)
        raise
    end_step(document)
