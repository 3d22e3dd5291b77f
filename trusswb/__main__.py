"""The command line. Exit status: 0 solved, 2 bad input, 3 unstable, 4 no sizes meet the limits."""

import argparse
import json
import sys

from . import __version__
from .core import Model, ModelError, Results, UnstableError, solve
from .text import Json

ARRAYS = (
    *("displacement", "reaction", "axial_force", "stress", "strain", "elongation", "strain_energy"),
    *("slack", "gap_closed"),
)
VALUES = (
    *("name", "max_displacement", "total_strain_energy", "external_work", "potential_energy", "equilibrium_error"),
    *("notes", "warnings"),
)


def _answer(results: Results) -> dict[str, Json]:
    return {key: getattr(results, key).tolist() for key in ARRAYS} | {key: getattr(results, key) for key in VALUES}


def _solve(model: Model) -> dict[str, Json]:
    results = solve(model)
    answer = {key: getattr(results, key).tolist() for key in ("nodes", "bars", "length", "gap_nodes")}
    answer |= _answer(results) | {"indeterminacy": results.indeterminacy}
    if results.combinations:
        answer["cases"] = {name: _answer(each) for name, each in results.cases.items()}
        answer["combinations"] = {name: _answer(each) for name, each in results.combinations.items()}
        answer["envelope"] = {key: values.tolist() for key, values in results.envelope.force._asdict().items()}
    for warning in results.solution.remarks()[1]:
        print(warning, file=sys.stderr)
    return answer


def _size(model: Model) -> dict[str, Json]:
    from .design.continuous import size_model

    sized = size_model(model)
    return {"areas": sized.areas.tolist(), "mass": sized.mass, "volume": sized.volume, "warnings": sized.warnings}


def main(arguments: list[str] | None = None) -> int:
    from .design.errors import SizingError

    parser = argparse.ArgumentParser(
        prog="python -m trusswb", description="Analyse a pin-jointed truss.", epilog=__doc__
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, run, summary in (
        ("solve", _solve, "print displacements, reactions and forces as JSON"),
        ("size", _size, "print the lightest areas that keep the file's limits"),
    ):
        command = commands.add_parser(name, help=summary, description=summary)
        command.add_argument("model", metavar="MODEL.json")
        command.set_defaults(run=run)
    options = parser.parse_args(arguments)
    try:
        print(json.dumps(options.run(Model.from_file(options.model))))
    except (ModelError, UnstableError, SizingError) as error:
        print(error, file=sys.stderr)
        return 2 if isinstance(error, ModelError) else 3 if isinstance(error, UnstableError) else 4
    return 0


if __name__ == "__main__":
    sys.exit(main())
