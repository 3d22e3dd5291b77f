"""The check of one welded joint, line by line and in a few words."""

import numpy as np

from ... import measures
from ...numerics.arrays import Array
from ...text import tr
from ..codes.joints.code import round_stress_factor
from ..codes.member import GIVEN, HEADING, Line
from ..codes.worked import Worked
from . import tube_modes as modes
from .braced_faces import BOUND, BRACE_MOMENT, GAP_FORCE, BracedFaces
from .knees import Knees


def _class_of(braced: BracedFaces, state: int, face: int) -> str:
    forces = np.abs(braced.force[0, state, face])
    shares = braced.k_share[0, state, face][forces > 1e-3 * forces.max()]
    is_square = np.isclose(braced.s[face][braced.present[face]], 1, atol=1e-3).any()
    pair = "KT" if braced.count[face, 0] == 3 else "N" if is_square else "K"
    alone = "X" if braced.is_x[0, state, face, 0] else "T" if is_square and braced.count[face, 0] == 1 else "Y"
    return " + ".join([pair] * bool(shares.any()) + [alone] * bool((shares < 1).any() or not shares.any()))


def describe_face(braced: BracedFaces, state: int, face: int) -> str:
    parts = [_class_of(braced, state, face)]
    for gap, overlap in zip(braced.gaps[0, 0, face][braced.is_pair[face]], braced.overlap[0, 0, face], strict=False):
        parts.append(
            tr("gap {gap}").format(gap=measures.length(round(gap)))
            if gap >= 0
            else tr("overlap {percent:.0f}%").format(percent=100 * overlap)
        )
    if abs(eccentricity := braced.eccentricity[0, 0, face, 0]) > 0.05:
        parts.append(f"e = {measures.length(round(eccentricity, 1))}")
    throat = braced.code.tube_weld(braced.brace).value[0, 0, face].max()
    return ", ".join(
        [*dict.fromkeys(parts), tr("weld a = {throat}").format(throat=measures.length(np.ceil(2 * throat) / 2))]
    )


def face_working(braced: BracedFaces, state: int, face: int, first_number: int) -> list[Line]:
    lines: list[Line] = []
    for slot in np.flatnonzero(braced.present[face]):
        number, kind = braced.ends[face, slot] // 2 + first_number, _class_of(braced, state, face)
        lines.append(Line(HEADING, tr("Brace: bar {number}, as {kind}").format(number=number, kind=kind), np.nan, ""))
        _brace_working(braced, (0, state, face, slot), lines)
    return lines


def bound_working(braced: BracedFaces, state: int, face: int, first_number: int) -> list[Line]:
    heading = tr(
        "Outside the range of the rules. Each brace is taken alone and square to the chord, with its whole force. "
        "They share half the least resistance of the face, of punching and of their walls"
    )
    lines, clause = [Line(HEADING, heading, np.nan, "")], tr(BOUND)
    for slot in np.flatnonzero(braced.present[face]):
        place, number = (0, state, face, slot), braced.ends[face, slot] // 2 + first_number
        resistance = np.broadcast_to(braced.bound_resistance, braced.bound.shape)[place]
        lines.append(
            Line(clause, tr("Force in bar {number}").format(number=number), abs(float(braced.force[place])), "N")
        )
        lines.append(Line(clause, tr("Its least resistance"), float(resistance), "N"))
    return [*lines, Line(clause, tr("Utilisation of the face"), float(braced.bound[0, state, face].max()), "")]


def _brace_working(braced: BracedFaces, place: tuple[int, ...], lines: list[Line]) -> None:
    def here(values: Array | float) -> float:
        return float(np.broadcast_to(values, braced.utilisation.shape)[place])

    def say(clause: str, formula: str, values: Array | float, unit: str = "") -> None:
        lines.append(Line(clause, formula, here(values), unit))

    chord, brace, code = braced.chord, braced.brace, braced.code
    is_round, share = here(chord.roundness), here(braced.k_share)
    clause = code.tubes.clauses[not is_round]
    for unit, given in {
        "N": {"N": np.abs(braced.force)},
        "mm": {
            "b0": chord.b,
            "h0": chord.h,
            "t0": chord.t,
            "b": brace.b,
            "h": brace.h,
            "t": brace.t,
            "g": braced.gap,
            "e": braced.eccentricity,
        },
        "MPa": {"fy0": chord.fy, "fy": brace.fy, "τ": code.tubes.shear * chord.fy},
        "": {"s": braced.s, "n": np.maximum(braced.stress, 0)},
    }.items():
        for symbol, values in given.items():
            say(GIVEN, symbol, values, unit)
    say(clause, "β = b / b0", brace.b / chord.b)
    say(clause, "γ = b0 / (2·t0)", chord.b / (2 * chord.t))
    if is_round:
        say(clause, "kp = 1 − 0.3·n·(1 + n)", round_stress_factor(braced.stress))
    else:
        say(
            clause,
            "kn = min(1.3 − 0.4·n / β; 1)",
            modes.box_stress_factor(braced.stress, np.minimum(brace.b / chord.b, 1)),
        )
        say(clause, "kc", modes.round_on_box(brace))
        say(clause, "be = min(10·fy0·t0² / (b0·fy·t); 1)·b", modes.effective_width(chord, brace), "mm")
        say(clause, "bp = min(10·t0 / b0; 1)·b", modes.punching_width(chord, brace), "mm")
    if share:
        say(clause, "βk", braced.k_beta)
        if is_round:
            say(
                clause,
                "kg = γ^0.2·(1 + 0.024·γ^1.2 / (1 + exp(min(0.5·g / t0 − 1.33; 50))))",
                modes.gap_factor(chord, braced.gap),
            )
        elif not here(braced.is_overlapped):
            say(clause, "knk = min(1.3 − 0.4·n / βk; 1)", modes.box_stress_factor(braced.stress, braced.mean_beta))
            flange = "" if here(brace.roundness) else " + b0 / √(1 + 4·max(g; 0)² / (3·t0²))"
            say(clause, f"Av = (2·h0{flange})·t0", modes.gap_shear_area(chord, brace, np.maximum(braced.gap, 0)), "mm²")

    classes = (("K", share, braced.k_modes), ("X" if here(braced.is_x) else "Y", 1 - share, braced.alone_modes))
    for (name, part, own), used, factor in zip(classes, braced.parts, braced.factors, strict=True):
        if not part:
            continue
        for mode in (mode for mode in own if np.isfinite(here(mode.resistance))):
            if mode.name == modes.OVERLAP:
                _overlap_working(braced, place, here(mode.resistance), clause, lines)
            Worked(clause, mode.steps).then(f"N{name},Rd = {mode.formula}", mode.resistance).write(
                lines, tr(mode.name), here
            )
        if here(factor) != 1:
            say(clause, tr("Factor for the grade and for two planes"), factor)
        if part != 1:
            say(clause, tr("Part of the force that acts as {kind}").format(kind=name), part)
        say(clause, tr("Utilisation as {kind}").format(kind=name), np.max(used, axis=0))
    if here(braced.bent):
        kinds, workings = braced.moment_workings
        say(clause, "μ", braced.factors[1])
        for symbol, moment, worked in zip(
            ("Mip", "Mop"), braced.brace_moments, workings[int(here(kinds))], strict=True
        ):
            say(GIVEN, symbol, moment, "N·mm")
            worked.then(f"{symbol},Rd = μ·{worked.symbol}", braced.factors[1] * worked.value, "N·mm").write(
                lines, "", here
            )
        formula = f"(Mip / Mip,Rd){'²' if is_round else ''} + Mop / Mop,Rd"
        say(f"{code.tubes.clauses[2]}, {tr(BRACE_MOMENT)}", formula, braced.bent)
    if here(braced.in_gap):
        say(clause, tr(GAP_FORCE), braced.in_gap)
    code.tube_weld(brace).write(lines, tr("Weld throat"), here)
    say(clause, tr("Utilisation of this brace"), braced.utilisation)


def _overlap_working(braced: BracedFaces, place: tuple[int, ...], own: float, clause: str, lines: list[Line]) -> None:
    """Of the weaker pair that the brace is in. kj is 1 for the upper brace, and Aj·fyj / (Ai·fyi) for the lower."""
    design, _, face, slot = place
    upper = braced.of_upper.value[design, 0, face]
    pairs = [each for each in (slot - 1, slot) if 0 <= each < len(upper) and braced.overlaps[design, 0, face, each]]
    pair = min(pairs, key=lambda each: upper[each])
    worked = braced.of_upper._replace(clause=clause).given(kj=own / upper[pair])
    shape = braced.overlaps.shape
    worked.write(lines, tr(modes.OVERLAP), lambda values: float(np.broadcast_to(values, shape)[design, 0, face, pair]))


def knee_working(knees: Knees, state: int, knee: int) -> list[Line]:
    lines: list[Line] = []
    worked = knees.working.then("(n + m) / κ", knees.utilisation, "")
    worked.write(lines, "", lambda values: float(np.broadcast_to(values, knees.axial.shape)[0, state, knee]))
    return lines
