"""The strain energy of solved states."""

from collections.abc import Sequence

import numpy as np

from ...numerics import polynomials as poly
from ...numerics.arrays import Array
from .bending import BarBending
from .state import State, batches


def held_work(state: State) -> Array:
    """∫N²/EA dx of the force that a bar has with both ends held."""
    held, steps, elements = state.loading.held_force, state.loading.held_steps, state.elements
    if held is None:
        return np.zeros(len(state.bars))

    def find() -> Array:
        if not len(steps):
            return elements.flexible_mean(poly.multiply(held, held))
        bars, low, high, force = steps.pieces(held)
        return np.bincount(bars, elements.flexible_share(bars, poly.multiply(force, force), low, high))

    return state.loading.once("held work", find) / elements.stiffness * ~state.slack


def strain_energies(states: Sequence[State]) -> tuple[Array, Array]:
    """Of each bar, (states, m); and of all bars and springs together, (states,)."""
    model, structure, count = states[0].model, states[0].structure, len(states[0].bars)
    squares = np.array([each.member_force for each in states]) ** 2
    in_bars = squares[:, :count] / states[0].elements.stiffness + [held_work(each) for each in states]
    in_springs = (squares[:, count:][:, : len(model.springs)] / model.springs.value).sum(axis=1)
    if frame := structure.frame:
        for batch in batches(states):
            in_bars[batch] += BarBending(*(states[at] for at in batch)).energy().reshape(-1, count)
        in_frame = squares[:, structure.of_frame] / frame.stiffness(model)
        in_bars[:, frame.twisted] += in_frame[:, len(frame.bar) :][:, : len(frame.twisted)]
        in_springs += in_frame[:, frame.size - len(frame.spring) :].sum(axis=1)
    return in_bars / 2, (in_bars.sum(axis=1) + in_springs) / 2
