"""The released functions, classes and properties."""

import inspect
import json
from operator import attrgetter

import pytest
import released
from documents import ROOT
from released import missing

import trusswb
from trusswb.document import creation, objects


@pytest.mark.parametrize("name", released.FUNCTIONS)
def test_a_function_takes_its_released_arguments(name):
    """New arguments are allowed if they have defaults and come after the positional ones."""
    old = inspect.signature(eval(f"lambda {released.FUNCTIONS[name]}: 0")).parameters
    new = inspect.signature(attrgetter(name)(trusswb)).parameters
    assert all((new[key].kind, new[key].default) == (each.kind, each.default) for key, each in old.items())
    in_order = [key for key, each in old.items() if each.kind == each.POSITIONAL_OR_KEYWORD]
    assert list(new)[: len(in_order)] == in_order
    assert all(each.default is not each.empty for key, each in new.items() if key not in old)


@pytest.mark.parametrize("kind", released.PROXIES.split())
def test_an_object_keeps_its_class_and_properties(doc, kind):
    obj = creation.new_object(doc, kind, None, {})
    assert type(obj.Proxy) is getattr(objects, kind) and type(obj.Proxy).__module__ == "trusswb.document.objects"
    old = json.loads((ROOT / "tests" / "released_properties.json").read_text())[kind]
    new = released.properties_of(obj)
    assert {name: new[name][: len(described)] for name, described in old.items()} == old


def test_returned_objects_keep_their_attributes(doc, truss):
    sizing = trusswb.size_areas(truss, stress=100, apply=False)
    sweep = trusswb.sweep(truss, (doc.Bars, "Area"), [100])
    assert not missing(trusswb.get_checks(truss), released.CHECKS)
    assert not missing(sizing, released.SIZING) + missing(sizing.changes[0], released.CHANGE)
    assert not missing(sweep, released.SWEEP) + missing(sweep.points[0], released.POINT)
    assert set(released.EXAMPLES.split()) <= set(trusswb.examples.NAMES)


def test_the_further_analyses_keep_their_attributes(doc, truss):
    optimum = trusswb.optimise(truss, {(doc.Load, "ForceX"): (0, 10)}, stress=100)
    assert not missing(optimum, released.OPTIMUM) + missing(optimum.trials[0], released.TRIAL)
    assert not missing(trusswb.get_buckling(truss), released.BUCKLING)
    assert not missing(trusswb.get_limit(truss), released.LIMIT) + missing(trusswb.get_modes(truss), released.MODES)
