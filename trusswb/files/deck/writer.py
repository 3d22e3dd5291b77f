"""A model as a CalculiX deck, with one step for each combination. T3D2 with Poisson's ratio 0 is exact."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from scipy import sparse
from scipy.linalg import qr

from ...core.errors import ModelError
from ...core.model import Model
from ...core.results.results import Results
from ...core.structure.axes import outer_sums
from ...core.structure.unknowns import Structure
from ...numerics.arrays import Array, alike
from ...text import tr
from ..rows import deck_row
from .beams import Beams
from .hinges import UNBRACED
from .reader import STEP_NAME


def write_deck(model: Model) -> str:
    from ...core import solve

    _refuse_the_inexpressible(model)
    solution = solve(model).solution
    model = solution.model  # in which sideways restraints that carry load are supports
    steps = [solution.solved[name] for name in solution.design]
    frames = _Frames(steps[0].structure, model)
    lines = ["*HEADING", "Truss in mm, N and tonnes. Loads on bars, and weight, stand as forces on the joints."]
    lines += ["*NODE, NSET=JOINTS", *(deck_row(at, *point) for at, point in enumerate(model.nodes, 1))]
    strains = np.array([each.loading.free_stretch / each.length for each in steps]).T
    beams = Beams(solution.structure, model) if solution.structure.frame and solution.structure.frame.size else None
    if beams:
        _refuse_of_beams(beams, strains, frames)
        lines += [*beams.nodes(), *beams.elements(len(model.bars) + len(model.springs) + 1)]
    lines += [
        *_bars(model, strains, beams.bars if beams else np.zeros(0, int)),
        *_springs(model),
        *frames.transforms(),
        *frames.equations(),
    ]
    if strains.any():
        lines += ["*INITIAL CONDITIONS, TYPE=TEMPERATURE", "JOINTS, 0."]
    for number, results in enumerate(steps, 1):
        lines += _step(results, frames, beams, number if strains.any() else 0)
    return "\n".join(lines) + "\n"


def _refuse_the_inexpressible(model: Model) -> None:
    tapered = (np.ptp(model.area, axis=1) > 0) | (np.ptp(model.modulus, axis=1) > 0)
    found = [
        f"{what} ({name(rows)})"
        for what, name, rows in (
            (tr("bars that carry only tension or compression"), model.name_bars, np.flatnonzero(model.behaviour)),
            (tr("tapers"), model.name_bars, np.flatnonzero(tapered)),
            (tr("gaps"), model.name_joints, np.unique(model.stops.node)),
            (tr("point masses"), model.name_joints, np.flatnonzero(0 if model.masses is None else model.masses)),
        )
        if len(rows)
    ] + [tr("traffic")] * bool(model.traffic)
    if found:
        raise ModelError(tr("A CalculiX deck cannot express {things}.").format(things="; ".join(found)))


def _refuse_of_beams(beams: Beams, strains: Array, frames: _Frames) -> None:
    assert beams.model.framing is not None
    clamps = beams.model.framing.clamps
    is_odd = (
        np.isfinite(clamps.value) | (np.count_nonzero(clamps.direction, axis=1) > 1) | frames.is_turned[clamps.node]
    )
    found = [tr("temperature or misfit on beams")] * bool(strains[beams.bars].any())
    found += [tr("moments on joints that are held askew")] * bool(frames.is_turned[beams.model.turned_joints()].any())
    found += [tr("rotations that are held by springs or askew")] * bool(is_odd.any())
    found += [tr("a hinge between beams on an inclined support")] * any(
        frames.is_turned[joint] for _, joint in beams.ties
    )
    if found:
        raise ModelError(tr("A CalculiX deck cannot express {things}.").format(things="; ".join(found)))


def _bars(model: Model, strains: Array, beams: Array) -> Iterator[str]:
    """A deck's temperatures belong to nodes. So step n has the temperature n, and each bar expands to suit."""
    columns = [model.area[:, 0], model.modulus[:, 0], model.density, strains]
    values = np.column_stack(columns)
    values[beams] = 0
    for number, (bars, (area, modulus, density, *own)) in enumerate(alike(values), 1):
        yield f"*ELEMENT, TYPE=T3D2, ELSET=BARS{number}"
        yield from (deck_row(bar + 1, *model.bars[bar] + 1) for bar in bars)
        yield from (f"*MATERIAL, NAME=MATERIAL{number}", "*ELASTIC", deck_row(modulus, 0.0))
        yield from ("*DENSITY", deck_row(1e-12 * density)) if density else ()
        if any(own):
            yield from ("** Temperature and misfit: the free strain of step n, over n", "*EXPANSION")
            yield from (deck_row(strain / step, float(step)) for step, strain in enumerate(own, 1))
        yield from (f"*SOLID SECTION, ELSET=BARS{number}, MATERIAL=MATERIAL{number}", deck_row(area))


def _springs(model: Model) -> Iterator[str]:
    springs = model.springs
    for at, (joint, direction, value) in enumerate(zip(springs.node, springs.direction, springs.value, strict=True), 1):
        yield from (f"*ELEMENT, TYPE=SPRING1, ELSET=SPRING{at}", deck_row(len(model.bars) + at, joint + 1))
        yield from (f"*SPRING, ELSET=SPRING{at}", deck_row(np.abs(direction).argmax() + 1), deck_row(value))


class _Frames:
    """Each joint's own axes, along each of which it is held, follows its run, or is free."""

    def __init__(self, structure: Structure, model: Model) -> None:
        self.runs, count = structure.runs, len(model.nodes)
        held, following = (
            structure.axes.unasked + outer_sums(model.holds.node, model.holds.direction, count),
            np.zeros((count, 3, 3)),
        )
        following[structure.axes.loose] = structure.axes.across
        exposed = self.runs.exposed if self.runs else structure.axes.loose
        held[exposed] += following[exposed]
        following[exposed] = 0
        values, vectors = np.linalg.eigh(held + following)
        kinds = np.einsum("nia,na,nja->nij", vectors, values > 1e-10, vectors) + following
        self.is_turned = np.abs(kinds * (1 - np.eye(3))).max(axis=(1, 2)) > 1e-12
        self.axes = np.where(self.is_turned[:, None, None], np.linalg.eigh(kinds)[1].transpose(0, 2, 1), np.eye(3))
        self.axes[:, 2] = np.cross(self.axes[:, 0], self.axes[:, 1])
        kind = np.einsum("nai,nij,naj->na", self.axes, kinds, self.axes).round()
        # A joint that follows a run keeps the global axes, in which its equations stand.
        self.bound = {joint: self.axes[joint, kind[joint] > 0] for joint in np.flatnonzero((kind == 2).any(axis=1))}
        if len(supported := np.intersect1d(list(self.bound), model.holds.node)):
            what = tr("a support on an unbraced joint")
            raise ModelError(
                tr("A CalculiX deck cannot express {things}.").format(things=f"{what} ({model.name_joints(supported)})")
            )
        self.held = kind == 1
        for joint in self.bound:
            self.axes[joint], self.is_turned[joint], self.held[joint] = np.eye(3), False, False

    def local(self, vectors: Array) -> Array:
        return np.einsum("nai,ni->na", self.axes, vectors)

    def transforms(self) -> Iterator[str]:
        for joint in np.flatnonzero(self.is_turned) + 1:
            yield from (f"*NSET, NSET=TURNED{joint}", deck_row(joint), f"*TRANSFORM, NSET=TURNED{joint}")
            yield deck_row(*self.axes[joint - 1, :2].ravel())

    def equations(self) -> Iterator[str]:
        if not (self.runs and self.bound):
            return
        follow = (self.runs.follow @ sparse.block_diag(list(self.axes), format="csr").T).tocsr()
        for joint, directions in self.bound.items():
            rows = -directions @ follow[3 * joint : 3 * joint + 3].toarray()
            rows[:, 3 * joint : 3 * joint + 3] = directions
            pivots = 3 * joint + qr(directions, pivoting=True)[2][: len(directions)]
            for pivot, row in zip(pivots, np.linalg.solve(rows[:, pivots], rows), strict=True):
                terms = sorted(np.flatnonzero(np.abs(row) > 1e-12), key=lambda at: at != pivot)
                yield from (f"** {UNBRACED}", "*EQUATION", deck_row(len(terms)))
                yield from (deck_row(at // 3 + 1, at % 3 + 1, row[at]) for at in terms)


def _step(results: Results, frames: _Frames, beams: Beams | None, temperature: int) -> Iterable[str]:
    moved = frames.local(results.structure.axes.imposed_displacement(results.model, results.loading.case.imposed))
    forces = (beams.forces(results) if beams else results.loading.joint_loads).copy()
    forces[: len(moved)] = frames.local(forces[: len(moved)])
    yield from (
        f"** {STEP_NAME} " + " ".join(results.name.split())[:100],
        "*STEP, NLGEOM" if results.solution.is_large else "*STEP",
        "*STATIC",
        "*BOUNDARY",
    )
    yield from (deck_row(joint + 1, at + 1, at + 1, moved[joint, at]) for joint, at in np.argwhere(frames.held))
    yield from beams.boundaries() if beams else ()
    yield "*CLOAD, OP=NEW"
    yield from (deck_row(joint + 1, at + 1, forces[joint, at]) for joint, at in np.argwhere(forces))
    yield from beams.moments(results) if beams else ()
    yield from ("*TEMPERATURE", f"JOINTS, {temperature}.") if temperature else ()
    yield from ("*NODE PRINT, NSET=JOINTS, GLOBAL=YES", "U", "*END STEP")
