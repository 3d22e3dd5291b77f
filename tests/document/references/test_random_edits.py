"""Hundreds of random sketch edits. A plain record of named joints and lines says what each reference means."""

import copy
import itertools
import random
from collections import Counter

import FreeCAD
import numpy as np
import pytest
from documents import joint, line, reopen, segment, sketch_of, vector

import trusswb
from trusswb.document.host.transactions import end_step


class Record:
    """Joints by name, lines as pairs of names in the sketch's order, and the chain of the picked line."""

    def __init__(self, chance):
        self.places = {
            f"{row}{at}": (1500.0 * at + 700 * (row == "t"), 1400.0 * (row == "t")) for row in "bt" for at in range(4)
        }
        self.places = {
            name: (x + chance.uniform(-200, 200), y + chance.uniform(-200, 200)) for name, (x, y) in self.places.items()
        }
        pairs = [(f"{row}{at}", f"{row}{at + 1}") for row in "bt" for at in range(3)] + [
            (f"b{at}", f"t{at}") for at in range(4)
        ]
        self.lines = pairs + [(f"{a}{at}", f"{b}{at + 1}") for a, b in ("bt", "tb") for at in range(3)]
        chance.shuffle(self.lines)
        self.chain, self.deleted = ["b1", "b2"], []

    def has(self, *names):
        return any(set(names) <= set(each) for each in self.lines)

    @property
    def complete(self):
        return all(map(self.has, ("b0", "b3", "t1"))) and all(
            self.has(*pair) for pair in itertools.pairwise(self.chain)
        )

    def segments(self):
        return [(self.places[a], self.places[b]) for a, b in self.lines]


def build(doc, record):
    sketch, at = sketch_of(doc, record.segments()), record.places
    truss = trusswb.make_truss([sketch])
    trusswb.make_bars(truss, [sketch], area=500)
    trusswb.make_bars(truss, [line(sketch, at[a], at[b]) for a, b in itertools.pairwise(record.chain)], area=90)
    trusswb.make_support(truss, [joint(sketch, at["b0"])])
    trusswb.make_support(truss, [joint(sketch, at["b3"])], fixed="y")
    trusswb.make_load(truss, [joint(sketch, at["t1"])], force=(300, -1000, 0))
    doc.recompute()
    return truss


def redraw(sketch, record):
    geometry = sketch.Geometry
    for each, (start, end) in zip(geometry, record.segments(), strict=True):
        each.StartPoint, each.EndPoint = vector((1e7, 1e7)), vector(end)
        each.StartPoint = vector(start)
    sketch.Geometry = geometry


def edit(kind, chance, sketch, record):
    present = sorted({name for each in record.lines for name in each})
    if kind == "move":
        name = chance.choice(present)
        record.places[name] = tuple(part + chance.uniform(-300, 300) for part in record.places[name])
        redraw(sketch, record)
    elif kind == "scale":
        width = max(abs(record.places[name][0]) for name in present)
        factor = chance.choice([2, 3] if width < 5000 else [0.5, 1 / 3])
        record.places |= {name: tuple(factor * part for part in record.places[name]) for name in present}
        redraw(sketch, record)
    elif kind == "delete" and len(record.lines) > 8:
        at = chance.randrange(len(record.lines))
        record.deleted.append(record.lines.pop(at))
        sketch.delGeometry(at)
    elif kind == "strip":
        name = chance.choice(present)
        gone = [at for at, each in enumerate(record.lines) if name in each]
        record.deleted += [record.lines.pop(at) for at in reversed(gone)]
        sketch.delGeometries(gone)
    elif kind in ("add", "redraw"):
        pairs = [record.deleted.pop() for _ in record.deleted[:4]] if kind == "redraw" else [chance.sample(present, 2)]
        for pair in pairs:
            if not record.has(*pair) and not overlaps(record, *pair):
                record.lines.append(tuple(chance.sample(list(pair), 2)))
                sketch.addGeometry(segment(*record.segments()[-1]))
    elif kind == "split" and len(record.places) < 13:
        split(chance, sketch, record, present)
    elif kind == "trim":
        trim(chance, sketch, record)


def trim(chance, sketch, record):
    """Draw a line on past its end joint, and cut the overshoot off at a line that crosses there."""
    at = chance.randrange(len(record.lines))
    start, end = map(np.array, record.segments()[at])
    if sum(record.lines[at][1] in each for each in record.lines) < 3:
        return
    along = (end - start) / np.linalg.norm(end - start)
    across = np.array([-along[1], along[0]])
    sketch.extend(at, 0.5, 2)
    knife = sketch.addGeometry(segment(end - across, end + across), True)
    sketch.trim(at, vector(end + 0.49 * along))
    sketch.Constraints = []
    sketch.delGeometry(knife)


def overlaps(record, a, b):
    start, end = np.array(record.places[a]), np.array(record.places[b])
    others = [np.array(place) - start for name, place in record.places.items() if name not in (a, b)]
    span = end - start
    return any(abs(span[0] * other[1] - span[1] * other[0]) < 2 * np.linalg.norm(span) for other in others)


def split(chance, sketch, record, present):
    at = chance.choice(
        [at for at, each in enumerate(record.lines) if set(each) <= set(record.chain)] * 5
        + list(range(len(record.lines)))
    )
    (a, b), name = record.lines.pop(at), f"s{len(record.places)}"
    record.places[name] = tuple(
        np.average([record.places[a], record.places[b]], axis=0, weights=[1, chance.uniform(0.6, 1.6)])
    )
    sketch.split(at, vector(record.places[name]))
    sketch.Constraints = []
    in_place = sketch.Geometry[at].EndPoint.isEqual(vector(record.places[name]), 1e-6)  # as from 1.1 on
    record.lines.insert(at if in_place else len(record.lines), (a, name))
    record.lines.append((name, b))
    for link, pair in enumerate(itertools.pairwise(record.chain)):
        if set(pair) == {a, b}:
            record.chain.insert(link + 1, name)
            break
    other = chance.choice(present)
    if other not in (a, b) and not overlaps(record, name, other):
        record.lines.append((name, other))
        sketch.addGeometry(segment(*record.segments()[-1]))


def compare(truss, record):
    """Returns what happened: solved, mechanism or lost."""
    results = trusswb.get_results(truss)
    marked = [item.Status for item in truss.Items if item.Status.startswith("Problem")]
    if not record.complete:
        assert results is None and marked and "gone" in truss.Status
        return "lost"
    assert not marked
    scratch = FreeCAD.newDocument("Afresh")
    fresh = build(scratch, record)
    expected = trusswb.get_results(fresh)
    FreeCAD.closeDocument(scratch.Name)
    if expected is None:
        assert results is None and "mechanism" in truss.Status
        return "mechanism"
    np.testing.assert_allclose(results.nodes, expected.nodes, atol=1e-6)
    for name in ("stress", "reaction", "displacement"):
        wanted = getattr(expected, name)
        np.testing.assert_allclose(getattr(results, name), wanted, rtol=0, atol=1e-5 * np.abs(wanted).max())
    return "solved"


KINDS = {
    "move": 4,
    "scale": 2,
    "delete": 3,
    "strip": 0.4,
    "add": 2,
    "redraw": 5,
    "split": 1.5,
    "trim": 1.5,
    "undo": 3,
    "redo": 1.5,
    "reopen": 1,
}


def run_edits(doc, folder, seed, count):
    chance, outcomes = random.Random(seed), Counter()
    record = Record(chance)
    build(doc, record)
    past, future = [], []
    for number in range(count):
        (kind,) = chance.choices(list(KINDS), KINDS.values())
        if kind in ("undo", "redo"):
            source, target = (past, future) if kind == "undo" else (future, past)
            for _ in source[: chance.randint(1, 3)]:
                getattr(doc, kind)()
                target.append(record)
                record = source.pop()
        elif kind == "reopen":
            doc, past, future = reopen(doc, folder), [], []
        else:
            before, steps = copy.deepcopy(record), doc.UndoCount
            doc.openTransaction(kind)
            edit(kind, chance, doc.Sketch, record)
            if chance.random() < 0.5:
                doc.recompute()
            end_step(doc)
            if doc.UndoCount > steps:
                past, future = [*past, before], []
            if doc.UndoCount > 15:
                doc.clearUndos()
                past = []
        drawn = [(tuple(each.StartPoint)[:2], tuple(each.EndPoint)[:2]) for each in doc.Sketch.Geometry]
        np.testing.assert_allclose(
            drawn, record.segments(), atol=1e-6, err_msg=f"the record is out of step after {kind}"
        )
        if chance.random() < 0.8:  # otherwise the next edit comes before any recompute
            doc.recompute()
            try:
                outcomes[compare(doc.Truss, record)] += 1
            except AssertionError as error:
                raise AssertionError(f"seed {seed}, edit {number} ({kind}): {doc.Truss.Status}") from error
    return outcomes


@pytest.mark.parametrize("seed", range(5))
def test_each_edit_gives_the_fresh_result_or_a_true_refusal(doc, tmp_path, seed):
    outcomes = run_edits(doc, tmp_path, seed, 100)
    assert outcomes["solved"] > 10, outcomes
