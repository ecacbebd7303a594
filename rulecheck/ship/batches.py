"""Panels in batches, so that what is worked out for one is worked out for them all at once."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import compress, repeat
from operator import eq, itemgetter
from types import NoneType
from typing import Any, TypeVar, cast

from rulecheck.formula.column import Column, DividedError, unanimous
from rulecheck.ship.strakes import StrakeOf
from rulecheck.vessel.keys import EXTENT_ENDS, follow
from rulecheck.vessel.panels import Panel

T = TypeVar("T")

ANY_NAME = "\0"
"""A batch's name in keys and messages. No file can hold this character."""
_LEAST = 6
"""Fewer panels are as quickly worked out one by one."""


class Batch:
    """It stands where a panel would. A figure that differs among its panels is read as a column."""

    def __init__(self, of_ship: Batches, label: str, numbers: tuple[int, ...]) -> None:
        self.of_ship, self.label, self.numbers = of_ship, label, numbers
        self._read: dict[str, Any] = {}

    @cached_property
    def names(self) -> Sequence[str]:
        return self._own(self.of_ship.names)

    @cached_property
    def names_in_keys(self) -> Sequence[str]:
        """A strake's keys stand under its panel's name."""
        return self._own(self.of_ship.names_in_keys)

    def _own(self, values: Sequence[T]) -> Sequence[T]:
        return cast("Sequence[T]", itemgetter(*self.numbers)(values))

    def read(self, path: str) -> Any:
        if path not in self._read:
            self._read[path] = _as_one(self._own(self.of_ship.values_at(path)))
        return self._read[path]


def _as_one(values: Sequence[Any]) -> Any:
    kinds = set(map(type, values))
    if all(issubclass(kind, (str, bool, NoneType)) for kind in kinds):
        return unanimous(values)
    if NoneType in kinds:
        raise DividedError([value is None for value in values])
    # Groups of keys make a column too, of which a formula asks only whether it is given.
    return values[0] if isinstance(values[0], float) and values.count(values[0]) == len(values) else Column(values)


class Batches:
    def __init__(self, panels: Sequence[Panel], strakes: Mapping[str, StrakeOf]) -> None:
        self.names = [panel.name for panel in panels]
        self.names_in_keys = [strakes[name].panel if name in strakes else name for name in self.names]
        self.are_worth_it = len(panels) >= _LEAST
        self.strakes: dict[str, StrakeOf] = {}  # by the label of a batch of them
        self.numbers = {name: number for number, name in enumerate(self.names)}
        self._values: dict[str, Sequence[Any]] = {"": panels}
        self._made: dict[tuple[int, ...], Batch] = {}
        # Strakes go together only if their keys are named alike but for the panel.
        labels: dict[Hashable, str] = {}
        self._labels = [ANY_NAME] * len(panels)
        for name, strake in strakes.items() if self.are_worth_it else ():
            label = labels.setdefault((strake.strake, *strake.elsewhere.items()), f"{ANY_NAME}{len(labels)}")
            self._labels[self.numbers[name]] = label
            self.strakes[label] = StrakeOf(ANY_NAME, strake.strake, strake.elsewhere)

    def values_at(self, path: str) -> Sequence[Any]:
        if path not in self._values:
            above, _, last = path.rpartition(".")
            holders = self.values_at(above)
            if last in EXTENT_ENDS:
                self._values[path] = [follow(holder, last) for holder in holders]
            else:
                self._values[path] = [None if holder is None else getattr(holder, last) for holder in holders]
        return self._values[path]

    def tried(self, numbers: Sequence[int], work: Callable[[Batch], T]) -> Iterator[tuple[Batch, T]]:
        """Parts these panels until each batch gives one result. Any that end in no batch are left to the caller."""
        if len(numbers) < _LEAST:
            return
        labels = self._labels
        waiting = self._parted(numbers, [labels[n] for n in numbers]) if self.strakes else [self._batch(tuple(numbers))]
        while waiting:
            batch = waiting.pop()
            try:
                result = work(batch)
            except DividedError as divided:
                waiting += self._parted(batch.numbers, divided.sides)
            else:
                yield batch, result

    def _parted(self, numbers: Sequence[int], sides: Sequence[Hashable]) -> list[Batch]:
        large = (side for side, count in Counter(sides).items() if count >= _LEAST)
        return [self._batch(tuple(compress(numbers, map(eq, sides, repeat(side))))) for side in large]

    def _batch(self, numbers: tuple[int, ...]) -> Batch:
        """The same panels are always the same batch, so that it keeps what was worked out for it."""
        if numbers not in self._made:
            self._made[numbers] = Batch(self, self._labels[numbers[0]], numbers)
        return self._made[numbers]
