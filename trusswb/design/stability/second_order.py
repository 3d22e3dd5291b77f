"""Second-order forces: the built truss is made crooked in each low mode, one way and the other, and is loaded.

What that changes is added to the textbook's forces at the ends of the members. Between those, each rule has its own.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...core.built.balance import Balance, Level, Shape
from ...core.built.built import Factors, Standing
from ...core.built.modes import propped
from ...core.built.path import Path, Stable
from ...core.elements.warping_beam import WEIGHTS, Stresses
from ...core.geometry.members import Members
from ...core.progress import checkpoint
from ...core.results.bending_range import SECTIONS, BendingRange, along_sections, sampled
from ...core.results.results import Results
from ...numerics.arrays import Array, dot, end_differences, largest
from ...numerics.eigen import largest_roots
from .proof import described
from .state import DRIVING, FULL_STRENGTH, SLOPE, SMALL_TURN, Mode, Stability, enough_for, swing

MOST_MODES = 4
PRECISION = 0.02  # of the load at which it snaps
NOTICEABLE = 0.04  # of the largest force: as much as is neglected at a buckling factor of 25
ALIKE = 0.97  # two modes with factors this close are one, which may point any way between them


class SecondOrder:
    """Of one state under `margin` times its load, with the share `softened` of all stiffness."""

    def __init__(
        self, standing: Standing, results: Results, stresses: Stresses, fixity: Array, margin: float, softened: float
    ) -> None:
        self.standing, self.built, self.results, self.stresses = standing, standing.built, results, stresses
        self.fixity, self.margin, self.softened, self.count = fixity, margin, softened, len(fixity)
        self.thrust = np.maximum(-stresses.axial, 0) @ WEIGHTS
        of_stops = len(results.member_force) - len(results.model.stops)
        self.first_forces = np.concatenate([results.member_force[: self.count], results.member_force[of_stops:]])
        self.first_acting = ~np.concatenate([results.released[: self.count], results.released[of_stops:]])
        self._changes: list[tuple[Array, Array]] = []  # of the moments at the bars' ends, and of the torques
        self.acting = (standing.senses == 0) | (np.abs(self.first_forces) > swing(self.thrust, margin))

    @property
    def has_loaded_wires(self) -> bool:
        return not self.results.solution.is_large and bool(self.results.wire_sag.any())

    def catching(self, mode: Array) -> Array:
        """For each one-way bar and stop that the mode would tighten within the imperfection, how stiffly it resists."""
        built, results, stops = self.built, self.results, self.built.model.stops
        slots = self._scaled(mode)[built.pattern.index]
        closing = self.standing.senses * np.concatenate([dot(built.stretch, slots), built.stops.stretch(slots)])
        slack = -results.model.behaviour * (results.elongation - results.loading.free_stretch)
        play = np.concatenate([slack, stops.value - dot(results.displacement[stops.node], stops.direction)])
        catches = closing > np.maximum(play, 1e-3 * largest(closing) + 1e-6 * SLOPE * built.length.min())
        return catches * closing**2 * np.concatenate([built.axial, built.stops.stiffness])

    def flattens(self) -> bool:
        """Whether its own movement changes its forces, as in a shallow truss, though it is far from swaying."""
        if not self.sways(FULL_STRENGTH) or self.reference is None:
            return False
        (found, part), before = self.straight, self.reference.forces[: self.count]
        if found is None or part < 1:
            return True
        return largest(found.shape.forces[: self.count] - before) > NOTICEABLE * largest(before)

    def sways(self, below: float = 0.0) -> bool:
        """Whether its joints would sway below that factor, or by default the one from which linear forces hold."""
        enough, own = below or enough_for(self.margin), self.margin * self.fixity
        factors = Factors.all(self.count, enough)._replace(
            bowing=np.column_stack([own, own]), twisting=own, moments=np.ones(self.count)
        )
        return (self.standing.elastic(self.acting) + self.built.geometric(self.stresses, factors)).factorised() is None

    @cached_property
    def path(self) -> Path:
        results, factor = self.results, self.margin / self.softened
        bowing = self.fixity * self.softened  # its rule allows for all that happens between its ends
        case = results.loading.case
        balance = Balance(
            self.standing, results.elements, case, self.results.wire_sag, self.stresses, bowing, factor, self.margin
        )
        return Path(balance, np.inf if results.solution.is_large else 2 * SMALL_TURN, PRECISION)

    def _from_rest(self, crookedness: float) -> tuple[Stable | None, float]:
        start = self.path.unloaded(crookedness)
        return self.path.follow(start, Level(1, 1, crookedness)) if start else (None, 0.0)

    @cached_property
    def straight(self) -> tuple[Stable | None, float]:
        """With no imperfection: the last stable equilibrium, and the part of the load that it bears."""
        return self._from_rest(0.0)

    @cached_property
    def reference(self) -> Shape | None:
        """What the textbook's results stand for."""
        if self.results.solution.is_large and (found := self.straight[0]) and self.straight[1] == 1:
            return found.shape
        return self.path.balance.linear(self.first_acting)

    def moved(self) -> Results:
        """The results with the further motion, and with the pull of their wires."""
        results, (found, part) = self.results, self.straight
        if found is None or part < 1 or self.reference is None:
            return results
        forces, (wires,) = results.member_force.copy(), self.results.wire_sag.nonzero()
        forces[wires] = found.shape.forces[wires]
        further = self.built.motion(found.shape.unknowns - self.reference.unknowns)
        return replace(results, displacement=results.displacement + further, member_force=forces)

    def ends_of_paths(self, is_crooked: bool, hangs: bool) -> Iterator[tuple[Stable | None, float, Array]]:
        """For each imperfection: the last stable equilibrium, the part of the load that it bears, and the mode.

        Where it `hangs`, so that tension holds it, a little more sag may undo that. So sag is one more imperfection.
        """
        balance, modes = self.path.balance, self._modes() if is_crooked else []
        is_firm = bool(self.acting.all())
        if is_firm or not modes:
            yield *self.straight, modes[0] if modes else np.zeros(self.built.pattern.size)
        imperfections = [(sign * each, sign * each) for each in modes for sign in (1, -1)]
        if hangs and modes and self.reference is not None:
            imperfections.insert(0, (self.reference.unknowns, modes[0]))
        for shape, mode in imperfections:
            checkpoint()
            balance.offset = end_differences(self._imperfection(shape), self.built.model.bars)
            start = self.straight[0] if is_firm and self.straight[1] == 1 else None
            end, part = self.path.follow(start, Level(1, 1, 1), at_once=True) if start else (None, 0.0)
            yield *((end, part) if part == 1 else self._from_rest(1.0)), mode

    def add_to(self, found: Stability, end: Stable | None, part: float, mode: Array) -> None:
        """What one path gave."""
        balance, before, scale = self.path.balance, self.reference, self.softened / self.margin
        found.is_second_order = True
        if end is None or part < 1 or before is None or self._has_snapped(end.shape):
            reached = 0.0 if end is None else 0.99 * (end.shape.level.load if part < 1 else 1)
            found.stands, found.find_mode = False, lambda: self._failure(mode, max(reached, 0.02))
            return
        found.add_change(scale * (end.shape.forces - before.forces)[: self.count])
        (moments, torque), (first_moments, first_torque) = map(balance.end_moments, (end.shape, before))
        self._changes.append(self._between_ends(scale * (moments - first_moments), scale * (torque - first_torque)))

        springs, index = self.standing.restraints, self.built.pattern.index
        held = scale * springs.stiffness * springs.stretch((end.shape.unknowns - before.unknowns)[index])
        at_joints = np.bincount(springs.joint, np.abs(held) * ~springs.holds_twist, len(self.results.nodes))
        found.restraint_forces = np.maximum(found.restraint_forces, at_joints)
        is_beam = (self.built.joining.group.reshape(-1, 2) >= 0).any(axis=1) | (not self.results.solution.is_large)
        if len(
            turned := np.flatnonzero(
                (scale * balance.turn(end.shape.unknowns) > SMALL_TURN) & is_beam & self.built.bends
            )
        ):
            found.turned = turned

    def _has_snapped(self, shape: Shape) -> bool:
        """While it leans onto a slack bar, the path cannot tell."""
        return bool(
            (shape.forces[: self.count] > 0)[
                self.thrust > max(0.8 * self.thrust.max(), 1e-3 * largest(shape.forces))
            ].any()
        )

    def _failure(self, mode: Array, factor: float) -> Mode:
        leans = self._leans(self.built.motion(mode))
        work = self.built.members.most(self.thrust * leans**2 * self.built.members.bar_length)
        pushing = np.flatnonzero(work >= DRIVING * work.max())
        return described(self.standing, mode, factor, pushing)._replace(snaps=True)

    def _modes(self) -> list[Array]:
        """In which the thrusts push the joints aside, against the stiffness and the tension."""
        built, enough = self.built, enough_for(self.margin)
        if not self.thrust.any():
            return []
        pulled = np.maximum(self.stresses.axial, 0) @ WEIGHTS
        holding = propped(built, self.standing.elastic(self.acting))
        holding.links = built.links(self.margin * np.column_stack([pulled, pulled]))
        pushing = built.matrix(built.beams.zeros(), built.links(np.column_stack([self.thrust, self.thrust])))
        if (factor := holding.factorised()) is None:
            return []
        wanted = MOST_MODES if self.acting.all() else 3 * MOST_MODES
        values, vectors, _ = largest_roots(pushing, holding, factor, wanted, 60, tolerance=1e-3)
        is_low = (values > 1 / enough) | (values > max(ALIKE * values[0], 0.1 / enough))
        values, modes = values[is_low], list(vectors.T[is_low])
        if (is_loose := values > 1 / self.margin).any() and not self.acting.all():
            # All that lean onto slack bars go together, in shares that no symmetry can cancel.
            loose = [self._scaled(each) * 0.83**at for at, each in enumerate(modes[: is_loose.sum()])]
            return [np.sum(loose, axis=0), *modes[is_loose.sum() :][: MOST_MODES - 1]]
        if len(modes) > 1 and values[1] > ALIKE * values[0]:
            modes[:2] = [np.cos(each) * modes[0] + np.sin(each) * modes[1] for each in np.radians([0, 45, 90, 135])]
        return modes[: MOST_MODES + 2]

    def _leans(self, motion: Array) -> Array:
        """For each bar, the slope between the ends of its member."""
        built, slopes = self.built, []
        for plane, spans in enumerate(built.spans):
            moved = end_differences(motion, spans.joints)[spans.of_bar]
            slopes.append(dot(moved, built.axes[:, plane]) / spans.bar_length)
        return np.hypot(*slopes)

    def _scaled(self, mode: Array) -> Array:
        """So that the steepest of the members that drive it has the slope of the imperfection."""
        leans = self._leans(self.built.motion(mode))
        work = self.thrust * leans**2 * self.built.members.bar_length
        return mode * SLOPE / max(leans[work >= DRIVING * work.max()].max(), 0.1 * leans.max(), 1e-300)

    def _imperfection(self, mode: Array) -> Array:
        """(n, 3). Each member stays straight, since its own bow is in its rule."""
        built, offset = self.built, self.built.motion(self._scaled(mode))
        for plane, spans in enumerate(built.spans):
            if len(spans.length) < self.count:
                ends, axis = offset[spans.joints[spans.of_bar]], built.axes[:, None, plane]
                straight = ends[:, :1] + spans.places[:, :, None] * (ends[:, 1:] - ends[:, :1])
                offset[built.model.bars] += dot(straight - offset[built.model.bars], axis)[:, :, None] * axis
        return offset

    def add_bending(self, found: Stability) -> None:
        """Each member takes the imperfection that bends it most. Traffic may bend it either way, so that takes all."""
        built, bars = self.built, np.arange(self.count)
        moments, torques = (np.array(each) for each in zip(*self._changes, strict=True))
        if not (moments.any() or torques.any()):
            return
        shears = np.diff(moments) / built.length[:, None, None]
        parts = along_sections(moments), shears.repeat(len(SECTIONS), axis=3), torques
        if not self.results.model.traffic:
            stress = (sampled(self.results.bending, "moment") + parts[0]) / np.sqrt(built.rigidity)[:, :, None]
            worst = np.argmax(
                [built.members.most(each) for each in np.sqrt((stress**2).sum(axis=2)).max(axis=2)], axis=0
            )
            parts = parts[0][worst, bars][None], parts[1][worst, bars][None], torques
        ranges = (np.array([each.min(axis=0, initial=0), each.max(axis=0, initial=0)]) for each in parts)
        found.bending = BendingRange(*ranges).union(found.bending)

    def _between_ends(self, moments: Array, torque: Array) -> tuple[Array, Array]:
        """Changes at the ends of the bars, as they run straight along each member."""
        built = self.built
        noise = 1e-5 * self.results.force_scale * built.length
        straight = np.stack(
            [self._along(moments[:, plane], plane, spans) for plane, spans in enumerate(built.spans)], 1
        )
        straight[(np.abs(straight) < noise[:, None, None]) | ~built.bends[:, None, None]] = 0
        return straight, np.where((np.abs(torque) > noise) & built.bends, torque, 0)

    def _along(self, moments: Array, plane: int, spans: Members) -> Array:
        ends, axis = spans.ends[spans.of_bar], self.built.axes[:, plane]
        outer = moments.ravel()[ends] * dot(axis[ends // 2], axis[:, None])
        return outer[:, :1] + spans.places * (outer[:, 1:] - outer[:, :1])
