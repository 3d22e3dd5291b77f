"""Designs that are kept under a name. Each is one line of JSON in the truss's `Variants`."""

import json
from dataclasses import dataclass, field
from typing import Any

import FreeCAD
import numpy as np

from ...core.errors import ModelError
from ...report.study import Study
from ...report.tables.table import TEXT, Table, make_table
from ...report.units import UnitSystem
from ...text import tr
from .. import analysis
from ..host import schemas, units
from ..host.properties import OUTPUT, READ_ONLY
from ..host.transactions import undo_step
from ..host.types import DocumentObject, TrussObject, Value
from ..items.combinations import add_term, term_numbers
from .hidden_copy import hidden_copy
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
        self._existing()
        truss, before = self._truss, _inputs(self._truss)
        with undo_step(truss.Document, tr("Go back to {label}").format(label=self.label)):
            try:
                self._restore_into(truss)
            except ModelError as error:
                _restore(truss, before)
                raise self._refusal(str(error)) from None

    def study(self) -> Study:
        """Its results, from a hidden copy."""
        owners = [self._truss.Document.getObject(name) for name in self._existing()]
        with hidden_copy(self._truss, owners) as (copy, *_):
            try:
                self._restore_into(copy)
            except ModelError as error:
                raise self._refusal(str(error)) from None
            return analysis.require_study(copy)

    def delete(self) -> None:
        truss = self._truss
        with undo_step(truss.Document, tr("Delete {label}").format(label=self.label)):
            truss.Variants = [text for text in truss.Variants if json.loads(text)["label"] != self.label]
            truss.Document.recompute()

    def _existing(self) -> list[str]:
        names = _objects_named(self._record)
        if missing := [name for name in names if self._truss.Document.getObject(name) is None]:
            raise self._refusal(tr("{name} was deleted").format(name=missing[0]))
        return names

    def _restore_into(self, truss: TrussObject) -> None:
        _restore(truss, self._record)
        if not _is_alike(_geometry(truss), self._record["geometry"]):
            raise ModelError(tr("its lines, or what its items act on, have changed since"))

    def _refusal(self, cause: str) -> ModelError:
        return ModelError(
            tr('"{label}" cannot be restored: {cause}.').format(label=self.label, cause=cause.rstrip("."))
        )


def keep_variant(truss: TrussObject, label: str) -> Variant:
    """Keep the present design of the `truss`, with its dimensions, sections and loads.

    `label` is its name. It replaces a variant of that name.
    """
    study = analysis.require_study(truss)
    figures = (
        float(study.results.mass.sum()),
        study.checks.deflection,
        study.checks.max_utilisation,
        study.checks.summary,
    )
    record = (
        _inputs(truss) | {"label": label, "figures": figures, "geometry": _geometry(truss)} | _to_show(truss, study)
    )
    others = [text for text in truss.Variants if json.loads(text)["label"] != label]
    with undo_step(truss.Document, tr("Keep {label}").format(label=label)):
        truss.Variants = [*others, json.dumps(record)]
        truss.Document.recompute()
    return get_variants(truss)[-1]


def get_variants(truss: TrussObject) -> list[Variant]:
    """The designs that were kept of the `truss`, the oldest first."""
    found = []
    for record in map(json.loads, truss.Variants):
        mass, deflection, utilisation, verdict = record["figures"]
        found.append(Variant(record["label"], mass, deflection, utilisation, verdict, truss, record))
    return found


def variant_table(truss: TrussObject, system: UnitSystem) -> Table:
    """With the inputs that the user named, and any others in which the variants differ."""
    variants = get_variants(truss)
    inputs = [each._record.get("inputs", {}) for each in variants]
    named = {label for each in variants for label in each._record.get("named", ())}
    columns = [
        (tr("Variant"), TEXT, [each.label for each in variants]),
        (tr("Mass"), "mass", [each.mass for each in variants]),
        (tr("Deflection"), "displacement", [each.deflection for each in variants]),
        (tr("Utilisation"), "percent", [each.utilisation for each in variants]),
        (tr("Verdict"), TEXT, [each.verdict for each in variants]),
    ]
    for label in dict.fromkeys(label for each in inputs for label in each):
        values = [each.get(label) for each in inputs]
        distinct = {str(each) if each and each[0] else "" for each in values}  # a lacking input is like one of 0
        if label in named or len(distinct) > 1:
            columns.append((label, *_input_column(values)))
    return make_table(tr("Variants"), system, columns)


def _input_column(values: list[Any]) -> tuple[str, list[Any]]:
    """The kind of column and its cells, from texts, [value, unit], and None where a variant lacks the input."""
    if all(isinstance(each, list) for each in values) and values[0][1] in ("", *units.SHOWN_AS):
        return units.SHOWN_AS.get(values[0][1], ""), [value for value, _ in values]
    return TEXT, ["–" if each is None else each if isinstance(each, str) else units.shown(*each) for each in values]


def _to_show(truss: TrussObject, study: Study) -> Record:
    parameters = [each for each in parameters_of(truss) if schemas.type_of(each.obj) != "Bars"]
    inputs: Record = {each.label: [each.value, each.unit] for each in parameters}
    for label, section, material in (study.bar_sets[at] for at in np.unique(study.design.member_of_bar)):
        inputs[label] = f"{section}, {material}"
    inputs[tr("Joints")] = tr(truss.Joints)
    return {"inputs": inputs, "named": [each.label for each in parameters if each.is_named]}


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
