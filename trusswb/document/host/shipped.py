"""Where each version keeps its table of profiles and its material cards."""

from collections.abc import Collection
from pathlib import Path

import FreeCAD

from .types import Value


def profile_table() -> Path | None:
    paths = [Path(FreeCAD.getResourceDir(), "Mod", module, "Presets", "profiles.csv") for module in ("BIM", "Arch")]
    return next((path for path in paths if path.exists()), None)


def material_cards(keys: Collection[str]) -> dict[str, dict[str, Value]]:
    """By name, each with those of the keys that it has."""
    try:
        import Materials
    except ImportError:  # before 1.0
        return _ini_cards()
    cards = Materials.MaterialManager().Materials.values()
    # The quantities themselves: their text is rounded, and follows the user's schema.
    return {
        card.Name: {key: card.getPhysicalValue(key) for key in keys if card.hasPhysicalProperty(key)} for card in cards
    }


def _ini_cards() -> dict[str, dict[str, Value]]:
    folders = [
        Path(FreeCAD.getResourceDir(), "Mod", "Material", "StandardMaterial"),
        Path(FreeCAD.getUserAppDataDir(), "Material"),
    ]
    cards = {}
    for path in (path for folder in folders for path in folder.glob("*.FCMat")):
        pairs = (line.partition("=") for line in path.read_text(encoding="utf-8", errors="replace").splitlines())
        cards[path.stem] = {key.strip(): value.strip() for key, _, value in pairs}
    return cards
