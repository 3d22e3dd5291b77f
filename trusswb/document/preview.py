"""Solving the trusses that an edited object belongs to, without recomputing the document.

Each object is recomputed by itself and stays touched, so the next recompute still reaches all that depends on it.
The verdict is left pending, for the worker.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter

from . import analysis
from .host import schemas
from .host.progress_bar import without_dialogs
from .host.types import DocumentObject, TrussObject


@contextmanager
def editing(edited: DocumentObject) -> Iterator[None]:
    """Nobody is told that the results are out of date, if new ones follow at once."""
    lives = [analysis.live_of(truss) for truss in _trusses_of(edited)]
    for live in lives:
        live.is_edited = True
    try:
        yield
        update(edited)
    finally:
        for live in lives:
            live.is_edited = False
            analysis.current(live.truss)


def _trusses_of(edited: DocumentObject) -> list[TrussObject]:
    return [obj for obj in (edited, *edited.InListRecursive) if schemas.type_of(obj) == "Truss"]


def update(edited: DocumentObject) -> None:
    if edited.Document.RecomputesFrozen:
        return
    with without_dialogs():
        for obj in _outdated(_trusses_of(edited) or [edited]):
            if schemas.type_of(obj) == "Truss":
                _solve(obj)
            else:
                obj.recompute()


def _outdated(wanted: list[DocumentObject]) -> list[DocumentObject]:
    """What is touched or depends on something touched, with the inputs of each before it."""
    inputs = {obj: obj.OutList for last in wanted for obj in (last, *last.OutListRecursive)}
    try:
        ordered = list(TopologicalSorter(inputs).static_order())
    except CycleError:  # the recompute reports it
        return []
    outdated: dict[DocumentObject, None] = {}
    for obj in ordered:
        if "Touched" in obj.State or any(each in outdated for each in inputs[obj]):
            outdated[obj] = None
    return list(outdated)


def _solve(truss: TrussObject) -> None:
    live = analysis.live_of(truss)
    live.is_previewed = True
    try:
        truss.recompute()
    finally:
        live.is_previewed = False
