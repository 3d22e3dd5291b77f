"""Seeded members by our rules and by eurocodepy, for the verification page. It needs Python 3.12 and eurocodepy.

python tools/compare_eurocodepy.py
"""

import sys
from importlib.metadata import version
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from eurocodepy.ec3 import materials  # noqa: E402
from eurocodepy.ec3.uls.member_buckling import member_check_profile  # noqa: E402
from eurocodepy.ec5.materials import LoadDuration, ServiceClass, Timber  # noqa: E402
from eurocodepy.ec5.uls.bending import check_bending_with_normal  # noqa: E402
from eurocodepy.utils.crosssection import RectangularCrossSection  # noqa: E402

from trusswb.design.codes.choice import ratios_of  # noqa: E402
from trusswb.design.codes.grades import TIMBER_CLASSES  # noqa: E402
from trusswb.design.codes.member import BY_MATERIAL, Demand, Member, Rule  # noqa: E402
from trusswb.design.sections.section import FLAT_BAR, HOT_FINISHED, RECTANGULAR_TUBE, Section  # noqa: E402

random = np.random.default_rng(0)


def ours(member, force, moment, length):
    pull, push = max(force, 0), max(-force, 0)
    values = pull, push, push, moment, 0.0, length, length, True, 2
    return ratios_of(Rule(BY_MATERIAL), member, Demand(*(np.array([value]) for value in values)))[0]


def steel(is_bent):
    for profile in materials.ProfilesRHS.values():
        profile.CurveA = profile.CurveB = "a"  # table 6.2, for hot-finished tubes. Its own default is a and b
        h, b, t = (10 * getattr(profile, name) for name in ("h", "b", "tf"))
        section = Section(RECTANGULAR_TUBE, 0, h, b, t, finish=HOT_FINISHED)
        for fy in (235, 275, 355):
            length, member = random.uniform(30, 150) * section.radius_of_gyration, Member(section, 210e3, fy, curve="a")
            force = random.uniform(0.2, 0.7) / ours(member, -1, 0, length).max()
            moment = is_bent * random.uniform(0.1, 0.4) * fy * section.figures.elastic_along
            loads = {"n_ed": force / 1e3, "my_ed": moment / 1e6, "lcr_y": length, "lcr_z": length, "cmy": 0.95}
            theirs = member_check_profile(profile, fy, **loads, susceptible_lt=False).utilization
            yield ours(member, -force, moment, length)[2:5].max() / theirs


def timber():
    for _ in range(600):
        name, b, h = random.choice(list(TIMBER_CLASSES)), random.choice([47, 75, 120]), random.choice([150, 250, 600])
        member, length = Member(Section(FLAT_BAR, 0, h, b), 11e3, 0, timber=str(name)), random.uniform(1000, 4000)
        force, moment = random.uniform(-1, 3) * b * h, random.uniform(1, 4) * b * h**2 / 6
        section, lef = RectangularCrossSection(b / 1e3, h / 1e3), length + 2 * h
        state = ServiceClass.SC1, LoadDuration.MediumDuration
        theirs = check_bending_with_normal(
            force / 1e3, moment / 1e6, 0, section, Timber(str(name)), length, length, lef, *state
        )
        if theirs["utilization"] <= 1:  # beyond that, the two square different terms
            yield ours(member, force, moment, length)[:5].max() / theirs["utilization"]


print(f"eurocodepy {version('eurocodepy')}: our utilisation over theirs")
for title, ratios in (
    ("Steel struts", steel(False)),
    ("Steel beam-columns", steel(True)),
    ("Timber members", timber()),
):
    found = np.array(list(ratios))
    lower, higher = (found < 0.98).sum(), (found > 1.02).sum()
    print(f"| {title} | {len(found)} | {found.min():.3f} | {found.max():.3f} | {lower} | {higher} |")
