"""The proxies. Saved documents name this module and these classes, so neither may ever be renamed."""

from contextlib import suppress

import FreeCAD
import Part

from ..core import ModelError
from ..text import tr
from . import analysis, watcher  # noqa: F401  (importing the watcher installs it)
from .host import schemas  # noqa: F401  (importing the watcher installs it)
from .host.progress_bar import with_progress
from .host.properties import Schema
from .host.types import BarsObject, DocumentObject, TrussObject
from .items import generated  # noqa: F401  (declares the properties of layouts and networks)
from .items.added_bar import build_bar
from .items.bar_set.material import follow_timber_class
from .items.bar_set.section import publish_section
from .references.sources import Sources, forget_anchors, key_of
from .references.storage import load_picks, refresh_record
from .workshop.solids import build_solids


class Stateless:
    """Saves nothing of its own: all state is in properties."""

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # the names that 0.20 calls


class _Proxy(Stateless):
    @property
    def schema(self) -> Schema:
        return schemas.SCHEMAS[type(self).__name__]

    def set_up(self, obj: DocumentObject) -> None:
        if not schemas.is_newer(obj):
            self.schema.ensure(obj)
            self.schema.show_relevant(obj)
            self._stamp(obj)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        was_touched = "Touched" in obj.State
        self.set_up(obj)
        if not was_touched:
            obj.purgeTouched()

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        is_switch, is_new = self.schema.is_switch(name), name in self.schema.newer
        if (is_switch or is_new) and "Restore" not in obj.State and not schemas.is_newer(obj):
            with suppress(AttributeError, KeyError):  # while the properties are still being added
                self._stamp(obj)
                if is_switch:
                    self.schema.show_relevant(obj)

    def _stamp(self, obj: DocumentObject) -> None:
        if obj.FormatVersion != (needed := self.schema.format_needed(obj)):
            obj.FormatVersion = needed

    def execute(self, obj: DocumentObject) -> None:
        return None


class Truss(_Proxy):
    def execute(self, obj: DocumentObject) -> None:
        live = analysis.live_of(obj)
        analysis.evaluate(obj, trusted=obj.Document.Recomputing or live.is_previewed)
        live.is_due = False
        if not schemas.is_newer(obj):
            self.schema.show_relevant(obj)  # that depends on its materials too

    def onDocumentRestored(self, obj: TrussObject) -> None:
        super().onDocumentRestored(obj)
        analysis.reopen(obj)
        if schemas.is_newer(obj):
            FreeCAD.Console.PrintWarning(analysis.current(obj).status + "\n")


class _Item(_Proxy):
    def execute(self, obj: DocumentObject) -> None:
        if schemas.is_newer(obj):
            return
        analysis.mark_if_unused(obj)
        refresh_record(obj, Sources())

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        super().onDocumentRestored(obj)
        analysis.mark_if_unused(obj)
        if hasattr(obj, "Anchors") and not schemas.is_newer(obj):
            forget_anchors(key_of(obj))
            with suppress(ModelError):
                load_picks(obj, Sources())  # from now on its picks are followed


class Bars(_Item):
    def onChanged(self, obj: BarsObject, name: str) -> None:
        super().onChanged(obj, name)
        if name == "TimberClass" and not ("Restore" in obj.State or obj.Document.Restoring or obj.Document.Transacting):
            with suppress(AttributeError):  # while the properties are still being added
                follow_timber_class(obj)

    def execute(self, obj: BarsObject) -> None:
        super().execute(obj)
        if not schemas.is_newer(obj):
            publish_section(obj)


class Support(_Item):
    pass


class Load(_Item):
    pass


class Mass(_Item):
    pass


class Traffic(_Item):
    pass


class Sideways(_Item):
    pass


class Connection(_Item):
    pass


class Combination(_Item):
    pass


class _Lines(_Proxy):
    def execute(self, obj: DocumentObject) -> None:
        if schemas.is_newer(obj):
            return
        try:
            status, lines = "", Sources()[obj].drawing.lines.tolist()
        except ModelError as error:
            status, lines = str(error), []
        edges = [Part.makeLine(tuple(start), tuple(end)) for start, end in with_progress(tr("Drawing lines"), lines)]
        obj.Shape = Part.makeCompound(edges)
        schemas.SCHEMAS[obj.TrussType].publish(obj, {"Status": status})


class Layout(_Lines):
    pass


class Network(_Lines):
    pass


class AddedBar(_Item):
    def execute(self, obj: DocumentObject) -> None:
        if not schemas.is_newer(obj):
            refresh_record(obj, Sources())
            build_bar(obj)


class Solids(_Proxy):
    def execute(self, obj: DocumentObject) -> None:
        if not schemas.is_newer(obj):
            build_solids(obj)

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        super().onChanged(obj, name)
        is_shown = name == "Visibility" and obj.Visibility and "Restore" not in obj.State and not obj.Document.Restoring
        if is_shown and getattr(obj, "Trimmed", False) and not obj.Pieces and not obj.Document.Transacting:
            self.execute(obj)  # while it was hidden, it was not made


PROXIES = {
    proxy.__name__: proxy
    for proxy in (
        Truss,
        Bars,
        Support,
        Load,
        Combination,
        Mass,
        Traffic,
        Sideways,
        Connection,
        Layout,
        Network,
        AddedBar,
        Solids,
    )
}
