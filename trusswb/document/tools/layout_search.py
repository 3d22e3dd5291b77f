"""Finding the lightest layout for a region and its loads. Nothing in the document changes until it is applied."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ...core.errors import ModelError
from ...core.loads import NEWTON_PER_WEIGHT_UNIT
from ...core.progress import Progress
from ...design.codes.grades import TIMBER_CLASSES
from ...numerics.arrays import Array
from ...text import tr
from .. import analysis
from ..creation import require_truss
from ..host import schemas, units
from ..host.types import Amount, BarsObject, References, TrussObject
from ..items.bar_set.properties import value_of
from ..outcome import Outcome
from .design_space import DesignSpace, read_design_space
from .found_truss import build_found_truss

if TYPE_CHECKING:
    from ...design.topology.programme import Ground, Layout

USUAL_DIVISIONS = {2: 16, 3: 6}  # in a plane and in space
COSTLIEST_JOINT = 0.6  # of the region's size
SETTLED = 1.001  # over three rounds. The further rounds would only prove it
Shown = Callable[[Array, Array, float, float], object]  # lines, their forces, their mass, and the least mass so far


@dataclass
class FoundLayout:
    """`lines` is (k, 2, 3). Masses are in kg, with every bar at its allowed stress."""

    lines: Array
    mass: float
    lightest_mass: float
    was_stopped: bool
    _truss: TrussObject
    _outcome: Outcome
    _space: DesignSpace

    def apply(self, progress: Progress | None = None) -> TrussObject:
        """Make a sketch of it, and a sized truss on that with the same supports and loads, as one undo step."""
        if analysis.current(self._truss) is not self._outcome:
            raise ModelError(tr("The truss has changed since its layout was found. Find it again."))
        return build_found_truss(self._truss, self._space, self.lines, self.mass, progress)


def first_bar_set(truss: TrussObject) -> BarsObject | None:
    return next(iter(schemas.items_of(truss, "Bars")), None)


def usual_stresses(truss: TrussObject) -> tuple[float, float]:
    """In tension and in compression. The second leaves something for buckling, which the programme cannot see."""
    bars = first_bar_set(truss)
    timber = TIMBER_CLASSES.get(value_of(bars, "TimberClass"))
    strength = timber.tension / 2 if timber else value_of(bars, "YieldStrength") or value_of(None, "YieldStrength")
    return strength, strength / 2


def find_layout(
    truss: TrussObject,
    divisions: int | None = None,
    simplicity: float = 0.3,
    *,
    tension: Amount | None = None,
    compression: Amount | None = None,
    symmetric: bool = False,
    keep: References = None,
    progress: Progress | None = None,
    on_layout: Shown | None = None,
) -> FoundLayout:
    """Find the lightest bars for the loads of the `truss`, in the region that its lines or its solid outline.

    `divisions` is the number of grid steps along the region. `simplicity` runs from 0, the lightest, to 1, the
    simplest.
    `tension` and `compression` are the stresses allowed. `symmetric` mirrors the grid, and `keep` names lines that must
    stay.
    `on_layout` is called with each layout on the way. `progress` is called with the fraction done, and cancels by
    returning False.
    """
    from ...design.topology.ground import grid_counts
    from ...design.topology.tidying import Tidying

    outcome = analysis.current(require_truss(truss))
    if not 0 <= simplicity <= 1:
        raise ModelError(tr("simplicity must be from 0 to 1."))
    given = zip((tension, compression), usual_stresses(truss), ("tension", "compression"), strict=True)
    stresses = [usual if value is None else units.to_number(value, "MPa", name) for value, usual, name in given]
    if min(stresses) <= 0:
        raise ModelError(tr("The limits must be greater than zero."))
    divisions = usual_divisions(truss) if divisions is None else divisions
    space = read_design_space(truss, divisions, symmetric, keep)
    search = _Search(space, value_of(first_bar_set(truss), "Density"), stresses, symmetric, progress, on_layout)
    ground, layout = search.run(0.0)
    if simplicity and not search.was_stopped:
        ground, layout = search.run(COSTLIEST_JOINT * simplicity**2 * space.region.size)
    spacing = float(((space.region.high - space.region.low) / grid_counts(space.region, divisions)).min())
    draft = Tidying(ground, space.region, space.kept, spacing).tidy(
        layout, lambda each: search.show(each.nodes[each.bars], each.forces, each.volume)
    )
    search.show(draft.nodes[draft.bars], draft.forces, draft.volume)
    mass = search.density * draft.volume
    return FoundLayout(draft.nodes[draft.bars], mass, search.lightest, search.was_stopped, truss, outcome, space)


def usual_divisions(truss: TrussObject) -> int:
    frame = analysis.current(truss).wireframe
    return USUAL_DIVISIONS[3 if frame is not None and len(frame.span) == 3 else 2]


class _Search:
    def __init__(
        self,
        space: DesignSpace,
        density: float,
        stresses: list[float],
        is_symmetric: bool,
        progress: Progress | None,
        on_layout: Shown | None,
    ) -> None:
        from ...design.topology.of_model import design_loads, free_directions
        from ...design.topology.programme import Ground

        self.space, self.is_symmetric, self.progress, self.on_layout = space, is_symmetric, progress, on_layout
        self.density, self.lightest, self.was_stopped, self._steps = 1e-9 * density, np.inf, False, 0
        model, design = space.assembly.model, space.assembly.design
        if not len(model.supported_joints):
            raise ModelError(tr("Add a support before finding a layout."))
        loads, gravity = design_loads(
            model, [name for name in model.combinations if name not in design.deflection_only]
        )
        if not loads.any():
            raise ModelError(tr("Add a load before finding a layout."))
        weight = NEWTON_PER_WEIGHT_UNIT * density * gravity if gravity.any() else None
        self.ground = Ground(
            model.nodes, model.bars[:0], free_directions(model), loads, stresses[0], stresses[1], weight
        )

    def run(self, joint_cost: float) -> tuple[Ground, Layout]:
        from ...design.topology.ground import candidates, mirror_twins
        from ...design.topology.of_model import check_carried
        from ...design.topology.programme import lightest_layout, neighbours

        region, nodes = self.space.region, self.ground.nodes
        bars, twin = candidates(region, nodes, with_overlaps=joint_cost > 0), None
        if self.is_symmetric:
            bars, twin = mirror_twins(region, nodes, bars)
        ground = replace(self.ground, bars=bars, twin=twin, joint_cost=joint_cost)

        volumes: list[float] = []

        def on_round(layout: Layout, bound: float) -> bool:
            volumes.append(np.inf if layout.uncarried.any() else layout.volume)
            is_seen = layout.areas > 0.005 * layout.areas.max()
            lines = nodes[bars[layout.bars[is_seen]]]
            if layout.uncarried.any():
                return True
            has_settled = len(volumes) > 2 and max(volumes[-3:]) < SETTLED * min(volumes[-3:])
            return self.show(lines, layout.forces[:, is_seen], layout.volume) and not has_settled

        layout = lightest_layout(ground, neighbours(ground, 3 ** len(region.axes) - 1), on_round)
        check_carried(self.space.assembly.model, layout)
        return ground, layout

    def show(self, lines: Array, forces: Array, volume: float) -> bool:
        """Returns whether to go on."""
        self.lightest, self._steps = min(self.lightest, self.density * volume), self._steps + 1
        if self.on_layout:
            governing = np.take_along_axis(forces, np.abs(forces).argmax(axis=0)[None], axis=0)[0]
            self.on_layout(lines, governing, self.density * volume, self.lightest)
        if self.progress and self.progress(self._steps / (self._steps + 20)) is False:
            self.was_stopped = True
        return not self.was_stopped
