"""From a model to its results, keeping the work that the next model can use again."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...numerics.arrays import Array, dot, largest
from ...text import listed, tr
from ..bars import Elements
from ..capacity import check_memory, check_size
from ..errors import ModelError, TrussError, UnstableError
from ..frame.ends import check_beams
from ..geometry.planes import pieces_of
from ..loads import LoadCase, Loading
from ..model import ALL_LOADS, Model
from ..progress import Progress, endless
from ..results.bending import principal_spans, span_slopes
from ..results.kept import Kept
from ..results.remarks import kink_warnings, model_remarks
from ..results.results import Results, Solution
from ..structure.diagnosis import check_loads_are_carried, check_moments_are_carried, explain_mechanism
from ..structure.equations import Equations
from ..structure.mechanisms import find_mechanism
from ..structure.unknowns import Structure
from .contact import ContactSolver, stop_stiffness
from .cure import add_cure
from .recovery import recover

MOST_LOADINGS = 64


class Solver:
    """A change of loads keeps the factorisation, and a change of sections keeps the ordering."""

    def __init__(self) -> None:
        self.structure: Structure | None = None
        self.equations: Equations | None = None
        self.kept = Kept()
        self.with_lone_cases = True  # or only what the truss is designed for

    @classmethod
    def after(cls, solution: Solution) -> "Solver":
        """One that goes on from that linear solution, and leaves it as it is."""
        solver = cls()
        solver.structure, solver.equations, solver.kept = solution.structure, solution.equations, solution.kept
        return solver

    def solve(self, model: Model, progress: Progress | None = None) -> Results:
        try:
            return self._solve(model, progress)
        except UnstableError as error:
            if (
                model.is_framed
                and not error.is_collapse
                and not model.keeps_plane
                and pieces_of(model).dimensions.min() < 3
            ):
                with suppress(TrussError):  # it may stand in its plane, with restraints that take what acts across
                    results = self._solve(replace(model, keeps_plane=True), progress)
                    if not _bends_across(results):
                        return results
            add_cure(error, model)
            raise

    def _solve(self, model: Model, progress: Progress | None) -> Results:
        check_size(len(model.bars))
        situations, design = situations_of(model)
        if not self.with_lone_cases:
            situations = {name: situations[name] for name in design}
        check_memory(for_cases := 60.0 * len(situations) * (len(model.bars) + model.nodes.size))
        elements = Elements(model)
        structure = self._structure_of(model, elements)
        check_memory(for_cases + structure.memory_needed * (self.equations is None))
        known = Kept()
        loadings = {name: _loading(known, structure, elements, case) for name, case in situations.items()}
        loads = np.array([structure.loads_of(loading.joint_loads, loading.moments) for loading in loadings.values()]).T
        has_offsets = not model.is_linear or any(
            each.is_strained or each.case.has("imposed") or (structure.frame and each.end_loads)
            for each in loadings.values()
        )
        equations = self._equations_of(structure, elements, None if has_offsets else loads)
        solution = Solution(model, elements, structure, design, equations, self.kept, loadings=known)
        solution.notes, solution.warnings = model_remarks(model, elements, structure)

        imposed = {name: structure.axes.imposed_displacement(model, case.imposed) for name, case in situations.items()}
        offsets = None
        if has_offsets:
            offsets = np.array(
                [offsets_of(structure, elements, loadings[name], imposed[name]) for name in situations]
            ).T
        if model.is_linear:
            unknowns, forces = (np.ascontiguousarray(part.T) for part in equations.solve(loads, offsets))
        else:
            contact_solver = ContactSolver(equations, model, endless(progress))

        for at, (name, loading) in enumerate(loadings.items()):
            try:
                check_loads_are_carried(structure, model, loading.joint_loads)
                check_moments_are_carried(structure, model, loading.moments)
                contact = (
                    None if model.is_linear or offsets is None else contact_solver.solve(loads[:, at], offsets[:, at])
                )
                moved, pulls = (contact.unknowns, contact.forces) if contact else (unknowns[at], forces[at])
                solution.solved[name] = recover(
                    name, solution, equations, loading, imposed[name], moved, pulls, contact
                )
            except TrussError as error:
                tolerate(error, name, solution, name not in design and not model.is_linear)
        return solution.solved[design[0]]

    def stable_equations(self, model: Model, elements: Elements) -> Equations:
        return self._equations_of(self._structure_of(model, elements), elements)

    def _structure_of(self, model: Model, elements: Elements) -> Structure:
        if self.structure is None or not self.structure.fits(model):
            order, mode = (self.structure.joint_of_unknown, self.kept.first_mode) if self.structure else ((), None)
            self.structure = self.equations = None  # free the old factor before making the new one
            self.kept = Kept()
            self.structure = Structure(model, elements.direction)
            if not model.is_framed and np.array_equal(order, self.structure.joint_of_unknown):
                self.kept.first_mode = mode if mode is not None and len(mode) == len(order) else None
        if self.structure.frame:
            check_beams(model, self.structure.frame.groups)
        return self.structure

    def _equations_of(self, structure: Structure, elements: Elements, loads: Array | None = None) -> Equations:
        model = elements.model
        stiffness = structure.elastic_stiffness(elements)
        stiffness = np.concatenate([stiffness, stop_stiffness(structure, model, stiffness)])
        if self.equations is None or not np.array_equal(stiffness, self.equations.stiffness):
            self.equations = None
            equations = Equations(structure, stiffness, loads)
            if not equations.is_clearly_stiff and (mode := find_mechanism(structure, stiffness > 0)) is not None:
                error = explain_mechanism(structure, model, mode)
                error.args = (" ".join([str(error), *kink_warnings(model, structure.axes)]),)
                error.kinks = structure.axes.kinked
                raise error
            self.equations = equations
        if not len(model.supported_joints):
            raise UnstableError(tr("The truss is a mechanism: it has no support."))
        return self.equations


def _bends_across(results: Results) -> bool:
    """Whether loads on bars push out of the plane that it was held in."""
    model, normals = results.model, results.structure.axes.normals
    if normals is None:
        return False
    normals = normals[model.bars[:, 0]]
    for case in model.cases.values():
        for loads, own in ((case.line, normals), (case.placed.load, normals[case.placed.bar, None])):
            if largest(dot(loads, own)) > 1e-3 * largest(loads):
                return True
    return False


def situations_of(model: Model) -> tuple[dict[str, LoadCase], list[str]]:
    """Everything that is solved, and the names of those that the truss is designed for."""
    combinations = model.combinations
    if not combinations and len(model.cases) > 1:
        combinations = {ALL_LOADS: dict.fromkeys(model.cases, 1.0)}
    for name, factors in combinations.items():
        unknown = [case for case in factors if case not in model.cases]
        if name in model.cases:
            raise ModelError(tr('"{name}" names both a load case and a combination. Rename one.').format(name=name))
        if not factors:
            raise ModelError(tr('The combination "{name}" has no load case.').format(name=name))
        if unknown:
            message = tr(
                'The combination "{name}" names the load case "{case}", which has no load. The cases are {cases}.'
            )
            raise ModelError(message.format(name=name, case=unknown[0], cases=listed(list(model.cases))))
    combined = {name: model.combined(factors) for name, factors in combinations.items()}
    return model.cases | combined, list(combined or model.cases)


def _loading(known: Kept, structure: Structure, elements: Elements, case: LoadCase) -> Loading:
    """Many combinations, and many positions of their traffic, have the same loads on the bars."""
    carry = structure.runs.carry if structure.runs else None
    return known.get("loading", case.on_bars(), lambda: Loading(elements, case, carry), MOST_LOADINGS).of_case(case)


def offsets_of(structure: Structure, elements: Elements, loading: Loading, imposed: Array) -> Array:
    """The stretch of each member while all unknowns are zero. That of a loaded beam gives its fixed-end actions."""
    stops = elements.model.stops.value
    unstrained = np.concatenate([loading.free_stretch, np.zeros(structure.first_stop - len(elements.length)), stops])
    if (frame := structure.frame) and loading.end_loads:
        spans = principal_spans(elements, loading, structure.section_axes)
        unstrained[structure.of_frame] = loading.once(
            "free bending", lambda: frame.free_bending(span_slopes(elements, spans))
        )
    return structure.compatibility @ imposed.ravel() - unstrained


def tolerate(error: TrussError, name: str, solution: Solution, may_fail: bool) -> None:
    """Wind alone may lift a truss that no combination lifts. That is a note; any other failure is raised."""
    if len(solution.model.cases) > 1 or solution.model.combinations:
        error.args = (f"{name}: {error}",)
    if not may_fail:
        raise error
    solution.notes.append(tr("A load case has no solution on its own. {cause}").format(cause=error))


def solve_linear_case(solution: Solution, name: str, case: LoadCase, as_linear: bool = False) -> Results:
    """One more case on a truss that is already factorised. `as_linear` takes every member to act as it has it."""
    equations, structure, model = solution.equations, solution.structure, solution.model
    assert equations is not None
    loading = _loading(solution.loadings, structure, solution.elements, case)
    imposed = structure.axes.imposed_displacement(model, case.imposed)
    loads, offsets = (
        structure.loads_of(loading.joint_loads, loading.moments),
        offsets_of(structure, solution.elements, loading, imposed),
    )
    if as_linear:
        offsets[structure.first_stop :] = 0
    if model.is_linear or as_linear:
        unknowns, forces = equations.solve(loads[:, None], offsets[:, None])
        return recover(name, solution, equations, loading, imposed, unknowns[:, 0], forces[:, 0], None)
    contact = ContactSolver(equations, model, lambda: None).solve(loads, offsets)
    return recover(name, solution, equations, loading, imposed, contact.unknowns, contact.forces, contact)


def tangent_equations(results: Results, engaged: Equations) -> Equations:
    """With slack bars and open gaps as these results have them."""
    if results.model.is_linear:
        return engaged
    stiffness = engaged.stiffness * np.where(results.released, 1e-9, 1)
    stiffness[engaged.structure.first_stop :] *= 1e3
    return Equations(engaged.structure, stiffness)
