"""The published values on the verification page."""

import known_answers
import pytest


def test_each_known_answer_is_met():
    for problem, _, _, expected, ours, tolerance in known_answers.rows():
        assert ours == pytest.approx(expected, rel=tolerance), problem
