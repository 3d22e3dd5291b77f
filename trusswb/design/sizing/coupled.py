"""The lightest choice of sections for fixed forces, where one group's choice limits another's.

Welded joints tie the braces to their chords, and a limit on the number of different sections ties all groups together.
A few groups are searched completely, by branch and bound. Many are first sized as their bar sets, and then lightened
one at a time.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ...numerics.arrays import Array
from ..codes.member import Member
from ..connections.tube import Tube
from ..connections.welded_tubes import WeldedJoints
from ..sections.section import Section

FEW_GROUPS, MOST_BRANCHES = 6, 20_000


@dataclass(frozen=True)
class Group:
    """Bars of one material that get the same section."""

    bars: Array
    member: Member
    candidates: list[Section]  # lightest first
    family: int = -1  # groups of one bar set share a number


@dataclass
class Problem:
    """Lists run over the groups, and their arrays over the candidates."""

    groups: list[Group]
    options: list[Array]  # the candidates that pass as members
    masses: list[Array]
    changes: list[Array]  # of the deflection
    allowed: float  # for the sum of those
    joints: list[WeldedJoints]
    most_sections: int  # 0 is any number
    tried: set[bytes]  # choices that are not wanted again


def lightest_choice(problem: Problem, to_beat: Array | None, step: Callable[[], None]) -> Array | None:
    """None if there is none that is lighter."""
    search, groups = _Coupled(problem, step), problem.groups
    limit = search.mass(to_beat) if to_beat is not None else np.inf
    if len(groups) <= FEW_GROUPS:
        return search.best([[at] for at in range(len(groups))], limit)
    families: dict[int, list[int]] = {}
    for at, group in enumerate(groups):
        families.setdefault(group.family if group.family >= 0 else -1 - at, []).append(at)
    start = to_beat if to_beat is not None else search.best(list(families.values()), np.inf)
    found = None if start is None else search.lightened(start)
    return found if found is not None and search.mass(found) < limit else None


class _Coupled:
    def __init__(self, problem: Problem, step: Callable[[], None]) -> None:
        self.problem, self.step, groups = problem, step, problem.groups
        offers = {(group.member, id(group.candidates)): group for group in groups}
        members = [group.member.with_section(each) for group in offers.values() for each in group.candidates]
        starts = dict(zip(offers, np.cumsum([0, *(len(group.candidates) for group in offers.values())]), strict=False))
        self.tubes, self.first = (
            Tube.of(members),
            np.array([starts[group.member, id(group.candidates)] for group in groups]),
        )
        numbers: dict[Section, int] = {}
        self.section = np.array([numbers.setdefault(member.section, len(numbers)) for member in members])
        self.group_of_bar = np.zeros(max(group.bars.max() for group in groups) + 1, int)
        for at, group in enumerate(groups):
            self.group_of_bar[group.bars] = at
        self.groups_at: dict[int, set[int]] = {}
        for bar, ends in enumerate(problem.joints[0].model.bars.tolist() if problem.joints else []):
            for joint in ends:
                self.groups_at.setdefault(joint, set()).add(int(self.group_of_bar[bar]))
        self._known: dict[tuple[object, ...], Array] = {}
        self._parts: dict[tuple[int, ...], list[WeldedJoints]] = {}

    def mass(self, choice: Array) -> float:
        return float(sum(masses[index] for masses, index in zip(self.problem.masses, choice, strict=True)))

    def _joints_pass(self, choice: Array, block: list[int], options: Array, joints: tuple[int, ...]) -> Array:
        """For each option for the groups of the block, with the others as chosen."""
        if not joints or not len(options):
            return np.ones(len(options), bool)
        others = sorted(set().union(*(self.groups_at[joint] for joint in joints)) - set(block))
        key = (joints, *block, choice[others].tobytes(), options.tobytes())
        if key not in self._known:
            self.step()
            choices = np.tile(choice, (len(options), 1))
            choices[:, block] = options[:, None]
            if joints not in self._parts:
                self._parts[joints] = [each.only(np.array(joints)) for each in self.problem.joints]
            tubes = (self.first + choices)[:, self.group_of_bar]
            self._known[key] = np.all([each.passing(self.tubes, tubes) for each in self._parts[joints]], axis=0)
        return self._known[key]

    def _is_few_enough(self, choice: Array, chosen: list[int], block: list[int], options: Array) -> Array:
        used = np.unique(self.section[self.first[chosen] + choice[chosen]])
        is_free = not self.problem.most_sections or len(used) < self.problem.most_sections
        return np.isin(self.section[self.first[block[0]] + options], used) | is_free

    def best(self, blocks: list[list[int]], limit: float) -> Array | None:
        """The groups of each block get one section. Those that meet the most joints are chosen first."""
        problem = self.problem
        blocks = sorted(
            blocks, key=lambda block: -sum(not groups.isdisjoint(block) for groups in self.groups_at.values())
        )
        options = [reduce(np.intersect1d, [problem.options[at] for at in block]) for block in blocks]
        if not all(map(len, options)):
            return None
        masses, changes = (
            [np.sum([table[at][own] for at in block], axis=0) for block, own in zip(blocks, options, strict=True)]
            for table in (problem.masses, problem.changes)
        )
        mass_left, change_left = (
            np.append(np.cumsum([np.min(each) for each in table][::-1])[::-1], 0)[1:] for table in (masses, changes)
        )
        depth_of = {at: depth for depth, block in enumerate(blocks) for at in block}
        completed = [
            tuple(joint for joint, groups in self.groups_at.items() if max(map(depth_of.__getitem__, groups)) == depth)
            for depth in range(len(blocks))
        ]
        choice, found, branches = np.zeros(len(problem.groups), int), None, 0

        def branch(depth: int, mass: float, change: float) -> None:
            nonlocal found, limit, branches
            if depth == len(blocks):
                found, limit = (found, limit) if choice.tobytes() in problem.tried else (choice.copy(), mass)
                return
            block, own, branches = blocks[depth], options[depth], branches + 1
            is_open = self._is_few_enough(choice, [at for each in blocks[:depth] for at in each], block, own)
            is_open &= change + changes[depth] + change_left[depth] <= problem.allowed
            for at in np.flatnonzero(is_open & self._joints_pass(choice, block, own, completed[depth])):
                if mass + masses[depth][at] + mass_left[depth] >= limit * (1 - 1e-12) or branches > MOST_BRANCHES:
                    break
                choice[block] = own[at]
                branch(depth + 1, mass + masses[depth][at], change + changes[depth][at])

        branch(0, 0.0, 0.0)
        return found

    def lightened(self, choice: Array) -> Array | None:
        """Each group in turn takes the lightest section that the others leave it, until none changes."""
        problem, choice = self.problem, choice.copy()
        for _ in range(4):
            before = choice.copy()
            for at in np.argsort(
                [-masses[index] for masses, index in zip(problem.masses, choice, strict=True)]
            ).tolist():
                options = problem.options[at][problem.options[at] < choice[at]]
                change = (
                    sum(changes[index] for changes, index in zip(problem.changes, choice, strict=True))
                    - problem.changes[at][choice[at]]
                )
                options = options[change + problem.changes[at][options] <= problem.allowed]
                options = options[
                    self._is_few_enough(choice, [other for other in range(len(choice)) if other != at], [at], options)
                ]
                joints = tuple(joint for joint, groups in self.groups_at.items() if at in groups)
                for option in options[self._joints_pass(choice, [at], options, joints)]:
                    if np.where(np.arange(len(choice)) == at, option, choice).tobytes() not in problem.tried:
                        choice[at] = option
                        break
            if np.array_equal(choice, before):
                break
        return None if choice.tobytes() in problem.tried else choice
