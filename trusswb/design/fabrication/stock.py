"""How many lengths of stock to buy, and what to cut from each."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from math import ceil
from typing import NamedTuple

import numpy as np

MOST_PATTERNS = 3000


class Stock(NamedTuple):
    length: float = 6000.0
    kerf: float = 3.0


Pattern = tuple[int, ...]  # indices of the lengths that are cut from one length of stock


def cutting_plan(lengths: list[float], counts: list[int], stock: Stock) -> Counter[Pattern]:
    """No length may be above the stock's. The last piece of each needs no cut, if it ends with the stock.

    >>> sum(cutting_plan([2997.0], [4], Stock(6000, 3)).values()), sum(cutting_plan([2999.0], [4], Stock()).values())
    (2, 4)
    """
    sizes, room = [length + stock.kerf for length in lengths], stock.length + stock.kerf + 1e-9
    plan = _longest_first(sizes, counts, room)
    if sum(plan.values()) > ceil(np.dot(sizes, counts) / room):
        exact = _fewest(sizes, counts, room)
        return exact if exact and sum(exact.values()) < sum(plan.values()) else plan
    return plan


def _longest_first(sizes: list[float], counts: list[int], room: float) -> Counter[Pattern]:
    left, plan = list(counts), Counter[Pattern]()
    order = sorted(range(len(sizes)), key=lambda at: -sizes[at])
    while any(left):
        pattern, rest = list[int](), room
        for at in order:
            taken = min(left[at], int(rest // sizes[at]))
            pattern, rest = pattern + [at] * taken, rest - taken * sizes[at]
            left[at] -= taken
        plan[tuple(pattern)] += 1
    return plan


def _patterns(sizes: list[float], counts: list[int], room: float) -> Iterator[list[int]]:
    """How many of each size fit, with as many of the last as will."""
    most = min(counts[0], int(room // sizes[0]))
    if len(sizes) == 1:
        yield [most]
        return
    for taken in range(most, -1, -1):
        yield from ([taken, *rest] for rest in _patterns(sizes[1:], counts[1:], room - taken * sizes[0]))


def _fewest(sizes: list[float], counts: list[int], room: float) -> Counter[Pattern] | None:
    """The true least, where the patterns are few enough to try them all."""
    from scipy import optimize

    patterns = list(islice(_patterns(sizes, counts, room), MOST_PATTERNS + 1)) if len(sizes) < 40 else []
    if not 0 < len(patterns) <= MOST_PATTERNS or not hasattr(optimize, "milp"):
        return None
    enough, ones = optimize.LinearConstraint(np.transpose(patterns), counts, np.inf), np.ones(len(patterns))
    found = optimize.milp(ones, constraints=enough, integrality=ones, options={"node_limit": 200})
    if found.x is None:
        return None
    left, plan = np.array(counts), Counter[Pattern]()
    for pattern in np.repeat(patterns, found.x.round().astype(int), axis=0):
        taken = np.minimum(pattern, left)
        left -= taken
        plan[tuple(np.repeat(np.arange(len(sizes)), taken).tolist())] += 1
    del plan[()]
    return plan
