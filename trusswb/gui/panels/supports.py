"""The panel of a support."""

from functools import partial

from ...document import analysis
from ...document.creation import checked
from ...document.host import schemas
from ...document.host.types import Value
from ...document.items import supports
from ...document.items.supports import BY_ANGLE, BY_EDGE
from ...document.references.picks import SLOPE
from ...text import marked, tr
from ..qt import button, row
from .editor import Editor
from .fields import SwitchField, TextField

PIN, ROLLER, INCLINED, GUIDE = marked("Pin"), marked("Roller"), marked("Inclined"), marked("Guide")
SPRING, GAP, FLOOR = marked("Spring"), marked("Gap"), marked("Stands on the floor")
DEFAULT_SPRING = 1000  # N/mm


class SupportEditor(Editor):
    icon = "Support"

    def build(self) -> None:
        obj = self.obj
        self.section(tr("Support"))
        self.add("Label", tr("Name"))
        self.presets = {
            name: button(tr(name), partial(self.use_preset, name))
            for name in (PIN, ROLLER, INCLINED, GUIDE, SPRING, GAP, FLOOR)
        }
        for start in (0, 3, 6):
            self.add_row("", row(*list(self.presets.values())[start : start + 3]))
        self.add_references()

        self.section(tr("Held directions"))
        self.add("Hold", tr("Holds"))
        for axis in "XYZ":
            self.fields[f"Fix{axis}"] = field = SwitchField(obj, f"Fix{axis}", self.changed)
            field.widget.setText(axis)
        self.add_row(tr("Along"), row(*(self.fields[f"Fix{axis}"].widget for axis in "XYZ")), lambda used: used["FixX"])
        self.add_all({"Incline": tr("Given by"), "Angle": tr("Angle"), "Direction": tr("Vector")})
        self.pick_edge = button(tr("Pick an edge"), self._pick_edge)
        self.add_row(tr("Edge"), self.pick_edge, lambda used: used["Incline"] and obj.Incline == BY_EDGE)

        for axis in "XYZ":
            self.fields[f"FixRotation{axis}"] = field = SwitchField(obj, f"FixRotation{axis}", self.changed)
            field.widget.setText(axis)
        turning = row(*(self.fields[f"FixRotation{axis}"].widget for axis in "XYZ"))
        self.add_row(tr("Turning about"), turning, lambda used: self._can_clamp())

        self.section(tr("Springs, gap and settlement"))
        self.add_all({f"Spring{axis}": tr("Spring {axis}").format(axis=axis) for axis in "XYZ"})
        for axis in "XYZ":
            self.add(f"RotationSpring{axis}", tr("Per radian about {axis}").format(axis=axis), when=self._can_clamp)
        self.add_all({"Gap": tr("Gap"), "Clearance": tr("Clearance"), "GapDirection": tr("Towards")})
        self.add_all({f"Displacement{axis}": tr("Moved {axis}").format(axis=axis) for axis in "XYZ"})
        self.add(
            "Case",
            tr("In case"),
            TextField(obj, "Case", self.changed, self.known_cases()),
            lambda: any(schemas.read_xyz(obj, "Displacement")),
        )

    def _can_clamp(self) -> bool:
        """Pinned bars turn freely whatever holds their joint."""
        built = [analysis.current(truss).assembly for truss in schemas.trusses_of(self.obj)]
        is_set = any(schemas.read_xyz(self.obj, "FixRotation") + schemas.read_xyz(self.obj, "RotationSpring"))
        return is_set or any(each and each.model.is_framed for each in built)

    def use_preset(self, name: str) -> None:
        down = next((truss.DownDirection for truss in schemas.trusses_of(self.obj)), (0, 0, -1))
        options: dict[str, Value] = {"hold": supports.AXES, "springs": (0, 0, 0), "gap": name in (GAP, FLOOR)}
        options |= {f"fix_{axis}": name == PIN for axis in "xyz"}
        if name in (ROLLER, INCLINED, GUIDE):
            angle = {ROLLER: 0, INCLINED: 30, GUIDE: 90}[name]
            options |= {
                "hold": supports.GUIDE if name == GUIDE else supports.ROLLER,
                "incline": BY_ANGLE,
                "angle": angle,
            }
        if name == FLOOR:  # it may lift, and does not slide
            options |= {f"fix_{axis}": abs(part) < 0.5 for axis, part in zip("xyz", down, strict=True)}
            options |= {"clearance": 0, "gap_direction": (0, 0, 0)}
        if name == SPRING:
            options["springs"] = [DEFAULT_SPRING * abs(part) for part in down]
        if self.obj.Label.rstrip("0123456789") in ("Support", *map(tr, self.presets)):
            self.obj.Label = tr(name)
        self.set_values(checked("Support", options))

    def _pick_edge(self) -> None:
        assert self.references is not None
        self.references.next_role = SLOPE
        self.status.setText(tr("Click the edge that gives the slope."))
