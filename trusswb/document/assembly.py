"""From a truss object and its items to a `Model`, and to what the checks need beside it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ..core import Model, ModelError, TrussError
from ..core.arrays import Array
from ..core.model import DEFAULT_CASE, Restraints
from ..design.checks import Design
from ..design.rules import Member, Rule
from ..report.study import BarSet
from ..text import tr
from . import schemas
from .bar_sets import apply_bar_set, section_label, section_of, value_of
from .combinations import name_of, read_factors
from .geometry import Geometry
from .loads import Applied, apply_load
from .picks import Pick
from .references import load_picks
from .rehoming import Rehoming
from .sources import Sources
from .supports import Restraint, read_support
from .targets import BarTargets, Targets

NO_RESTRAINTS = Restraints(np.zeros(0, int), np.zeros((0, 3)), np.zeros(0))


class Assembly:
    """Every item is tried, so that all faulty ones are marked and the sound ones can still be drawn."""

    def __init__(self, truss: Any, geometry: Geometry, sources: Sources, rehoming: Rehoming | None) -> None:
        self.geometry, self.sources, self.rehoming = geometry, sources, rehoming
        self.down = geometry.down(truss.Down)
        self.faults: dict[Any, TrussError] = {}
        self.counts: dict[Any, str] = {}
        self.notes: list[str] = []
        self.restraints: dict[Any, Restraint] = {}
        self.loads: dict[Any, Applied] = {}
        self.bar_sets: list[Any] = []  # None is the stand-in
        self.names: list[BarSet] = []
        self._members: list[Member] = []
        self._set_of_bar = np.zeros(len(geometry.frame.bars), int)

        for support in schemas.items_of(truss, "Support"):
            with self._item(support):
                picks = self._picks(support)
                joints = Targets(geometry, sources, support, picks).joints()
                self.restraints[support] = read_support(support, joints, picks, geometry, self.down, sources)
                self.counts[support] = _count(len(joints), joints=True)
        self.model = self._bare_model()
        self._add_bar_sets(schemas.items_of(truss, "Bars"))
        self._add_loads(schemas.items_of(truss, "Load"))
        purposes = self._add_combinations(schemas.items_of(truss, "Combination"))
        self.design = Design(_rule(truss), self._members, self._set_of_bar, *purposes)

    @contextmanager
    def _item(self, obj: Any) -> Iterator[None]:
        try:
            yield
        except TrussError as error:
            self.faults[obj] = error

    def _picks(self, obj: Any) -> list[Pick]:
        picks = load_picks(obj, self.sources)
        return self.rehoming.update(obj, picks, self.geometry, self.sources) if self.rehoming else picks

    def _bare_model(self) -> Model:
        frame, restraints = self.geometry.frame, self.restraints.values()
        count, axes = len(frame.bars), np.eye(3)
        model = Model(
            frame.nodes,
            frame.bars,
            modulus=np.ones((count, 2)),
            area=np.ones((count, 2)),
            perimeter=np.zeros((count, 2)),
            round_taper=np.zeros(count, bool),
            divisions=np.zeros(count, int),
            density=np.zeros(count),
            expansion=np.zeros(count),
            behaviour=np.zeros(count, int),
            groups=[None] * count,
            holds=_rows([(each.joints, direction, 0.0) for each in restraints for direction in each.held]),
            springs=_rows(
                [
                    (each.joints, axes[at], each.springs[at])
                    for each in restraints
                    for at in np.flatnonzero(each.springs)
                ]
            ),
            stops=_rows([(each.joints, *each.gap) for each in restraints if each.gap]),
            first_number=1,
        )
        start = 0
        for each in restraints:
            values = np.repeat(each.held @ each.displacement, len(each.joints))
            if values.any():
                model.case(each.case).add("imposed", values, slice(start, start + len(values)))
            start += len(values)
        return model

    def _add_bar_sets(self, bar_sets: list[Any]) -> None:
        count = len(self.model.bars)
        for bars in [None, *bar_sets]:
            with self._item(bars):
                picks = self._picks(bars) if bars else []
                section = section_of(bars, picks, self.sources)
                targets = (
                    Targets(self.geometry, self.sources, bars, picks).bars()
                    if bars
                    else BarTargets(np.arange(count), np.zeros((1, 2)))
                )
                self._members.append(apply_bar_set(self.model, bars, section, targets))
                self._set_of_bar[targets.bars] = len(self.bar_sets)
                self.bar_sets.append(bars)
                self.names.append(
                    BarSet(
                        bars.Label if bars else tr("Stand-in"),
                        section_label(bars, section),
                        value_of(bars, "MaterialName"),
                    )
                )
        used = np.bincount(self._set_of_bar, minlength=len(self.bar_sets))
        for bars, bar_count in zip(self.bar_sets[1:], used[1:], strict=True):
            self.counts[bars] = (
                _count(bar_count, joints=False) if bar_count else tr("Later bar sets override all its bars.")
            )
        if used[0]:
            note = tr("{count} of {all} bars have no bar set, so {section} in {material} stands in.")
            self.notes.append(
                note.format(count=used[0], all=count, section=self.names[0].section, material=self.names[0].material)
            )

    def _add_loads(self, loads: list[Any]) -> None:
        for load in loads:
            with self._item(load):
                weight = load.Kind == schemas.SELF_WEIGHT
                targets = Targets(self.geometry, self.sources, load, [] if weight else self._picks(load))
                self.loads[load] = applied = apply_load(self.model, load, targets, self.down)
                self.counts[load] = _count(len(self.model.bars if weight else applied.rows), load.Kind == schemas.FORCE)
        if not self.model.cases:
            self.model.case(DEFAULT_CASE)

    def _add_combinations(self, combinations: list[Any]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        for combination in combinations:
            with self._item(combination):
                factors = read_factors(combination)
                unknown = [case for case in factors if case not in self.model.cases]
                if unknown or not factors:
                    raise ModelError(
                        tr('no load is in the case "{case}".').format(case=unknown[0])
                        if unknown
                        else tr("it has no load case yet.")
                    )
                if name_of(combination) in self.model.combinations:
                    raise ModelError(tr("another combination has the same name."))
                self.model.combinations[name_of(combination)] = factors
                self.counts[combination] = " + ".join(f"{factor:g} × {case}" for case, factor in factors.items())
        strength, deflection = (
            tuple(name_of(each) for each in combinations if each.Purpose == purpose)
            for purpose in (schemas.STRENGTH, schemas.DEFLECTION)
        )
        return strength, deflection


def _count(count: int, joints: bool) -> str:
    if count == 1:
        return tr("Acts on 1 joint.") if joints else tr("Acts on 1 bar.")
    return (tr("Acts on {count} joints.") if joints else tr("Acts on {count} bars.")).format(count=count)


def _rows(parts: list[tuple[Array, Array, float]]) -> Restraints:
    if not parts:
        return NO_RESTRAINTS
    counts = np.array([len(joints) for joints, _, _ in parts], int)
    return Restraints(
        np.concatenate([joints for joints, _, _ in parts]),
        np.array([direction for _, direction, _ in parts]).repeat(counts, axis=0),
        np.array([value for _, _, value in parts], float).repeat(counts),
    )


def _rule(truss: Any) -> Rule:
    factors = {name: schemas.read(truss, name) for name in ("SafetyFactor", "GammaM0", "GammaM1")}
    for name, factor in factors.items():
        if factor <= 0:
            raise ModelError(tr("{name} must be greater than zero.").format(name=name))
    safety, gamma_m0, gamma_m1 = factors.values()
    return Rule(truss.DesignRule, safety, gamma_m0, gamma_m1, schemas.read(truss, "DeflectionLimit"))
