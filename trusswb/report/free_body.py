"""The forces on one joint, or on one side of a cut, and the equations that they balance in."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.errors import ModelError
from ..core.results.results import Results
from ..drawing.page import page_axes
from ..numerics.arrays import Array, connected_labels, end_differences, extent, norm, unit
from ..text import tr
from .units import Scale, UnitSystem

BAR, LOAD, REACTION = "bar", "load", "reaction"
MOST_TERMS = 7


class Force(NamedTuple):
    kind: str
    row: int  # of its bar or joint
    joint: int  # that it acts on
    vector: Array
    moment: Array


class FreeBody(NamedTuple):
    nodes: Array  # of the whole truss
    bars: Array  # (k, 2): those inside it
    forces: list[Force]
    cut: Array  # for each bar that is cut, its joint inside and that outside
    axes: Array  # right and up on the page; in space X, Y and Z
    pivot: int  # the joint about which moments are taken; −1 for a lone joint

    @property
    def is_plane(self) -> bool:
        return len(self.axes) == 2


def on_joints(results: Results, inside: Array) -> FreeBody:
    """`inside` says which joints it has. A load on a bar counts with the share that each of its joints takes."""
    nodes = results.nodes + results.displacement * results.solution.is_large
    is_in, noise = inside[results.bars], 1e-9 * results.force_scale
    bars, ends = (is_in & ~is_in[:, ::-1]).nonzero()
    forces = [_of_bar(results, nodes, bar, end) for bar, end in zip(bars.tolist(), ends.tolist(), strict=True)]
    cut = np.column_stack([results.bars[bars, ends], results.bars[bars, 1 - ends]])
    for kind, vectors, moments in (
        (REACTION, results.reaction, results.reaction_moment),
        (LOAD, results.applied_load, results.loading.case.moment),
    ):
        for joint in np.flatnonzero(
            inside & ((norm(vectors) > noise) | (norm(moments) > noise * extent(nodes)))
        ).tolist():
            forces.append(Force(kind, joint, joint, vectors[joint], moments[joint]))
    span = results.structure.span
    axes = page_axes(span, results.model.vertical) if len(span) < 3 else np.eye(3)
    pivot = -1 if inside.sum() == 1 else int(np.bincount(cut.ravel()).argmax())  # where most of the cut bars meet
    return FreeBody(nodes, results.bars[is_in.all(axis=1)], forces, cut, axes, pivot)


def _of_bar(results: Results, nodes: Array, bar: int, end: int) -> Force:
    """What the bar does to its joint at that end."""
    along, sense = unit(end_differences(nodes, results.bars[[bar]]))[0], 1 - 2 * end
    force, moment = results.member_force[bar] * along, np.zeros(3)
    if results.bending.is_bent:
        axes, moments = results.structure.section_axes[bar], results.bending.end_moments[bar]
        force = force + (moments[:, 1] - moments[:, 0]) @ axes / results.length[bar]
        moment = results.torque[bar] * along - moments[:, end] @ np.cross(along, axes)
    return Force(BAR, bar, int(results.bars[bar, end]), sense * force, sense * moment)


def at_joint(results: Results, joint: int) -> FreeBody:
    return on_joints(results, np.arange(len(results.nodes)) == joint)


def beside_cut(results: Results, bars: Array) -> FreeBody:
    """The side with fewer joints, or the left one."""
    labels = connected_labels(len(results.nodes), np.delete(results.bars, bars, axis=0))
    sides = labels[results.bars[bars]]
    if (is_joined := sides[:, 0] == sides[:, 1]).any():
        words = tr("The cut through {bars} does not part the truss. Pick every bar that it crosses.")
        raise ModelError(words.format(bars=results.model.name_bars(np.sort(bars[is_joined]))))
    touching = [label for label in np.unique(sides) if (sides == label).any(axis=1).all()]
    if not touching:
        raise ModelError(tr("Those bars make more than one cut. Pick the bars of one."))
    side = min(touching, key=lambda label: ((labels == label).sum(), *results.nodes[labels == label].mean(axis=0)))
    return on_joints(results, labels == side)


def axis_names(axes: Array) -> list[str]:
    is_global = np.abs(axes).max(axis=1) > 1 - 1e-9
    return ["XYZ"[np.abs(each).argmax()] for each in axes] if is_global.all() else ["H", "V"]


def equations(body: FreeBody, units: UnitSystem, pivot_name: str = "") -> list[str]:
    """With every term that is not zero, or with the loads as one term if there are many."""
    vectors, is_load = (
        np.array([each.vector for each in body.forces]),
        np.array([each.kind == LOAD for each in body.forces]),
    )
    scale = units.scale("force", vectors)
    lines = [
        f"Σ{name} = {sum_of(_gathered(vectors @ axis, is_load), scale)}"
        for name, axis in zip(axis_names(body.axes), body.axes, strict=True)
    ]
    if body.pivot < 0:
        return lines
    arms = body.nodes[[each.joint for each in body.forces]] - body.nodes[body.pivot]
    moments = np.cross(arms, vectors) + [each.moment for each in body.forces]
    scale = units.scale("moment", float(max(np.abs(moments).max(), 0.1 * np.abs(vectors).max() * extent(arms))))
    about = {"": np.cross(*body.axes)} if body.is_plane else dict(zip("xyz", body.axes, strict=True))
    for name, axis in about.items():
        title = tr("{sum} about {joint}").format(sum=f"ΣM{name}", joint=pivot_name or body.pivot + 1)
        lines.append(f"{title} = {sum_of(_gathered(moments @ axis, is_load), scale)}")
    return lines


def _gathered(terms: Array, is_load: Array) -> Array:
    return terms if len(terms) <= MOST_TERMS else np.append(terms[~is_load], terms[is_load].sum())


def sum_of(terms: Array, scale: Scale) -> str:
    """Such as '8.00 − 8.00 = 0 kN'. The sum is that of the terms, never taken for granted."""
    words = [(term, scale.number(abs(term))) for term in terms.tolist()]
    text = "".join(f" {'−' if term < 0 else '+'} {word}" for term, word in words if word.strip("0.,"))
    total = scale.number(float(terms.sum()))
    total = f"{total if total.strip('-0.,') else 0} {scale.symbol}"
    return f"{text[3:] if text[1] == '+' else '−' + text[3:]} = {total}" if text else total
