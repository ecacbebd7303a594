"""Tree to value. A branch that is not taken is not looked at, so it neither fails nor counts as missing."""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any, Protocol

from rulecheck.formula import tree
from rulecheck.formula.arrays import is_array, np
from rulecheck.formula.operations import OPERATIONS
from rulecheck.formula.tree import Node
from rulecheck.formula.unknown import Unknown, Value, apply, blend, combine, gaps_in, known, one_by_one, unknown

_PLAIN = {name: OPERATIONS[name].scalar for name in ("+", "-", "*", "<", "<=", ">", ">=", "min", "max")}
"""Those that no two numbers can make raise an error."""


class Environment(Protocol):
    """Where a formula finds its names, and which records what the formula used."""

    name: str

    def value_of(self, name: str) -> Value: ...
    def is_given(self, name: str) -> Value: ...
    def rebound(self, node: tree.Rebind) -> Value: ...
    def terms(self, node: tree.Aggregate) -> list[tuple[Value, Value]] | Unknown: ...
    def downgrade(self, grade: str) -> None: ...


def evaluate(node: Node, environment: Environment) -> Value:
    return _BY_TYPE[type(node)](node, environment)


def _operation(node: tree.Operation, environment: Environment) -> Value:
    # Most of a run is spent here, so names and numbers are read in place.
    operands = []
    for operand in node.operands:
        if type(operand) is tree.Name:
            operands.append(environment.value_of(operand.name))
        elif type(operand) is tree.Constant:
            operands.append(operand.value)
        else:
            operands.append(_BY_TYPE[type(operand)](operand, environment))
    if (
        len(operands) == 2
        and type(operands[0]) is float
        and type(operands[1]) is float
        and (plain := _PLAIN.get(node.name))
    ):
        result = plain(operands[0], operands[1])
        if result - result == 0:  # finite
            return result
    return apply(node.name, operands, environment.name or "the formula")


def _logic(node: tree.Logic, environment: Environment) -> Value:
    settling, open_ones = node.name == "or", []
    for operand in node.operands:
        value = _BY_TYPE[type(operand)](operand, environment)
        if value is settling:
            return settling
        if type(value) is not bool:
            open_ones.append(value)
    return combine(node.name, open_ones) if open_ones else not settling


def choose(test: Value, then: Callable[[], Value], otherwise: Callable[[], Value]) -> Value:
    if type(test) is bool:
        return then() if test else otherwise()
    if known(test) is None:
        return test
    if is_array(test) and test.all() == test.any():
        return then() if test.any() else otherwise()
    return blend(test, then(), otherwise())


def _choice(node: tree.Choice, environment: Environment) -> Value:
    test = _BY_TYPE[type(node.test)](node.test, environment)
    if type(test) is bool:
        branch = node.then if test else node.otherwise
        return _BY_TYPE[type(branch)](branch, environment)
    return choose(test, lambda: evaluate(node.then, environment), lambda: evaluate(node.otherwise, environment))


def _cases(node: tree.Cases, environment: Environment) -> Value:
    def case(key: str) -> Value:
        if chosen := node.cases.get(key, node.otherwise):
            return evaluate(chosen, environment)
        return unknown("out_of_range", f"{environment.name or 'the formula'} is not stated for {node.key.name} {key}")

    key = environment.value_of(node.key.name)
    if type(key) is str:
        return case(key)
    if known(key) is None:
        return key
    options = [str(option) for option in np.unique(known(key))]
    result = case(options[0])
    for option in options:
        result = blend(apply("==", (key, option)), case(option), result)
    return result


def _lookup(node: tree.Lookup, environment: Environment) -> Value:
    values = [environment.value_of(node.name), *(evaluate(operand, environment) for operand in node.operands)]
    if any(known(value) is None for value in values):
        return Unknown(gaps_in(values))
    return one_by_one(values[0], values[1:])


def _aggregate(node: tree.Aggregate, environment: Environment) -> Value:
    terms = environment.terms(node)
    if isinstance(terms, Unknown):
        return terms
    if node.name == "any":
        return combine("or", (combine("and", term) for term in terms))
    if node.name == "all":
        return combine("and", (combine("or", (apply("not", [test]), body)) for test, body in terms))

    def fold(total: Value, term: tuple[Value, Value]) -> Value:
        test, body = term
        joined = apply("+" if node.name == "sum" else node.name, (total, body))
        return joined if test is True else choose(test, lambda: joined, lambda: total)

    if node.name == "sum":
        return reduce(fold, terms, 0.0)
    start = 1e300 if node.name == "min" else -1e300
    extreme = reduce(fold, terms, start)
    none = unknown("missing", f"{node.over} (one that {environment.name or 'the formula'} can use)")
    return choose(apply("==", (extreme, start)), lambda: none, lambda: extreme)


def _graded(node: tree.Graded, environment: Environment) -> Value:
    environment.downgrade(node.grade)
    return evaluate(node.body, environment)


_BY_TYPE: dict[type, Callable[[Any, Environment], Value]] = {
    tree.Constant: lambda node, _: node.value,
    tree.Name: lambda node, environment: environment.value_of(node.name),
    tree.Given: lambda node, environment: environment.is_given(node.name),
    tree.Rebind: lambda node, environment: environment.rebound(node),
    tree.Stop: lambda node, _: unknown(node.kind, node.reason),
    tree.Operation: _operation,
    tree.Logic: _logic,
    tree.Choice: _choice,
    tree.Cases: _cases,
    tree.Lookup: _lookup,
    tree.Aggregate: _aggregate,
    tree.Graded: _graded,
}
