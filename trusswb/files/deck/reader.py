"""An Abaqus or CalculiX deck of trusses and beams as the content of a model file."""

from collections.abc import Callable
from itertools import pairwise
from math import dist
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core.errors import ModelError
from ...numerics.arrays import Array, norm, unit
from ...text import Json, tr
from ..json.design import written
from ..rows import Row
from ..unit_systems import UnitSystem
from .hinges import Hinges
from .keywords import Keyword, read_keywords
from .mesh import BEAM, SPRING, Mesh
from .sections import Material, Properties, read_section, with_both_diameters
from .steps import Step

STEP_NAME = "STEP:"  # a comment of our own writer
WITHOUT_EFFECT = {
    *(
        "HEADING",
        "PREPRINT",
        "RESTART",
        "OUTPUT",
        "NODEOUTPUT",
        "ELEMENTOUTPUT",
        "ENERGYOUTPUT",
        "NODEPRINT",
        "ELPRINT",
    ),
    *("NODEFILE", "ELFILE", "ENERGYPRINT", "ENERGYFILE", "PRINT", "MONITOR", "FILEFORMAT", "CONTROLS", "CONDUCTIVITY"),
    *("SPECIFICHEAT", "PART", "ENDPART", "ASSEMBLY", "ENDASSEMBLY", "ENDINSTANCE", "ENDSTEP", "PARAMETER"),
    *("CONTACTOUTPUT", "CONTACTFILE", "CONTACTPRINT", "SECTIONPRINT", "INTEGRATEDOUTPUT", "INCREMENTATIONOUTPUT"),
    *("MODALOUTPUT", "MODALPRINT", "MODALFILE", "TIMEPOINTS", "PHYSICALCONSTANTS", "DAMPING", "SURFACE"),
}
# Each option that is read, with the values that it may have if not any.
OPTIONS = {
    "NODE": "NSET SYSTEM=R",
    "ELEMENT": "TYPE ELSET",
    "NSET": "NSET GENERATE INTERNAL INSTANCE UNSORTED",
    "ELSET": "ELSET GENERATE INTERNAL INSTANCE UNSORTED",
    "INSTANCE": "NAME PART",
    "MATERIAL": "NAME",
    "ELASTIC": "TYPE=ISO TYPE=ISOTROPIC",
    "DENSITY": "",
    "EXPANSION": "ZERO TYPE=ISO",
    "SOLIDSECTION": "ELSET MATERIAL",
    "SPRING": "ELSET",
    "TRANSFORM": "NSET TYPE=R",
    "INITIALCONDITIONS": "TYPE=TEMPERATURE TYPE=STRESS",
    "BEAMSECTION": "ELSET MATERIAL SECTION POISSON TEMPERATURE",
    "BEAMGENERALSECTION": "ELSET MATERIAL SECTION",
    "SYSTEM": "",
    "EQUATION": "",
    "MPC": "",
    "RELEASE": "",
    "STEP": "NAME INC NLGEOM NLGEOM=NO UNSYMM PERTURBATION",
    "FREQUENCY": "SOLVER EIGENSOLVER NORMALIZATION STORAGE ACOUSTICCOUPLING SIM GLOBAL",
    "BUCKLE": "SOLVER EIGENSOLVER",
    "STATIC": "SOLVER DIRECT TIMERESET",
    "BOUNDARY": "OP TYPE=DISPLACEMENT",
    "CLOAD": "OP",
    "DLOAD": "OP",
    "TEMPERATURE": "OP",
}


class _Bar(NamedTuple):
    element: int
    nodes: tuple[int, int]
    properties: Properties


def read_deck(path: Path, units: UnitSystem, warnings: list[str]) -> dict[str, Json]:
    keywords = [keyword for keyword in read_keywords(path) if keyword.name not in WITHOUT_EFFECT]
    for keyword in keywords:
        allowed = OPTIONS.get(keyword.name, "").split()
        unknown = [
            f"{name}={value}".rstrip("=")
            for name, value in keyword.options.items()
            if not {name, f"{name}={value}"} & {*allowed}
        ]
        if keyword.name not in OPTIONS or unknown or (keyword.name == "SYSTEM" and keyword.rows):
            what = ", ".join([keyword.line.cells[0], *unknown[: keyword.name in OPTIONS]])
            raise keyword.line.error(tr("{name:.80} could change the answer, and is not read.").format(name=what))
    deck = _Deck(Mesh(keywords), units, warnings)
    for keyword in (keyword for keyword in keywords if keyword.name in deck.readers):
        deck.readers[keyword.name](keyword)
    if set(deck.mesh.kinds.values()) <= {SPRING}:
        raise ModelError(tr("{name} has no truss or beam elements.").format(name=path.name))
    return deck.content()


class _Deck:
    def __init__(self, mesh: Mesh, units: UnitSystem, warnings: list[str]) -> None:
        self.mesh, self.units, self.hinges, self.warnings = mesh, units, Hinges(mesh), warnings
        self.materials: dict[str, Material] = {}
        self.sections: list[Keyword] = []
        self.springs: list[Keyword] = []
        self.frames: dict[int, Array] = {}
        self.stresses: dict[int, Array] = {}  # by element: along it, or a tensor
        self.steps, self.initial, self.is_large = [Step()], Step(), False
        self.general = self.before = self.steps[0]
        self.shared: dict[tuple[tuple[str, float], ...], str] = {}  # cases of settlement, by their factor in each step
        self.instance: Keyword | None = None
        self.readers: dict[str, Callable[[Keyword], object]] = {
            "INSTANCE": self._place,
            "MATERIAL": lambda keyword: self.materials.setdefault(keyword.option("NAME"), Material()),
            **dict.fromkeys(("ELASTIC", "DENSITY", "EXPANSION"), self._describe_material),
            **dict.fromkeys(("SOLIDSECTION", "BEAMSECTION", "BEAMGENERALSECTION"), self.sections.append),
            "SPRING": self.springs.append,
            "TRANSFORM": self._turn,
            "EQUATION": self.hinges.read_equation,
            "MPC": self.hinges.read_pins,
            "RELEASE": self.hinges.read_releases,
            "INITIALCONDITIONS": self._begin_with,
            "STEP": self._begin_step,
            **dict.fromkeys(("FREQUENCY", "BUCKLE"), self._perturb),
            "BOUNDARY": lambda keyword: self.steps[-1].hold(keyword, mesh),
            "CLOAD": lambda keyword: self.steps[-1].load(keyword, mesh),
            "DLOAD": lambda keyword: self.steps[-1].distribute(keyword, mesh),
            "TEMPERATURE": lambda keyword: self.steps[-1].heat(keyword, mesh),
        }

    def _place(self, keyword: Keyword) -> None:
        if self.instance or len(keyword.rows) > 1:
            raise keyword.line.error(tr("only one instance is read, and it may be moved but not turned."))
        self.instance = keyword

    def _describe_material(self, keyword: Keyword) -> None:
        if not self.materials:
            raise keyword.line.error(
                tr("{keyword} needs {option}.").format(keyword=keyword.line.cells[0], option="*MATERIAL")
            )
        next(reversed(self.materials.values())).given[keyword.name] = keyword

    def _turn(self, keyword: Keyword) -> None:
        a, b = np.reshape([keyword.first.number(at, 0.0) for at in range(6)], (2, 3))
        if not norm(normal := np.cross(a, b)):
            raise keyword.first.error(tr("the two directions are in line."))
        frame = np.array([unit(a), np.cross(unit(normal), unit(a)), unit(normal)])
        self.frames |= dict.fromkeys(self.mesh.set_of(keyword, "NSET"), frame)

    def _begin_with(self, keyword: Keyword) -> None:
        """Abaqus gives the stress along an element, and CalculiX a tensor at each of its points."""
        if keyword.option("TYPE") == "TEMPERATURE":
            self.initial.heat(keyword, self.mesh)
            return
        for row in keyword.rows:
            parts = np.array([row.number(at, 0.0) for at in range(2, 8)])
            stress = parts[[[0, 3, 4], [3, 1, 5], [4, 5, 2]]] if row.text(7) else row.number(1) * np.eye(3)
            self.stresses |= dict.fromkeys(self.mesh.named("ELSET", row.text(0), row), stress)

    def _begin_step(self, keyword: Keyword) -> None:
        given = [cell.partition("=")[2].strip(' "') for cell in keyword.line.cells if cell.upper().startswith("NAME")]
        given += [keyword.comment[len(STEP_NAME) :].strip()] * keyword.comment.startswith(STEP_NAME)
        name = next((name for name in given if name and name not in [step.name for step in self.steps]), "")
        self.is_large |= keyword.options.get("NLGEOM", "NO") != "NO"
        self.before, self.general = (
            self.general,
            self.general.followed_by(name or f"Step {len(self.steps)}", keyword.line),
        )
        self.steps.append(self.general)
        if "PERTURBATION" in keyword.options:
            self._perturb(keyword)

    def _perturb(self, keyword: Keyword) -> None:
        """Such a step has its own loads alone, which later steps do not inherit. Frequencies have none."""
        step, before = self.steps[-1], self.before
        if (
            keyword.name == "BUCKLE"
            and step is not self.general
            and (before.forces or before.spread or before.temperatures)
        ):
            raise keyword.line.error(
                tr("buckling on top of an earlier step's loads is not read. Put all loads into this step.")
            )
        if step is self.general:
            self.steps[-1], self.general = Step(step.name, step.line, dict.fromkeys(step.held, 0.0)), before
        self.steps[-1].is_static = keyword.name != "FREQUENCY"

    def _direction(self, node: int, direction: int) -> Array:
        return self.frames.get(node, np.eye(3))[(direction - 1) % 3]

    def content(self) -> dict[str, Json]:
        steps = (
            [step for step in self.steps[1:] if step.is_static]
            or self.steps[1:2]
            or [self.steps[0].followed_by("Main", Row("", []))]
        )
        # Of several steps each is a combination, which may not share its name with a case.
        self.cases = {step.name: f"{step.name} (loads)" if len(steps) > 1 else step.name for step in steps}
        joints, bars = self.hinges.joints(), self._bars()
        shift = [self.instance.first.number(at, 0.0) if self.instance else 0.0 for at in range(3)]
        points = dict(sorted((joint, self.mesh.nodes[node]) for node, joint in joints.items()))
        content: dict[str, Json] = {
            "nodes": (self.units.length * np.add(list(points.values()), shift)).tolist(),
            "bars": [bar.properties.entry | {"nodes": [joints[node] for node in bar.nodes]} for bar in bars],
            "supports": [entry | {"node": joints[node]} for node, entry in (*self._supports(steps), *self._springs())],
            "loads": [
                entry | {"case": self.cases[step.name]} for step in steps for entry in self._loads(step, joints, bars)
            ],
            "large": self.is_large,
        }
        if BEAM in self.mesh.kinds.values():
            self._add_beams(
                content, bars, self.hinges.end_kinds(joints, {node for node, way in steps[0].held if way > 3})
            )
        combinations = {name: {case: 1.0} for name, case in self.cases.items()}
        for factors, case in self.shared.items():
            for name, factor in factors:
                combinations[name][case] = factor
        return content | ({"combinations": combinations} if len(steps) > 1 else {})

    def _bars(self) -> list[_Bar]:
        mesh, found = self.mesh, dict[int, Properties]()
        for keyword in self.sections:
            keyword = with_both_diameters(keyword, mesh.is_for_calculix, self.warnings)
            found |= dict.fromkeys(mesh.set_of(keyword, "ELSET"), read_section(keyword, self.materials, self.units))
        numbers = sorted(number for number, kind in mesh.kinds.items() if kind != SPRING)
        for number in numbers:
            if number not in found or (found[number].first_axis is None) == (mesh.kinds[number] == BEAM):
                name = "*BEAM SECTION" if mesh.kinds[number] == BEAM else "*SOLID SECTION"
                raise mesh.rows[number].error(tr("this element has no {name}.").format(name=name))
        return [_Bar(number, pair, found[number]) for number in numbers for pair in pairwise(mesh.elements[number])]

    def _add_beams(self, content: dict[str, Json], bars: list[_Bar], kinds: dict[tuple[int, int], str]) -> None:
        """In a plane, a section lies upright or flat. In space, its height lies along n2."""
        points, sets = np.array(content["nodes"]), dict[tuple[Properties, bool], list[int]]()
        spread, axes = np.linalg.svd(points - points.mean(axis=0))[1:]
        normal = axes[2] if len(spread) < 3 or spread[2] < 1e-9 * spread[0] < spread[1] else None
        for at, (bar, entry) in enumerate(zip(bars, content["bars"], strict=True)):
            own, is_flat = bar.properties, False
            entry["ends"] = [kinds.get((bar.element, node), "pinned") for node in bar.nodes]
            if own.first_axis is not None:
                up = np.cross(unit(np.subtract(*points[entry["nodes"]])), own.first_axis)
                if norm(up) < 1e-3:
                    raise self.mesh.rows[bar.element].error(tr("this beam lies along the first axis of its section."))
                tilt, figures = (
                    abs(unit(up) @ normal) if normal is not None and len(points) > 2 else 0,
                    own.section.figures,
                )
                is_flat = bool(tilt > 0.9998)
                entry |= {"Iy": figures.along, "Iz": figures.across, "up": up.tolist()}
                entry |= {"Iy": figures.across, "Iz": figures.along, "up": list(own.first_axis)} if is_flat else {}
            sets.setdefault((own, is_flat), []).append(at)
        listed_sets = [
            {"label": own.entry["group"], "section": written(own.section), "lies_flat": is_flat, "bars": rows}
            for (own, is_flat), rows in sets.items()
        ]
        content |= {"joints": "rigid", "design": {"sets": listed_sets}}

    def _supports(self, steps: list[Step]) -> list[tuple[int, dict[str, Json]]]:
        entries: list[tuple[int, dict[str, Json]]] = []
        on_beams = {
            node for number, nodes in self.mesh.elements.items() if self.mesh.kinds[number] == BEAM for node in nodes
        }
        for step in self.steps[1:]:
            if step.held.keys() != steps[0].held.keys():
                raise step.line.error(tr("this step has other supports than the first. Put it in a deck of its own."))
        for node, number in steps[0].held:
            direction, moving = self._direction(node, number), [step for step in steps if step.held[node, number]]
            if number > 3:  # a pin has no rotations to hold
                entries += [(node, {"fixed_rotation": [direction.tolist()]})] * (node in on_beams)
                continue
            entry: dict[str, Json] = {"fixed": [direction.tolist()]}
            if moving:  # a support settles in one case, which the steps share by their factors
                size = moving[0].held[node, number]
                factors = tuple((step.name, step.held[node, number] / size) for step in moving)
                case = (
                    self.cases[moving[0].name]
                    if len(moving) == 1
                    else self.shared.setdefault(factors, f"Settlement {len(self.shared) + 1}")
                )
                entry |= {"displacement": (self.units.length * size * direction).tolist(), "case": case}
            entries.append((node, entry))
        return entries

    def _springs(self) -> list[tuple[int, dict[str, Json]]]:
        entries: dict[int, tuple[int, dict[str, Json]]] = {}
        for spring in self.springs:
            if len(spring.rows) != 2 or spring.first.whole(0) not in (1, 2, 3):
                raise spring.line.error(tr("*SPRING needs a direction from 1 to 3, and then a stiffness."))
            stiffness = (
                spring.rows[1].number(0) * self.units.force / self.units.length * np.eye(3)[spring.first.whole(0) - 1]
            ).tolist()
            for number in self.mesh.set_of(spring, "ELSET"):
                entries[number] = self.mesh.elements[number][0], {"fixed": [], "springs": stiffness}
        for number, kind in self.mesh.kinds.items():
            if (kind == SPRING) != (number in entries):
                raise self.mesh.rows[number].error(
                    tr("each SPRING1 element needs a *SPRING, and no other may have one.")
                )
        return list(entries.values())

    def _loads(self, step: Step, joints: dict[int, int], bars: list[_Bar]) -> list[dict[str, Json]]:
        units, gravity, lines = self.units, step.on_elements(self.mesh, True), step.on_elements(self.mesh, False)
        loads: list[dict[str, Json]] = [{"node": 0, "force": [0, 0, 0]}]  # so that a step without loads is a case too
        loads += [
            {"node": joints[node], "force": (units.force * size * self._direction(node, at)).tolist()}
            if at <= 3
            else {
                "node": joints[node],
                "moment": (units.force * units.length * size * self._direction(node, at)).tolist(),
            }
            for (node, at), size in step.forces.items()
        ]
        sags = self.is_large and self.mesh.has_chain  # or its elements would be one run, which stays straight
        weighs_alike = len({tuple(gravity.get(bar.element, ())) for bar in bars}) == 1 and not sags
        if weighs_alike and bars[0].element in gravity:
            loads.append({"gravity": (units.length * gravity[bars[0].element]).tolist()})
        for at, (number, nodes, own) in enumerate(bars):
            line = lines.get(number, np.zeros(3)) * units.force / units.length
            if not weighs_alike:
                line = line + 1e-12 * own.entry["density"] * own.entry["A"] * units.length * gravity.get(number, 0)
            points = [self.mesh.nodes[node] for node in nodes]
            if line.any() and sags and own.first_axis is None:
                half = line * units.length * dist(*points) / 2
                loads += [{"node": joints[node], "force": half.tolist()} for node in nodes]
            elif line.any():
                loads.append({"bar": at, "line": line.tolist()})
            if number in self.stresses:
                along = unit(np.subtract(points[0], points[1]))
                loads.append(
                    {
                        "bar": at,
                        "pretension": units.stress * float(along @ self.stresses[number] @ along) * own.entry["A"],
                    }
                )
            before = [self.initial.temperatures.get(node, 0.0) for node in nodes]
            start, now = sum(before) / 2, sum(map(step.temperatures.get, nodes, before)) / 2
            if now != start and own.material.has_table:
                loads.append(
                    {
                        "bar": at,
                        "misfit": (own.material.strain(now) - own.material.strain(start))
                        * units.length
                        * dist(*points),
                    }
                )
            elif now != start and own.entry["alpha"]:
                loads.append({"bar": at, "dT": now - start})
        return loads
