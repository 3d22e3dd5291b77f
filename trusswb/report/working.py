"""The stiffness method step by step, as a student would check it by hand."""

from collections.abc import Sequence

import numpy as np

from ..core import Results
from ..core.bare_truss import name_direction
from ..numerics.arrays import Array, largest
from ..text import tr
from .paper.blocks import Block, element, grid

MOST_JOINTS, MOST_BARS = 12, 40
COLUMNS_ON_A_PAGE = 10


def _numbers(values: Array, top: float) -> list[str]:
    return ["0" if abs(value) <= 1e-11 * top else f"{value:.6g}" for value in values]


def _matrix(rows: Sequence[str], columns: Sequence[str], values: Array) -> list[Block]:
    blocks: list[Block] = []
    for part in (slice(at, at + COLUMNS_ON_A_PAGE) for at in range(0, len(columns), COLUMNS_ON_A_PAGE)):
        cells = ([name, *_numbers(row[part], largest(values))] for name, row in zip(rows, values, strict=True))
        blocks += grid(["", *columns[part]], cells, [0], style="matrix")
    return blocks


def _vectors(rows: Sequence[str], columns: dict[str, Array]) -> list[Block]:
    texts = [_numbers(values, largest(values)) for values in columns.values()]
    return grid(["", *columns], zip(rows, *texts, strict=True), [0], style="matrix")


def working(results: Results) -> list[Block]:
    model, elements = results.model, results.solution.elements
    if results.structure.frame:
        return element("p", tr("The matrices are written out for pinned joints only."))
    if len(model.nodes) > MOST_JOINTS or len(model.bars) > MOST_BARS:
        return element(
            "p",
            tr("The working is shown for up to {joints} joints and {bars} bars.").format(
                joints=MOST_JOINTS, bars=MOST_BARS
            ),
        )
    matrices, bar_count = results.matrices, len(model.bars)
    used = np.vstack(
        [
            elements.direction,
            results.displacement / (largest(results.displacement) or 1),
            results.reaction / (results.force_scale or 1),
        ]
    )
    axes = np.flatnonzero(np.abs(used).max(axis=0) > 1e-12)
    rows = (3 * np.arange(len(model.nodes))[:, None] + axes).ravel()
    names = [f"{'xyz'[at % 3]}{at // 3 + 1}" for at in range(model.nodes.size)]
    shown = [names[at] for at in rows]
    bars = [f"{at + 1}: {i + 1}–{j + 1}" for at, (i, j) in enumerate(model.bars)]
    stiffness = elements.stiffness * ~results.slack

    parts = [
        element(
            "p",
            tr("For {name}, in N and mm. Slack bars have k = 0, and closed gaps count as held.").format(
                name=results.name
            ),
        ),
        element("h3", tr("1. Length, direction cosines and stiffness k = EA/L of each bar")),
        _vectors(
            bars, {"L": elements.length, **{f"c{'xyz'[at]}": elements.direction[:, at] for at in axes}, "k": stiffness}
        ),
        element("h3", tr("2. The matrix of each bar in global axes")),
    ]
    if len(elements.tapered):
        parts.insert(
            3, element("p", tr("A tapered bar has k = 1 / ∫dx/(EA), or that of its linear elements in a row."))
        )
    for bar, (i, j) in enumerate(model.bars):
        own, labels = np.concatenate([axes, 3 + axes]), [names[3 * joint + axis] for joint in (i, j) for axis in axes]
        title = element("p", tr("Bar {number}").format(number=bars[bar]))
        parts.append(title + _matrix(labels, labels, matrices.bar_stiffness(bar)[np.ix_(own, own)]))

    basis = matrices.basis.toarray().reshape(len(model.nodes), 3, -1)
    unknowns, signs = [], []
    for at, joint in enumerate(matrices.joint_of_unknown):
        direction = basis[joint, :, at]
        word = name_direction(direction)
        unknowns.append(f"{word.lower()}{joint + 1}" if len(word) == 1 else f"{joint + 1} {word}")
        signs.append(np.sign(direction[np.abs(direction).argmax()]))
    sign = np.array(signs)
    whole = matrices.stiffness.toarray()
    internal = whole @ results.displacement.ravel()
    springs = np.zeros_like(model.nodes)
    np.add.at(
        springs,
        model.springs.node,
        -results.member_force[bar_count:][: len(model.springs), None] * model.springs.direction,
    )
    reactions = {"K·u": internal[rows], "f": matrices.load[rows]}
    reactions |= {tr("springs"): springs.ravel()[rows]} if len(model.springs) else {}
    forces = {
        "Δ": results.elongation,
        "Δ₀": results.loading.free_stretch,
        "k·(Δ − Δ₀)": results.member_force[:bar_count],
    }
    parts += [
        element("h3", tr("3. The assembled matrix K, springs included, and the loads f")),
        _matrix(shown, shown, whole[np.ix_(rows, rows)]),
        element(
            "p",
            tr("f holds the joint forces and the joint loads that stand for loads on bars, temperature and misfit."),
        ),
        _vectors(shown, {"f": matrices.load[rows], tr("imposed u"): matrices.imposed[rows]}),
        element("h3", tr("4. The reduced system, without the held directions, and its solution")),
        _matrix(unknowns, unknowns, matrices.reduced_stiffness.toarray() * np.outer(sign, sign)),
        _vectors(
            unknowns, {tr("f − K·imposed"): matrices.reduced_load * sign, "u": matrices.reduced_displacement * sign}
        ),
        element("h3", tr("5. Bar forces from the stretch Δ = c·(uⱼ − uᵢ), less the free stretch Δ₀")),
        _vectors(bars, forces | {tr("N at mid-length"): results.axial_force}),
        element("h3", tr("6. Reactions R = K·u − f, plus the force of any spring")),
        _vectors(shown, reactions | {"R": results.reaction.ravel()[rows]}),
    ]
    return [block for part in parts for block in part]
