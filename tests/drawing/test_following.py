"""Following picked joints and lines through edits, on bare arrays."""

import json

import numpy as np
import pytest

from trusswb.drawing.anchor_records import from_record, to_record
from trusswb.drawing.anchors import is_lost, joint_at, piece_on
from trusswb.drawing.tracker import Tracker

A, B, C, D = (0, 0, 0), (8, 0, 0), (4, 3, 0), (4, 0, 0)
TRIANGLE = {"tie": (A, B), "left": (A, C), "right": (C, B)}


class Followed:
    """The apex and the tie of a triangle, whose lines have names for keys or, like a shape's, none."""

    def __init__(self, keyed=True):
        self.tracker, self.keyed = Tracker(), keyed
        now = self.draw(TRIANGLE)
        self.tracker.register("owner", "list", ((joint_at(now, 3), False), ((piece_on(now, 0, False),), False)))

    def draw(self, lines):
        self.tracker.advance(1000 * np.array(list(lines.values()), float), list(lines) if self.keyed else None)
        return self.tracker.settle()

    def after(self, *drawings):
        for lines in drawings:
            self.draw(lines)
        (apex, _), (tie, _) = self.tracker.lists["owner", "list"]
        ends = [(piece.start.point[0] / 1000, piece.end.point[0] / 1000) for piece in tie]
        return None if is_lost(apex) else apex.point[1] / 1000, None if is_lost(tie) else ends


@pytest.mark.parametrize("keyed", [True, False])
def test_picks_follow_a_move_and_a_new_order(keyed):
    wide, high = (9, 0, 0), (4, 5, 0)
    moved = {"tie": (A, wide), "left": (A, high), "right": (high, wide)}
    shuffled = {name: moved[name] for name in ("right", "tie", "left")} | {"post": (high, (4, 7, 0))}
    assert Followed(keyed).after(moved) == Followed(keyed).after(moved, shuffled) == (5, [(0, 9)])


def test_a_split_line_stays_one_pick():
    assert Followed().after(TRIANGLE | {"tie": (A, D), "rest": (B, D)}) == (3, [(0, 4), (4, 8)])


@pytest.mark.parametrize("parts", [[(0, 6)], [(2, 8)], [(0, 2), (6, 8)], [(0, 4), (4, 8)]])
def test_a_line_that_is_cut_stays_picked_under_a_new_key(parts):
    first, *others = (((low, 0, 0), (high, 0, 0)) for low, high in parts)
    cut = {"new": first, "left": (A, C), "right": (C, B)} | dict(enumerate(others))
    assert Followed().after(cut) == (3, parts)
    assert Followed().after(cut, TRIANGLE) == (3, [(0, 8)])


def test_another_line_in_its_place_in_the_list_is_not_the_picked_one():
    assert Followed().after({"post": (D, C), "left": (A, C), "right": (C, B)}) == (3, None)


def test_a_deleted_line_is_lost_until_it_is_drawn_again_or_comes_back():
    rafters = {name: TRIANGLE[name] for name in ("left", "right")}
    assert Followed().after(rafters) == (3, None)
    assert Followed().after(rafters, rafters | {"new": (B, A)}) == Followed().after(rafters, TRIANGLE) == (3, [(0, 8)])


def test_a_joint_torn_in_two_is_in_doubt():
    assert Followed().after(TRIANGLE | {"left": (A, (3, 3, 0)), "right": ((5, 3, 0), B)})[0] is None


def test_a_stored_pick_is_found_by_its_place_when_the_pattern_has_changed():
    before, after = Followed().tracker.settle(), Followed().draw({"post": (C, D)} | TRIANGLE)
    record = json.loads(json.dumps(to_record(joint_at(before, 3), before)))
    assert from_record(record, after, same_pattern=False).end == 5
