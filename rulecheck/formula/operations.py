"""Operators and built-in functions: for one ship, for an array of variants, and in a spreadsheet."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

from rulecheck.formula.arrays import is_array, np

Function = Callable[..., Any]

# Three spaces of 0.7 m are 2.1 m, though not in binary. Comparisons allow for that much, as a spreadsheet's do.
_SLACK = 1e-13
_ROUNDING_SLACK = 1e-9


class Definition(NamedTuple):
    scalar: Function
    array: Function
    spreadsheet: str  # {0}, {1} are the operands; {all} is all of them
    arity: int | None = 1  # None takes two or more
    takes: str = "number"
    gives: str = "number"


def _both(function: Function, spreadsheet: str, arity: int = 1, gives: str = "number") -> Definition:
    return Definition(function, function, spreadsheet, arity, gives=gives)


def _or_equal(exactly: Function, with_slack: Function, spreadsheet: str) -> Definition:
    """Most such tests of an array hold throughout, and then the slack need not be worked out."""

    def array(a: Any, b: Any) -> Any:
        return holds if is_array(b) and (holds := exactly(a, b)).all() else with_slack(a, b)

    return Definition(with_slack, array, spreadsheet, 2, gives="flag")


def _equal(a: Any, b: Any) -> Any:
    if isinstance(a, (str, bool)) or isinstance(b, (str, bool)) or (hasattr(a, "dtype") and a.dtype.kind != "f"):
        return a == b
    return abs(a - b) <= _SLACK * abs(b)


def _either_library(make: Callable[[Any], Function], spreadsheet: str, arity: int = 1) -> Definition:
    return Definition(make(math), lambda *arrays: make(np)(*arrays), spreadsheet, arity)


OPERATORS: dict[str, Definition] = {
    "+": _both(operator.add, "{0}+{1}", 2),
    "-": _both(operator.sub, "{0}-{1}", 2),
    "*": _both(operator.mul, "{0}*{1}", 2),
    "/": _both(operator.truediv, "{0}/{1}", 2),
    "**": Definition(math.pow, operator.pow, "{0}^{1}", 2),
    "negative": _both(operator.neg, "-{0}"),
    "<": _both(lambda a, b: a < b - _SLACK * abs(b), "{0}<{1}", 2, "flag"),
    "<=": _or_equal(operator.le, lambda a, b: a <= b + _SLACK * abs(b), "{0}<={1}"),
    ">": _both(lambda a, b: a > b + _SLACK * abs(b), "{0}>{1}", 2, "flag"),
    ">=": _or_equal(operator.ge, lambda a, b: a >= b - _SLACK * abs(b), "{0}>={1}"),
    "==": Definition(_equal, _equal, "{0}={1}", 2, "alike", "flag"),
    "!=": Definition(lambda a, b: not _equal(a, b), lambda a, b: ~_equal(a, b), "{0}<>{1}", 2, "alike", "flag"),
    "not": Definition(operator.not_, lambda a: np.logical_not(a), "NOT({0})", 1, "flag", "flag"),
}

# Angles are in degrees, as every rule book gives them.
FUNCTIONS: dict[str, Definition] = {
    "min": Definition(min, lambda *a: reduce(np.minimum, a), "MIN({all})", None),
    "max": Definition(max, lambda *a: reduce(np.maximum, a), "MAX({all})", None),
    "clamp": Definition(
        lambda x, low, high: min(max(x, low), high),
        lambda x, low, high: np.minimum(np.maximum(x, low), high),
        "MIN(MAX({0},{1}),{2})",
        3,
    ),
    "abs": _both(abs, "ABS({0})"),
    "sqrt": _either_library(lambda m: m.sqrt, "SQRT({0})"),
    "cbrt": _either_library(lambda m: m.cbrt, "(SIGN({0})*ABS({0})^(1/3))"),
    "exp": _either_library(lambda m: m.exp, "EXP({0})"),
    "ln": _either_library(lambda m: m.log, "LN({0})"),
    "log10": _either_library(lambda m: m.log10, "LOG10({0})"),
    "sin": _either_library(lambda m: lambda x: m.sin(m.radians(x)), "SIN(RADIANS({0}))"),
    "cos": _either_library(lambda m: lambda x: m.cos(m.radians(x)), "COS(RADIANS({0}))"),
    "tan": _either_library(lambda m: lambda x: m.tan(m.radians(x)), "TAN(RADIANS({0}))"),
    "asin": _either_library(lambda m: lambda x: m.degrees(m.asin(x)), "DEGREES(ASIN({0}))"),
    "acos": _either_library(lambda m: lambda x: m.degrees(m.acos(x)), "DEGREES(ACOS({0}))"),
    "atan": _either_library(lambda m: lambda x: m.degrees(m.atan(x)), "DEGREES(ATAN({0}))"),
    # A spreadsheet takes x before y.
    "atan2": _either_library(lambda m: lambda y, x: m.degrees(m.atan2(y, x)), "DEGREES(ATAN2({1},{0}))", 2),
    "floor": _either_library(lambda m: lambda x: m.floor(x + _ROUNDING_SLACK) + 0.0, "INT(({0})+1E-9)"),
    "ceil": _either_library(lambda m: lambda x: m.ceil(x - _ROUNDING_SLACK) + 0.0, "(-INT(1E-9-({0})))"),
    "round": _either_library(lambda m: lambda x: m.copysign(m.floor(abs(x) + 0.5), x), "ROUND({0},0)"),
}

OPERATIONS = OPERATORS | FUNCTIONS
