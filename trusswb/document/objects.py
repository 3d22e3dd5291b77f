"""The proxies. Saved documents name this module and these classes, so neither may ever be renamed."""

from contextlib import suppress
from math import nan, sqrt
from typing import Any

import FreeCAD
import Part

from ..core import ModelError
from ..design import sections
from ..text import tr
from . import analysis, schemas, watcher  # noqa: F401  (importing the watcher installs it)
from .bar_sets import drop_outdated_profile, section_of
from .drawings import read_generated
from .progress_bar import with_progress
from .references import load_picks, refresh_record
from .relevance import SWITCHES, show_relevant
from .sources import Sources, forget_anchors, key_of


class Stateless:
    """Saves nothing of its own: all state is in properties."""

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # the names that 0.20 calls


class _Proxy(Stateless):
    def set_up(self, obj: Any) -> None:
        if not schemas.is_newer(obj):
            schemas.SCHEMAS[type(self).__name__].ensure(obj)
            show_relevant(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        was_touched = "Touched" in obj.State
        self.set_up(obj)
        if not was_touched:
            obj.purgeTouched()

    def onChanged(self, obj: Any, name: str) -> None:
        if name in SWITCHES and "Restore" not in obj.State and not schemas.is_newer(obj):
            with suppress(AttributeError):  # while the properties are still being added
                show_relevant(obj)

    def execute(self, obj: Any) -> None:
        return None


class Truss(_Proxy):
    def execute(self, obj: Any) -> None:
        analysis.evaluate(obj, trusted=obj.Document.Recomputing)

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        analysis.lives.pop(key_of(obj), None)
        if schemas.is_newer(obj) or obj.UpToDate:
            analysis.evaluate(obj, trusted=True)
        if schemas.is_newer(obj):
            FreeCAD.Console.PrintWarning(analysis.current(obj).status + "\n")


class _Item(_Proxy):
    def execute(self, obj: Any) -> None:
        if schemas.is_newer(obj):
            return
        analysis.mark_if_unused(obj)
        refresh_record(obj, Sources())

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        analysis.mark_if_unused(obj)
        if hasattr(obj, "Anchors") and not schemas.is_newer(obj):
            forget_anchors(key_of(obj))
            with suppress(ModelError):
                load_picks(obj, Sources())  # from now on its picks are followed


class Bars(_Item):
    def execute(self, obj: Any) -> None:
        super().execute(obj)
        if schemas.is_newer(obj):
            return
        area = inertia = perimeter = nan
        with suppress(ModelError):
            drop_outdated_profile(obj)
            sources = Sources()
            area, inertia, perimeter = section_of(
                obj, load_picks(obj, sources) if obj.Section == sections.FACE else [], sources
            ).properties
        values = {
            "SectionArea": area,
            "RadiusOfGyration": sqrt((inertia or nan) / area),
            "SectionPerimeter": perimeter or nan,
        }
        schemas.BARS.publish(obj, {name: float(value) for name, value in values.items()})


class Support(_Item):
    pass


class Load(_Item):
    pass


class Combination(_Item):
    pass


class _Lines(_Proxy):
    def execute(self, obj: Any) -> None:
        if schemas.is_newer(obj):
            return
        try:
            status, lines = "", read_generated(obj).lines.tolist()
        except ModelError as error:
            status, lines = str(error), []
        edges = [Part.makeLine(tuple(start), tuple(end)) for start, end in with_progress(tr("Drawing lines"), lines)]
        obj.Shape = Part.makeCompound(edges)
        schemas.SCHEMAS[obj.TrussType].publish(obj, {"Status": status})


class Layout(_Lines):
    pass


class Network(_Lines):
    pass


PROXIES = {proxy.__name__: proxy for proxy in (Truss, Bars, Support, Load, Combination, Layout, Network)}
