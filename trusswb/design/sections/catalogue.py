"""The catalogue: our own tables, and those families of FreeCAD's list of profiles that they do not cover."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from ...core import ModelError
from .section import (
    ANGLE,
    CHANNEL,
    COLD_FORMED,
    FLAT_BAR,
    HOT_FINISHED,
    I_SECTION,
    RECTANGULAR_TUBE,
    ROUND_TUBE,
    TEE,
    US_HSS,
    Section,
)

Catalogue = dict[str, list[Section]]  # by family

HOT_FINISHED_FAMILIES = ("CHS", "RHS")  # the sizes of EN 10210
# Taken as parallel, these flanges would overstate the weak axis by up to a fifth.
FLANGE_SLOPES = {"INP": 0.14, "IS Beam": 0.14, "IS Channel": 0.105}

TIMBER_FAMILIES = ("Eurocode timber", "North America Lumber")
SHAPES = {
    "I": I_SECTION,
    "U": CHANNEL,
    "L": ANGLE,
    "T": TEE,
    "cold": RECTANGULAR_TUBE,
    "hss": RECTANGULAR_TUBE,
    "round hss": ROUND_TUBE,
}
# FreeCAD's rows for these are not those of IS 808:1989. Height, width, web, flange and root radius:
CORRECTED = {
    "ISMB100": (100, 50, 4.7, 7, 9),
    "ISMB125": (125, 70, 5, 8, 9),
    "ISMB150": (150, 75, 5, 8, 9),
    "ISMB175": (175, 85, 5.8, 9, 10),
    "ISMB200": (200, 100, 5.7, 10, 11),
}


def table_rows() -> Iterator[tuple[dict[str, str], float, Section]]:
    """Each row of our tables, the size of its unit in mm, and its section."""
    for name, unit in (("european", 1.0), ("american", 25.4)):
        text = (Path(__file__).parent / "tables" / f"{name}.csv").read_text(encoding="utf-8")
        for row in csv.DictReader(text.splitlines()):
            h, b, t, flange, root, toe = (
                unit * float(row[key])
                for key in ("height", "width", "thickness", "flange_thickness", "root_radius", "toe_radius")
            )
            shape, finish = SHAPES[row["shape"]], US_HSS if row["shape"].endswith("hss") else COLD_FORMED
            sizes = (h, 0.0, 0.0) if shape == ROUND_TUBE else (0.0, h, b)
            slope = float(row["flange_slope"])
            yield (
                row,
                unit,
                Section(shape, *sizes, t, flange, slope, finish, name=row["name"], root_radius=root, toe_radius=toe),
            )


def read_catalogue(host_list: Path | None) -> Catalogue:
    catalogue: Catalogue = {}
    for row, _, section in table_rows():
        catalogue.setdefault(row["family"], []).append(section)
    ours = {_plain(section.name): section for sections in catalogue.values() for section in sections}
    for family, section in _host_rows(host_list) if host_list else ():
        if _plain(section.name) not in ours and section not in catalogue.get(family, []):
            # The light and heavy rolls of a size share its root radius.
            plain_size = ours.get(re.sub(r"^(ipe|hea)[a-z]+", r"\1", _plain(section.name)))
            catalogue.setdefault(family, []).append(
                replace(section, root_radius=plain_size.root_radius) if plain_size else section
            )
    return catalogue


def lightest_first(sections: Iterable[Section]) -> list[Section]:
    return sorted(sections, key=lambda each: each.properties[0])


def _host_rows(path: Path) -> Iterator[tuple[str, Section]]:
    for row in csv.reader(path.read_text(encoding="utf-8", errors="replace").splitlines()):
        if len(row) < 5 or row[0].startswith("#"):
            continue
        family, name, kind = (cell.strip() for cell in row[:3])
        try:
            section = _section(family, name, kind, [float(cell) for cell in row[3:] if cell.strip()])
        except (ModelError, ValueError, IndexError):
            continue
        if section and _agrees_with_name(section):
            yield family, section


def search(catalogue: Catalogue, text: str) -> list[tuple[str, Section]]:
    """Families and sections that hold every word, whatever the case and spacing. Sizes that begin so come first."""
    words = [_plain(word) for word in text.split()]
    sizes = [match[0] for word in words if (match := re.search(r"\d[\d.x/]*", word))]
    found = [
        (family, section)
        for family, sections in catalogue.items()
        for section in sections
        if all(word in _described(family, section) for word in words)
    ]

    def rank(entry: tuple[str, Section]) -> tuple[bool, bool]:
        own = re.sub(r"^\D*", "", _plain(entry[1].name))
        return not all(size == own.rstrip("in") for size in sizes), not all(
            re.match(rf"{re.escape(size)}(?!\d)", own) for size in sizes
        )

    return sorted(found, key=rank)


def _described(family: str, section: Section) -> str:
    """With the other names that people have for it."""
    words = [family + "/" + section.name, section.shape]
    if section.shape == RECTANGULAR_TUBE and section.height == section.width:
        sizes = f"{section.height:g}x{section.width:g}x{section.thickness:g}"
        words += ["square", f"SHS{sizes}", f"SHS{section.height:g}x{section.thickness:g}"]
    return "|".join(map(_plain, words + ["pipe"] * (section.shape == ROUND_TUBE)))


def named(catalogue: Catalogue, name: str) -> list[tuple[str, Section]]:
    """The sections called exactly 'name' or 'family/name'. Names repeat between families."""
    wanted, found = _plain(name), []
    for family, sections in catalogue.items():
        names = wanted, wanted.removeprefix(_plain(f"{family}/"))
        found += [(family, section) for section in sections if _plain(section.name) in names]
    return found


@lru_cache(8192)
def _plain(text: str) -> str:
    return text.lower().replace(" ", "").replace("×", "x").replace(",", ".")


def _section(family: str, name: str, kind: str, sizes: list[float]) -> Section | None:
    finish = HOT_FINISHED if family in HOT_FINISHED_FAMILIES else COLD_FORMED
    slope = FLANGE_SLOPES.get(family, 0.0)
    width, height = sorted(sizes[:2])
    if name in CORRECTED:
        h, b, web, flange, radius = CORRECTED[name]
        return Section(I_SECTION, 0, h, b, web, flange, slope, name=name, root_radius=radius, toe_radius=radius / 2)
    if kind == "C":
        return Section(ROUND_TUBE, diameter=sizes[0], thickness=sizes[1], finish=finish, name=name)
    if kind == "R":
        return Section(FLAT_BAR, height=height, width=width, name=name)
    if kind in ("RH", "L"):
        shape = ANGLE if kind == "L" else RECTANGULAR_TUBE
        return Section(shape, height=height, width=width, thickness=sizes[2], finish=finish, name=name)
    if kind == "H":
        return Section(I_SECTION, 0, sizes[1], sizes[0], sizes[2], sizes[3], slope, name=name)
    if kind == "U":
        thin, thick = sorted(sizes[2:4])  # the aluminium channels list the two the other way round
        return Section(CHANNEL, 0, height, width, thin, thick, slope, name=name)
    return None


def _agrees_with_name(section: Section) -> bool:
    """A tube or angle is ordered by its name, so a row whose dimensions say something else is not offered."""
    if section.shape not in (ROUND_TUBE, RECTANGULAR_TUBE, ANGLE):
        return True
    in_name = sorted(float(number) for number in re.findall(r"\d+(?:\.\d+)?", section.name))
    sizes = sorted(size for size in (section.diameter, section.height, section.width, section.thickness) if size)
    return in_name == sizes


def section_called(name: str) -> Section | None:
    """From our own tables, or a tube from the sizes in its name.

    >>> section_called("CHS 76,1×4").diameter, section_called("SHS100x5").width, section_called("Top chord")
    (76.1, 100.0, None)
    """
    if found := named(_own_catalogue(), name):
        return found[0][1]
    if not (match := re.fullmatch(r"(chs|rhs|shs)(\d+(?:\.\d+)?(?:x\d+(?:\.\d+)?){1,2})", _plain(name))):
        return None
    *outer, wall = map(float, match[2].split("x"))
    try:
        if match[1] == "chs":
            return Section(ROUND_TUBE, outer[0], thickness=wall, name=name)
        return Section(RECTANGULAR_TUBE, 0, outer[0], outer[-1], wall, name=name)
    except ModelError:
        return None


def is_timber_size(name: str) -> bool:
    return any(family in TIMBER_FAMILIES for family, _ in named(_own_catalogue(), name))


@lru_cache
def _own_catalogue() -> Catalogue:
    return read_catalogue(None)
