"""The command line. Exit status: 0 solved, 2 bad input, 3 unstable, 4 no sizes meet the limits, 5 no pass."""

import argparse
import json
import os
import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from math import isfinite

import numpy as np

from . import __version__, core
from .core import Model, ModelError, Results, UnstableError
from .core.geometry.planes import drawn_span
from .core.loads import LoadCase
from .design.errors import SizingError
from .text import Json, tr

ARRAYS = (
    *("displacement", "reaction", "axial_force", "stress", "strain", "elongation", "strain_energy"),
    *("slack", "gap_closed", "moment", "shear", "torque", "reaction_moment"),
)
VALUES = (
    *("name", "max_displacement", "total_strain_energy", "external_work", "potential_energy", "equilibrium_error"),
    *("notes", "warnings"),
)


def _answer(results: Results) -> dict[str, Json]:
    answer = {key: getattr(results, key).tolist() for key in ARRAYS} | {key: getattr(results, key) for key in VALUES}
    answer["rotation"] = [[turn if isfinite(turn) else None for turn in row] for row in results.rotation.tolist()]
    bars, ends = np.arange(len(results.bars)), np.array([0.0, 1.0])
    for quantity, axes in (("moment", "yz"), ("shear", "zy")):
        values = results.bending.signed(quantity, bars, ends)
        answer |= {f"{quantity}_{axis}": values[:, plane].tolist() for plane, axis in enumerate(axes)}
    return answer


def _solve(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    results = core.solve(model, options.large)
    answer = {key: getattr(results, key).tolist() for key in ("nodes", "bars", "length", "gap_nodes")}
    answer |= _answer(results) | {"indeterminacy": results.indeterminacy}
    if results.combinations or model.traffic:
        answer["cases"] = {name: _answer(each) for name, each in results.cases.items()}
        answer["combinations"] = {name: _answer(each) for name, each in results.combinations.items()}
        answer["envelope"] = {key: values.tolist() for key, values in results.envelope.force._asdict().items()}
    _warn(each for each in results.solution.remarks()[1] if each not in model.warnings)
    return answer


def _warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(warning, file=sys.stderr)


def _check(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    from .design.capacity import capacity_of
    from .design.checks import Checks
    from .files.json.design import read_design

    design = read_design(model).design
    results = core.solve(model)
    checks = Checks(results, design)
    _warn(each for each in results.solution.remarks()[1] if each not in model.warnings)
    answer: dict[str, Json] = {"verdict": checks.summary, "passed": checks.passed, "conditions": checks.conditions}
    for key in ("utilisation", "joint_utilisation"):
        answer[key] = [value if isfinite(value) else None for value in getattr(checks, key).tolist()]
    if options.capacity:
        found = capacity_of(model, design)
        factors = {
            key: each if isfinite(each := getattr(found, key)) else None for key in ("factor", "breaking_factor")
        }
        answer["capacity"] = factors | {
            "bars": found.bars.tolist(),
            "joints": found.joints.tolist(),
            "mode": found.mode,
        }
    return answer | {"mode": checks.mode.tolist(), "deflection": checks.deflection, "assumptions": checks.assumptions}


def _topology(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    from .design.topology.of_model import lightest_areas

    volume, areas = lightest_areas(model)
    return {"volume": volume, "areas": areas.tolist()}


def _size(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    from .design.sizing.continuous import size_model

    sized = size_model(model)
    return {"areas": sized.areas.tolist(), "mass": sized.mass, "volume": sized.volume, "warnings": sized.warnings}


def _buckle(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    if options.large:
        found = core.limit(model, options.case)
        curve = {"joint": found.joint, "factors": found.factors.tolist(), "displacements": found.displacements.tolist()}
        notes = [] if isfinite(found.factor) else [tr("The truss has no limit load.")]
        return {"name": found.name, "limit_factor": None if notes else found.factor, "path": curve, "notes": notes}
    buckling = core.buckle(model, options.count, options.case)
    notes = [] if len(buckling.factors) else [tr("The truss cannot buckle as a whole under this load.")]
    if len(drawn_span(model)) < 3 and not model.sideways.is_given:
        notes.append(tr("The truss lies in a plane, and is taken as held sideways at every joint."))
    return {
        "name": buckling.name,
        "factors": buckling.factors.tolist(),
        "shapes": buckling.shapes.tolist(),
        "notes": notes,
    }


def _modes(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    found = core.modes(model, options.count, options.mass, options.case or options.loaded, options.mass_case)
    arrays = {key: getattr(found, key).tolist() for key in ("frequencies", "periods", "mass_shares", "shapes")}
    return arrays | {"mass": found.mass, "notes": found.notes}


def _traffic(model: Model, options: argparse.Namespace) -> dict[str, Json]:
    if not model.traffic:
        raise ModelError(tr('The model has no "traffic".'))
    if model.is_linear and not options.large:  # the other loads change nothing, so they cannot be in the way
        model = replace(model, cases={each.case: LoadCase.empty(model) for each in model.traffic}, combinations={})
    results = core.solve(model, options.large)
    moving = next((each.moving for each in results.envelope.members if each.moving), None)
    if moving is None:
        raise ModelError(tr("No combination includes the load case {cases}.").format(cases=model.traffic[0].case))
    answer = {"notes": results.notes}
    for prefix, (least, greatest) in (
        ("", moving.force),
        ("reaction_", moving.reaction),
        ("displacement_", moving.displacement),
    ):
        answer |= {f"{prefix}least": least.tolist(), f"{prefix}greatest": greatest.tolist()}
    if model.is_linear and not options.large:
        answer["influence"] = np.hstack([lines.force() for lines in results.solution.influences.values()]).tolist()
    return answer


def _convert(model: Model, options: argparse.Namespace) -> None:
    from .files.formats import ENDINGS, write_file

    if not options.target.lower().endswith(ENDINGS):
        raise ModelError(
            tr("{name} must end in one of {endings}.").format(name=options.target, endings=", ".join(ENDINGS))
        )
    write_file(model, options.target)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m trusswb", description="Analyse a truss.", epilog=__doc__)
    parser.add_argument("--version", action="version", version=__version__)
    verbs = parser.add_subparsers(dest="command", required=True)

    def verb(run: Callable[[Model, argparse.Namespace], Json], summary: str) -> argparse.ArgumentParser:
        made = verbs.add_parser(run.__name__[1:], help=summary, description=summary)
        made.add_argument("model", metavar="MODEL")
        made.add_argument("--units", help='of a deck, or of table columns that name none, such as "m, N"')
        made.set_defaults(run=run)
        return made

    solve = verb(_solve, "print displacements, reactions and forces as JSON")
    solve.add_argument("--large", action="store_true", help="find equilibrium in the deformed shape")
    check = verb(_check, "print the verdict of the file's design; the exit status is 5 unless it passes")
    check.add_argument(
        "--capacity", action="store_true", help="also print the greatest factor on its loads that passes"
    )
    verb(_topology, "print the least volume and the areas, with the file's bars as candidates")
    verb(_size, "print the lightest areas that keep the file's limits")
    buckle = verb(_buckle, "print the least buckling factors")
    buckle.add_argument("--count", type=int, default=3)
    buckle.add_argument("--large", action="store_true", help="print the limit factor with large displacements")
    buckle.add_argument("--case", help="a case or combination; by default the combination that fails first")
    modes = verb(_modes, "print the lowest natural frequencies")
    modes.add_argument("--count", type=int, default=6)
    modes.add_argument("--mass", choices=("consistent", "lumped"), default="consistent")
    modes.add_argument("--loaded", action="store_true", help="stiffened by the forces of the first combination")
    modes.add_argument("--case", help="stiffened by the forces of this case or combination")
    modes.add_argument("--mass-case", help="a case whose loads count as mass")
    traffic = verb(_traffic, "print influence lines, and the extremes that the traffic adds")
    traffic.add_argument("--large", action="store_true", help="solve each position with large displacements")
    verb(_convert, "write the model as .json, .inp or .csv").add_argument("target", metavar="OUT")
    return parser


def main(arguments: list[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    try:
        model = Model.from_file(options.model, options.units)
        _warn([*model.notes, *model.warnings])
        answer = options.run(model, options)
    except (ModelError, UnstableError, SizingError) as error:
        print(error, file=sys.stderr)
        return 2 if isinstance(error, ModelError) else 3 if isinstance(error, UnstableError) else 4
    try:
        if answer is not None:
            print(json.dumps(answer), flush=True)
    except BrokenPipeError:  # the reader has had enough. Python would complain again as it ends
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 5 if answer and answer.get("passed") is False else 0


if __name__ == "__main__":
    sys.exit(main())
