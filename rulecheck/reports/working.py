"""The working as if by hand: a line for each step, in the rule's own symbols. Each medium lays these lines out."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from rulecheck.engine.results import Check, Figure, trial_of
from rulecheck.engine.scope import Scope, Step, trail
from rulecheck.files.scalars import day_from_number
from rulecheck.formula import tree
from rulecheck.formula.tree import Node
from rulecheck.formula.unknown import known
from rulecheck.reports.taken import Paths
from rulecheck.reports.typeset import Symbol, after_number, plain_value, symbol_for, written
from rulecheck.reports.words import offered_as
from rulecheck.ruleset.compiled import COMMON, Definition


@dataclass(eq=False, repr=False)
class Line:
    """One value. It is worked out if it has a formula, and otherwise given."""

    step: Step
    symbol: Symbol
    unit: str
    title: str
    origin: str  # its clause, or the vessel's key
    depth: int  # how many steps lie between it and a result
    is_told: bool  # it was worked out earlier, and stands here as given
    formula: Node | None = None
    conditions: list[Node] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    notes: tuple[str, ...] = ()
    uses: list[Line] = field(default_factory=list)

    @cached_property
    def number(self) -> str:
        if (value := known(self.step.value)) is None:
            return "not known"
        return day_from_number(value).isoformat() if self.unit == "date" else plain_value(value)

    @property
    def result(self) -> str:
        return self.number + (after_number(self.unit) if isinstance(self.step.value, float) else "")


class Working:
    """The lines behind some results, each after those that it uses. Share `paths` between workings to save time."""

    def __init__(self, scope: Scope, paths: Paths | None = None, told: Container[Step] = ()) -> None:
        self.paths, self._told = paths or Paths(), told
        self.lines: list[Line] = []
        self.results: dict[str, Line] = {}
        self._context = scope.labels
        self._class = own if isinstance(own := _class_of(scope), str) else ""
        self._by_step: dict[Step, Line] = {}
        self._by_symbol: dict[Symbol, Line] = {}

    def add(self, steps: Mapping[str, Step | None], unit: str = "", clause: str = "") -> Working:
        """The names, unit and clause serve results that have none of their own."""
        for name, step in steps.items():
            if step:
                line = self.results[name] = self._line(self.paths.name(step).name, 0, name)
                line.unit, line.origin = line.unit or unit, line.origin or clause
        return self

    def line_of(self, key: str) -> Line:
        return self._by_step[self.paths.chains[key][-1]]

    def symbol(self, key: str) -> Symbol:
        return self.line_of(key).symbol

    def number(self, key: str) -> str:
        line = self.line_of(key)
        return line.number + "°" if line.unit == "deg" else line.number

    def has_numbers(self, line: Line) -> bool:
        """Whether to write the formula a second time, with its numbers put in."""
        parts = tree.walk(line.formula) if line.formula else ()
        values = [known(self.paths.chains[part.name][-1].value) for part in parts if type(part) is tree.Name]
        return None not in values and any(isinstance(value, float) for value in values)

    def stages(self, line: Line) -> tuple[str, str]:
        """The formula in symbols, and in numbers."""
        if line.formula is None:
            return "", ""
        numbers = written(line.formula, self.number, self.symbol) if self.has_numbers(line) else ""
        return written(line.formula, self.symbol, self.symbol), numbers

    def remark(self, line: Line) -> str:
        """Where a line comes from, and why it took its branch."""
        reasons = (written(condition, self.symbol, self.symbol) for condition in line.conditions)
        return "; ".join(dict.fromkeys(filter(None, (line.origin, *reasons, *line.remarks))))

    def about(self, line: Line) -> str:
        return "; ".join(
            filter(None, (line.title, self.remark(line), *(["worked out above"] if line.is_told else line.notes)))
        )

    def _line(self, key: str, depth: int, name: str = "") -> Line:
        chain = self.paths.chains[key]
        step = chain[-1]
        if line := self._by_step.get(step):
            _lift(line, depth)
            return line
        symbol, unit, title, clause, notes = _described(
            tuple((link.name, link.definition) for link in chain), name, self._class
        )
        default = next((link.fact.key for link in chain if link.fact and link.defaulted), "")
        origin = step.fact.key if step.fact and not step.formula else clause
        line = self._by_step[step] = Line(step, symbol, unit, title, origin, depth, step in self._told, notes=notes)
        line.remarks += [f"{default} is not given"] * bool(default)
        # Of a truth or a word, the outcome is enough where it only chose a branch.
        if not line.is_told and (name or not isinstance(step.value, (bool, str))):
            line.formula = self.paths.taken(step).formula
            for link in chain:
                is_common = link.definition and link.definition.owner.startswith(COMMON)
                line.conditions += [] if is_common else self.paths.taken(link).conditions
                line.remarks += self.paths.taken(link).remarks
        line.conditions = line.conditions if line.formula else []
        for node in filter(None, (line.formula, *line.conditions)):
            named = (part for part in tree.walk(node) if isinstance(part, (tree.Name, tree.Lookup)))
            line.uses += [self._line(part.name, depth + 1) for part in named]
        self._set_apart(line)
        self.lines.append(line)
        return line

    def _set_apart(self, line: Line) -> None:
        """Two values never share a symbol: the second gets a prime, and says what it is for."""
        for label in line.step.scope.labels if line.formula else ():
            if label not in self._context and not label.startswith(("with ", "other reading")):
                line.remarks.append(label if not label.isdigit() else f"no. {int(label) + 1}")
        symbol, count = line.symbol, 0
        while (other := self._by_symbol.setdefault(line.symbol, line)) is not line:
            if not line.formula and not other.formula and (line.number, line.unit) == (other.number, other.unit):
                return
            count += 1
            line.symbol = symbol._replace(base=symbol.base + ("′″‴"[count - 1] if count < 4 else f"({count + 1})"))


def _lift(line: Line, depth: int) -> None:
    if depth < line.depth:
        line.depth = depth
        for used in line.uses:
            _lift(used, depth + 1)


def _class_of(scope: Scope) -> object:
    owner = scope.owners.get("class")
    return owner.bound["class"] if owner else None


Chain = tuple[tuple[str, Definition | None], ...]
"""All the names of one value."""


@lru_cache(maxsize=4096)
def _described(chain: Chain, name: str, ice_class: str) -> tuple[Symbol, str, str, str, tuple[str, ...]]:
    """Its symbol, unit, title, clause and notes, which are the same in every panel."""
    definitions = [entry for _, entry in reversed(chain) if entry]
    own = [entry for entry in definitions if not entry.owner.startswith(COMMON)]
    clauses = (entry.clause(ice_class) for entry in own if entry.role in ("value", "table"))
    units = (entry.unit for entry in definitions)
    titles = (entry.title for entry in (*own, *definitions) if entry.title != (entry.key and entry.key.description))
    unit, title, clause = (next(filter(None, texts), "") for texts in (units, titles, clauses))
    return _symbol(chain, name), unit, title, clause, tuple(entry.note for entry in definitions if entry.note)


def _symbol(chain: Chain, name: str) -> Symbol:
    """Of all the names for one value, the rule's own symbol, then the common one, and only then words."""

    def rank(place: int) -> tuple[bool, bool, int]:
        own, entry = chain[place]
        is_common = bool(entry and entry.owner.startswith(COMMON))
        # An argument such as the l in p(l=s) is the same symbol in every call, so what it is set to comes first.
        return (
            bool(entry and entry.role == "argument" and not entry.symbol),
            is_common,
            place if is_common else len(own),
        )

    named = (chain[place] for place in sorted(range(len(chain)), key=rank) if chain[place][0])
    symbols = [symbol_for((entry and entry.symbol) or own) for own, entry in named]
    in_words = symbols[0] if symbols and not name else symbol_for(name or "term")
    return next((symbol for symbol in symbols if not symbol.is_words), in_words)


def steps_of(finding: Check | Figure) -> dict[str, Step | None]:
    trial = trial_of(finding)
    if trial.rule.limit == "review":
        return {}
    role = {"require": "met", "value": "value", "max": "allowed"}.get(trial.rule.limit, "required")
    return {role: trial.required, offered_as(finding): trial.offered}


def working_for(finding: Check | Figure, paths: Paths | None = None, told: set[Step] | None = None) -> Working:
    """`told` has the steps that were worked out earlier, and gains those of this working."""
    working = Working(trial_of(finding).scope, paths, told or ()).add(steps_of(finding), finding.unit, finding.clause)
    if told is not None:
        told.update(line.step for line in working.lines if line.formula)
    return working


def given_among(lines: Iterable[Line]) -> list[Line]:
    """The figures that go into a working, each once."""
    given = (line for line in lines if not line.formula and not callable(line.step.value))
    return list(
        {
            line.symbol: line for line in given if line.depth == 0 or not isinstance(line.step.value, (bool, str))
        }.values()
    )


def sources_of(finding: Check | Figure) -> list[str]:
    trial = trial_of(finding)
    definitions = (step.definition for step in trail(filter(None, [trial.required])))
    entries = [trial.rule, *(entry for entry in definitions if entry and entry.role != "input")]
    return list(dict.fromkeys(entry.source for entry in entries if entry.source and not entry.owner.startswith(COMMON)))
