"""What the preference page holds. The commands use it; scripts keep the defaults that they were written for."""

import FreeCAD

from ..design.codes.member import BY_MATERIAL, RULES
from ..document.items.bar_set.properties import STAND_IN_MATERIAL

STORE = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Truss")
COLOURS = {"TensionColour": 0xD60F1B, "CompressionColour": 0x1146E0}


def design_rule() -> str:
    return next((rule for rule in RULES if rule == STORE.GetString("DesignRule")), BY_MATERIAL)


def bar_options() -> dict[str, str]:
    """Of `make_bars`, where they are not the stand-in's."""
    options = {"profile": STORE.GetString("Profile").strip(), "material": STORE.GetString("Material")}
    return {name: value for name, value in options.items() if value not in ("", STAND_IN_MATERIAL)}


def colour(name: str) -> int:
    """As 0xRRGGBB."""
    return int(STORE.GetUnsigned(name, COLOURS[name] << 8)) >> 8


def own_profiles() -> str:
    """The sections that the user can buy, with semicolons between them."""
    return str(STORE.GetString("Profiles"))
