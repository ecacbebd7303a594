"""The Agreements sheet, which holds the inputs against each other after an edit as a run does."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import groupby

from rulecheck.engine.scope import Step
from rulecheck.formula import tree
from rulecheck.formula.evaluate import evaluate
from rulecheck.formula.spreadsheet import NOT_KNOWN, Reference, literal, spreadsheet
from rulecheck.formula.tree import Node
from rulecheck.formula.unknown import known
from rulecheck.reports.workbook.book import Formula, Heading, Sheet
from rulecheck.reports.workbook.folding import EDITABLE, NOTHING, aggregate_of
from rulecheck.reports.workbook.inputs import Inputs
from rulecheck.ship.contradictions import Reader, trials
from rulecheck.ship.facts import Facts
from rulecheck.vessel.keys import vessel_keys

AGREEMENTS = (
    Heading("Inputs", 74),
    Heading("What is wrong if they are at odds", 80),
    Heading("At odds (1 = yes)", 18, "number"),
)
_MOST_IN_A_FORMULA = 200
_MOST_TERMS = 12
_NO_ROWS: frozenset[int] = frozenset()


class Agreements:
    """Make it once every input has its cell."""

    def __init__(self, sheet: Sheet, inputs: Inputs, readings: Iterable[Facts]) -> None:
        self.sheet, self.inputs = sheet, inputs
        self._rows: dict[str, set[int]] = {}
        self._behind: dict[Step, frozenset[int]] = {}
        self._at_this_run: list[int] = []
        written = set()
        for agreement, reader in (trial for facts in readings for trial in trials(facts)):
            keys = [reader.fact(key.path).key for key in (*agreement.keys, *agreement.against)]
            if (agreement, *keys) in written or (
                keys[0] not in inputs.entries and not reader.is_given(agreement.keys[0].path)
            ):
                continue
            written.add((agreement, *keys))
            first = self._grounded(tree.Given(agreement.keys[0].path), reader)
            holds = self._grounded(agreement.holds, reader)
            if any(isinstance(node, (tree.Name, tree.Given)) for node in tree.walk(holds)) and _can_be_told(holds):
                text = spreadsheet(tree.Choice(first, holds, tree.Constant(True)), self._reference)
                broken = Formula(f"IFERROR(IF({text},0,1),0)", float(reader.doubt(agreement) is not None))
                row = sheet.add([", ".join(keys), agreement.why, broken])
                self._at_this_run += [row] * bool(broken.result)
                for key in keys[: len(agreement.keys)]:
                    self._rows.setdefault(key, set()).add(row)

    def _reference(self, key: str) -> Reference:
        entry, typed = self.inputs.entries[key], self.inputs.typed(key)
        kind = entry.key.kind if entry.key.kind in ("text", "flag") else "number"
        return Reference(f'IF({typed}="",{literal(NOT_KNOWN)},{typed})', kind, False)

    def _grounded(self, node: Node, reader: Reader) -> Node:
        """With the key of a cell for each name, or else its value."""
        match node:
            case tree.Name() | tree.Given():
                key, value, _ = reader.fact(node.name)
                if key in self.inputs.entries and vessel_keys()[node.name].kind in EDITABLE:
                    return type(node)(key)
                if isinstance(node, tree.Given):
                    return tree.Constant(value is not None)
                return NOTHING if value is None else tree.Constant(value)
            case tree.Operation() | tree.Logic():
                return type(node)(node.name, tuple(self._grounded(operand, reader) for operand in node.operands))
            case tree.Choice():
                return tree.Choice(*(self._grounded(part, reader) for part in tree.children(node)))
            case tree.Aggregate() if (readers := reader.each(node.over)) is not None:
                test = node.test or tree.Constant(True)
                terms = [(self._grounded(test, own), self._grounded(node.body, own)) for own in readers]
                terms = [term for term in terms if not (isinstance(term[0], tree.Constant) and not term[0].value)]
                return aggregate_of(node.name, terms) if len(terms) <= _MOST_TERMS else self._as_it_is(node, reader)
            case tree.Aggregate():
                return NOTHING
        return node

    def _as_it_is(self, node: Node, reader: Reader) -> Node:
        """A long list would make too long a formula, so it counts as at this run."""
        value = known(evaluate(node, reader))
        return NOTHING if value is None else tree.Constant(value)

    def _rows_behind(self, step: Step) -> frozenset[int]:
        if (rows := self._behind.get(step)) is None:
            rows = _NO_ROWS
            if step.fact:
                within = step.definition.key.within if step.definition and step.definition.key else ""
                keys = (own for key in (step.fact.key, within, *step.fact.sources) for own in step.scope.real_keys(key))
                rows = rows.union(*(self._rows.get(key, ()) for key in keys))
            for used in step.uses:
                if not (more := self._behind.get(used) or self._rows_behind(used)) <= rows:
                    rows = more if rows <= more else rows | more
            self._behind[step] = rows
        return rows

    def rows_behind(self, steps: Iterable[Step], keys: Iterable[str] = ()) -> frozenset[int]:
        return frozenset[int]().union(*map(self._rows_behind, steps), *(self._rows.get(key, ()) for key in keys))

    def at_odds(self, rows: frozenset[int]) -> str:
        """A condition that holds where the inputs of any of these rows are at odds; empty if there are none."""
        if len(rows) > _MOST_IN_A_FORMULA:
            return f"{self.count()}>0"
        runs = [[row for _, row in run] for _, run in groupby(enumerate(sorted(rows)), lambda pair: pair[1] - pair[0])]
        cells = (f"Agreements!C{run[0]}" + f":C{run[-1]}" * (len(run) > 1) for run in runs)
        return f"SUM({','.join(cells)})>0" if rows else ""

    def count(self, *, only_new: bool = False) -> str:
        old = "".join(f"-Agreements!C{row}" for row in self._at_this_run[:_MOST_IN_A_FORMULA]) if only_new else ""
        return f"SUM(Agreements!C2:C{max(self.sheet.rows, 2)}){old}"


def _can_be_told(node: Node) -> bool:
    """Whether the formula has a value for some filling of its cells."""
    if isinstance(node, tree.Operation):
        return all(map(_can_be_told, node.operands))
    if isinstance(node, tree.Logic):
        return (all if node.name == "or" else any)(map(_can_be_told, node.operands))
    return not isinstance(node, tree.Stop)
