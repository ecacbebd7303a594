"""The Inputs sheet, with each value of the vessel once; Read, through which formulas find it; and Fixed."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from typing import Any

from rulecheck.files.scalars import day_number
from rulecheck.formula.spreadsheet import NOT_KNOWN, literal
from rulecheck.formula.unknown import Value
from rulecheck.reports.typeset import plain_value, unit_text
from rulecheck.reports.workbook.book import UNTOUCHED, Formula, Heading, Sheet, Styled
from rulecheck.reports.workbook.styles import FIXED_COLOUR, LIVE_COLOUR
from rulecheck.ship.settled import Ship
from rulecheck.vessel.keys import EXTENT_ENDS, Key, given_values
from rulecheck.vessel.leaves import Measure

INPUTS = (
    Heading("Input", 46),
    Heading("Value", 20, "number"),
    Heading("Unit", 8, "unit"),
    Heading("If you change it", 27),
    Heading("Meaning", 61),
    Heading("No.", 7, "number"),
)
READ = (
    Heading("Input, found by its number however Inputs is sorted", 70),
    Heading("As typed", 24, "number"),
    Heading("If it is possible", 24, "number"),
)
FIXED = (
    Heading("Applies to", 26),
    Heading("What is fixed: changing it needs a new run", 90),
    Heading("At this run", 20, "number"),
    Heading("Changed (1 = yes)", 18, "number"),
)
EVERY = "every rule set"
_NEW_RUN, _FOLLOWS = "fixed: needs a new run", "the results follow"
_UNKNOWN = literal(NOT_KNOWN)


@dataclass
class _Input:
    row: int
    key: Key
    value: Any
    live: bool = False
    fixed: bool = False
    fixed_for_some: bool = False  # watched on behalf of single assessments
    read_row: int = 0


class Inputs:
    def __init__(self, sheet: Sheet, read: Sheet, watched: Sheet, ship: Ship) -> None:
        self.sheet, self._read, self._fixed, self._ship = sheet, read, watched, ship
        self.entries: dict[str, _Input] = {}
        self.presence_asked: set[str] = set()
        self._watched: set[tuple[str, str]] = set()
        self._spans: dict[str, tuple[int, int]] = {}
        for name, key, value in given_values(ship.as_drawn):
            if key.kind == "extent":
                for end, coordinate in zip(EXTENT_ENDS, value, strict=True):
                    self._add(f"{name}.{end}", key, coordinate).fixed = True
            elif key.kind == "table":
                source = ", ".join(map(str, value.values())) if isinstance(value, dict) else value
                self._add(name, key, source if isinstance(source, str) else "rows in the vessel file").fixed = True
            elif key.kind != "names" and name not in ("format", "name") and not name.endswith("].name"):
                self._add(name, key, str(value) if key.kind == "profile" else value).fixed = key.kind == "profile"

    def _add(self, name: str, key: Key, value: Any) -> _Input:
        self.entries[name] = _Input(len(self.entries) + 2, key, value)
        return self.entries[name]

    def typed(self, name: str) -> str:
        """The address of an input as it stands, which is an empty text if its cell is empty."""
        entry = self.entries[name]
        entry.read_row = entry.read_row or self._read.add([name])
        return self._read.address(entry.read_row, 2)

    def _write_reading(self, entry: _Input) -> None:
        last, row = len(self.entries) + 1, entry.read_row
        found = f"INDEX(Inputs!$B$2:$B${last},MATCH({entry.row - 1},Inputs!$F$2:$F${last},0))"
        value = day_number(entry.value) if isinstance(entry.value, date) else entry.value
        self._read.put(row, 2, Formula(f'IF(ISBLANK({found}),"",{found})', "" if value is None else value), "number")
        if entry.live:
            possible = f"IF({_is_possible(f'B{row}', entry.key)},B{row},{_UNKNOWN})"
            self._read.put(row, 3, Formula(possible, NOT_KNOWN if value is None else value), "number")

    def value(self, name: str, key: Key, factor: float, default: str = "") -> str:
        """An input that a formula follows. One that the vessel lacks gets an empty cell to fill in, never a zero."""
        entry = self.entries.get(name) or self._add(name, key, None)
        entry.live = True
        typed, value = self.typed(name), self._read.address(entry.read_row, 3)
        value = value if factor == 1 else f"IFERROR({value}*{literal(factor)},{_UNKNOWN})"
        return f'IF({typed}="",{default},{value})' if default else value

    def watch(self, owner: str, name: str, what: str = "") -> None:
        self.guard(owner, what or name, self.typed(name), self.entries[name].value)

    def freeze(self, name: str) -> None:
        if name in self.entries:
            self.entries[name].fixed = True

    def guard(self, owner: str, what: str, address: str, value: Value) -> None:
        if (owner, address) in self._watched:
            return
        self._watched.add((owner, address))
        value = day_number(value) if isinstance(value, date) else value
        if isinstance(value, float):
            same = f"IFERROR(AND(ISNUMBER({address}),ABS({address}-({literal(value)}))<1E-9),FALSE)"
        else:
            same = f"{address}={literal('' if value is None else value)}"
        row = self._fixed.add(
            [owner, what, "empty" if value is None else plain_value(value, 6), Formula(f"IF({same},0,1)", 0)]
        )
        self._spans[owner] = self._spans.get(owner, (row, row))[0], row

    def write(self) -> None:
        for name, entry in self.entries.items():
            key, value = entry.key, entry.value
            entry.fixed |= (value is None and name in self.presence_asked) or self._ship.is_settled_from(name)
            if entry.fixed:
                self.watch(EVERY, name)
            elif name in self.presence_asked:
                self.guard(EVERY, f"that {name} is given", f'({self.typed(name)}="")', False)
            if entry.fixed or entry.fixed_for_some:
                style, use = "fixed", _NEW_RUN
            elif entry.live:
                style, use = "live", _FOLLOWS
            else:
                style, use = "number", "must agree with other inputs" if entry.read_row else "not used by these rules"
            if entry.read_row:
                self._write_reading(entry)
            shown = UNTOUCHED if value is None else Styled(value, style)
            self.sheet.add([name, shown, unit_text(key.unit), use, key.description, entry.row - 1])
            if key.leaf and entry.live and not entry.fixed:
                self.sheet.restrict(f"B{entry.row}", key.leaf)
        for use, colour in ((_NEW_RUN, FIXED_COLOUR), (_FOLLOWS, LIVE_COLOUR)):
            self.sheet.format_where(f"B2:B{self.sheet.rows}", f"D2={literal(use)}", colour)

    def changes(self, owner: str) -> str:
        """A formula that counts what has changed of all that is fixed for an assessment."""
        spans = [self._spans[name] for name in (EVERY, owner) if name in self._spans]
        return "+".join(f"SUM(Fixed!D{first}:D{last})" for first, last in spans) or "0"


def _is_possible(cell: str, key: Key) -> str:
    """A word or number that the vessel format refuses is not known."""
    if isinstance(key.leaf, Measure):
        return f"AND(ISNUMBER({cell}),{cell}>={literal(key.leaf.least)},{cell}<={literal(key.leaf.most)})"
    if key.choices:
        return f"OR({','.join(f'{cell}={literal(option)}' for option in key.choices)})"
    return {"flag": f"ISLOGICAL({cell})", "date": f"ISNUMBER({cell})"}.get(key.kind, f'AND(ISTEXT({cell}),{cell}<>"")')
