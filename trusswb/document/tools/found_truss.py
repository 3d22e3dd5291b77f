"""Making an ordinary truss of a layout that was found."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import Part

from ...core.errors import TrussError
from ...core.progress import Progress
from ...numerics.arrays import Array, norm
from ...numerics.proximity import PointIndex, along_segment
from ...text import tr
from ..creation import NOT_OPTIONS, new_item, new_object
from ..host import schemas
from ..host.properties import OUTPUT
from ..host.sketcher import add_joined_sketch
from ..host.transactions import undo_step
from ..host.types import DocumentObject, TrussObject, Value
from ..host.units import display_units
from ..items.combinations import add_terms, name_of, read_factors
from ..items.connections import ALL_JOINTS
from ..references.picks import MAIN, Pick, make_picks, pick_at
from ..references.scope import PICKED
from ..references.sources import Source, Sources, leaves
from .design_space import DesignSpace
from .sizing import size_sections

OF_THE_OUTLINE = ("JoinTolerance", "JoinCrossings", "IgnoreCurves", "CurvesAsChords", "Confirmed", "ConfirmedUpTo")


def build_found_truss(
    old: TrussObject, space: DesignSpace, lines: Array, ideal_mass: float, progress: Progress | None
) -> TrussObject:
    document, scale = old.Document, space.assembly.wireframe.scale
    with undo_step(document, tr("Find layout")):
        drawing = _draw(old, space, np.concatenate([space.kept, lines[~_lie_on(lines, space.kept)]]) / scale)
        truss = new_object(
            document, "Truss", tr("{label} layout").format(label=old.Label), _inputs(old, OF_THE_OUTLINE)
        )
        truss.Sources = [drawing]
        _copy_expressions(old, truss)
        source = Sources(truss)[drawing]
        for item, picks in _items(old, space, source):
            _copy_item(truss, item, picks)
        for obj in (old, *leaves(old.Sources)):
            obj.Visibility = False
        document.recompute()
        truss.Label2 = _size(truss, ideal_mass, progress)
        document.recompute()
    return truss


def _lie_on(lines: Array, others: Array) -> Array:
    at, offset = along_segment(lines[None], others[:, None, :1], others[:, None, 1:])
    is_on = (offset < 1e-4 * norm(others[:, 1] - others[:, 0])[:, None, None]) & (at > -1e-6) & (at < 1 + 1e-6)
    return is_on.all(axis=2).any(axis=0)


def _draw(old: TrussObject, space: DesignSpace, lines: Array) -> DocumentObject:
    if len(axes := space.region.axes) == 2:
        return add_joined_sketch(old.Document, lines, axes)
    feature = old.Document.addObject("Part::Feature", "Lines")
    feature.Shape = Part.makeCompound([Part.makeLine(tuple(start), tuple(end)) for start, end in lines.tolist()])
    return feature


def _inputs(obj: DocumentObject, left_out: tuple[str, ...] = ()) -> dict[str, Value]:
    properties = schemas.SCHEMAS[obj.TrussType].properties
    skipped = (*NOT_OPTIONS, "Anchors", *left_out)
    return {
        name: getattr(obj, name) for name, prop in properties.items() if not prop.flags & OUTPUT and name not in skipped
    }


def _copy_expressions(old: DocumentObject, new: DocumentObject) -> None:
    for path, expression in old.ExpressionEngine:
        if hasattr(new, path.strip(".").split(".")[0]):
            new.setExpression(path, expression)


def _items(old: TrussObject, space: DesignSpace, source: Source) -> Iterator[tuple[DocumentObject, list[Pick]]]:
    """Those that have something to act on in the new drawing, with their new picks."""
    assembly, ends = space.assembly, PointIndex(source.to_world(source.drawing.lines).reshape(-1, 3))
    joints = {obj: each.joints for obj, each in (assembly.restraints | assembly.connections).items()}
    joints |= assembly.held_sideways | {obj: rows[space.is_drawn[rows]] for obj, (rows, _) in assembly.masses.items()}
    for load, (kind, _, applied) in assembly.loads.items():
        joints |= {load: applied.rows[space.is_drawn[applied.rows]]} if kind.acts_on == "joints" else {}
    for item in schemas.items_of(old, "Bars")[:1]:
        yield item, make_picks([source.obj])
    for item in (each for each in old.Items if schemas.type_of(each) not in ("", "Bars")):
        if item in joints and item.Rule != ALL_JOINTS:
            found = ends.nearest(assembly.model.nodes[joints[item]], 1e-4 * space.region.size)
            places = ends.points[found[found >= 0], None]
        elif item in assembly.loads and assembly.loads[item].kind.acts_on == "bars":
            places = space.lines_under(item)
        else:
            yield item, []
            continue
        if picks := [pick for place in places if (pick := pick_at(source, source.to_local(place)))]:
            yield item, picks + [pick for pick in assembly.picks(item) if pick.role != MAIN]


def _copy_item(truss: TrussObject, item: DocumentObject, picks: list[Pick]) -> None:
    values = _inputs(item) | ({"Rule": PICKED} if picks else {})
    made = new_item(truss, item.TrussType, item.Label, values, picks)
    if item.TrussType == "Combination":
        made.Title = name_of(item)
        add_terms(made, read_factors(item))
    _copy_expressions(item, made)


def _size(truss: TrussObject, ideal_mass: float, progress: Progress | None) -> str:
    """Returns what became of it."""
    shown = display_units()
    words = tr("As found, its ideal mass was {mass}.").format(mass=shown.text("mass", ideal_mass))
    try:
        sizing = size_sections(truss, each_bar=True, progress=progress)
    except TrussError as error:
        return f"{words} {tr('It could not be sized: {cause}').format(cause=error)}"
    return (
        f"{words} {tr('With sections that pass it came to {mass}.').format(mass=shown.text('mass', sizing.mass_after))}"
    )
