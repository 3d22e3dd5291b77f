"""Parts of the loads that need not act together: EN 1991-1-1 6.2.1, EN 1991-1-3 5.3.3 and EN 1990 6.4.3.1 (4)."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..core.loads import LoadCase
from ..core.model import Model
from ..core.placed import Placed
from ..numerics.arrays import Array
from .code_combinations import KINDS_OF_CASE, PERMANENT, name_of
from .design import Design

LEFT_OVER = {"L": 0.0, "X": 0.0, "S": 0.5}  # of a load on the side that has less, by its letter in ASCE 7
HELPING = 1.0  # the factor on a permanent load that relieves another; ASCE 7's 0.9 is in its own combinations
SPREAD = 0.6  # of the truss's length: a load on less than that is a pattern already
Factors = dict[str, float]


def _places(model: Model) -> Array:
    """Of each joint, along the level direction in which the truss is longest."""
    level: Array = model.nodes - np.outer(model.nodes @ model.vertical, model.vertical)
    used = level[np.unique(model.bars)]
    way = np.linalg.svd(used - used.mean(axis=0), full_matrices=False)[2][0]
    return level @ way * np.sign(way[np.abs(way).argmax()])


def _loaded(model: Model, case: LoadCase) -> Array:
    bars = np.append(np.flatnonzero(case.line.any(axis=1)), case.placed.bar)
    return np.union1d(np.flatnonzero(case.force.any(axis=1)), model.bars[bars])


def _part(model: Model, case: LoadCase, of_joints: Array) -> LoadCase:
    """Its forces and its loads across bars, with that share at each joint. A bar has the mean of its ends."""
    part, of_bars, placed = LoadCase.empty(model), of_joints[model.bars].mean(axis=1), case.placed
    of_bars = np.where(np.abs(of_bars - 0.5) > 0.2, of_bars.round(), of_bars)
    part.add("force", case.force * of_joints[:, None])
    part.add("line", case.line * of_bars[:, None])
    part.placed += Placed(placed.bar, placed.stretch, placed.load * of_bars[placed.bar, None, None])
    return part


def _divisions(model: Model, case: LoadCase, places: Array, is_permanent: bool) -> Iterator[tuple[str, Array]]:
    """The parts of a case that may be heavier than the rest, each as its share at each joint."""
    loaded, borne, slack = places[_loaded(model, case)], places[model.supported_joints], 1e-3 * np.ptp(places)
    if len(loaded) < 2:
        return
    if not is_permanent and np.ptp(loaded) > SPREAD * np.ptp(borne) * (1 - 2 / len(loaded)) and np.ptp(borne) > slack:
        side = np.sign(((places - (borne.min() + borne.max()) / 2) / slack).round())
        if np.ptp(side[_loaded(model, case)]) == 2:
            yield from (("left half", (1 - side) / 2), ("right half", (1 + side) / 2))
    parts = {"left overhang": places < borne.min() - slack, "right overhang": places > borne.max() + slack}
    reach = max(borne.min() - loaded.min(), loaded.max() - borne.max())
    if reach > 0.2 * np.ptp(borne):  # eaves relieve nothing to speak of
        parts["span"] = ~np.any(list(parts.values()), axis=0)
        parts = {name: own for name, own in parts.items() if own[_loaded(model, case)].any()}
        yield from ((name, 1.0 * own) for name, own in parts.items() if len(parts) > 1)


def with_patterns(model: Model, design: Design) -> tuple[Model, Design]:
    """With further cases and combinations. They are made from those in which each case is heaviest."""
    strength = {name: each for name, each in model.combinations.items() if name not in design.deflection_only}
    kinds = {case: kind for case, kind in design.kinds.items() if case in model.cases}
    if not strength or not kinds or any(", " in case and case.rpartition(", ")[0] in kinds for case in kinds):
        return model, design
    places, permanent = _places(model), [case for case, kind in kinds.items() if kind == PERMANENT]
    cases, found = dict[str, LoadCase](), list[tuple[str, Factors]]()
    for case, kind in list(kinds.items()):
        heaviest = max(each.get(case, 0) for each in strength.values())
        leading = [name for name, each in strength.items() if heaviest and each.get(case) == heaviest]
        leading.sort(key=lambda name: sum(strength[name].values()))
        least = HELPING if kind == PERMANENT else heaviest * LEFT_OVER.get(KINDS_OF_CASE[kind].letter, 1)
        for name in dict.fromkeys(leading[:1] + leading[-1:]) if least < heaviest else ():
            for title, shares in _divisions(model, model.cases[case], places, kind == PERMANENT):
                cases[part := f"{case}, {title}"], kinds[part] = _part(model, model.cases[case], shares), kind
                found.append((name, strength[name] | {case: least, part: round(heaviest - least, 6)}))
            if kind == PERMANENT and _relieves(model, case, permanent, places):
                found.append((name, strength[name] | {case: least}))
    made = {
        name_of("ULS", own): (name, own)
        for name, each in found
        if (own := {case: factor for case, factor in each.items() if factor})
    }
    made = {name: each for name, each in made.items() if name not in model.combinations}
    if not made:
        return model, design
    durations = {name: design.durations[source] for name, (source, _) in made.items() if source in design.durations}
    combinations = model.combinations | {name: factors for name, (_, factors) in made.items()}
    design = replace(design, strength_only=(*design.strength_only, *made), durations={**design.durations, **durations})
    return replace(model, cases=model.cases | cases, combinations=combinations), replace(
        design, kinds={**design.kinds, **kinds}
    )


def _relieves(model: Model, case: str, permanent: list[str], places: Array) -> bool:
    """Whether one of several permanent cases pulls upwards, or stands beyond the supports as a counterweight does."""
    own, borne = model.cases[case], places[model.supported_joints]
    loaded, margin = places[_loaded(model, own)], 0.2 * np.ptp(borne)
    lifts = (own.force @ model.vertical < 0).any() or (own.line @ model.vertical < 0).any()
    return len(permanent) > 1 and bool(
        lifts or ((loaded < borne.min() - margin) | (loaded > borne.max() + margin)).any()
    )
