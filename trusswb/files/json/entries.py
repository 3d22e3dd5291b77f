"""Checked reading of parsed JSON, a whole column at a time. Every refusal names its entry."""

from __future__ import annotations

import difflib
import reprlib
import struct
from collections.abc import Callable, Collection, Sequence
from functools import reduce
from itertools import chain
from numbers import Real
from operator import iconcat, itemgetter
from typing import NoReturn

import numpy as np

from ...core.errors import ModelError
from ...numerics.arrays import Array
from ...text import Json, tr
from ..rows import LARGEST_NUMBER

SEQUENCES = (list, tuple, np.ndarray)


class Column:
    """The values that one key has in a list of entries, and a way to name each."""

    def __init__(self, values: Sequence[Json], place: Callable[[int], str]) -> None:
        self.values, self.place = values, place

    @classmethod
    def single(cls, value: Json, place: str) -> Column:
        return cls([value], lambda _: place)

    def refuse(self, row: int, wanted: str) -> NoReturn:
        raise ModelError(
            tr("{place} must be {wanted}, not {value:.60}").format(
                place=self.place(row), wanted=wanted, value=_shown(self.values[row])
            )
        )

    def require(self, good: Array, wanted: str) -> None:
        if good.size and not good.all():
            self.refuse(int(np.argwhere(~good)[0, 0]), wanted)

    def of_type(self, kinds: type | tuple[type, ...], wanted: str) -> Sequence[Json]:
        self._check_types(self.values, kinds, 1, wanted)
        return self.values

    def numbers(self, width: int = 0) -> Array:
        """Finite numbers, or lists of `width` of them."""
        wanted = tr("a list of {count} finite numbers").format(count=width) if width else tr("a finite number")
        return self._array(width, wanted)

    def positive(self) -> Array:
        values = self.numbers()
        self.require(values > 0, tr("greater than zero"))
        return values

    def not_negative(self, width: int = 0) -> Array:
        values = self.numbers(width)
        self.require(values >= 0, tr("zero or more"))
        return values

    def pairs(self) -> Array:
        """(rows, 2) from a number or [at i, at j] in each row."""
        wanted = tr("a finite number or a list of two")
        if _adds_up(self.values) or not any(issubclass(kind, SEQUENCES) for kind in set(map(type, self.values))):
            return self._array(0, wanted).repeat(2).reshape(-1, 2)
        both = [value if isinstance(value, SEQUENCES) else (value, value) for value in self.values]
        return Column(both, self.place)._array(2, wanted)

    def indices(self, count: int, width: int = 0) -> Array:
        wanted = tr("a list of two whole numbers from 0 to {last}") if width else tr("a whole number from 0 to {last}")
        wanted = wanted.format(last=count - 1)
        values = self._array(width, wanted)
        self.require((values >= 0) & (values < count) & (values == np.floor(values)), wanted)
        return values.astype(int)

    def directions(self) -> Array:
        vectors = self.numbers(3)
        self.require(vectors.any(axis=1), tr("a direction of some length"))
        return vectors

    def names(self) -> Sequence[str]:
        return self.of_type(str, tr("a name in quotes"))

    def case_names(self) -> Sequence[str]:
        if not all(map(str.strip, set(self.names()))):
            self.require(np.array([bool(name.strip()) for name in self.values]), tr("a name that is not empty"))
        return self.values

    def choices(self, meanings: dict[str, int]) -> Array:
        wanted = tr("one of {choices}").format(choices=", ".join(f'"{word}"' for word in meanings))
        self.require(np.array([word in meanings for word in self.of_type(str, wanted)], dtype=bool), wanted)
        return np.array([meanings[word] for word in self.values], dtype=int)

    def _array(self, width: int, wanted: str) -> Array:
        flat = self.values
        if not len(flat):
            return np.zeros((0, width) if width else 0)
        if width:
            are_lists = self._check_types(flat, SEQUENCES, 1, wanted) == {list}
            if set(map(len, flat)) - {width}:
                self.require(np.array([len(value) == width for value in flat]), wanted)
            flat = reduce(iconcat, flat, []) if are_lists else list(chain.from_iterable(flat))
        values = _plain_numbers(flat)
        if values is None:
            self._check_types(flat, Real, width or 1, wanted)
            try:
                values = np.fromiter(flat, float, len(flat))
            except OverflowError:
                values = np.array([value if abs(value) < LARGEST_NUMBER else np.inf for value in flat], dtype=float)
        values = values.reshape(-1, width) if width else values
        if not (np.abs(values) < LARGEST_NUMBER).all():
            self.require(np.abs(values) < LARGEST_NUMBER, tr("{wanted} below 1e30 in size").format(wanted=wanted))
        return values

    def _check_types(self, flat: Sequence[Json], kinds: type | tuple[type, ...], width: int, wanted: str) -> set[type]:
        found = set(map(type, flat))
        if wrong := {kind for kind in found if not issubclass(kind, kinds) or (kind is bool) != (kinds is bool)}:
            self.refuse(next(at for at, value in enumerate(flat) if type(value) in wrong) // width, wanted)
        return found


def _adds_up(values: Sequence[Json]) -> bool:
    """A quick way to see that all are Python's own numbers, or else true or false."""
    try:
        return bool(len(values)) and type(values[0]) in (int, float) and type(sum(values)) in (int, float)
    except (TypeError, ValueError, ArithmeticError):
        return False


def _plain_numbers(values: Sequence[Json]) -> Array | None:
    """None if any may be something else."""
    if not _adds_up(values):
        return None
    numbers = np.empty(len(values))
    try:
        struct.pack_into(f"{len(values)}d", numbers.data, 0, *values)  # three times as fast as numpy's own ways
    except (struct.error, OverflowError):
        return None
    doubtful = ((numbers == 0) | (numbers == 1)).nonzero()[0]
    looked_at = values if 4 * len(doubtful) > len(values) else map(values.__getitem__, doubtful.tolist())
    return None if bool in set(map(type, looked_at)) else numbers


class Entries:
    """A list of JSON objects that may have only the given keys."""

    def __init__(self, column: Column, allowed: Collection[str]) -> None:
        self.rows = column.of_type(dict, tr("an object in braces"))
        self.place = column.place
        self._columns = _columns_of(self.rows)
        self.keys = set(self._columns) or set().union(*self.rows)
        if self.keys - set(allowed):
            row, key = next((at, key) for at, row in enumerate(self.rows) for key in row if key not in allowed)
            close = difflib.get_close_matches(str(key), allowed, 1)
            hint = tr('Did you mean "{key}"?') if close else tr("Known keys: {known}.")
            raise ModelError(
                tr('{place} has the unknown key "{key}".').format(place=self.place(row), key=key)
                + " "
                + hint.format(key="".join(close), known=", ".join(allowed))
            )

    def __len__(self) -> int:
        return len(self.rows)

    def required(self, key: str) -> Column:
        try:
            values = self._columns.get(key) or list(map(itemgetter(key), self.rows))
            return Column(values, lambda at: f"{self.place(at)}.{key}")
        except KeyError:
            row = next(at for at, row in enumerate(self.rows) if key not in row)
            raise ModelError(tr('{place} lacks the key "{key}"').format(place=self.place(row), key=key)) from None

    def optional(self, key: str) -> tuple[Array, Column]:
        """The rows that have the key, and their values."""
        if key in self._columns:
            return np.arange(len(self)), self.required(key)
        rows = [at for at, row in enumerate(self.rows) if key in row] if key in self.keys else []
        values = [self.rows[at][key] for at in rows]
        return np.array(rows, dtype=int), Column(values, lambda at: f"{self.place(rows[at])}.{key}")

    def filled(self, key: str, read: Callable[[Column], Array]) -> Array:
        """A value for every row: zero where the key is absent."""
        rows, column = self.optional(key)
        found = read(column)
        if len(rows) == len(self):
            return found
        values = np.zeros((len(self), *found.shape[1:]), found.dtype)
        values[rows] = found
        return values

    def direction_lists(self, key: str) -> tuple[Array, Array]:
        """All the directions that are listed under the key, and the row of each."""
        rows, lists = self.optional(key)
        lists.of_type((list, tuple), tr("a list of directions"))
        owners = np.arange(len(rows)).repeat(np.fromiter(map(len, lists.values), int))
        directions = Column(
            list(chain.from_iterable(lists.values)),
            lambda row: f"{lists.place(owners[row])}[{row - np.searchsorted(owners, owners[row])}]",
        ).directions()
        return rows[owners], directions

    def having(self, key: str, allowed: Collection[str]) -> Entries:
        rows, _ = self.optional(key)
        return Entries(Column([self.rows[at] for at in rows.tolist()], lambda at: self.place(rows[at])), allowed)


def _columns_of(rows: Sequence[Json]) -> dict[str, list[Json]]:
    """The values of each key if all rows have the same keys, as they mostly do; else nothing."""
    if not len(rows) or sum(map(len, rows)) != len(rows) * len(rows[0]):
        return {}
    try:
        return {key: list(map(itemgetter(key), rows)) for key in rows[0]}
    except KeyError:
        return {}


def items(value: Json, place: str) -> Column:
    """The items of one JSON list."""
    Column.single(value, place).of_type(SEQUENCES, tr("a list"))
    return Column(value, lambda at: f"{place}[{at}]")


def members(value: Json, place: str) -> Column:
    """The values of one JSON object whose keys are the user's names."""
    Column.single(value, place).of_type(dict, tr("an object in braces"))
    names = list(value)
    return Column(list(value.values()), lambda at: f'{place}["{names[at]}"]')


def _shown(value: Json) -> str:
    """A file may hold more depth or digits than Python will print."""
    return tr("a larger number") if isinstance(value, int) and abs(value) > LARGEST_NUMBER else reprlib.repr(value)
