"""The table that every report opens on: what is required and what is fitted, a row for each panel."""

from __future__ import annotations

from dataclasses import dataclass

from rulecheck.engine.results import Assessment, Check, Report, ship_of, trial_of, working_of
from rulecheck.engine.supports import CREDIT
from rulecheck.files.scalars import name_key
from rulecheck.reports import words
from rulecheck.reports.typeset import unit_text
from rulecheck.ruleset.compiled import CONDITIONS, PANELS
from rulecheck.ruleset.naming import comparison_settings

PLATING = ("plate_thickness", "belt_laminate_thickness")
FRAMING = ("frame_modulus", "frame_plastic_modulus", "intermediate_frame_modulus")
_COLUMNS = (
    {PLATING[0]: "plate", PLATING[1]: "laminate"},
    {FRAMING[0]: "frame", FRAMING[1]: "frame, plastic"},
    {FRAMING[2]: "intermediate"},
    {"stringer_modulus": "stringer", "stringer_plastic_modulus": "stringer, plastic"},
    {"web_frame_modulus": "web frame", "web_frame_plastic_modulus": "web frame, plastic"},
)


@dataclass(eq=False, repr=False)
class Cell:
    checks: list[Check]  # of one member and quantity, the worst first

    @property
    def status(self) -> str:
        return self.checks[0].status

    @property
    def shown(self) -> Check:
        """The worst that has a figure. One that is undecided hides none that asks for more."""
        stated = [check for check in self.checks if check.required is not None]
        if stated and stated[0].status not in ("pass", "fail") and stated[0].limit == "min":
            return max(stated, key=lambda check: check.required or 0.0)
        return stated[0] if stated else self.checks[0]

    @property
    def mark(self) -> str:
        return words.STATUS_MARKS[self.status]

    @property
    def sides(self) -> tuple[str, str]:
        return words.sides(self.shown, 3)


@dataclass(eq=False, repr=False)
class Row:
    name: str
    cells: list[Cell | None]
    checks: list[Check]  # all of its own, whether or not a cell shows them
    frames: str = ""  # where the panel lies

    @property
    def status(self) -> str:
        return min((check.status for check in self.checks), key=words.STATUS_ORDER.index)

    @property
    def mark(self) -> str:
        """For a panel that fails or is undecided on something that no column shows."""
        is_shown = self.status == "review" or any(cell and cell.status == self.status for cell in self.cells)
        return "" if is_shown else words.STATUS_MARKS[self.status]


@dataclass(eq=False, repr=False)
class Scantlings:
    corner: str
    columns: list[str]
    rows: list[Row]
    of_panels: bool = True

    @property
    def has_frames(self) -> bool:
        return any(row.frames for row in self.rows)

    @property
    def legend(self) -> str:
        cells = (cell for row in self.rows for cell in row.cells if cell)
        return words.legend([*(row.mark for row in self.rows), *(cell.mark + cell.sides[0] for cell in cells)])


def titled(name: str, unit: str) -> str:
    return f"{name}, {text}" if (text := unit_text(unit).replace("°", "deg")) else name


def by_member(assessment: Assessment, path: str) -> dict[str, list[Check]]:
    """The checks of each panel or loading condition, in the vessel's order and the worst first."""
    found: dict[str, list[Check]] = {}
    for check in words.worst_first(assessment.checks):
        trial = trial_of(check)
        if (item := trial.scope.items.get(path)) and trial.rule.limit != "review":
            found.setdefault(check.member if item.data else check.region or check.member, []).append(check)
    items = trial_of(assessment.checks[0]).scope.facts.items(path) if found else None
    order = {item.label: rank for rank, item in enumerate(items or ())}
    return dict(sorted(found.items(), key=lambda pair: order.get(pair[0], len(order))))


def _cell(checks: list[Check], quantity: str) -> Cell | None:
    own = [check for check in checks if check.quantity == quantity]
    return Cell(own) if own else None


def is_sized_by_intermediates(checks: list[Check]) -> bool:
    """Whether they tell more of a panel than its main frames do. Some old classes size nothing else."""
    main, between = (
        [c.required is not None for c in checks if c.quantity in own] for own in (FRAMING[:2], FRAMING[2:])
    )
    return bool(between) and (not main or any(between) > any(main))


def leading(report: Report) -> list[Assessment]:
    """Those whose scantlings a report opens on. In a comparison that is one: the vessel's own, if it is there."""
    if report.attained is None:
        return report.assessments
    own = [name_key(request) for request in ship_of(report).vessel.check or ()]

    def rank(assessment: Assessment) -> tuple[int, bool]:
        label, era = name_key(assessment.label), working_of(assessment).survey.rules.file.era
        return own.index(label) if label in own else len(own), era != comparison_settings().present_era

    return sorted(report.assessments, key=rank)[:1]


def scantlings(assessment: Assessment) -> Scantlings | None:
    """For a stability rule, its criteria by loading condition."""
    if conditions := by_member(assessment, CONDITIONS):
        firsts = {c.quantity: c for c in assessment.checks if c.member in conditions and c.status != "review"}
        rows = []
        for quantity, first in firsts.items():
            cells = [_cell(checks, quantity) for checks in conditions.values()]
            if checks := [check for cell in cells if cell for check in cell.checks]:
                rows.append(Row(titled(words.quantity_name(first), first.unit), cells, checks))
        return Scantlings("required / attained", list(conditions), rows, of_panels=False)
    panels = by_member(assessment, PANELS)
    if all(
        check.required is None and not check.factor and check.offered is None
        for own in panels.values()
        for check in own
        if check.quantity in (*PLATING, *FRAMING)
    ):
        return None
    units = {check.quantity: check.unit for checks in panels.values() for check in checks}
    if not any(map(is_sized_by_intermediates, panels.values())):
        units.pop(FRAMING[2], None)
    columns = {}
    for names in _COLUMNS:
        for quantity in [own for own in names if own in units][:1]:
            columns[quantity] = titled(names[quantity], units[quantity])
    rows = [
        Row(name, [_cell(checks, quantity) for quantity in columns], checks, words.frames_of(assessment, checks[0]))
        for name, checks in panels.items()
    ]
    return Scantlings("required / fitted", list(columns.values()), rows) if columns else None


def credits(assessment: Assessment) -> list[str]:
    """Where frames lean on a support that the rule set does not check."""
    members: dict[str, dict[str, None]] = {}
    for check in assessment.checks:
        for remark in (part for part in check.message.split("; ") if part.startswith(CREDIT)):
            members.setdefault(remark, {})[check.member] = None
    return [f"{words.listed(list(names), 4)}: the framing {remark}." for remark, names in members.items()]
