"""Lines that were made too long or too short."""

import numpy as np

from .....core.loads import LoadCase
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property
from ....host.types import LoadObject
from ...build import Build
from ..kind import Applied, LoadKind, alike_as

PROPERTIES = [Property("Misfit", "Distance", 0, _("How much too long each line was made"), label=_("Too long by"))]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    (bars, span, _line), misfit = build.targets(load).bars(), schemas.read(load, "Misfit")
    case.add("misfit", misfit * np.abs(span[:, 1] - span[:, 0]), bars)
    return Applied(bars, np.zeros(3), misfit)


KIND = LoadKind(_("Misfit"), 7, PROPERTIES, "displacement", _apply, lambda model, case: alike_as("misfit", case.misfit))
