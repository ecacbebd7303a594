"""The rules side by side: for each quantity a table with the rule sets as rows and the members as columns."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from rulecheck.engine.compare import Cell, Row, comparison_rows
from rulecheck.engine.results import Assessment, Report, working_of
from rulecheck.reports import words
from rulecheck.reports.scantlings import FRAMING, PLATING, is_sized_by_intermediates, titled

_ALIKE = 0.02
"""Rules measure a member in slightly different ways. Within this share, one fitted figure stands for all."""
_KINDS_OF_FRAME = dict(zip(FRAMING[1:], ("plastic", "intermediate"), strict=True))


class Standing(NamedTuple):
    """How the ship stands with one rule set. One that has no class at the level has no assessment."""

    society: str
    ruleset: str
    assessment: Assessment | None
    shell: str
    ship: str
    incomplete: list[str]

    @property
    def label(self) -> str:
        return self.assessment.label if self.assessment else self.ruleset

    @property
    def attains(self) -> str:
        """The highest class that passes, after the highest that may."""
        undecided = self.incomplete[0] + words.STATUS_MARKS["missing"] if self.incomplete else ""
        checked = (
            [part for part, own in self.assessment.parts.items() if own != "not_checked"] if self.assessment else []
        )
        if self.ship and checked == ["shell"] and self.assessment and len(self.assessment.parts) > 1:
            return "shell only"
        return ", ".join(filter(None, (undecided, self.ship))) or "none"


@dataclass(eq=False, repr=False)
class Line:
    assessment: Assessment
    cells: list[Cell | None]
    measures_its_own: bool  # what the ship has by this rule is not the table's fitted figure
    kind: str = ""  # where it is of another quantity than the table's, and so cannot be the strictest

    @property
    def label(self) -> str:
        return f"{self.assessment.label}, {self.kind}" if self.kind else self.assessment.label

    @property
    def has_figures(self) -> bool:
        return any(cell and cell_sides(cell)[0] for cell in self.cells)


@dataclass(eq=False, repr=False)
class Table:
    title: str
    members: list[str]
    limit: str
    fitted: list[Cell | None]  # for each member, a cell with the figure that most rules take it to have
    lines: list[Line]
    is_main: bool  # plating, frames or GM

    @property
    def role(self) -> str:
        """What to call the ship's own figure."""
        return words.offered_as(next(cell.checks[0] for line in self.lines for cell in line.cells if cell))


def society_of(assessment: Assessment) -> str:
    return (working_of(assessment).survey.rules.file.society or "").upper()


def by_society(report: Report) -> list[Assessment]:
    """Hull rules first. Within a society they stay as the report has them, which is oldest first."""
    return sorted(report.assessments, key=lambda a: (a.conditions is not None, society_of(a) or "~"))


def standings(report: Report) -> list[Standing]:
    attained = {each.ruleset: each for each in report.attained or ()}
    pairs: list[tuple[str, Assessment | None]] = [(a.ruleset, a) for a in by_society(report)]
    pairs += [(name, None) for name in attained if all(a.ruleset != name for a in report.assessments)]
    found = []
    for name, assessment in pairs:
        own = attained.get(name)
        has_shell = assessment is None or "shell" in assessment.parts
        shell = (own.shell or "none") if own and has_shell else ""
        society = society_of(assessment) if assessment else ""
        found.append(
            Standing(society, name, assessment, shell, (own and own.ice_class) or "", own.incomplete if own else [])
        )
    return found


def cell_sides(cell: Cell) -> tuple[str, str]:
    required, offered = words.told_apart(cell.required, cell.offered, cell.status == "fail")
    factors = [check.factor for check in cell.checks if check.factor]
    if cell.required is None:
        required = f"{words.FACTOR}{words.figure(max(factors))}" if factors else ""
    return required, offered


def cell_marks(cell: Cell) -> str:
    return words.PARTIAL * cell.partial + words.STRICTEST * cell.strictest + words.STATUS_MARKS[cell.status]


def tables(report: Report) -> list[Table]:
    """Plating and frames first. The table of frames takes in the rules that size them by another modulus."""
    grouped: dict[tuple[str, str, str], dict[str, Row]] = {}
    rows = comparison_rows(report)
    for row in rows:
        grouped.setdefault((row.quantity, row.limit, row.unit), {})[row.member] = row
    main, members = (*PLATING, *FRAMING, "gm"), list(dict.fromkeys(row.member for row in rows))
    order = sorted(grouped, key=lambda key: main.index(key[0]) if key[0] in main else len(main))
    frames = [key for key in order if key[0] in FRAMING]
    columns = {id(assessment): column for column, assessment in enumerate(report.assessments)}
    assessments = [(assessment, columns[id(assessment)]) for assessment in by_society(report)]
    found = []
    for key in order:
        kinds = {_KINDS_OF_FRAME[other[0]]: grouped[other] for other in frames[1:] if [key] == frames[:1]}
        is_main = key[0] in main and key not in frames[1:]
        if is_main or key[0] != FRAMING[1]:
            own = [member for member in members if any(member in each for each in (grouped[key], *kinds.values()))]
            found.append(_table({"": grouped[key], **kinds}, own, assessments, is_main))
    return found


def _usual(row: Row | None) -> Cell | None:
    offers = Counter(row.offers if row else ()).most_common(1)
    cells = [cell for cell in (row.cells if row else ()) if cell]
    return next((cell for cell in cells if not offers or cell.offered == offers[0][0]), None)


def _table(
    kinds: dict[str, dict[str, Row]], members: list[str], assessments: list[tuple[Assessment, int]], is_main: bool
) -> Table:
    fitted = [_usual(kinds[""].get(member)) for member in members]
    lines = []
    for assessment, column in assessments:
        by_kind = {
            kind: [rows[m].cells[column] if m in rows else None for m in members] for kind, rows in kinds.items()
        }
        by_member = ([c for cell in own if cell for c in cell.checks] for own in zip(*by_kind.values(), strict=True))
        if not any(map(is_sized_by_intermediates, by_member)):
            by_kind.pop(_KINDS_OF_FRAME[FRAMING[2]], None)
        for kind, cells in by_kind.items():
            if any(cells):
                differs = any(
                    cell and _differs(cell, usual.offered if usual else None)
                    for cell, usual in zip(cells, fitted, strict=True)
                )
                own = [cell and cell._replace(strictest=False) for cell in cells] if kind else cells
                lines.append(Line(assessment, own, differs, kind))
    first = next(cell.checks[0] for row in kinds[""].values() for cell in row.cells if cell)
    name = words.quantity_name(first) + ", at most" * (first.limit == "max")
    return Table(titled(name[0].upper() + name[1:], first.unit), members, first.limit or "", fitted, lines, is_main)


def _differs(cell: Cell, usual: float | None) -> bool:
    if cell.offered is None or usual is None:
        return cell.offered is not None
    misleads = cell.required is not None and (usual < cell.required) != (cell.offered < cell.required)
    return misleads or not math.isclose(cell.offered, usual, rel_tol=_ALIKE)
