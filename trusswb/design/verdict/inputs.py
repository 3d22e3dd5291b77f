"""Inputs that rule out a pass, whatever the bars' own checks say."""

from collections.abc import Iterator

import numpy as np

from ...text import listed, marked, tr
from ..codes.member import EULER, EUROCODE
from .basis import Basis
from .finding import Effect, Finding

INPUTS, NOT_ASKED = marked("Inputs"), marked("not checked: forces only")


def findings(basis: Basis) -> Iterator[Finding]:
    if basis.design.is_partial:
        return
    for sentence in (*_cases_left_out(basis), *_factors_below_one(basis)):
        yield Finding(INPUTS, sentence, Effect.OBJECTS)
    if not any(basis.solution.solved[name].is_loaded for name in basis.names):
        yield Finding(INPUTS, tr("No load acts on the truss."), Effect.OBJECTS)


def no_verdict(basis: Basis) -> Iterator[Finding]:
    yield Finding(INPUTS, bars=np.arange(len(basis.model.bars)), gap=NOT_ASKED)
    yield Finding(INPUTS, tr("Only the forces were asked for, so nothing is checked."), Effect.OBJECTS)


def _cases_left_out(basis: Basis) -> Iterator[str]:
    model = basis.model
    used = {case for name in basis.names for case, factor in model.combinations.get(name, {}).items() if factor}
    left_out = [name for name in model.cases if name not in used and model.is_loaded(name)]
    if model.combinations and left_out:
        yield tr("No strength combination includes the load case {cases}.").format(cases=listed(left_out))


def _factors_below_one(basis: Basis) -> Iterator[str]:
    rule = basis.rule
    factors = {"SafetyFactor": rule.safety_factor} if EULER in basis.rules else {}
    if EUROCODE in basis.rules:
        factors |= {"GammaM0": rule.gamma_m0, "GammaM1": rule.gamma_m1, "GammaM2": rule.gamma_m2}
    for name, factor in factors.items():
        if factor < 1:
            yield tr("{name} is {value:g}, and below 1 nothing passes.").format(name=name, value=factor)
