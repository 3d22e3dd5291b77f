"""An Abaqus or CalculiX truss deck as the content of a model file. Its numbers are taken as mm, N and tonnes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from math import dist
from pathlib import Path

import numpy as np

from ...core.errors import ModelError
from ...numerics.arrays import Array, norm, unit
from ...text import Json, tr
from ..rows import Row
from .keywords import Keyword, read_keywords
from .mesh import Mesh
from .steps import Step

KG_PER_M3 = 1e12  # in a tonne per mm³
STEP_NAME, UNBRACED = "STEP:", "An unbraced joint follows its run"  # comments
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
    "INITIALCONDITIONS": "TYPE=TEMPERATURE",
    "STEP": "NAME INC NLGEOM=NO UNSYMM PERTURBATION",
    "STATIC": "SOLVER DIRECT",
    "BOUNDARY": "OP TYPE=DISPLACEMENT",
    "CLOAD": "OP",
    "DLOAD": "OP",
    "TEMPERATURE": "OP",
}


@dataclass
class _Material:
    given: dict[str, Keyword] = field(default_factory=dict)

    def value(self, name: str) -> float:
        keyword = self.given.get(name)
        if keyword and len(keyword.rows) > 1:
            raise keyword.rows[1].error(tr("a value that depends on temperature is not read."))
        return keyword.first.number(0) if keyword else 0.0

    @property
    def has_table(self) -> bool:
        return "EXPANSION" in self.given and len(self.given["EXPANSION"].rows) > 1

    def strain(self, temperature: float) -> float:
        keyword = self.given["EXPANSION"]
        at, expansion = np.array(sorted((row.number(1), row.number(0)) for row in keyword.rows)).T
        zero = Row(keyword.line.place, [keyword.options.get("ZERO", "")]).number(0, 0.0)
        return float(np.interp(temperature, at, expansion)) * (temperature - zero)


def read_deck(path: Path) -> dict[str, Json]:
    deck = _Deck()
    for keyword in read_keywords(path):
        if keyword.name in WITHOUT_EFFECT or (keyword.name, keyword.comment) == ("EQUATION", UNBRACED):
            continue
        allowed = OPTIONS.get(keyword.name, "").split()
        unknown = [
            f"{name}={value}".rstrip("=")
            for name, value in keyword.options.items()
            if not {name, f"{name}={value}"} & {*allowed}
        ]
        if keyword.name not in OPTIONS or unknown:
            what = ", ".join([keyword.line.cells[0], *unknown[: keyword.name in OPTIONS]])
            raise keyword.line.error(tr("{name:.80} could change the answer, and is not read.").format(name=what))
        deck.readers[keyword.name](keyword)
    if not deck.mesh.elements:
        raise ModelError(tr("{name} has no T2D2 or T3D2 elements.").format(name=path.name))
    return deck.content()


class _Deck:
    def __init__(self) -> None:
        self.mesh = mesh = Mesh()
        self.materials: dict[str, _Material] = {}
        self.sections: list[Keyword] = []
        self.springs: list[Keyword] = []
        self.frames: dict[int, Array] = {}
        self.steps, self.initial = [Step()], Step()
        self.general = self.steps[0]
        self.shared: dict[tuple[tuple[str, float], ...], str] = {}  # cases of settlement, by their factor in each step
        self.instance: Keyword | None = None
        self.readers: dict[str, Callable[[Keyword], object]] = {
            "NODE": mesh.add_nodes,
            "ELEMENT": mesh.add_elements,
            "NSET": mesh.add_set,
            "ELSET": mesh.add_set,
            "INSTANCE": self._place,
            "MATERIAL": lambda keyword: self.materials.setdefault(keyword.option("NAME"), _Material()),
            **dict.fromkeys(("ELASTIC", "DENSITY", "EXPANSION"), self._describe_material),
            "SOLIDSECTION": self.sections.append,
            "SPRING": self.springs.append,
            "TRANSFORM": self._turn,
            "INITIALCONDITIONS": lambda keyword: self.initial.heat(keyword, mesh),
            "STEP": self._begin_step,
            "STATIC": lambda keyword: None,
            "BOUNDARY": lambda keyword: self.steps[-1].hold(keyword, mesh),
            "CLOAD": lambda keyword: self.steps[-1].load(keyword, mesh),
            "DLOAD": lambda keyword: self.steps[-1].weigh(keyword, mesh),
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
        self.frames |= dict.fromkeys(self.mesh.named("NSET", keyword.option("NSET"), keyword.line), frame)

    def _begin_step(self, keyword: Keyword) -> None:
        given = [cell.partition("=")[2].strip(' "') for cell in keyword.line.cells if cell.upper().startswith("NAME")]
        given += [keyword.comment[len(STEP_NAME) :].strip()] * keyword.comment.startswith(STEP_NAME)
        name = next((name for name in given if name and name not in [step.name for step in self.steps]), "")
        name = name or f"Step {len(self.steps)}"
        if "PERTURBATION" in keyword.options:  # its own loads alone, which later steps do not inherit
            self.steps.append(Step(name, keyword.line, dict.fromkeys(self.general.held, 0.0)))
        else:
            self.general = self.general.followed_by(name, keyword.line)
            self.steps.append(self.general)

    def _case_of(self, step: Step) -> str:
        """Of several steps each is a combination, which may not share its name with a case."""
        return f"{step.name} (loads)" if len(self.steps) > 2 else step.name

    def _direction(self, node: int, direction: int) -> Array:
        return self.frames.get(node, np.eye(3))[direction - 1]

    def content(self) -> dict[str, Json]:
        mesh, steps = self.mesh, self.steps[1:] or [self.steps[0].followed_by("Main", Row("", []))]
        for number, ends in mesh.elements.items():
            for node in ends:
                mesh.named("NSET", str(node), mesh.rows[number])
        joints = {number: at for at, number in enumerate(sorted(mesh.nodes))}
        shift = [self.instance.first.number(at, 0.0) if self.instance else 0.0 for at in range(3)]
        bars = self._bars()
        content: dict[str, Json] = {
            "nodes": np.add([mesh.nodes[number] for number in joints], shift).tolist(),
            "bars": [
                entry | {"nodes": [joints[node] for node in mesh.elements[number]]}
                for number, (entry, _) in bars.items()
            ],
            "supports": [entry | {"node": joints[node]} for node, entry in (*self._supports(steps), *self._springs())],
            "loads": [
                entry | {"case": self._case_of(step)} for step in steps for entry in self._loads(step, joints, bars)
            ],
        }
        combinations = {step.name: {self._case_of(step): 1.0} for step in steps}
        for factors, case in self.shared.items():
            for name, factor in factors:
                combinations[name][case] = factor
        return content | ({"combinations": combinations} if len(steps) > 1 else {})

    def _bars(self) -> dict[int, tuple[dict[str, Json], _Material]]:
        found: dict[int, tuple[dict[str, Json], _Material]] = {}
        for section in self.sections:
            material = self.materials.get(section.option("MATERIAL"))
            if material is None or "ELASTIC" not in material.given:
                raise section.line.error(
                    tr("there is no elastic material {name:.40}.").format(name=section.option("MATERIAL"))
                )
            entry: dict[str, Json] = {
                "E": material.value("ELASTIC"),
                "A": section.first.number(0, 1.0),
                "group": section.option("ELSET"),
            }
            for key, row in (("E", material.given["ELASTIC"].first), ("A", section.first)):
                if not entry[key] > 0:
                    raise row.error(tr("{name} must be greater than zero.").format(name=key))
            entry |= {
                "density": KG_PER_M3 * material.value("DENSITY"),
                "alpha": 0 if material.has_table else material.value("EXPANSION"),
            }
            found |= dict.fromkeys(self.mesh.named("ELSET", section.option("ELSET"), section.line), (entry, material))
        numbers = sorted(number for number, ends in self.mesh.elements.items() if len(ends) == 2)
        for number in numbers:
            start, end = (self.mesh.nodes[node] for node in self.mesh.elements[number])
            if number not in found or start == end:
                raise self.mesh.rows[number].error(
                    tr("this element has no length.") if start == end else tr("this element has no *SOLID SECTION.")
                )
        return {number: found[number] for number in numbers}

    def _supports(self, steps: list[Step]) -> list[tuple[int, dict[str, Json]]]:
        entries: list[tuple[int, dict[str, Json]]] = []
        for step in steps:
            if step.held.keys() != steps[0].held.keys():
                raise step.line.error(tr("this step has other supports than the first. Put it in a deck of its own."))
        for node, number in steps[0].held:
            direction, moving = self._direction(node, number), [step for step in steps if step.held[node, number]]
            entry: dict[str, Json] = {"fixed": [direction.tolist()]}
            if moving:  # a support settles in one case, which the steps share by their factors
                size = moving[0].held[node, number]
                factors = tuple((step.name, step.held[node, number] / size) for step in moving)
                case = (
                    self._case_of(moving[0])
                    if len(moving) == 1
                    else self.shared.setdefault(factors, f"Settlement {len(self.shared) + 1}")
                )
                entry |= {"displacement": (size * direction).tolist(), "case": case}
            entries.append((node, entry))
        return entries

    def _springs(self) -> list[tuple[int, dict[str, Json]]]:
        entries: dict[int, tuple[int, dict[str, Json]]] = {}
        for spring in self.springs:
            if len(spring.rows) != 2 or spring.first.whole(0) not in (1, 2, 3):
                raise spring.line.error(tr("*SPRING needs a direction from 1 to 3, and then a stiffness."))
            stiffness = (spring.rows[1].number(0) * np.eye(3)[spring.first.whole(0) - 1]).tolist()
            for number in self.mesh.named("ELSET", spring.option("ELSET"), spring.line):
                entries[number] = self.mesh.elements[number][0], {"fixed": [], "springs": stiffness}
        for number, ends in self.mesh.elements.items():
            if (len(ends) == 1) != (number in entries):
                raise self.mesh.rows[number].error(
                    tr("each SPRING1 element needs a *SPRING, and no other may have one.")
                )
        return list(entries.values())

    def _loads(
        self, step: Step, joints: dict[int, int], bars: dict[int, tuple[dict[str, Json], _Material]]
    ) -> list[dict[str, Json]]:
        loads: list[dict[str, Json]] = [{"node": 0, "force": [0, 0, 0]}]  # so that a step without loads is a case too
        loads += [
            {"node": joints[node], "force": (force * self._direction(node, at)).tolist()}
            for (node, at), force in step.forces.items()
        ]
        weighs_alike = len({tuple(step.gravity.get(number, ())) for number in bars}) == 1
        for at, (number, (entry, material)) in enumerate(bars.items()):
            if number in step.gravity and not weighs_alike:
                loads.append(
                    {"bar": at, "line": (entry["density"] / KG_PER_M3 * entry["A"] * step.gravity[number]).tolist()}
                )
            elif number in step.gravity and not at:
                loads.append({"gravity": step.gravity[number].tolist()})
            ends = self.mesh.elements[number]
            before = [self.initial.temperatures.get(node, 0.0) for node in ends]
            start, now = sum(before) / 2, sum(map(step.temperatures.get, ends, before)) / 2
            if now != start and material.has_table:
                length = dist(*(self.mesh.nodes[node] for node in ends))
                loads.append({"bar": at, "misfit": (material.strain(now) - material.strain(start)) * length})
            elif now != start and entry["alpha"]:
                loads.append({"bar": at, "dT": now - start})
        return loads
