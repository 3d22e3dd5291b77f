"""Colours, chosen for the view's background."""

from functools import lru_cache
from typing import NamedTuple

import FreeCAD

from ...report.colours import DIVERGING
from .. import settings

Colour = tuple[float, float, float]


class Theme(NamedTuple):
    ink: Colour
    faint: Colour
    paper: Colour
    load: Colour
    reaction: Colour
    alarm: Colour
    caution: Colour
    link: Colour
    signed: tuple[Colour, ...]  # from compression to tension


def _colour(code: int) -> Colour:
    return (code >> 16) / 255, (code >> 8 & 255) / 255, (code & 255) / 255


@lru_cache(8)
def _theme(codes: tuple[int, ...], tension: int, compression: int) -> Theme:
    signed = tuple((red, green, blue) for red, green, blue in DIVERGING.tolist())
    if [tension, compression] != list(settings.COLOURS.values()):
        signed = _colour(compression), signed[len(signed) // 2], _colour(tension)
    return Theme._make([*map(_colour, codes), signed])


DARK = (0xF2F4F7, 0xAAB3BF, 0x1E232B, 0xFFCB47, 0x62E3BF, 0xFF6B5E, 0xFFB030, 0x7DB8FF)
LIGHT = (0x1C232B, 0x5B6672, 0xFFFFFF, 0x8A2BB5, 0x00795C, 0xD10F1B, 0xA85A00, 0x0B5CC9)
CASING: Colour = (0.1, 0.11, 0.14)
GLOW: Colour = (1.0, 0.88, 0.1)
SELECTED: Colour = (0.1, 0.85, 0.25)


def current_theme() -> Theme:
    view = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View")
    codes = [view.GetUnsigned("BackgroundColor", 0x141414FF)]
    if view.GetBool("Gradient", True) or view.GetBool("RadialGradient", False):
        codes = [view.GetUnsigned("BackgroundColor2", 0x333365FF), view.GetUnsigned("BackgroundColor3", 0x9797AAFF)]
    lightness = sum(0.3 * (code >> 24) + 0.59 * (code >> 16 & 255) + 0.11 * (code >> 8 & 255) for code in codes) / len(
        codes
    )
    return _theme(LIGHT if lightness > 140 else DARK, *map(settings.colour, settings.COLOURS))
