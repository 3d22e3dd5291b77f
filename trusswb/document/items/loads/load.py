"""The load object: the table of its kinds, its properties, and adding it to its case."""

import pkgutil
from collections.abc import Collection
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import NamedTuple

import numpy as np

from ....core.errors import ModelError
from ....core.model import DEFAULT_CASE
from ....numerics.arrays import Array
from ....text import listed, tr
from ....text import marked as _
from ...host import schemas
from ...host.properties import HIDDEN, Property, only
from ...host.schemas import declare
from ...host.types import DocumentObject, LoadObject
from ...references.scope import ALONG, BETWEEN, IN_BOX, PICKED, reference_properties
from ..build import Build, acts_on, case_of
from . import kinds
from .kind import HOLDS_BARS, REVERSED, VARYING, Applied, LoadKind

_FOUND = [import_module(f"{kinds.__name__}.{module.name}").KIND for module in pkgutil.iter_modules(kinds.__path__)]
LOAD_KINDS: dict[str, LoadKind] = {kind.name: kind for kind in sorted(_FOUND, key=lambda kind: kind.rank)}
_BY_NAME = {prop.name: prop for kind in LOAD_KINDS.values() for prop in kind.properties}
KIND_PROPERTIES = sorted(_BY_NAME.values(), key=lambda prop: prop in (HOLDS_BARS, REVERSED))  # in the order of a panel


def _is_used(name: str, load: LoadObject) -> bool:
    return any(prop.name == name and (not prop.when or prop.when(load)) for prop in LOAD_KINDS[load.Kind].properties)


def _has_references(load: LoadObject) -> bool:
    return LOAD_KINDS[load.Kind].acts_on != "all"


LOAD = declare(
    "Load",
    {
        "References": [
            prop if prop.flags & HIDDEN else only(_has_references, prop)[0]
            for prop in reference_properties(PICKED, ALONG, IN_BOX, BETWEEN)
        ],
        "Load": [
            Property("Kind", "Enumeration", tuple(LOAD_KINDS), _("The kind of load"), old_choices=(8,)),
            Property("Case", "String", DEFAULT_CASE, _("The load case")),
            *(replace(prop, when=partial(_is_used, prop.name)) for prop in KIND_PROPERTIES),
        ],
    },
)


class AddedLoad(NamedTuple):
    kind: LoadKind
    case: str
    applied: Applied


def add_loads(build: Build) -> dict[DocumentObject, AddedLoad]:
    loads = {}
    for load in schemas.items_of(build.truss, "Load"):
        with build.item(load):
            kind, name = LOAD_KINDS[load.Kind], case_of(load)
            applied = kind.apply(build, load, build.model.case(name))
            loads[load] = AddedLoad(kind, name, applied)
            build.statuses[load] = acts_on(len(applied.rows), kind.acts_on == "joints")
    if not build.model.cases:
        build.model.case(DEFAULT_CASE)
    return loads


def held_bars(loads: dict[DocumentObject, AddedLoad]) -> Array:
    """Those that a roof or deck holds. It must cover the whole bar."""
    found = [np.zeros(0, int)]
    for load, (kind, _case, applied) in loads.items():
        if HOLDS_BARS in kind.properties and load.HoldsBars:
            found.append(
                applied.rows if applied.stretch is None else applied.rows[np.ptp(applied.stretch, axis=1) > 0.999]
            )
    return np.unique(np.concatenate(found))


def kind_meant(given: Collection[str]) -> str:
    """The first kind that has all these properties."""
    names = {name: {prop.name for prop in kind.properties} for name, kind in LOAD_KINDS.items()}
    telling = set(given) & {prop.name for prop in KIND_PROPERTIES} - {REVERSED.name, VARYING.name}
    if fitting := [name for name, own in names.items() if telling <= own]:
        return fitting[0]
    mixed = [name for name, own in names.items() if telling & own]
    raise ModelError(
        tr("A load is of one kind, but this one is given as {kinds}. Make one of each.").format(kinds=listed(mixed))
    )
