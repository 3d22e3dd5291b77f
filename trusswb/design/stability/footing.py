"""The built truss on one choice of restraints: those that are given, and some or all of those that may be assumed."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import cached_property

import numpy as np

from ...core.buckling import BucklingProblem
from ...core.built.built import built_of
from ...core.built.restraints import Holding, Restraints
from ...core.built.springs import joined
from ...core.built.stresses import stresses_of
from ...core.geometry.members import Members, members_of
from ...core.model import Model
from ...core.results.results import Results
from ...numerics.arrays import Array, norm
from ..codes.member import Rule
from ..demands import Lengths
from ..design import Design
from ..sections.section import TUBES
from .assessment import Assessment
from .first_order import FirstOrder
from .state import FULL_STRENGTH, SLOPE, Stability, enough_for


class Footing:
    def __init__(self, model: Model, strength: list[Results], rule: Rule, design: Design, margin: float) -> None:
        self.model, self.strength, self.rule, self.design, self.margin = model, strength, rule, design, margin
        self.structure = structure = strength[0].structure
        self.members = members_of(model, structure.directions)
        self.assumed: Array | None = None  # which of those springs it stands on
        self.shares = np.ones(len(model.bars))  # of each bar's plain length, over which it is checked
        self._by_lengths: dict[bytes, FirstOrder] = {}
        self._restraints: list[Restraints] = []
        profiles, given = model.framing.profiles if model.framing else None, model.sideways
        # In such a truss every member ends on others, or on a support that holds its twist, and nothing is assumed.
        self.is_plain_grid = (
            len(structure.drawn_span) == 3
            and not (structure.frame or structure.runs or structure.axes.normals is not None or given.is_given)
            and not (profiles is not None and (profiles.tips.any(axis=1) & ~self._are_tubes()).any())
            and not (given.lengths is not None and given.lengths.any())
        )

    def _are_tubes(self) -> Array:
        return self.design.each_bar([each.section.shape in TUBES for each in self.design.members])

    @property
    def restraints(self) -> Restraints:
        if not self._restraints:
            self._restraints.append(Restraints(built_of(self.strength[0].solution), self.model))
        return self._restraints[0]

    @property
    def may_assume(self) -> bool:
        if self.is_plain_grid or not self._is_stressed():
            return False
        return len(self.restraints.assumed.springs.bar) > 0

    def _is_stressed(self) -> bool:
        """Whether anything could buckle: with no thrust, only a bent section that can tip."""
        framing, demand = self.model.framing, self.first_order.demanded.demand
        may_tip = self.model.is_framed or (
            framing is not None and framing.profiles is not None and framing.profiles.tips.any()
        )
        return bool(demand.thrust.any() or (may_tip and demand.is_bent.any()))

    def assuming(self, chosen: Array | None = None) -> Footing:
        other = self._afresh()
        other.assumed = np.ones(len(self.restraints.assumed.springs.bar), bool) if chosen is None else chosen
        return other

    def shortened(self, shares: Array) -> Footing:
        """The proof then asks the frame for the fixity that those lengths need."""
        other = self._afresh()
        other.shares = shares
        return other

    def _afresh(self) -> Footing:
        other = copy(self)
        for name in ("holding", "first_order", "assessment"):
            vars(other).pop(name, None)
        return other

    @cached_property
    def may_be_fixed(self) -> Array:
        """Tubes that are joined rigidly at both ends of their member, and have no length of their own."""
        if not (frame := self.structure.frame):
            return np.zeros(len(self.shares), bool)
        is_plain = [each.length_factor == 1 and not each.sideways_length for each in self.design.members]
        is_held = frame.is_held.ravel()[self.members.ends].all(axis=1)[self.members.of_bar]
        return is_held & self._are_tubes() & self.design.each_bar(is_plain)

    @cached_property
    def holding(self) -> Holding:
        if self.assumed is None:
            return self.restraints.given
        springs = joined(self.restraints.given.springs, self.restraints.assumed.springs.only(self.assumed))
        return Holding(springs, (self.restraints.assumed if self.assumed.all() else self.restraints.given).lengths)

    @property
    def spans(self) -> Members:
        """The members, divided where they are held sideways."""
        return self.restraints.built.spans[1] if self.model.sideways.is_given else self.members

    @cached_property
    def first_order(self) -> FirstOrder:
        design, given = self.design, self.model.sideways
        own = np.zeros(len(self.model.bars)) if given.lengths is None else given.lengths
        lengths = self.holding.lengths if given.is_given or own.any() else self.members.bar_length[:, None].repeat(2, 1)
        factors = design.each_bar([each.length_factor for each in design.members])
        lengths = np.where(lengths == own[:, None], 1, factors[:, None]) * lengths * self.shares[:, None]
        if (key := lengths.tobytes()) not in self._by_lengths:
            checked = Lengths(self.members, self.spans, lengths)
            self._by_lengths[key] = FirstOrder(self.rule, design, self.strength, checked, self.margin)
        return self._by_lengths[key]

    @cached_property
    def assessment(self) -> Assessment:
        return Assessment(self.restraints.built, self.holding.springs, self.first_order)

    def stabilities(self, buckling_factor: Callable[[], float]) -> list[Stability]:
        """Up to the first that it does not stand."""
        has_wires = (self.model.behaviour == 1).any()
        if (not has_wires and not self._is_stressed()) or (
            self.is_plain_grid and self._stands_on_balls(buckling_factor)
        ):
            return [Stability(each) for each in self.strength]
        found = []
        for each in self.assessment.stabilities():
            found.append(each)
            if not each.stands:
                break
        return found

    def _stands_on_balls(self, buckling_factor: Callable[[], float]) -> bool:
        """Continuity only stiffens, so a large grid is tried first as the textbook has it."""
        model = self.model
        if model.behaviour.any() or any(each.loading.case.has("misfit") for each in self.strength):
            return False
        if model.is_linear and buckling_factor() >= FULL_STRENGTH:
            return True
        first = self.first_order
        thrusts = first.thrusts
        needed = np.maximum(first.at_most.max(axis=2), enough_for(self.margin)) * thrusts
        if model.is_linear and BucklingProblem(self.strength[0], -needed.max(axis=0)).is_stable_at(1.0):
            return True
        return not model.traffic and all(map(self._is_far_on_balls, self.strength, thrusts))

    def _is_far_on_balls(self, results: Results, thrust: Array) -> bool:
        """Only those stops count that the imperfection cannot open, by kinking their bars and by leaning the whole."""
        model, joints, stops = self.model, self.model.stops.node, slice(self.structure.first_stop, None)
        at_joints = np.bincount(model.bars.ravel(), thrust.repeat(2), len(model.nodes))[joints]
        arms = model.nodes[joints] - model.nodes[model.supported_joints].mean(axis=0)
        levers = np.maximum(norm(np.cross(arms, model.vertical)), 1e-9)
        leaning = norm(results.applied_load).sum() * np.ptp(model.nodes @ model.vertical) / levers
        problem = BucklingProblem(results)
        problem.stiffness[stops] *= np.abs(results.member_force[stops]) > self.margin * SLOPE * (at_joints + leaning)
        return problem.is_stable_at(FULL_STRENGTH)

    def in_service(self, results: Results) -> Results:
        """With the displacements of second order, where that matters."""
        if results.solution.is_large:
            return results
        second = self.assessment.second_order(results, stresses_of(self.restraints.built, results), in_service=True)
        return second.moved() if second.has_loaded_wires or second.sways() or second.flattens() else results
