"""Asking the built truss about each combination. The cheap tests that settle most trusses come first."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...core.built.built import Standing
from ...core.built.springs import Springs
from ...core.built.stresses import axial_stresses, bent_bars, stresses_of
from ...core.elements.warping_beam import Stresses
from ...core.progress import checkpoint
from ...core.results.results import Results
from ...numerics.arrays import Array, norm, sum_by
from ..codes.choice import stiffness_share
from .first_order import FirstOrder
from .places import needed_springs
from .proof import Proof
from .second_order import SecondOrder
from .state import FULL_STRENGTH, Mode, Stability, least_forces

if TYPE_CHECKING:
    from ...core.built.built import Built

NEUTRAL = 1 / 500  # of the load over the size. What swings as a gate does, with no gain of energy, rests on this
MOST_CATCHES = 40  # modes that slack bars may catch, one after the other
HOPELESS = 1.5  # a utilisation at first order, beyond which second order would tell nothing new


class Assessment:
    def __init__(self, built: Built, restraints: Springs, needs: FirstOrder) -> None:
        self.built, self.standing, self.needs, self.margin = built, Standing(built, restraints), needs, needs.margin
        design = needs.design
        self.softened = min(stiffness_share(needs.rule, design.members[at]) for at in np.unique(design.member_of_bar))

    def stabilities(self) -> Iterator[Stability]:
        """One for each combination."""
        situations = self.needs.strength
        is_proven = len(situations) > 1 and self._are_all_far(situations)
        for combination, results in enumerate(situations):
            yield Stability(results) if is_proven else self._assess(combination, results)

    def second_order(
        self, results: Results, stresses: Stresses, in_service: bool = False, may_swing: bool = False
    ) -> SecondOrder:
        margin, softened = (1.0, 1.0) if in_service else (self.margin, self.softened)
        standing = (
            Standing(self.built, self.standing.restraints, self._friction(results)) if may_swing else self.standing
        )
        return SecondOrder(standing, results, stresses, self.needs.fixity, margin, softened)

    def _friction(self, results: Results) -> Array:
        """Each separate piece has its own, which its bars share by their length."""
        labels, length, nodes = self.built.pieces.label, self.built.length, results.nodes
        loads, of_bar = np.bincount(labels, norm(results.applied_load)), labels[results.bars[:, 0]]
        middles = sum_by(of_bar, length[:, None] * nodes[results.bars].mean(axis=1), len(loads))
        total, size = np.maximum(np.bincount(of_bar, length, len(loads)), 1e-300), np.zeros(len(loads))
        np.maximum.at(size, labels, 2 * norm(nodes - (middles / total[:, None])[labels]))
        return NEUTRAL * loads[of_bar] / size[of_bar] * length / total[of_bar]

    def _is_far(self, stresses: Stresses, acting: Array, alpha: Array) -> bool:
        """Whether it stands with every member about to buckle by itself, and the joints under 25 times the thrusts."""
        if stresses.axial.min() >= 0 and not stresses.is_bent:
            return True
        proof = Proof(self.standing, stresses, acting, alpha, self.needs.fixity)
        factors = proof.factors()._replace(leaning=np.full(alpha.shape, FULL_STRENGTH))
        return (proof.elastic + self.built.geometric(stresses, factors)).factorised() is not None

    def _are_all_far(self, situations: list[Results]) -> bool:
        """An envelope of thrusts proves many combinations at once. One of moments would not."""
        if bent_bars(self.built).any() or self.standing.senses.any():
            return False
        thrusts = self.needs.thrusts
        greatest = np.maximum(thrusts.max(axis=0), 1e-300)
        alpha = (self.needs.at_most * thrusts[:, :, None]).max(axis=0) / greatest[:, None]
        return self._is_far(axial_stresses(-greatest), self.standing.senses == 0, alpha)

    def envelopes(self, results: Results) -> Iterator[tuple[Results, Stresses]]:
        """With traffic: each bar's most compressive force, with the moments of the positions that bend it most."""
        if results.moving is None:
            yield results, stresses_of(self.built, results)
            return
        bent = self._bent_most(results) if bent_bars(self.built).any() else [results]
        for state, forces in least_forces(results):
            for each in bent:
                yield state, stresses_of(self.built, each, forces)

    def _bent_most(self, results: Results) -> list[Results]:
        return results.moving.sagging() if results.moving and self.built.profiles.tips.any() else [results.deflected]

    def real_states(self, results: Results, alpha: Array) -> Iterator[tuple[Results, Stresses]]:
        """With traffic, the positions that push it most in its first mode, and those that bend it most."""
        if results.moving is None:
            yield from self.envelopes(results)
            return
        states = self._bent_most(results)
        for state, forces in least_forces(results):
            stresses = axial_stresses(forces)
            proof = Proof(self.standing, stresses, self.second_order(state, stresses).acting, alpha, self.needs.fixity)
            states = [*states, *(results.moving.pushing_over(state, each) for each in proof.works_of_thrust())]
        yield from ((each, stresses_of(self.built, each)) for each in states)

    def needed_springs(self, assumed: Springs, order: Array, reserve: float) -> Array:
        """The fewest of these, which it stands on, that leave the proof that `reserve`."""
        matrices = []
        for combination, results in enumerate(self.needs.strength):
            exact = self.needs.exact(combination)
            alpha = np.minimum(reserve * exact, self.needs.at_most[combination])
            for state, stresses in self.envelopes(results):
                second = self.second_order(state, stresses)
                proof = self._braced(Proof(self.standing, stresses, second.acting, alpha, self.needs.fixity), second)
                factors = proof.factors()._replace(
                    leaning=np.maximum(np.minimum(reserve * exact, FULL_STRENGTH), alpha)
                )
                matrices.append(proof.elastic + self.built.geometric(stresses, factors))
        return needed_springs(self.built, assumed, matrices, order)

    def _assess(self, combination: int, results: Results) -> Stability:
        checkpoint()
        at_most = self.needs.at_most[combination]
        seconds = [self.second_order(*each) for each in self.envelopes(results)]
        if any(each.has_loaded_wires for each in seconds):
            return self._closely(combination, results, seconds)
        if all(self._is_far(each.stresses, each.acting, at_most) for each in seconds):
            return Stability(results)
        if all(self._is_clear(each, at_most) for each in seconds):
            return Stability(results, is_far=False)
        return self._closely(combination, results, seconds)

    def _is_clear(self, second: SecondOrder, alpha: Array) -> bool:
        """Whether it stands with every member about to buckle by itself, and is far from swaying."""
        proof = Proof(self.standing, second.stresses, second.acting, alpha, self.needs.fixity)
        return not self.built.profiles.tips.any() and proof.holds_with() and not second.sways(FULL_STRENGTH)

    def _closely(self, combination: int, results: Results, seconds: list[SecondOrder]) -> Stability:
        found, alpha, nearest = Stability(results, is_far=False), self.needs.exact(combination), []
        for state, stresses in self.real_states(results, alpha) if results.moving else [(results, seconds[0].stresses)]:
            second = self.second_order(state, stresses, may_swing=True)
            proof = self._braced(Proof(second.standing, stresses, second.acting, alpha, self.needs.fixity), second)
            if not self._stands(found, proof, second):
                return found
            nearest.append((state, stresses, proof.acting))

        def first_mode() -> Mode | None:
            """The proofs are made again, since those of every combination would fill the memory."""
            modes = []
            for state, stresses, acting in nearest:
                standing = self.second_order(state, stresses, may_swing=True).standing
                modes.append(Proof(standing, stresses, acting, alpha, self.needs.fixity).mode())
            return min(filter(None, modes), key=lambda each: each.factor, default=None)

        found.find_mode = first_mode
        return found

    def _braced(self, proof: Proof, second: SecondOrder) -> Proof:
        """With the slack bars and open stops that catch it whichever way it buckles. The weaker side counts."""
        for _ in range(MOST_CATCHES):
            if proof.acting.all() or proof.holds:
                break
            sides = [second.catching(sign * proof.first_mode[1]) * ~proof.acting for sign in (1, -1)]
            if not (weaker := min(sides, key=np.sum)).any():
                break
            proof = Proof(proof.standing, proof.stresses, proof.acting | (weaker > 0), proof.alpha, proof.fixity)
        return proof

    def _stands(self, found: Stability, proof: Proof, second: SecondOrder) -> bool:
        if not proof.holds:
            found.stands, found.find_mode = False, proof.mode
            return False
        leans = bool(proof.common) or proof.acting is not second.acting or second.has_loaded_wires
        if self.needs.ratios[0].max() >= HOPELESS:
            return True
        is_crooked = leans or second.sways()
        if is_crooked or second.flattens():
            for end, part, mode in second.ends_of_paths(is_crooked, hangs=bool(proof.common)):
                second.add_to(found, end, part, mode)
                if not found.stands:
                    return False
            second.add_bending(found)
        return True
