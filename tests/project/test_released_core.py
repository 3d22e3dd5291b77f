"""The released surface that needs no FreeCAD."""

import json

import pytest
import released
from released import missing

import trusswb
from trusswb.__main__ import main
from trusswb.design.errors import Cancelled, SizingError


def test_results_keep_their_attributes(solve):
    results = solve(released.EVERY_KEY)
    envelope = results.envelope
    assert isinstance(results, trusswb.core.Results) and not missing(results, released.RESULTS)
    assert not missing(results.along(0, [0.5]), released.ALONG) + missing(results.matrices, released.MATRICES)
    assert not any(missing(results.extremes(each), released.EXTREMES) for each in released.ALONG.split())
    assert not missing(envelope, released.ENVELOPE)
    assert not any(missing(each, released.RANGE) for each in (envelope.force, envelope.stress, envelope.strain))


def test_errors_keep_their_kinds():
    core = trusswb.core
    assert all(issubclass(kind, core.TrussError) for kind in (core.ModelError, core.UnstableError, SizingError))
    assert issubclass(core.ModelError, ValueError) and not issubclass(Cancelled, core.TrussError)
    assert not missing(core.ModelError(""), "joints bars")


@pytest.mark.parametrize("verb, keys", [("solve", released.PRINTED), ("size", released.PRINTED_SIZES)])
def test_the_command_line_reads_and_prints_every_released_key(tmp_path, capsys, verb, keys):
    (tmp_path / "model.json").write_text(json.dumps(released.EVERY_KEY))
    assert main([verb, str(tmp_path / "model.json")]) == 0
    assert set(keys.split()) <= set(json.loads(capsys.readouterr().out))
