"""The current outcome of each truss, and the rule that an outdated one is never handed out.

Results are not saved. A truss is evaluated again when its document opens, so a file cannot hold stale ones.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

import FreeCAD

from ..core import ModelError, Results
from ..design.checks import Checks
from ..report.study import Study
from ..text import tr
from .evaluator import Evaluator
from .host import schemas
from .host.containers import containers_of
from .host.types import DocumentObject, TrussObject
from .items.truss import TRUSS
from .outcome import Outcome
from .references.sources import ObjectKey, Sources, key_of


@dataclass(eq=False)
class Live:
    truss: TrussObject
    evaluator: Evaluator = field(default_factory=Evaluator)
    outcome: Outcome = field(default_factory=lambda: Outcome(""))
    upstream: dict[ObjectKey, DocumentObject] = field(default_factory=dict)
    containers: set[ObjectKey] = field(default_factory=set)
    is_stale: bool = True
    is_due: bool = False  # opened, but what was saved with it belongs to other inputs or an earlier release
    is_previewed: bool = False  # its inputs have just been recomputed, though they are still touched
    is_edited: bool = False  # and a preview follows at once
    is_published: bool = False  # whether properties, sheets and views already show `outcome`


lives: dict[ObjectKey, Live] = {}
listeners: list[Callable[[DocumentObject, Outcome], None]] = []
before_solving: list[Callable[[TrussObject], None]] = []


def get_results(truss: TrussObject, name: str | None = None) -> Results | None:
    """The results of the `truss`, or None while there is no valid answer.

    `name` is a case or combination; by default, the first combination.
    """
    study = current(truss).study
    if study is None or name is None:
        return study.results if study else None
    solution = study.results.solution
    if name not in solution.solved and name not in solution.model.cases:
        raise KeyError(f"{name!r} is none of {list(solution.solved)}")
    return solution.solved.get(name)


def get_checks(truss: TrussObject) -> Checks | None:
    """The checks of the `truss` over all combinations, or None while there is no valid answer."""
    study = current(truss).study
    return study.checks if study else None


def require_study(truss: TrussObject) -> Study:
    outcome = current(truss)
    if outcome.study is None:
        raise ModelError(tr("{label} has no result. {status}").format(label=truss.Label, status=outcome.status))
    return outcome.study


def current(truss: TrussObject) -> Outcome:
    try:
        is_truss, exists = schemas.type_of(truss) == "Truss", truss.Name is not None
    except (ReferenceError, RuntimeError):
        is_truss, exists = True, False
    if not exists:
        return Outcome(tr("The truss was deleted."))
    if not is_truss:
        raise TypeError(f"{truss.Label} is not a truss")
    live = live_of(truss)
    if not live.is_stale and _failed(live):
        mark_stale(live)
    if not live.is_published:
        publish(live)
    return live.outcome


def live_of(truss: TrussObject) -> Live:
    key = key_of(truss)
    if key not in lives:
        lives[key] = Live(truss)
    return lives[key]


def watch_upstream(live: Live) -> list[DocumentObject]:
    upstream = [live.truss, *live.truss.OutListRecursive]
    for dropped in set(_alive(live)) - set(upstream):
        mark_if_unused(dropped)
    live.upstream = {key_of(obj): obj for obj in upstream}
    live.containers = {key_of(each) for obj in upstream if hasattr(obj, "Placement") for each in containers_of(obj)}
    return upstream


def evaluate(truss: TrussObject, trusted: bool) -> None:
    """`trusted` says that everything upstream is known to be recomputed."""
    live = live_of(truss)
    upstream = watch_upstream(live)
    mark_stale(live)  # which it stays if anything below goes wrong
    for listener in before_solving:
        listener(truss)
    if not (_newer(live) or _failed(live) or (not trusted and any(map(is_waiting, upstream[1:])))):
        live.outcome, live.is_stale = live.evaluator.evaluate(truss, Sources(truss), not live.is_previewed), False
    publish(live)


def adopt(truss: TrussObject, pending: Outcome, judged: Outcome) -> None:
    """The worker's answer, unless the truss has moved on."""
    live = live_of(truss)
    if live.outcome is pending:
        live.outcome = live.evaluator.judged = judged
        publish(live)


def reopen(truss: TrussObject) -> None:
    """While its document is read, nothing can be recomputed. What needs that is left to `finish_opening`."""

    def saved() -> str:
        return (
            f"{truss.Verdict} {truss.MaxUtilisation:.6g} {truss.MaxStress.Value:.6g} {truss.MaxDisplacement.Value:.6g}"
        )

    lives.pop(key_of(truss), None)
    if schemas.is_newer(truss):
        evaluate(truss, trusted=True)
        return
    was_current, before = truss.UpToDate, saved()
    if was_current or not any(obj.ExpressionEngine for obj in (truss, *truss.OutListRecursive)):
        evaluate(truss, trusted=was_current)
    live_of(truss).is_due = not was_current or saved() != before


def finish_opening(document: FreeCAD.Document) -> None:
    for truss in schemas.trusses_in(document):
        live = live_of(truss)
        if live.is_due and not document.Recomputing:
            live.is_due = False
            for obj in (truss, *(obj for obj in truss.OutListRecursive if obj.ExpressionEngine)):
                obj.touch()
            document.recompute([truss, *truss.InListRecursive])
            current(truss)


def mark_if_unused(obj: DocumentObject) -> None:
    if schemas.type_of(obj) in schemas.ITEM_TYPES and not schemas.is_newer(obj) and not schemas.trusses_of(obj):
        schemas.SCHEMAS[obj.TrussType].publish(obj, {"Status": tr("Not used: drag it onto a truss.")})


def mark_stale(live: Live) -> None:
    live.is_published = live.is_published and live.is_stale
    live.is_stale, live.outcome = True, Outcome(live.outcome.status)


def publish(live: Live) -> None:
    truss = live.truss
    if live.is_stale:
        if not live.upstream:  # FreeCAD skipped its first recompute
            watch_upstream(live)
        live.outcome = _why_stale(live)
    outcome, live.is_published = live.outcome, True
    values = outcome.headline_values() | {
        "Status": outcome.status,
        "UpToDate": not (live.is_stale or outcome.is_pending),
    }
    if outcome.assembly:
        values["DownDirection"] = FreeCAD.Vector(*outcome.assembly.down)
        for item in filter(schemas.type_of, truss.Items):
            fault = outcome.assembly.faults.get(item)
            status = tr("Problem: {text}").format(text=fault) if fault else outcome.assembly.statuses.get(item, "")
            schemas.SCHEMAS[item.TrussType].publish(item, {"Status": status})
    TRUSS.publish(truss, values)
    for listener in listeners:
        listener(truss, outcome)


def _alive(live: Live) -> list[DocumentObject]:
    alive = []
    for obj in live.upstream.values():
        try:
            alive += [obj] if obj.Name is not None else []
        except (ReferenceError, RuntimeError):
            continue
    return alive


def _failed(live: Live) -> list[DocumentObject]:
    """When an object fails, FreeCAD skips those that depend on it and leaves them looking up to date."""
    return [
        obj for obj in _alive(live) if not obj.isValid() and (obj is not live.truss or not obj.Document.Recomputing)
    ]


def _newer(live: Live) -> list[DocumentObject]:
    return [obj for obj in _alive(live) if schemas.is_newer(obj)]


def is_waiting(obj: DocumentObject) -> bool:
    """Our own objects are read straight from their properties, so only their expressions can be outdated."""
    return "Touched" in obj.State and (schemas.type_of(obj) in ("", "AddedBar") or bool(obj.ExpressionEngine))


def _why_stale(live: Live) -> Outcome:
    if newer := _newer(live):
        message = tr(
            "{label} was saved by a newer Truss workbench (format version {version}). "
            "It is left unchanged; update the workbench."
        )
        return Outcome(message.format(label=newer[0].Label, version=newer[0].FormatVersion))
    if failed := _failed(live):
        cause = failed[0].getStatusString().strip().splitlines() or [""]
        return Outcome(
            tr("There is no result because {label} failed to recompute: {cause}").format(
                label=failed[0].Label, cause=cause[0]
            )
        )
    if live.truss.Document.RecomputesFrozen:
        return Outcome(tr("Out of date: an input changed while recomputes are switched off."), is_fault=False)
    return Outcome(tr("Out of date: an input changed. Recompute the document."), is_fault=False)
