"""The profiles and material cards that FreeCAD ships. Their values are copied, never linked."""

from functools import lru_cache

from ....core import ModelError
from ....design.codes.grades import TIMBER_CLASSES
from ....design.materials import ALLOYS, KSI, STEELS, US_STEELS
from ....design.sections import catalogue
from ....design.sections.section import Section
from ....text import listed, marked, tr
from ...host import units
from ...host.shipped import material_cards, profile_table
from ...host.types import Value
from .properties import BARS, NOT_TIMBER, STAND_IN_MATERIAL

CARD_KEYS = {
    "YoungsModulus": "YoungsModulus",
    "Density": "Density",
    "YieldStrength": "YieldStrength",
    "TensileStrength": "UltimateTensileStrength",
    "ThermalExpansion": "ThermalExpansionCoefficient",
}


@lru_cache
def profiles() -> catalogue.Catalogue:
    return catalogue.read_catalogue(profile_table())


def find_profile(name: str) -> Section:
    found = catalogue.named(profiles(), name)
    if len({section for _, section in found}) == 1:
        return found[0][1]
    near = [f"{family}/{section.name}" for family, section in found or catalogue.search(profiles(), name[:6])]
    message = (
        tr('"{name}" names several profiles. Write one of {near}.')
        if found
        else tr('There is no profile "{name}". Similar: {near}.')
    )
    raise ModelError(message.format(name=name, near=listed(near) or tr("none")))


@lru_cache(256)
def usual_material(profile: str) -> str | None:
    """For a profile that is not of steel."""
    families = [family for family, _ in catalogue.named(profiles(), profile)] if profile else []
    if set(families) & set(catalogue.TIMBER_FAMILIES):
        return "C24"
    return next(iter(ALLOYS)) if any(family.startswith("Aluminium") for family in families) else None


@lru_cache
def own_materials() -> dict[str, dict[str, Value]]:
    """As values for a bar set's properties."""
    found = {STAND_IN_MATERIAL: {name: BARS.properties[name].default for name in CARD_KEYS}}
    for name, timber in TIMBER_CLASSES.items():
        found[name] = dict(zip(CARD_KEYS, (timber.modulus, timber.density, 0, 0, 5e-6), strict=True)) | {
            "TimberClass": name
        }
    for name, strengths in ALLOYS.items():
        found[name] = dict(zip(CARD_KEYS, (70e3, 2700, *strengths, 2.3e-5), strict=True))
    for name, strengths in STEELS.items():
        found[name] = found[STAND_IN_MATERIAL] | dict(zip(("YieldStrength", "TensileStrength"), strengths, strict=True))
    for name, (fy, fu) in US_STEELS.items():
        figures = {"YoungsModulus": 29000 * KSI, "YieldStrength": fy * KSI, "TensileStrength": fu * KSI}
        found[name] = found[STAND_IN_MATERIAL] | figures
    return found


def grouped_materials() -> dict[str, list[str]]:
    """Under their headings, the usual ones first."""
    return {
        marked("Steel"): [STAND_IN_MATERIAL, *STEELS, *US_STEELS],
        marked("Timber"): list(TIMBER_CLASSES),
        marked("Aluminium"): list(ALLOYS),
        marked("FreeCAD's cards"): [name for name in materials() if name not in own_materials()],
    }


@lru_cache
def materials() -> dict[str, dict[str, Value]]:
    """Ours, and every card of FreeCAD's with a modulus. What a card lacks is 0."""
    found = dict(own_materials())
    for card, texts in sorted(material_cards(CARD_KEYS.values()).items()):
        values = {name: _value(texts.get(key), BARS.properties[name].unit) for name, key in CARD_KEYS.items()}
        if values["YoungsModulus"] > 0:
            found.setdefault(card, values)
    return {card: {"TimberClass": NOT_TIMBER} | values for card, values in found.items()}


def find_material(name: str) -> tuple[str, dict[str, Value]]:
    cards, wanted = materials(), name.lower()
    found = [card for card in cards if card.lower() == wanted] or [
        card for card in cards if card.lower().endswith(f"-{wanted}")
    ]
    found = found or [card for card in ALLOYS if card.lower().replace(" ", "-").endswith(wanted.replace(" ", "-"))]
    if len(found) != 1:
        near = [card for card in cards if wanted[:4] in card.lower()]
        raise ModelError(
            tr('There is no material card "{name}". Similar: {near}.').format(
                name=name, near=listed(near) or tr("none")
            )
        )
    return found[0], cards[found[0]]


def _value(text: Value, unit: str) -> float:
    try:
        return units.to_number(text, unit, "")
    except ModelError:
        return 0.0
