"""A change of temperature."""

import numpy as np

from .....core.loads import LoadCase
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property
from ....host.types import LoadObject
from ...build import Build
from ..kind import Applied, LoadKind, alike_as

PROPERTIES = [Property("TemperatureChange", "K", 0, _("A rise is positive"), label=_("Change"))]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    bars, change = build.targets(load).bars().bars, schemas.read(load, "TemperatureChange")
    case.add("temperature", change, bars)
    return Applied(bars, np.zeros(3), change)


KIND = LoadKind(
    _("Temperature"),
    6,
    PROPERTIES,
    "temperature",
    _apply,
    lambda model, case: alike_as("temperature_change", case.temperature),
)
