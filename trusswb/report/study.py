"""A solved truss with everything that tables, overlay and report say about it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from ..core import Results
from ..core.results.bending import BarBending
from ..core.results.bending_range import BendingRange, ChangedBending
from ..core.results.energy import strain_energies
from ..core.results.envelope import Envelope, per_force
from ..core.results.fields import BarFields
from ..core.results.state import batches
from ..design.checks import Checks
from ..design.codes.member import FORCES_ONLY
from ..design.demands import NOISE
from ..design.design import BarSet, Design
from ..design.fabrication.kit import Kit
from ..design.fabrication.stock import Stock
from ..design.verdict.deflection import sagged
from ..numerics.arrays import Array, norm
from ..text import marked, tr
from .analyses import Analyses, Vibration
from .paper.blocks import CAUTION, FAILS, PASSES
from .parts import Parts

ENVELOPE = marked("Envelope")


@dataclass(eq=False)
class Study:
    title: str
    results: Results
    design: Design
    judge: Callable[[], Checks]
    bar_sets: list[BarSet]  # in the order of `design.members`
    down: Array
    notes: list[str]
    warnings: list[str]
    vibration: Vibration = Vibration()
    stock: Stock = Stock()
    _views: dict[str, "View"] = field(default_factory=dict)

    @cached_property
    def checks(self) -> Checks:
        return self.judge()

    def with_results(self, results: Results, judge: Callable[[], Checks]) -> "Study":
        return replace(self, results=results, judge=judge, _views={})

    @property
    def is_pending(self) -> bool:
        """While the user edits, the forces are shown before the checks are made."""
        return "checks" not in vars(self)

    @cached_property
    def analyses(self) -> Analyses:
        return Analyses(self.results, self.checks, self.vibration)

    @property
    def is_loaded(self) -> bool:
        return any(each.is_loaded for each in self.results.envelope.members)

    @property
    def is_checked(self) -> bool:
        """A textbook truss has no strengths, and nothing is said of its checks."""
        if self.design.rule.name == FORCES_ONLY:
            return False
        members = [self.design.members[index] for index in np.bincount(self.design.member_of_bar).nonzero()[0]]
        return any(each.yield_strength or each.timber for each in members) or (
            not self.is_pending and self.checks.failed
        )

    @property
    def has_sections(self) -> bool:
        """Whether any were chosen. The first member is the stand-in."""
        return bool(self.design.member_of_bar.any())

    @property
    def shows_verdict(self) -> bool:
        """In the window, where a tube that nobody chose is not judged."""
        return self.has_sections and self.is_checked

    @property
    def tone(self) -> str:
        """Of its verdict."""
        checks = self.checks
        is_clear = checks.passed and self.is_loaded and not self.warnings and not checks.conditions
        return FAILS if checks.failed else PASSES if is_clear else CAUTION

    @cached_property
    def kit(self) -> Kit:
        return Kit(self.results.model, self.design, self.checks.joined)

    @property
    def parts(self) -> Parts:
        return Parts(self.kit, self.bar_sets, self.stock)

    @property
    def view_names(self) -> list[str]:
        """The default first: the envelope if there are several combinations."""
        solution = self.results.solution
        return list(dict.fromkeys([ENVELOPE] * (len(solution.design) > 1) + solution.design + list(solution.solved)))

    def view(self, name: str | None = None) -> "View":
        """One case, one combination or the envelope; the default for a name that is none of them."""
        solution = self.results.solution
        name = name if name in self.view_names else self.view_names[0]
        assert name is not None
        if name not in self._views:
            alone = name in solution.solved and [name] != solution.design
            self._views[name] = View(
                name, Envelope([solution.solved[name]]) if alone else solution.envelope, self.second_order
            )
        return self._views[name]

    def second_order(self, results: Results) -> BendingRange | None:
        """What the verdict added to the bending of that combination."""
        found = () if self.is_pending else self.checks.stabilities
        return next((each.bending for each in found if each.results is results), None)


@dataclass(eq=False)
class View:
    name: str
    envelope: Envelope[Results]
    second_order: Callable[[Results], BendingRange | None] = lambda results: None

    @property
    def members(self) -> list[Results]:
        return self.envelope.members

    @property
    def has_traffic(self) -> bool:
        return any(each.moving for each in self.members)

    @property
    def is_envelope(self) -> bool:
        return len(self.members) > 1 or self.has_traffic

    @cached_property
    def leading(self) -> Results:
        """The member that moves most."""
        return self.envelope.leading.deflected

    @cached_property
    def sagged(self) -> BarFields:
        """Of the leading member, with its bars bent."""
        return sagged(self.leading)

    @cached_property
    def reverses(self) -> Array:
        """The bars that are pulled in one member or position and pushed in another, by more than a trifle."""
        force = self.envelope.force
        lesser = np.minimum(force.greatest, -force.least)
        return (lesser > np.maximum(0.01 * np.abs(force.governing).max(), self.force_noise)) & self.is_envelope

    @cached_property
    def largest_force(self) -> float:
        return max(each.largest_force for each in self.members)

    @property
    def force_noise(self) -> float:
        return NOISE * self.largest_force

    @cached_property
    def slack(self) -> Array:
        return reduce(np.logical_and, [each.slack for each in self.members]) & (self.unloaded | (not self.has_traffic))

    @cached_property
    def unloaded(self) -> Array:
        return np.abs(self.envelope.force.governing) <= self.force_noise

    @cached_property
    def strain_energy(self) -> Array:
        return strain_energies(self.members)[0].max(axis=0) * ~self.unloaded

    @cached_property
    def joint_displacement(self) -> tuple[Array, Array]:
        """Each joint's largest displacement, and the index of the member that gives it."""
        moved = np.array([_farthest(each) for each in self.members])
        worst = norm(moved).argmax(axis=0)
        return moved[worst, np.arange(moved.shape[1])], worst

    def _bent(self) -> Iterator[ChangedBending]:
        """Its members in batches, with what traffic and second order change."""
        for batch in batches(self.members):
            own = [self.members[at] for at in batch]
            yield ChangedBending(BarBending(*own), [each.changes(self.second_order(each)) for each in own])

    def bending(self, quantity: str) -> Array:
        """The largest "moment" or "shear" in each bar."""
        count = len(self.members[0].bars)
        found = np.max([each.largest(quantity).reshape(-1, count).max(axis=0) for each in self._bent()], axis=0)
        return np.where(found > self.force_noise * (self.members[0].length if quantity == "moment" else 1), found, 0)

    def diagrams(self, quantity: str, bars: Array, at: Array) -> Array:
        """(2, bars, planes, points): the least and the greatest "moment" or "shear"."""
        found = []
        for each in self.members:
            changes = each.changes(self.second_order(each))
            found += list(ChangedBending(each.bending, [changes]).values(quantity, bars, at))
        return np.array([np.min(found, axis=0), np.max(found, axis=0)])

    def signed(self, quantity: str, bars: Array, at: Array) -> Array:
        """As `diagrams`, with the signs of `Results.along`: sagging is positive."""
        return self.diagrams(quantity, bars, np.clip(at, 1e-9, 1 - 1e-9)) * np.array([-1, 1])[:, None] + 0.0

    def along(self, quantity: str, bars: Array, at: Array) -> Array:
        """(bars, points): the value of largest magnitude among the members."""
        if quantity in ("moment", "shear"):
            return np.hypot(*np.abs(self.diagrams(quantity, bars, at)).max(axis=0).transpose(1, 0, 2))
        values = np.array(self.curves(quantity, bars, at))
        return np.take_along_axis(values, np.abs(values).argmax(axis=0)[None], axis=0)[0]

    def curves(self, quantity: str, bars: Array, at: Array) -> list[Array]:
        """One for each member, or with traffic its least and its greatest."""
        found = []
        for each in self.members:
            if each.moving is None or quantity == "displacement":
                found.append(each.deflected.fields.values(quantity, bars, at))
                continue
            changes = each.moving.force / per_force(each.model, quantity)
            found += list(each.fields.values(quantity, bars, at) + changes[:, bars, None])
        return found

    @cached_property
    def reactions(self) -> list[tuple[str, Array]]:
        """By name. With traffic each part has its own least and greatest, which do not act together."""
        found = []
        for each in self.members:
            if each.moving is None:
                found.append((each.name, each.reaction))
            else:
                found += [
                    (f"{each.name}, {word}", each.reaction + change)
                    for word, change in zip((tr("least"), tr("greatest")), each.moving.reaction, strict=True)
                ]
        return found

    @cached_property
    def reaction_moments(self) -> list[Array]:
        """In the order of `reactions`."""
        changes = [each.moving.reaction_moment if each.moving else [0] for each in self.members]
        return [
            each.reaction_moment + change for each, own in zip(self.members, changes, strict=True) for change in own
        ]


def _farthest(results: Results) -> Array:
    if results.moving is None:
        return results.displacement
    reach = results.displacement + results.moving.displacement
    return np.where(np.abs(reach[0]) > np.abs(reach[1]), reach[0], reach[1])
