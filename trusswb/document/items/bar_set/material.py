"""Keeping the values of a material together."""

from math import isclose

from ....design.codes.grades import TIMBER_CLASSES
from ....text import tr
from ...host.types import BarsObject
from . import libraries
from .properties import BARS, STAND_IN_MATERIAL, value_of


def follow_timber_class(bars: BarsObject) -> None:
    """A new class brings its own values."""
    if bars.TimberClass in TIMBER_CLASSES and bars.MaterialName != bars.TimberClass:
        bars.MaterialName = bars.TimberClass
        for name, value in libraries.own_materials()[bars.TimberClass].items():
            if name != "TimberClass":
                setattr(bars, name, BARS.convert(name, value, name))


def material_name(bars: BarsObject | None) -> str:
    """The name of one of our own cards no longer vouches for values that were changed."""
    name = value_of(bars, "MaterialName")
    card = libraries.own_materials().get(name, {})
    telling = ("YoungsModulus", "YieldStrength") if name == STAND_IN_MATERIAL or name not in TIMBER_CLASSES else ()
    is_changed = any(not isclose(value_of(bars, key), card[key], rel_tol=0.05) for key in telling if key in card)
    return tr("{name}, changed").format(name=name) if is_changed else name
