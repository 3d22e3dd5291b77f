import pytest

from trusswb import core


@pytest.fixture
def solve():
    return lambda data: core.solve(core.Model.from_dict(data))
