"""The dense blocks that a dissection leads to, and where each one's update goes. Nothing here needs a stiffness."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from .arrays import Array, expand_ranges

Run = tuple[slice, slice]  # a stretch of a front's boundary, and its place in the parent
LONGEST_RUN = 80  # joints, so that little of an upper triangle is added for nothing


class Front(NamedTuple):
    """The unknowns start:stop, eliminated together, and the later unknowns that they touch."""

    start: int
    stop: int
    boundary: Array
    children: int  # how many of the fronts still waiting pass their update to this one
    inner_runs: list[Run]  # among the parent's own unknowns
    outer_runs: list[Run]  # on the parent's boundary

    @property
    def own(self) -> int:
        return self.stop - self.start


def plan_fronts(part: Array, sequence: list[int], edges: Array, unknowns: Array) -> list[Front]:
    """One front for each part in `sequence`. Joints are numbered in their order of elimination."""
    count, parts = len(part), np.array(sequence)
    turn = np.zeros(len(parts) + 1, int)
    turn[parts] = turns = np.arange(len(parts))
    keys = _boundaries(part, turn, edges)
    owner, joint = np.divmod(keys, count)
    first, listed = (np.concatenate([[0], np.cumsum(sizes)]) for sizes in (unknowns, unknowns[joint]))
    starts = first[np.searchsorted(turn[part], [*turns, len(parts)])]
    first_listed = np.searchsorted(owner, [*turns, len(parts)])
    cuts = listed[first_listed]

    parent = turn[parts >> 1][owner]
    outer = turn[part[joint]] != parent
    on_boundary = listed[np.searchsorted(keys, parent * count + joint)] - cuts[parent]
    here = listed[:-1] - cuts[owner]
    shift = np.where(outer, on_boundary, first[joint] - starts[parent]) - here
    kinds = [2 * owner + outer, shift, (np.arange(len(keys)) - first_listed[owner]) // LONGEST_RUN]
    heads = np.flatnonzero(np.diff(kinds, prepend=-1).any(axis=0))
    lengths = np.diff(listed[heads], append=listed[-1])
    runs: list[list[Run]] = [[] for _ in range(2 * len(parts))]
    for kind, start, moved, length in np.array([kinds[0][heads], here[heads], shift[heads], lengths]).T.tolist():
        runs[kind].append((slice(start, start + length), slice(start + moved, start + moved + length)))

    touched = expand_ranges(first[joint], unknowns[joint])
    boundaries = [touched[start:stop] for start, stop in pairwise(cuts.tolist())]
    children = np.where(2 * parts > len(parts), 0, 2).tolist()
    return list(map(Front, starts.tolist(), starts[1:].tolist(), boundaries, children, runs[::2], runs[1::2]))


def _boundaries(part: Array, turn: Array, edges: Array) -> Array:
    """Sorted keys, turn × joints + joint. A bar puts its later joint on the boundary of each part between its ends."""
    count = len(part)
    early, late = part[np.minimum(*edges)], np.maximum(*edges)
    apart = early != part[late]
    early, late = early[apart], late[apart]
    found, passed_up = [np.zeros(0, int)], np.zeros(0, int)
    for level in range(len(turn).bit_length() - 2, 0, -1):
        here = early >> level == 1
        owner, joint = np.divmod(np.unique(np.concatenate([passed_up, early[here] * count + late[here]])), count)
        found.append(turn[owner] * count + joint)
        passed_up = ((owner >> 1) * count + joint)[owner >> 1 != part[joint]]
    return np.sort(np.concatenate(found))
