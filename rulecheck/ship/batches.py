"""Panels in batches, so that what is worked out for one is worked out for them all at once."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from operator import itemgetter
from typing import Any, TypeVar

from rulecheck.formula.column import Column, DividedError, unanimous
from rulecheck.ship.strakes import StrakeOf
from rulecheck.vessel.keys import follow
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
        self.names = [of_ship.names[number] for number in numbers]
        self.names_in_keys = [of_ship.names_in_keys[number] for number in numbers] if of_ship.strakes else self.names
        self._read: dict[str, Any] = {}

    def read(self, path: str) -> Any:
        if path not in self._read:
            self._read[path] = _as_one(itemgetter(*self.numbers)(self.of_ship.values_at(path)))
        return self._read[path]


def _as_one(values: Sequence[Any]) -> Any:
    if type(values[0]) in (str, bool) or values[0] is None:
        kinds = set(map(type, values))
        return unanimous(values if kinds <= {str, bool, type(None)} else list(map(type, values)))
    is_figure = unanimous(list(map(type, values))) is float
    return values[0] if is_figure and values.count(values[0]) == len(values) else Column(values)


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
            self._values[path] = [follow(holder, last) for holder in self.values_at(above)]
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
        parts: dict[Hashable, list[int]] = {}
        for number, side in zip(numbers, sides, strict=True):
            parts.setdefault(side, []).append(number)
        return [self._batch(tuple(part)) for part in parts.values() if len(part) >= _LEAST]

    def _batch(self, numbers: tuple[int, ...]) -> Batch:
        """The same panels are always the same batch, so that it keeps what was worked out for it."""
        if numbers not in self._made:
            self._made[numbers] = Batch(self, self._labels[numbers[0]], numbers)
        return self._made[numbers]
