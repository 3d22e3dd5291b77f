"""What to buy and what to cut."""

from __future__ import annotations

from math import ceil
from typing import Any

import numpy as np

from ...core.bars import Elements
from ...design.design import BarSet
from ...design.fabrication.kit import Kit
from ...design.fabrication.pieces import Piece
from ...design.fabrication.stock import cutting_plan
from ...numerics.arrays import Array
from ...text import tr
from ..parts import Parts
from ..units import UnitSystem
from .table import COUNT, TEXT, Column, Columns, Table, make_table


def cut_rows(length: Array, bar_sets: list[BarSet], set_of_bar: Array) -> tuple[list[tuple[str, str]], Array, Array]:
    """The kinds of stock, and for each bar its kind and its row in the cut list."""
    stock = list(dict.fromkeys(bar_set[1:] for bar_set in bar_sets))
    kind = np.array([stock.index(bar_set[1:]) for bar_set in bar_sets])[set_of_bar]
    step = 10.0 ** (np.floor(np.log10(length.max())) - 4)
    return stock, kind, np.unique(kind * 10**7 + np.round(length / step).astype(int), return_inverse=True)[1]


def cut_list(parts: Parts, units: UnitSystem) -> Table:
    """Lengths are from joint centre to joint centre."""
    model = parts.kit.model
    bars = Elements(model)
    length, mass = bars.length, 1e-9 * model.density * bars.volume
    stock, kind, row = cut_rows(length, parts.bar_sets, parts.kit.design.member_of_bar)
    _, first, count = np.unique(row, return_index=True, return_counts=True)
    names = np.array(stock, dtype=object)[kind[first]]
    columns: Columns = [
        (tr("Section"), TEXT, names[:, 0]),
        (tr("Material"), TEXT, names[:, 1]),
        (tr("Length"), "length", length[first]),
        (tr("Pieces"), COUNT, count),
        (tr("Total length"), "length", np.bincount(row, length)),
        (tr("Mass"), "mass", np.bincount(row, mass)),
    ]
    summed = [(*stock[at], kind == at) for at in np.unique(kind)] + [(tr("Total"), "", kind >= 0)]
    totals = [[*name, "", int(own.sum()), length[own].sum(), mass[own].sum()] for *name, own in summed]
    table = make_table(tr("Cut list"), units, columns, totals)
    table.columns[2].scale = units.scale("length", length)
    return table


def piece_table(parts: Parts, units: UnitSystem) -> Table:
    """The pieces cut to fit, then the plates and the bolts."""
    kit = parts.kit
    alike = marked_pieces(kit)
    pieces, counts = [own[0] for own in alike.values()], np.array([len(own) for own in alike.values()])
    names = [parts.bar_sets[piece.blank.index] for piece in pieces]
    masses = [sum(piece.mass for piece in own) for own in alike.values()]
    columns: Columns = [
        (tr("Mark"), TEXT, list(alike)),
        (tr("Section"), TEXT, [name.section for name in names]),
        (tr("Material"), TEXT, [name.material for name in names]),
        (tr("Length"), "length", [piece.length for piece in pieces]),
        (tr("Pieces"), COUNT, counts),
        (tr("First end"), TEXT, [describe_end(piece, 0, units) for piece in pieces]),
        (tr("Second end"), TEXT, [describe_end(piece, 1, units) for piece in pieces]),
        (tr("Twist"), "angle", [piece.twist for piece in pieces]),
        (tr("Mass"), "mass", masses),
    ]
    table = make_table(tr("Cut list"), units, columns)
    table.totals = _plate_rows(kit, units)
    mass = sum(masses) + sum(row[-1] for row in table.totals)
    table.totals += [["", name, "", "", count, "", "", "", ""] for name, count in kit.hardware.items()]
    table.totals.append([tr("Total"), "", "", "", "", "", "", "", mass])
    scale = table.columns[3].scale
    assert scale is not None
    table.columns[3].scale = scale._replace(decimals=max(scale.decimals, ceil(np.log10(scale.size))))
    table.columns.append(Column(tr("Note"), TEXT, np.array(_differences(kit, table), object)))
    table.totals = [[*row, ""] for row in table.totals]
    table.notes = kit.troubles
    return table


def _differences(kit: Kit, table: Table) -> list[str]:
    """What tells apart the marks whose rows read alike."""
    rows = [table.texts(table.row(at)) for at in range(len(table))]
    firsts, notes = dict[object, str](), []
    for mark, section, material, length, _, *ends, twist, _ in rows:
        like = firsts.setdefault((section, material, length, twist, *sorted(ends)), mark)
        if mark in kit.opposite_hands:
            notes.append(tr("mirror image of {mark}").format(mark=kit.opposite_hands[mark]))
        else:
            notes.append("" if like == mark else tr("not as {mark}: see its sketch").format(mark=like))
    return notes


def marked_pieces(kit: Kit) -> dict[str, list[Piece]]:
    alike: dict[str, list[Piece]] = {}
    for mark, piece in sorted(zip(kit.marks, kit.pieces, strict=True), key=lambda each: int(each[0][1:])):
        alike.setdefault(mark, []).append(piece)
    return alike


def describe_end(piece: Piece, side: int, units: UnitSystem) -> str:
    """The angle is from a square cut. Further cuts, where it meets other webs, are shown by its template."""
    first, *others = piece.cuts(side)
    words = tr("{angle} notch Ø{diameter}") if first.notch else "{angle}"
    text = words.format(
        angle=f"{round(first.angle, 1):g}°".replace(".", units.point), diameter=units.brief("length", first.notch)
    )
    return tr("{cut}, then shaped").format(cut=text) if others else text


def _plate_rows(kit: Kit, units: UnitSystem) -> list[list[Any]]:
    rows, marks = [], [mark for mark, _, _ in kit.plates]
    for mark, plate in {mark: plate for mark, _, plate in kit.plates}.items():
        sizes = " × ".join(
            units.brief("length", size)
            for size in (*np.ceil(np.ptp(plate.laid_flat()[0], axis=0) - 0.5), plate.thickness)
        )
        holes = f"{len(plate.holes)} × Ø{units.brief('length', plate.hole_diameter)}" if len(plate.holes) else ""
        count, steel = marks.count(mark), f"fy = {units.brief('stress', plate.yield_strength)}"
        mass = count * 7850e-9 * plate.area * plate.thickness
        rows.append([mark, tr("Plate {sizes}").format(sizes=sizes), steel, "", count, holes, "", "", mass])
    return rows


def stock_table(parts: Parts, units: UnitSystem) -> Table:
    """A row for each way of cutting up a length of stock."""
    stock, rows, notes = parts.stock, [], []
    wanted: dict[tuple[str, str], list[tuple[str, float, int]]] = {}
    for mark, own in marked_pieces(parts.kit).items():
        spliced = ceil((length := max(piece.length for piece in own)) / stock.length - 1e-9)
        if spliced > 1:
            notes.append(tr("{mark} is longer than the stock. Its splices are not checked.").format(mark=mark))
        cuts = [(f"{mark}.{part}", stock.length, len(own)) for part in range(1, spliced)]
        cuts.append((f"{mark}.{spliced}" if spliced > 1 else mark, length - (spliced - 1) * stock.length, len(own)))
        wanted.setdefault(parts.bar_sets[own[0].blank.index][1:], []).extend(cuts)
    totals = []
    for names, cuts in wanted.items():
        marks, lengths, counts = map(list, zip(*cuts, strict=True))
        plan = cutting_plan(lengths, counts, stock)
        for pattern, count in plan.items():
            text = " + ".join(f"{pattern.count(at)} × {marks[at]}" for at in dict.fromkeys(pattern))
            rows.append((*names, count, text, max(stock.length - sum(lengths[at] + stock.kerf for at in pattern), 0)))
        totals.append(
            [
                *names,
                sum(plan.values()),
                tr("to buy, {length} long").format(length=units.brief("length", stock.length)),
                "",
            ]
        )
    headings = tr("Section"), tr("Material"), tr("Lengths"), tr("Cut from each"), tr("Left over")
    columns = zip(headings, (TEXT, TEXT, COUNT, TEXT, "length"), zip(*rows, strict=True), strict=True)
    table = make_table(tr("Stock"), units, list(columns), totals)
    table.notes = notes
    return table
