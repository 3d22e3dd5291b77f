"""Solving the trusses that an edited object belongs to, without recomputing the document.

Each object is recomputed by itself and stays touched, so the next recompute still reaches all that depends on it.
The verdict is left pending, for the worker.
"""

from graphlib import CycleError, TopologicalSorter

from . import analysis
from .host import schemas
from .host.progress_bar import without_dialogs
from .host.types import DocumentObject, TrussObject


def update(edited: DocumentObject) -> None:
    if edited.Document.RecomputesFrozen:
        return
    trusses = [obj for obj in (edited, *edited.InListRecursive) if schemas.type_of(obj) == "Truss"]
    with without_dialogs():
        for obj in _outdated(trusses or [edited]):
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
