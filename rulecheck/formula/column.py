"""A figure of each of several members, which go through a formula together as long as they all take the same branches.

Only figures may differ. Where a truth, a word or a gap would, DividedError says how to part the members.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Hashable, Sequence
from itertools import repeat
from typing import Any, TypeVar

T = TypeVar("T", bound=Hashable)


class DividedError(Exception):
    """`sides` has an entry for each member. Those with equal entries may go on together."""

    def __init__(self, sides: Sequence[Hashable]) -> None:
        self.sides = sides


def unanimous(values: Sequence[T]) -> T:
    if values.count(values[0]) < len(values):
        raise DividedError(values)
    return values[0]


def across(function: Callable[..., Any], operands: Sequence[Any]) -> list[Any]:
    """For each member. At least one operand must be a column."""
    return list(map(function, *[own.values if type(own) is Column else repeat(own) for own in operands]))


def of_member(value: Any, index: int) -> Any:
    return value.values[index] if type(value) is Column else value


def _figure(function: Callable[..., Any]) -> Callable[..., Column]:
    return lambda *operands: Column(across(function, operands))


def _reflected(function: Callable[..., Any]) -> Callable[..., Column]:
    return lambda *operands: Column(across(function, operands[::-1]))


def _answer(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda *operands: unanimous(across(function, operands))


class Column:
    """It serves where a float does, and each member gets just what it would get alone."""

    __slots__ = ("values",)

    def __init__(self, values: Sequence[Any]) -> None:
        self.values = values

    __add__, __radd__ = _figure(operator.add), _reflected(operator.add)
    __sub__, __rsub__ = _figure(operator.sub), _reflected(operator.sub)
    __mul__, __rmul__ = _figure(operator.mul), _reflected(operator.mul)
    __truediv__, __rtruediv__ = _figure(operator.truediv), _reflected(operator.truediv)
    __neg__, __abs__ = _figure(operator.neg), _figure(abs)
    __lt__, __le__, __eq__ = _answer(operator.lt), _answer(operator.le), _answer(operator.eq)
    __gt__, __ge__, __ne__ = _answer(operator.gt), _answer(operator.ge), _answer(operator.ne)
    __bool__, __str__ = _answer(bool), _answer(str)
