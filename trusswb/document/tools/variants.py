"""Designs that are kept under a name. Each is one line of JSON in the truss's `Variants`."""

import json
from dataclasses import dataclass, field
from typing import Any

import FreeCAD
import numpy as np

from ...core.errors import ModelError
from ...text import tr
from .. import analysis
from ..host import schemas
from ..host.properties import OUTPUT, READ_ONLY
from ..host.transactions import undo_step
from ..host.types import DocumentObject, TrussObject, Value
from ..items.combinations import add_term, term_numbers
from .parameters import Parameter, parameters_of

Record = dict[str, Any]
NOT_KEPT = ("Variants", "Anchors")


@dataclass(frozen=True)
class Variant:
    label: str
    mass: float
    deflection: float
    utilisation: float
    verdict: str
    _truss: TrussObject = field(repr=False)
    _record: Record = field(repr=False)

    def apply(self) -> None:
        """Go back to it, as one undo step. If that cannot be done, it says why and changes nothing."""
        truss, record = self._truss, self._record
        if missing := [name for name in _objects_named(record) if truss.Document.getObject(name) is None]:
            raise self._refusal(tr("{name} was deleted").format(name=missing[0]))
        before = _inputs(truss)
        with undo_step(truss.Document, tr("Go back to {label}").format(label=self.label)):
            try:
                _restore(truss, record)
                if not _is_alike(_geometry(truss), record["geometry"]):
                    raise ModelError(tr("its lines, or what its items act on, have changed since"))
            except ModelError as error:
                _restore(truss, before)
                raise self._refusal(str(error)) from None

    def _refusal(self, cause: str) -> ModelError:
        return ModelError(
            tr('"{label}" cannot be restored: {cause}.').format(label=self.label, cause=cause.rstrip("."))
        )


def keep_variant(truss: TrussObject, label: str) -> Variant:
    """Keep the present design, with its dimensions, sections and loads. It replaces one of the same label."""
    study = analysis.require_study(truss)
    figures = float(study.results.mass.sum()), study.checks.deflection, study.checks.max_utilisation, truss.Verdict
    record = _inputs(truss) | {"label": label, "figures": figures, "geometry": _geometry(truss)}
    others = [text for text in truss.Variants if json.loads(text)["label"] != label]
    with undo_step(truss.Document, tr("Keep {label}").format(label=label)):
        truss.Variants = [*others, json.dumps(record)]
        truss.Document.recompute()
    return get_variants(truss)[-1]


def get_variants(truss: TrussObject) -> list[Variant]:
    """Oldest first."""
    found = []
    for record in map(json.loads, truss.Variants):
        mass, deflection, utilisation, verdict = record["figures"]
        found.append(Variant(record["label"], mass, deflection, utilisation, verdict, truss, record))
    return found


def _objects_named(record: Record) -> list[str]:
    return [*record["items"], *record["values"], *(name for name, _, _ in record["numbers"])]


def _inputs(truss: TrussObject) -> Record:
    ours = [obj for obj in (truss, *truss.Items, *truss.Sources) if schemas.type_of(obj)]
    numbers = [(each.obj.Name, each.name, each.value) for each in parameters_of(truss) if each.obj not in ours]
    return {
        "items": [item.Name for item in truss.Items],
        "values": {obj.Name: _values(obj) for obj in ours},
        "numbers": numbers,
    }


def _values(obj: DocumentObject) -> Record:
    """All but links, results, and what an expression sets."""
    driven, found = {path.lstrip(".") for path, _ in obj.ExpressionEngine}, {}
    for name, prop in schemas.SCHEMAS[obj.TrussType].properties.items():
        is_plain = "Link" not in prop.kind and prop.kind not in ("VectorList", "IntegerList")
        if is_plain and not prop.flags & (OUTPUT | READ_ONLY) and name not in (*NOT_KEPT, *driven):
            value = getattr(obj, name)
            found[name] = list(value) if isinstance(value, FreeCAD.Vector) else getattr(value, "Value", value)
    for number in term_numbers(obj) if obj.TrussType == "Combination" else ():
        found |= {name: getattr(obj, name) for name in (f"Case{number}", f"Factor{number}") if name not in driven}
    return found


def _restore(truss: TrussObject, record: Record) -> None:
    document = truss.Document
    if [item.Name for item in truss.Items] != record["items"]:
        truss.Items = list(map(document.getObject, record["items"]))
    for name, values in record["values"].items():
        _set_values(document.getObject(name), values)
    for name, key, value in record["numbers"]:
        if (parameter := Parameter(document.getObject(name), key)).value != value:
            parameter.check_for(truss)
            parameter.set(value)
    document.recompute()


def _set_values(obj: DocumentObject, values: dict[str, Value]) -> None:
    """A timber class comes first, since it brings values of its own."""
    present = _values(obj)
    for name in sorted(values, key=lambda name: name != "TimberClass"):
        if name.startswith("Case") and not hasattr(obj, name):
            add_term(obj, "", 0.0)
        if name not in present and name in dict(obj.ExpressionEngine):
            raise ModelError(tr("an expression now sets {name} of {label}").format(name=name, label=obj.Label))
        if _values(obj).get(name) != values[name]:
            is_vector = isinstance(getattr(obj, name), FreeCAD.Vector)
            setattr(obj, name, FreeCAD.Vector(*values[name]) if is_vector else values[name])
    for name in (name for name in present if name.startswith("Factor") and name not in values):
        setattr(obj, name, 0.0)


def _geometry(truss: TrussObject) -> list[float]:
    """Figures that tell whether it is the same truss: where its joints are, what it weighs, and what it bears."""
    results = analysis.require_study(truss).results
    places = results.nodes - results.nodes.min(axis=0)
    moments = [
        np.abs(each.reaction).sum(axis=1) @ (1 + places.sum(axis=1)) for each in results.solution.solved.values()
    ]
    return [len(results.bars), float((places**2).sum()), float(results.mass.sum()), float(np.sum(moments))]


def _is_alike(one: list[float], other: list[float]) -> bool:
    return bool(np.allclose(one, other, rtol=1e-6))
