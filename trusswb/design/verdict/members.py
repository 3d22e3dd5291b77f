"""Every bar in every strength combination, by the rule for its material."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ...numerics.arrays import Array, largest_of_each
from ...text import marked, tr
from ..codes.choice import ratios_of
from ..codes.elastic import SHEAR_MODULUS
from ..codes.member import GIVEN, MODES, Demand, Line, Member, Rule, Working
from .basis import Basis
from .finding import Finding, Remedy

MEMBERS = marked("Members")
OUT_OF_SCALE = marked("not checked: shorter than the section is deep")


def findings(basis: Basis) -> Iterator[Finding]:
    count, (ratios, gaps) = len(basis.model.bars), basis.ratios
    bars, gaps = np.arange(count), gaps.reshape(-1, count)
    governing = ratios.max(axis=0).reshape(-1, count).argmax(axis=0)
    worst = ratios[:, governing * count + bars]
    yield Finding(
        MEMBERS,
        bars=bars,
        utilisation=worst.max(axis=0),
        mode=np.array(MODES, dtype=object)[worst.argmax(axis=0)],
        combination=basis.names[governing],
        gap=OUT_OF_SCALE if basis.once(is_out_of_scale) else gaps[(gaps != "").argmax(axis=0), bars],
        working=partial(_working, basis, governing),
        remedy=Remedy(tr("Find sections that pass"), "size"),
        weak=np.zeros(0, int),  # sizing tries each section against the rule itself
    )


def is_out_of_scale(basis: Basis) -> bool:
    """Half the members are shorter than they are deep, so the drawing is probably in other units."""
    depths = np.array([member.section.depth for member in basis.design.members])[basis.design.member_of_bar]
    return bool(2 * np.count_nonzero(basis.footing.members.bar_length < depths) >= len(depths))


def _working(basis: Basis, governing: Array, bar: int) -> list[Line]:
    member = basis.design.members[basis.design.member_of_bar[bar]]
    return worked(basis.rule, member, basis.demand.rows(np.array([governing[bar] * len(governing) + bar])))


def worked(rule: Rule, member: Member, demand: Demand) -> list[Line]:
    lines: list[Line] = []
    say_given(rule, member, demand, Working(lines))
    ratios_of(rule, member, demand, Working(lines))
    return lines


def further_check(
    basis: Basis, what: str, mode: str, bars: Array, combination: Array, demand: Demand, weakened: Member | None = None
) -> Iterator[Finding]:
    """Of bars under another demand, which has a row for each entry of `bars`; or as a `weakened` member."""
    if not len(bars):
        return
    used, sets = np.zeros(len(bars)), basis.design.member_of_bar[bars]
    for index in np.unique(sets):
        member = weakened or basis.design.members[index]
        used[sets == index] = ratios_of(basis.rule, member, demand.rows(sets == index))[0].max(axis=0)
    places = np.unique(bars)
    worst = largest_of_each(places, bars, used)

    def working(bar: int) -> list[Line]:
        row = worst[places == bar]
        return worked(basis.rule, weakened or basis.design.members[sets[row[0]]], demand.rows(row))

    def admits(member: Member, tried: Array) -> Array:
        own = np.isin(bars, tried)
        if not own.any():
            return np.ones(len(tried), bool)
        if weakened:
            member = replace(member, ends=weakened.with_section(member.section).ends)
        fails = (
            ratios_of(basis.rule, member, demand.rows(own))[0].max(axis=0) > 1 if member.net_area() > 0 else own[own]
        )
        return ~np.isin(tried, bars[own][fails])

    remedy = Remedy(tr("Find sections that pass"), "size")
    yield Finding(
        what,
        bars=places,
        utilisation=used[worst],
        mode=mode,
        combination=combination[worst],
        working=working,
        remedy=remedy,
        admits=admits,
        weak=bars[:0],
    )


def say_given(rule: Rule, member: Member, demand: Demand, say: Working) -> None:
    """Every symbol that a rule's formulas may use without having found it."""
    section, figures = member.section, member.section.figures
    given: dict[str, dict[str, float | Array]] = {
        "N": {
            "Nt": demand.tension,
            "Nc": demand.compression,
            "N": demand.thrust,
            "Vz": demand.shear_along,
            "Vy": demand.shear_across,
        },
        "N·mm": {"My": demand.moment_along, "Mz": demand.moment_across, "T": demand.torque},
        "mm": {
            "Ly": demand.length_along,
            "Lz": demand.length_across,
            "h": section.height,
            "b": section.width,
            "t": section.wall,
        },
        "mm²": {"A": figures.area},
        "mm³": {"Wel,y": figures.elastic_along, "Wel,z": figures.elastic_across},
        "mm⁴": {"Iy": figures.along, "Iz": figures.across, "Iv": figures.least, "It": figures.torsion},
        "mm⁶": {"Iw": figures.warping},
        "MPa": {"E": member.modulus, "G": SHEAR_MODULUS * member.modulus, "fy": member.yield_strength},
        "": {"S": rule.safety_factor, "γM0": rule.gamma_m0, "γM1": rule.gamma_m1, "γM2": rule.gamma_m2},
    }
    for unit, values in given.items():
        for symbol, value in values.items():
            say(GIVEN, symbol, value, unit)
