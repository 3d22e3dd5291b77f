"""A moving load: its lane, its vehicle, and the presets."""

from typing import NamedTuple

import numpy as np

from ...core.errors import ModelError
from ...core.traffic.lane import TRAFFIC_CASE, Traffic
from ...drawing.lanes import lane_of_bars, lane_of_joints
from ...numerics.arrays import Array
from ...text import marked as _
from ...text import tr
from ..host import schemas
from ..host.properties import Property
from ..host.schemas import declare
from ..host.types import DocumentObject, Value
from ..references.scope import ALONG, IN_BOX, PICKED, reference_properties
from .build import Build, acts_on, case_of, direction_or

ON_BARS, ON_DECK = _("Bars"), _("Deck")
KIP, FOOT = 4448.2216152605, 304.8


class Preset(NamedTuple):
    axles: list[float]
    spacing: list[float]
    uniform: float
    dynamic_factor: float
    leaves_out: str


PRESETS = {
    _("Single force"): Preset([100e3], [], 0, 1, ""),
    _("Crane trolley"): Preset(
        [25e3, 25e3], [1000], 0, 1, _("Its wheel loads are examples. Hoisting, skewing and braking are left out.")
    ),
    "EN 1991-2 Load Model 1": Preset(
        [300e3, 300e3],
        [1200],
        27,
        1,
        _("Lane 1 only, 3 m wide, with α = 1. The other lanes, the remaining area and braking are left out."),
    ),
    "AASHTO HL-93": Preset(
        [8 * KIP, 32 * KIP, 32 * KIP],
        [14 * FOOT] * 2,
        0.64 * KIP / FOOT,
        1.33,
        _(
            "The truck at its shortest, with the lane load. "
            "Longer spacings, the tandem, the pair of trucks over piers and the multiple presence factor are left out."
        ),
    ),
    "AASHTO HL-93 tandem": Preset(
        [25 * KIP] * 2,
        [4 * FOOT],
        0.64 * KIP / FOOT,
        1.33,
        _("The tandem, with the lane load. The truck and the multiple presence factor are left out."),
    ),
}
TRAFFIC = declare(
    "Traffic",
    {
        "References": reference_properties(PICKED, ALONG, IN_BOX),
        "Traffic": [
            Property("Case", "String", TRAFFIC_CASE, _("The load case")),
            Property("Axles", "FloatList", None, _("The force of each axle in N, the front one first"), item_unit="N"),
            Property("Spacing", "FloatList", None, _("From each axle to the next, in mm"), item_unit="mm"),
            Property("Uniform", "N/mm", 0, _("Covers just those parts of the lane where it does harm")),
            Property("DynamicFactor", "Float", 1.0, _("Multiplies the axles")),
            Property("Share", "Float", 1.0, _("The part of the traffic that this truss carries, such as 0.5")),
            Property("Direction", "Vector", None, _("Zero means the truss's own down")),
            Property(
                "RunsOn",
                "Enumeration",
                (schemas.AUTOMATIC, ON_BARS, ON_DECK),
                _("Wheels on the bars bend them, and a deck loads the joints. Automatic is Bars if lines are picked"),
                since=3,
            ),
        ],
    },
    since=2,
)


def preset_values(name: str) -> dict[str, Value]:
    found = [preset for title, preset in PRESETS.items() if title.lower().endswith(name.lower())]
    if len(found) != 1:
        raise ModelError(
            tr("{name} must be one of {choices}, not {value!r}").format(
                name="preset", choices=list(PRESETS), value=name
            )
        )
    return dict(zip(("Axles", "Spacing", "Uniform", "DynamicFactor"), found[0], strict=False))


def preset_of(obj: DocumentObject) -> str:
    """The preset that its vehicle is, or ''."""

    def matches(preset: Preset) -> bool:
        ours, theirs = [*obj.Axles, *obj.Spacing], [*preset.axles, *preset.spacing]
        return len(ours) == len(theirs) and np.allclose(ours, theirs)

    return next((name for name, preset in PRESETS.items() if matches(preset)), "")


def add_traffic(build: Build) -> dict[DocumentObject, Traffic]:
    found = {}
    for obj in schemas.items_of(build.truss, "Traffic"):
        with build.item(obj):
            build.model.case(case_of(obj))
            share, dynamic, direction = (
                schemas.read(obj, "Share"),
                schemas.read(obj, "DynamicFactor"),
                direction_or(obj, "Direction", build.down),
            )
            axles, uniform = share * dynamic * np.array(obj.Axles), share * schemas.read(obj, "Uniform")
            lane, bars = _lane(build, obj, direction)
            found[obj] = traffic = Traffic(lane, direction, axles, np.array(obj.Spacing), uniform, case_of(obj), bars)
            build.model.add_traffic(traffic)
            build.statuses[obj] = acts_on(len(lane), joints=True) if bars is None else acts_on(len(bars), joints=False)
            if (name := preset_of(obj)) and PRESETS[name].leaves_out:
                build.notes.append(f"{obj.Label}, {tr(name)}: {tr(PRESETS[name].leaves_out)}")
    return found


def _lane(build: Build, obj: DocumentObject, direction: Array) -> tuple[Array, Array | None]:
    """Its joints, and the bars between them if the wheels run on those."""
    targets, model = build.targets(obj), build.model
    joints = targets.joints()
    if obj.Rule == IN_BOX or any(pick.is_of_joints for pick in targets.picks):
        lane, is_on_bars = lane_of_joints(model, joints, direction), obj.RunsOn == ON_BARS
    else:
        is_on_bars = obj.RunsOn != ON_DECK
        lane = lane_of_bars(model, targets.bars().bars, every_joint=is_on_bars)
    return lane, model.bars_between(lane) if is_on_bars else None
