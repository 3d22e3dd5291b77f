"""From the answer of the programme to a truss that one would draw. No step may leave a load uncarried."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import UnstableError
from ...drawing.wireframe import join_lines
from ...numerics.arrays import Array, norm, unit
from ...numerics.proximity import PointIndex, along_segment
from .bracing import braces, crossed
from .ground import lengths
from .moving import best_shifts
from .programme import Ground, Layout, solve_programme
from .region import Region

THIN = (0.05, 0.01, 1e-3, 1e-5)  # of the largest area
ALLOWED = 1.01  # what a simpler layout may cost
NEAR = 0.45  # of the grid's spacing
MOVES = 25


@dataclass(frozen=True)
class Draft:
    nodes: Array
    bars: Array
    areas: Array
    forces: Array  # (combinations, bars)
    volume: float


class Tidying:
    """`kept` (k, 2, 3) are lines that must stay. Joints with a load or a support stay where they are."""

    def __init__(self, ground: Ground, region: Region, kept: Array, spacing: float) -> None:
        self.ground, self.region, self.kept, self.spacing = ground, region, kept, spacing
        self.tolerance, self.index = 1e-5 * region.size, PointIndex(ground.nodes)
        self.in_region = region.axes.T @ region.axes

    def tidy(self, layout: Layout, show: Callable[[Draft], object]) -> Draft:
        """If `show` returns False, the joints are not moved any further."""
        draft = self._simplest(layout)
        for _ in range(3):
            draft = self._moved(self._braced(draft), show)
            merged = self._merged(draft)
            if merged is draft:
                break
            draft = merged
        return self._braced(draft)

    def _ground_of(self, nodes: Array, bars: Array) -> Ground:
        old = self.index.nearest(nodes, self.tolerance)
        free = np.where((old >= 0)[:, None, None], self.ground.free[old], self.in_region)
        loads = self.ground.loads[:, old] * (old >= 0)[:, None]
        return replace(self.ground, nodes=nodes, bars=bars, free=free, loads=loads, joint_cost=0.0, twin=None)

    def _solved(self, nodes: Array, bars: Array) -> Draft | None:
        ground = self._ground_of(nodes, bars)
        if _unsupported(ground) < (1 - 1e-9) * _unsupported(self.ground):  # a loaded joint is gone
            return None
        try:
            layout = solve_programme(ground, np.arange(len(bars)))
        except UnstableError:
            return None
        return None if layout.uncarried.any() else Draft(nodes, bars, layout.areas, layout.forces, layout.volume)

    def _is_fixed(self, nodes: Array) -> Array:
        ground = self._ground_of(nodes, np.zeros((0, 2), int))
        is_held = np.trace(ground.free @ self.in_region, axis1=1, axis2=2) < len(self.region.axes) - 1e-6
        return is_held | ground.loads.any(axis=(0, 2))

    def _on_kept(self, points: Array) -> Array:
        """(kept lines, points)."""
        at, offset = along_segment(points[None], self.kept[:, :1], self.kept[:, 1:])
        return (offset < self.tolerance) & (at > -1e-9) & (at < 1 + 1e-9)

    def _joined(self, lines: Array) -> tuple[Array, Array]:
        """Crossings become joints, and bars in line through a joint that needs none become one."""
        frame = join_lines(np.vstack([self.kept, lines]), self.tolerance, len(self.region.axes) == 2)
        nodes, bars = frame.nodes, frame.bars.tolist()
        stays = self._is_fixed(nodes) | (PointIndex(self.kept.reshape(-1, 3)).nearest(nodes, self.tolerance) >= 0)
        for joint in np.flatnonzero((np.bincount(frame.bars.ravel(), minlength=len(nodes)) == 2) & ~stays).tolist():
            own = [bar for bar in bars if joint in bar]
            others = [sum(bar) - joint for bar in own]
            if norm(unit(nodes[others] - nodes[joint]).sum(axis=0)) < 1e-4:
                bars = [bar for bar in bars if bar not in own] + [others]
        return nodes, np.array(bars)

    def _simplest(self, layout: Layout) -> Draft:
        lines = self.ground.nodes[self.ground.bars[layout.bars]]
        for share in (*THIN, 0):
            draft = self._solved(*self._joined(lines[layout.areas > share * layout.areas.max()]))
            if draft and (draft.volume <= ALLOWED * layout.volume or not share):
                return self._without_idle(draft)
        return Draft(self.ground.nodes, self.ground.bars[layout.bars], layout.areas, layout.forces, layout.volume)

    def _without_idle(self, draft: Draft) -> Draft:
        working = draft.nodes[draft.bars[draft.areas > THIN[-1] * draft.areas.max()]]
        return self._solved(*self._joined(working)) or draft

    def _braced(self, draft: Draft) -> Draft:
        is_anchor = np.trace(self.ground.free @ self.in_region, axis1=1, axis2=2) < 1e-6
        anchors = self.ground.nodes[is_anchor]
        nodes = np.vstack([draft.nodes, anchors[PointIndex(draft.nodes).nearest(anchors, self.tolerance) < 0]])
        bars = np.vstack([draft.bars, braces(self.region, nodes, draft.bars, self._ground_of(nodes, draft.bars).free)])
        used, bars = np.unique(bars, return_inverse=True)
        return self._solved(nodes[used], bars.reshape(-1, 2)) or draft

    def _moved(self, draft: Draft, show: Callable[[Draft], object]) -> Draft:
        region, reach = self.region, 0.4 * self.spacing
        stays = self._is_fixed(draft.nodes) | self._on_kept(draft.nodes).any(axis=0)
        images = PointIndex(draft.nodes).nearest(region.mirrored(draft.nodes), 10 * self.tolerance)
        for _ in range(MOVES):
            if stays.all() or reach < 0.004 * self.spacing or show(draft) is False:
                break
            own, shortest = draft.nodes @ region.axes.T, np.full(len(draft.nodes), np.inf)
            np.minimum.at(shortest, draft.bars.ravel(), lengths(draft.nodes, draft.bars).repeat(2))
            limit = (np.minimum(reach, 0.25 * shortest) * ~stays)[:, None]
            low, high = np.clip(region.low - own, -limit, 0), np.clip(region.high - own, 0, limit)
            ground = self._ground_of(draft.nodes, draft.bars)
            nodes = draft.nodes + best_shifts(ground, draft.areas, draft.forces, low, high, region.axes)
            if self.ground.twin is not None:
                nodes = np.where(
                    (images >= 0)[:, None] & ~stays[:, None], (nodes + region.mirrored(nodes[images])) / 2, nodes
                )
            strays = self._strays(nodes, draft)
            if len(strays):
                stays[strays] = True
                stays |= (images >= 0) & stays[images] & (self.ground.twin is not None)
            elif (better := self._solved(nodes, draft.bars)) and better.volume < draft.volume * (1 - 1e-5):
                draft = better
            else:
                reach /= 2.5
        return draft

    def _strays(self, nodes: Array, before: Draft) -> Array:
        """The joints of bars that would leave the region, or newly cross another."""
        bars, region = before.bars, self.region
        outside = np.flatnonzero(~region.contains(nodes) & region.contains(before.nodes))
        if len(outside):
            return outside
        is_wrong = ~region.holds(nodes, bars) & region.holds(before.nodes, bars)
        is_wrong |= [
            (crossed(nodes, bars, bar, region) & ~crossed(before.nodes, bars, bar, region)).any() for bar in bars
        ]
        return np.unique(bars[is_wrong])

    def _merged(self, draft: Draft) -> Draft:
        """Joints that lie close become one."""
        start, tried = draft, set[tuple[float, ...]]()
        while len(tried) < 60:
            length, stays = (
                lengths(draft.nodes, draft.bars),
                self._is_fixed(draft.nodes) | self._on_kept(draft.nodes).any(axis=0),
            )
            short = [
                bar
                for bar in np.argsort(length)
                if length[bar] < NEAR * self.spacing and not stays[draft.bars[bar]].all()
            ]
            fresh = [pair for pair in draft.bars[short] if tuple(draft.nodes[pair].ravel()) not in tried]
            if not fresh:
                break
            tried.add(tuple(draft.nodes[fresh[0]].ravel()))
            merged = self._with_one_joint(draft, fresh[0], stays)
            if merged and merged.volume <= min(ALLOWED * draft.volume, ALLOWED**3 * start.volume):
                draft = merged
        return draft

    def _with_one_joint(self, draft: Draft, pair: Array, stays: Array) -> Draft | None:
        nodes, pairs = draft.nodes.copy(), [pair]
        if self.ground.twin is not None:
            images = PointIndex(nodes).nearest(self.region.mirrored(nodes[pair]), 10 * self.tolerance)
            pairs += [images] * bool((images >= 0).all() and not stays[images].all())
        for each in pairs:
            nodes[each] = nodes[each[stays[each]] if stays[each].any() else each].mean(axis=0)
        bars = draft.bars[lengths(nodes, draft.bars) > self.tolerance]
        if not self.region.holds(nodes, bars)[self.region.holds(draft.nodes, bars)].all():
            return None
        nodes, bars = self._joined(nodes[bars])
        return self._solved(
            nodes, np.vstack([bars, braces(self.region, nodes, bars, self._ground_of(nodes, bars).free)])
        )


def _unsupported(ground: Ground) -> float:
    """The sum of the loads that do not stand on supports."""
    return float(norm(np.einsum("nij,cnj->cni", ground.free, ground.loads)).sum())
