"""The forces of a determinate plane truss, joint by joint, as a student finds them."""

import numpy as np

from ..core.errors import ModelError
from ..core.results.results import Results
from ..drawing.page import page_axes
from ..numerics.arrays import Array, cross, unit
from ..text import tr
from .free_body import axis_names, sum_of
from .paper.blocks import Block, bullets, element
from .units import Scale, UnitSystem

MOST_JOINTS = 60


def check_is_determinate(results: Results) -> None:
    structure = results.structure
    is_pinned = not (structure.frame or results.solution.is_large or results.moving) and results.model.is_linear
    if results.indeterminacy or len(structure.span) != 2 or not is_pinned or len(results.nodes) > MOST_JOINTS:
        words = tr(
            "The method of joints is for a determinate plane truss of up to {most} pins, under loads that stand still."
        )
        raise ModelError(words.format(most=MOST_JOINTS))


def method_of_joints(results: Results, units: UnitSystem) -> list[Block]:
    check_is_determinate(results)
    axes, runs = page_axes(results.structure.span, results.model.vertical), results.structure.runs
    loads = runs.carry(results.applied_load)[0] if runs else results.applied_load
    scale = units.scale("force", np.concatenate([results.axial_force, results.reaction.ravel()]))
    words = tr("For {name}, in {unit}. Each bar is taken to pull on its joints, so a negative force is a compression.")
    blocks = element("p", words.format(name=results.name, unit=scale.symbol))
    if results.loading.end_loads:
        blocks += element("p", tr("A load on a bar goes to its joints as on a simple beam."))
    blocks += element("h3", tr("Reactions")) + bullets(_reactions(results, axes, loads, scale, units))

    forces, outer = np.full(len(results.bars), np.nan), (loads + results.reaction) @ axes.T
    while np.isnan(forces).any():
        joint = next((each for each in range(len(outer)) if _can_be_solved(results, forces, axes, each)), None)
        if joint is None:
            bar = int(np.isnan(forces).argmax())
            forces[bar] = results.member_force[bar]
            words = tr("Every joint now has three unknowns or more. Their equations together give N{bar} = {force}.")
            blocks += element("p", words.format(bar=bar + 1, force=scale.text(forces[bar])))
            continue
        blocks += element("h3", tr("Joint {number}").format(number=joint + 1))
        blocks += bullets(_solve_joint(results, forces, axes, joint, outer[joint], scale))
    return blocks


def _reactions(results: Results, axes: Array, loads: Array, scale: Scale, units: UnitSystem) -> list[str]:
    joints, names, lines = results.model.supported_joints, axis_names(axes), list[str]()
    for joint in joints.tolist():
        parts = (
            f"R{name.lower()} = {scale.text(results.reaction[joint] @ axis)}"
            for name, axis in zip(names, axes, strict=True)
        )
        lines.append(f"{tr('Joint {number}').format(number=joint + 1)}: {', '.join(parts)}")
    both, arms = np.vstack([results.reaction, loads]), np.tile(results.nodes - results.nodes[joints[0]], (2, 1))
    lines += [f"Σ{name} = {sum_of(both @ axis, scale)}" for name, axis in zip(names, axes, strict=True)]
    moments = np.cross(arms, both) @ cross(*axes)
    title = tr("{sum} about {joint}").format(sum="ΣM", joint=joints[0] + 1)
    return [*lines, f"{title} = {sum_of(moments, units.scale('moment', moments))}"]


def _bars_at(results: Results, axes: Array, joint: int) -> tuple[Array, Array]:
    """And the direction in which each leaves it."""
    bars, ends = (results.bars == joint).nonzero()
    return bars, unit(results.nodes[results.bars[bars, 1 - ends]] - results.nodes[joint]) @ axes.T


def _can_be_solved(results: Results, forces: Array, axes: Array, joint: int) -> bool:
    bars, ways = _bars_at(results, axes, joint)
    unknown = ways[np.isnan(forces[bars])]
    return len(unknown) == 1 or (len(unknown) == 2 and abs(np.linalg.det(unknown)) > 1e-3)


def _solve_joint(results: Results, forces: Array, axes: Array, joint: int, outer: Array, scale: Scale) -> list[str]:
    """It also fills in the forces that it finds."""
    (bars, ways), lines = _bars_at(results, axes, joint), []
    is_new = np.isnan(forces[bars])
    for name, cosines, load in zip(axis_names(axes), ways.T, outer, strict=True):
        terms = [
            (
                cosine,
                f"{abs(cosine):.3f}·".replace(".", scale.point).removeprefix(f"1{scale.point}000·")
                + (f"N{bar + 1}" if new else f"({scale.number(forces[bar])})"),
            )
            for bar, cosine, new in zip(bars, cosines, is_new, strict=True)
            if abs(cosine) > 1e-9
        ]
        terms += [(load, word) for word in [scale.number(abs(load))] if word.strip("0.,")]
        text = "".join(f" {'−' if sign < 0 else '+'} {word}" for sign, word in terms).removeprefix(" + ").strip()
        lines += [f"Σ{name}: {text} = 0"] * bool(terms)
    known = outer + forces[bars[~is_new]] @ ways[~is_new]
    forces[bars[is_new]] = np.linalg.lstsq(ways[is_new].T, -known, rcond=None)[0]
    for bar in bars[is_new].tolist():
        sense = tr("tension") if forces[bar] > 0 else tr("compression")
        is_zero = not scale.number(abs(forces[bar])).strip("0.,")
        lines.append(f"N{bar + 1} = 0" if is_zero else f"N{bar + 1} = {scale.text(forces[bar])} ({sense})")
    return lines
