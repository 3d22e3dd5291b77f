"""A solved truss with everything that tables, overlay and report say about it."""

from dataclasses import dataclass, field
from functools import cached_property, reduce

import numpy as np

from ..core import Results
from ..core.results.envelope import Envelope
from ..design.checks import Checks
from ..design.demands import NOISE
from ..design.design import BarSet, Design
from ..numerics.arrays import Array, norm
from ..text import marked, tr
from .analyses import Analyses

ENVELOPE = marked("Envelope")


@dataclass(eq=False)
class Study:
    title: str
    results: Results
    design: Design
    checks: Checks
    bar_sets: list[BarSet]  # in the order of `design.members`
    down: Array
    notes: list[str]
    warnings: list[str]
    analyses: Analyses
    _views: dict[str, "View"] = field(default_factory=dict)

    @property
    def is_loaded(self) -> bool:
        return any(each.largest_force or each.displacement.any() for each in self.results.envelope.members)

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
            self._views[name] = View(name, Envelope([solution.solved[name]]) if alone else solution.envelope)
        return self._views[name]


@dataclass(eq=False)
class View:
    name: str
    envelope: Envelope[Results]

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
        return max(self.members, key=lambda each: each.max_displacement).deflected

    @cached_property
    def force_noise(self) -> float:
        return NOISE * max(each.largest_force for each in self.members)

    @cached_property
    def slack(self) -> Array:
        return reduce(np.logical_and, [each.slack for each in self.members]) & (self.unloaded | (not self.has_traffic))

    @cached_property
    def unloaded(self) -> Array:
        return np.abs(self.envelope.force.governing) <= self.force_noise

    @cached_property
    def strain_energy(self) -> Array:
        return reduce(np.maximum, [each.strain_energy for each in self.members]) * ~self.unloaded

    @cached_property
    def joint_displacement(self) -> tuple[Array, Array]:
        """Each joint's largest displacement, and the index of the member that gives it."""
        moved = np.array([_farthest(each) for each in self.members])
        worst = norm(moved).argmax(axis=0)
        return moved[worst, np.arange(moved.shape[1])], worst

    def bending(self, quantity: str) -> Array:
        """The largest "moment" or "shear" in each bar."""
        found = np.max([each.largest_bending(quantity) for each in self.members], axis=0)
        return np.where(found > self.force_noise * (self.members[0].length if quantity == "moment" else 1), found, 0)

    def diagrams(self, quantity: str, bars: Array, at: Array) -> Array:
        """(2, bars, planes, points): the least and the greatest "moment" or "shear"."""
        found = []
        for each in self.members:
            values = np.stack([curve.values(bars, at) for curve in each.bending.curves(quantity)], axis=1)[None]
            found += list(
                values + each.moving.bending.at(quantity, bars, at) if each.moving and each.moving.bending else values
            )
        return np.array([np.min(found, axis=0), np.max(found, axis=0)])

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
            still, moved = each.fields.extremes(quantity), each.extremes(quantity)
            found += [
                each.fields.values(quantity, bars, at) + (moved[side] - still[side])[bars, None] for side in (0, 1)
            ]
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
