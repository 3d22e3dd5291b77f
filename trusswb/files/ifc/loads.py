"""Load cases with their actions, and combinations. All loads are in global axes, for each true length."""

from collections.abc import Iterator

import numpy as np

from ...core.loads import LoadCase
from ...core.model import Model
from ...design.design import Design
from ...numerics.arrays import Array, end_differences, norm, sum_by
from ...text import tr
from .entities import METRE, Entity, File
from .structure import Items

GRAVITY = 9806.65
SOURCES = {
    "Permanent": "DEAD_LOAD_G",
    "Snow": "SNOW_S",
    "Heavy snow": "SNOW_S",
    "Wind": "WIND_W",
    "Temperature": "TEMPERATURE_T",
}
UNKNOWN = {"ActionType": "NOTDEFINED", "ActionSource": "NOTDEFINED"}


def add_loads(ifc: File, model: Model, design: Design, items: Items) -> list[Entity]:
    """Returns the combinations, or with none the cases."""
    cases, combinations = {}, []
    for name, case in model.cases.items():
        kind, named = design.kinds.get(name), UNKNOWN
        if kind:
            action = "PERMANENT_G" if kind == "Permanent" else "VARIABLE_Q"
            named = {"ActionType": action, "ActionSource": SOURCES.get(kind, "LIVE_LOAD_Q")}
        weight = (case.gravity / GRAVITY).tolist()
        cases[name] = ifc.rooted(
            "IfcStructuralLoadCase", name, PredefinedType="LOAD_CASE", SelfWeightCoefficients=weight, **named
        )
        if actions := list(_Actions(ifc, model, items).of(case)):
            ifc.rooted("IfcRelAssignsToGroup", RelatedObjects=actions, RelatingGroup=cases[name])
    for name, factors in model.combinations.items():
        purpose = "ULS" if name in design.strength_only else "SLS" if name in design.deflection_only else None
        combinations.append(
            ifc.rooted(
                "IfcStructuralLoadGroup",
                name,
                PredefinedType="LOAD_COMBINATION",
                Purpose=purpose,
                Coefficient=1.0,
                **UNKNOWN,
            )
        )
        for part, factor in factors.items():
            ifc.rooted(
                "IfcRelAssignsToGroupByFactor",
                RelatedObjects=[cases[part]],
                RelatingGroup=combinations[-1],
                Factor=float(factor),
            )
    if model.traffic:
        ifc.left_out.append(tr("Traffic is left out."))
    return combinations or list(cases.values())


class _Actions:
    def __init__(self, ifc: File, model: Model, items: Items) -> None:
        self.ifc, self.model, self.items = ifc, model, items
        spans = end_differences(model.nodes, model.bars)
        self.length, self.along = norm(spans), spans / norm(spans)[:, None]

    def of(self, case: LoadCase) -> Iterator[Entity]:
        ifc, model, joints = self.ifc, self.model, self.items.joints
        forces = case.force + (0 if model.masses is None else 1e-3 * model.masses[:, None] * case.gravity)
        for joint in np.flatnonzero(forces.any(axis=1)).tolist():
            yield self._on(joints[joint], "IfcStructuralPointAction", self._force(forces[joint]))
        for joint in np.flatnonzero(case.moment.any(axis=1)).tolist():
            load = ifc.new("IfcStructuralLoadSingleForce", None, 0.0, 0.0, 0.0, *(METRE * case.moment[joint]).tolist())
            yield self._on(joints[joint], "IfcStructuralPointAction", load)
        moved = sum_by(model.holds.node, model.holds.direction * case.imposed[:, None], len(model.nodes))
        for joint in np.flatnonzero(moved.any(axis=1)).tolist():
            load = ifc.new("IfcStructuralLoadSingleDisplacement", None, *(METRE * moved[joint]).tolist())
            yield self._on(joints[joint], "IfcStructuralPointAction", load)
        axial = case.axial + case.body[:, None] * model.area + case.traction[:, None] * model.perimeter
        at_ends = case.line[:, None] + axial[:, :, None] * self.along[:, None]
        for bar in np.flatnonzero(at_ends.any(axis=(1, 2))):
            yield self._spread(bar, np.array([0.0, 1.0]), at_ends[bar])
        for bar, stretch, loads in zip(case.placed.bar, case.placed.stretch, case.placed.load, strict=True):
            yield (
                self._spread(bar, stretch, loads)
                if stretch[1] > stretch[0]
                else self._placed(bar, stretch[0], loads[0])
            )
        yield from self._strains(case)

    def _strains(self, case: LoadCase) -> Iterator[Entity]:
        expansion = self.model.expansion
        if case.has("misfit"):
            self.ifc.left_out.append(
                tr("Misfit and pretension stand as the temperature that has their effect, in bars that expand.")
            )
        degrees = case.temperature + case.misfit / self.length / np.where(expansion, expansion, np.inf)
        for bar in np.flatnonzero(degrees):
            load = self.ifc.new("IfcStructuralLoadTemperature", None, float(degrees[bar]))
            yield self._on(self.items.bars[bar], "IfcStructuralLinearAction", load, PredefinedType="CONST")

    def _force(self, force: Array) -> Entity:
        return self.ifc.new("IfcStructuralLoadSingleForce", None, *force.tolist())

    def _spread(self, bar: int, stretch: Array, loads: Array) -> Entity:
        is_even = (loads[0] == loads[1]).all() and np.ptp(stretch) == 1
        values = [
            self.ifc.new("IfcStructuralLoadLinearForce", None, *each)
            for each in (loads[int(is_even) :] / METRE).tolist()
        ]
        if is_even:
            return self._on(
                self.items.bars[bar],
                "IfcStructuralLinearAction",
                values[0],
                ProjectedOrTrue="TRUE_LENGTH",
                PredefinedType="CONST",
            )
        load = self.ifc.new(
            "IfcStructuralLoadConfiguration", None, values, (METRE * self.length[bar] * stretch[:, None]).tolist()
        )
        return self._on(
            self.items.bars[bar],
            "IfcStructuralCurveAction",
            load,
            ProjectedOrTrue="TRUE_LENGTH",
            PredefinedType="LINEAR",
        )

    def _placed(self, bar: int, at: float, force: Array) -> Entity:
        ifc, point = self.ifc, self.model.nodes[self.model.bars[bar, 0]] + at * self.length[bar] * self.along[bar]
        vertex = ifc.new(
            "IfcTopologyRepresentation",
            ifc.context,
            "Reference",
            "Vertex",
            [ifc.new("IfcVertexPoint", ifc.point(point))],
        )
        place = {"ObjectPlacement": self.items.placement, "Representation": ifc.shape(vertex)}
        return self._on(self.items.bars[bar], "IfcStructuralPointAction", self._force(force), **place)

    def _on(self, item: Entity, kind: str, load: Entity, **named: object) -> Entity:
        action = self.ifc.rooted(kind, None, AppliedLoad=load, GlobalOrLocal="GLOBAL_COORDS", **named)
        self.ifc.rooted("IfcRelConnectsStructuralActivity", RelatingElement=item, RelatedStructuralActivity=action)
        return action
