"""The picks of a bar set, support or load: kept in its properties, and followed by the sources' trackers.

FreeCAD's own links to sub-elements are not used. 0.20 moves them to other edges in silence,
and 1.0 drops them when a line is drawn again.
"""

from __future__ import annotations

import json
import uuid
from contextlib import suppress
from dataclasses import replace

import FreeCAD
import Part

from ... import measures
from ...core import ModelError
from ...drawing.anchor_records import from_record, to_record
from ...numerics.arrays import norm
from ...text import tr
from ..host import schemas
from ..host.types import DocumentObject, Reference, References, Value
from .parts import as_parts, points_of_part
from .picks import JOINT, LINE, MAIN, PART, Pick, make_picks
from .scope import ALONG, PICKED
from .sources import Sources, key_of

MOST_LISTED = 50


def get_references(obj: DocumentObject) -> list[Reference]:
    """What `obj`, such as a bar set or load, refers to, under today's element names. Lost references are left out."""
    sources, found = Sources(), []
    for pick in load_picks(obj, sources):
        if pick.role == MAIN and not pick.is_lost:
            found += [(pick.source, name) for name in element_names(pick, sources)]
    return found


def set_references(obj: DocumentObject, references: References) -> None:
    """Let `obj`, such as a bar set or load, act on these `references`: objects, or pairs such as (sketch, "Edge3")."""
    replace_picks(obj, MAIN, make_picks(references))


def replace_picks(obj: DocumentObject, role: str, picks: list[Pick]) -> None:
    sources = Sources()
    try:
        others = [pick for pick in load_picks(obj, sources) if pick.role != role]
    except ModelError:
        others = []
    store_picks(obj, picks + others, sources)


def element_names(pick: Pick, sources: Sources) -> list[str]:
    kind = pick.anchor if pick.kind == PART else pick.kind
    if not pick.is_tracked and not (pick.kind == PART and kind):
        return [pick.name]
    shape, source = Part.getShape(pick.source), sources[pick.source]
    places = [tuple(shape.Placement.inverse().multVec(point)) for point in _middles(shape, kind)]
    if pick.kind == PART:
        wanted = list(points_of_part(pick.source, pick.name, kind, sources))
    else:
        lines = source.tracker.settle().lines
        wanted = [pick.anchor.point] if kind == JOINT else [lines[piece.line].mean(axis=0) for piece in pick.anchor]
    element = "Vertex" if kind == JOINT else "Edge"
    return [
        f"{element}{norm(source.to_world(places) - source.to_world(point)).argmin() + 1}" for point in wanted if places
    ]


def _middles(shape: Part.Shape, kind: str) -> list[Value]:
    return [vertex.Point for vertex in shape.Vertexes] if kind == JOINT else [edge.CenterOfMass for edge in shape.Edges]


def describe(pick: Pick, sources: Sources) -> str:
    if pick.source is None:
        return tr("{what} of the deleted object {label}").format(what=pick.name or tr("all"), label=pick.label)
    if not pick.is_tracked:
        return f"{pick.source.Label}: {pick.name or tr('all')}"
    points = pick.points(sources)
    words = tr("the joint at {start}") if pick.kind == JOINT else tr("the line from {start} to {end}")
    return f"{pick.source.Label}: " + words.format(start=measures.place(points[0]), end=measures.place(points[-1]))


def load_picks(obj: DocumentObject, sources: Sources) -> list[Pick]:
    if not obj.Anchors:
        return []
    try:
        return _load(obj, json.loads(obj.Anchors), sources)
    except ModelError:
        raise
    except (ValueError, KeyError, TypeError, IndexError, AttributeError) as error:
        raise ModelError(tr("its stored references cannot be read. Double-click it and pick again.")) from error


def _objects(obj: DocumentObject, stored: dict[str, Value]) -> list[Value]:
    """Deleting an object takes it out of the link list; pasting renames all but keeps their order."""
    linked = obj.Objects
    if len(linked) == len(stored["objects"]):
        return list(linked)
    by_name: dict[str, Value] = {each.Name: each for each in linked}
    return [by_name.get(entry["name"]) for entry in stored["objects"]]


def _load(obj: DocumentObject, stored: dict[str, Value], sources: Sources) -> list[Pick]:
    objects, records = _objects(obj, stored), stored["picks"]
    picks = [
        Pick(
            objects[each["object"]],
            str(stored["objects"][each["object"]]["label"]),
            each["kind"],
            str(each["name"]),
            each["anchor"],
            each["role"],
        )
        for each in records
    ]
    for index, rows in _tracked_rows(picks, [each["object"] for each in records]).items():
        tracker, key = sources[objects[index]].tracker, (key_of(obj), f"{stored['id']}/{index}")
        if key not in tracker.lists:
            now = tracker.settle()
            same = now.pattern == stored["objects"][index].get("pattern")
            tracker.register(*key, tuple((from_record(picks[row].anchor, now, same), False) for row in rows))
        tracker.lists[key] = tuple(
            (anchor, _is_loose(obj, picks[row])) for row, (anchor, _) in zip(rows, tracker.lists[key], strict=True)
        )
        for row, (anchor, _) in zip(rows, tracker.lists[key], strict=True):
            picks[row] = replace(picks[row], anchor=anchor)
    return picks


def _is_loose(obj: DocumentObject, pick: Pick) -> bool:
    return pick.kind == LINE and (obj.Rule == ALONG or pick.role != MAIN)


def _tracked_rows(picks: list[Pick], owners: list[int]) -> dict[int, list[int]]:
    rows: dict[int, list[int]] = {}
    for row, (pick, owner) in enumerate(zip(picks, owners, strict=True)):
        if pick.is_tracked:
            rows.setdefault(owner, []).append(row)
    return rows


def store_picks(obj: DocumentObject, picks: list[Pick], sources: Sources) -> None:
    """Make these the object's picks. The list gets a new id, so that undo finds the old one still followed."""
    if obj.Rule == PICKED:
        picks = as_parts(picks, sources)
    owners = list(dict.fromkeys(pick.source or pick.label for pick in picks))
    number = {owner: at for at, owner in enumerate(owners)}
    indices = [number[pick.source or pick.label] for pick in picks]
    stored: dict[str, Value] = {
        "id": uuid.uuid4().hex[:12],
        "objects": [{"name": "", "label": owner} for owner in owners],
        "picks": [
            {"object": index, "kind": pick.kind, "name": pick.name, "role": pick.role, "anchor": pick.anchor}
            for index, pick in zip(indices, picks, strict=True)
        ],
    }
    for index, rows in _tracked_rows(picks, indices).items():
        anchors = tuple((picks[row].anchor, _is_loose(obj, picks[row])) for row in rows)
        sources[picks[rows[0]].source].tracker.register(key_of(obj), f"{stored['id']}/{index}", anchors)
    obj.Objects = [owner for owner in owners if not isinstance(owner, str)]
    _write(obj, stored, picks, sources)
    obj.touch()


def refresh_record(obj: DocumentObject, sources: Sources) -> None:
    """Bring the stored places up to date, for saving and copying."""
    if getattr(obj, "Anchors", "") and not schemas.is_newer(obj):
        with suppress(ModelError):  # the truss meets the same fault, and reports it
            picks = load_picks(obj, sources)
            _write(obj, json.loads(obj.Anchors), picks, sources)


def refresh_records(document: FreeCAD.Document) -> None:
    sources = Sources()
    for obj in filter(
        schemas.type_of, document.findObjects("App::FeaturePython") + document.findObjects("Part::FeaturePython")
    ):
        refresh_record(obj, sources)


def _write(obj: DocumentObject, stored: dict[str, Value], picks: list[Pick], sources: Sources) -> None:
    for record, pick in zip(stored["picks"], picks, strict=True):
        if pick.source is None:
            continue
        entry = stored["objects"][record["object"]]
        entry |= {"name": pick.source.Name, "label": pick.source.Label}
        if pick.is_tracked:
            now = sources[pick.source].tracker.settle()
            entry["pattern"], record["anchor"] = now.pattern, to_record(pick.anchor, now)
    lines = [describe(pick, sources) + (tr(" (lost)") if pick.is_lost else "") for pick in picks[:MOST_LISTED]]
    lines += [tr("{count} more").format(count=len(picks) - MOST_LISTED)] * (len(picks) > MOST_LISTED)
    schemas.SCHEMAS[obj.TrussType].publish(
        obj, {"Anchors": json.dumps(stored, separators=(",", ":")), "References": lines}
    )
