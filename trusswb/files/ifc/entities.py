"""An IFC file and its plainest entities. It is in metres, newtons and pascals."""

from collections.abc import Iterable
from typing import Any

import ifcopenshell
import ifcopenshell.guid
import numpy as np

from ...numerics.arrays import Array, unit

Entity = Any
METRE, PASCAL = 1e-3, 1e6  # for each of our mm and MPa


class File:
    def __init__(self, down: Array) -> None:
        self.file = ifcopenshell.file(schema="IFC4")
        self.world = self.new("IfcAxis2Placement3D", self.new("IfcCartesianPoint", (0.0, 0.0, 0.0)))
        self.context = self.new("IfcGeometricRepresentationContext", None, "Model", 3, 1e-6, self.world)
        self.body = self.new(
            "IfcGeometricRepresentationSubContext",
            ContextIdentifier="Body",
            ContextType="Model",
            ParentContext=self.context,
            TargetView="MODEL_VIEW",
        )
        up = -down
        level = np.eye(3)[np.abs(up).argmin()]
        level = unit(level - (level @ up) * up)
        self._upright = self.new(
            "IfcLocalPlacement", None, self.frame(np.zeros(3), np.array([level, np.cross(up, level), up]).T)
        )
        self.left_out: list[str] = []  # what IFC cannot say

    def new(self, kind: str, *values: object, **named: object) -> Entity:
        return self.file.create_entity(kind, *values, **named)

    def rooted(self, kind: str, name: str | None = None, **named: object) -> Entity:
        return self.new(kind, GlobalId=ifcopenshell.guid.new(), Name=name, **named)

    def point(self, place: Iterable[float]) -> Entity:
        return self.new("IfcCartesianPoint", [METRE * float(part) for part in place])

    def direction(self, way: Iterable[float]) -> Entity:
        return self.new("IfcDirection", [float(part) for part in way])

    def frame(self, origin: Array, axes: Array) -> Entity:
        return self.new("IfcAxis2Placement3D", self.point(origin), self.direction(axes[2]), self.direction(axes[0]))

    def placement(self, frame: Entity = None) -> Entity:
        """In the truss's own axes, which are turned so that up is Z."""
        return self.new("IfcLocalPlacement", self._upright, frame or self.world)

    def level_placement(self) -> Entity:
        return self.new("IfcLocalPlacement", None, self.world)

    def shape(self, representation: Entity) -> Entity:
        return self.new("IfcProductDefinitionShape", None, None, [representation])

    def values(self, values: dict[str, tuple[str, float]]) -> list[Entity]:
        """Properties, from a type of measure and a number for each name. Zero is not known."""
        return [
            self.new("IfcPropertySingleValue", name, None, self.new(kind, float(value)))
            for name, (kind, value) in values.items()
            if value
        ]

    def units(self) -> Entity:
        names = {"LENGTH": "METRE", "AREA": "SQUARE_METRE", "VOLUME": "CUBIC_METRE", "PLANEANGLE": "RADIAN"}
        names |= {"FORCE": "NEWTON", "PRESSURE": "PASCAL", "MASS": "GRAM", "THERMODYNAMICTEMPERATURE": "KELVIN"}
        base = {
            kind: self.new("IfcSIUnit", UnitType=f"{kind}UNIT", Prefix="KILO" if kind == "MASS" else None, Name=name)
            for kind, name in names.items()
        }
        powers = {
            "TORQUE": {"FORCE": 1, "LENGTH": 1},
            "LINEARFORCE": {"FORCE": 1, "LENGTH": -1},
            "LINEARSTIFFNESS": {"FORCE": 1, "LENGTH": -1},
            "ROTATIONALSTIFFNESS": {"FORCE": 1, "LENGTH": 1, "PLANEANGLE": -1},
            "MODULUSOFELASTICITY": {"FORCE": 1, "LENGTH": -2},
            "MOMENTOFINERTIA": {"LENGTH": 4},
            "MASSDENSITY": {"MASS": 1, "LENGTH": -3},
        }
        derived = [
            self.new(
                "IfcDerivedUnit", [self.new("IfcDerivedUnitElement", base[at], own[at]) for at in own], f"{kind}UNIT"
            )
            for kind, own in powers.items()
        ]
        return self.new("IfcUnitAssignment", [*base.values(), *derived])
