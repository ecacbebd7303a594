"""The Summary sheet: the verdicts, the scantlings and the side view, then what they rest on."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from rulecheck.engine.results import Assessment, Report
from rulecheck.formula.spreadsheet import literal
from rulecheck.reports import basis, words
from rulecheck.reports.needs import needs_of
from rulecheck.reports.paste import hint
from rulecheck.reports.provenance import provenance
from rulecheck.reports.scantlings import Cell, Scantlings, credits, leading, scantlings
from rulecheck.reports.side_view import side_view
from rulecheck.reports.workbook.agreements import Agreements
from rulecheck.reports.workbook.book import Formula, Heading, Sheet, Styled, column_letter, pixels
from rulecheck.reports.workbook.charts import ROW_PIXELS, Charts
from rulecheck.reports.workbook.figures import colour_by_marks, extreme, marked, tell_apart, worst_mark
from rulecheck.reports.workbook.working import WorkingSheet

_COLUMNS = 4
SUMMARY = [Heading("", 34), *[Heading("", 12, "figure"), Heading("", 12, "figure"), Heading("", 3)] * _COLUMNS]
_REST = len(SUMMARY) - 3
_VIEW_ROWS, _PAGE_ROWS = 14, 32
_GUIDE = (
    "Working has every step, member by member. Change a yellow cell on Inputs, and requirement, utilisation, status "
    "and verdict follow; messages, evidence and the lines of the side view stay as they were at this run.",
    "Grey cells are fixed, and changing them needs a new run: which regions a panel lies in, which checks apply, the "
    "section properties of profiles, and GZ curves with their criteria. The Fixed sheet watches these, and Agreements "
    "holds the inputs against each other; once either objects, the verdict is no longer pass.",
    "Checks, Values, Review and Inputs may be sorted and filtered. The other sheets are protected against that, "
    "without a password.",
    "Evidence is the weakest source that a check rests on. "
    + " ".join(f"{grade.capitalize()}: {meaning}." for grade, meaning in words.EVIDENCE_MEANINGS.items()),
)


class Summary:
    def __init__(self, sheet: Sheet, report: Report, working: WorkingSheet, agreements: Agreements) -> None:
        self.sheet, self.report, self.working, self.agreements = sheet, report, working, agreements

    def write(self, changes: Sequence[str], charts: Charts) -> None:
        """`changes` has each assessment's count of fixed values that have changed."""
        sheet, report, needs = self.sheet, self.report, needs_of(self.report)
        sheet.add([report.vessel], "title")
        sheet.add([words.DISCLAIMER], "line")
        sheet.rows += 1
        sheet.add(["Rule set", "Class", "Verdict", Styled("By part", "header", _REST)], "header")
        for assessment, changed in zip(report.assessments, changes, strict=True):
            self._verdict(assessment, changed)
        if report.assessments:
            sheet.colour_statuses(f"C5:C{sheet.rows}")
        for line in (*basis.shared_warnings(report), *basis.gathered(report.notices)):
            sheet.paragraph(line, "warning")
        breaks = [0]
        for assessment in leading(report):
            top, table, view = sheet.rows, scantlings(assessment), side_view(assessment)
            sheet.section(f"{assessment.label}: {assessment.title}")
            if table:
                self._scantlings(table)
            for line in credits(assessment):
                sheet.paragraph(line)
            if view:
                if sheet.rows - breaks[-1] + _VIEW_ROWS > _PAGE_ROWS:  # so that no page ends in the middle of it
                    breaks.append(top if breaks[-1] + _PAGE_ROWS < sheet.rows < top + _PAGE_ROWS else sheet.rows)
                chart = charts.side_view(view, self.working)
                chart.set_size({"width": pixels(SUMMARY) - 12, "height": _VIEW_ROWS * ROW_PIXELS})
                sheet.worksheet.insert_chart(sheet.rows, 0, chart, {"y_offset": 4, "description": "Side view"})
                sheet.rows += _VIEW_ROWS
        sheet.worksheet.set_h_pagebreaks(breaks[1:])
        wanted = [f"{name} ({hint(key)})" for name, key in needs.keys.items()]
        sections = {"Cannot be decided, at this run": needs.beyond_the_notices, words.TO_ADD: wanted}
        self._lists(sections)
        self._counts()
        self._lists({**basis.background(report), "How to read this workbook": _GUIDE})
        sheet.section("What this was made from (SHA-256)")
        for name, mark in provenance(report):
            sheet.add([Styled(name, "paragraph"), mark], "line")
        sheet.section("Sign-off")
        for label in ("Reviewer", "Date", "Signature", "Remarks"):
            sheet.add([label, Styled("", "entry", 6)])

    def _lists(self, sections: dict[str, Sequence[str]] | dict[str, list[str]]) -> None:
        for heading, lines in sections.items():
            if lines:
                self.sheet.section(heading)
            for line in lines:
                self.sheet.paragraph(line)

    def _judged(self, assessment: Assessment, part: str | None, verdict: str, changed: str) -> str:
        counts = self.working.counts(assessment, part)
        # A contradiction that stood at this run and did not bar the pass lies in another part.
        at_odds = self.agreements.count(only_new=verdict == "pass")
        doubts = f"{counts['missing']}+{counts['out_of_range']}+{changed}+{at_odds}"
        return f'IF({counts["fail"]}>0,"fail",IF(OR({doubts}>0,{counts["pass"]}=0),"incomplete","pass"))'

    def _verdict(self, assessment: Assessment, changed: str) -> None:
        phrases, same = [], ["TRUE"]
        for part, verdict in assessment.parts.items():
            if verdict == "not_checked":
                phrases.append(literal(f"{part} {words.OF_PARTS[verdict][0]}"))
                continue
            cell = self.working.cells.note(
                f"{assessment.label}: the verdict on the {part}",
                Formula(self._judged(assessment, part, verdict, changed), verdict),
            )
            said = (literal(f"{part} {words.OF_PARTS[own][0]}") for own in ("pass", "fail", "incomplete"))
            phrases.append('IF({0}="pass",{1},IF({0}="fail",{2},{3}))'.format(cell, *said))
            same.append(f'{cell}="{verdict}"')
        at_this_run, now = words.parts_text(assessment), '&"; "&'.join(phrases) or '""'
        stale = f'IF({changed}>0,". A fixed value has changed: run rulecheck again.","")'
        at_odds = f'IF({self.agreements.count(only_new=True)}>0,". Inputs disagree: see Agreements.","")'
        parts = Formula(f"IF(AND({','.join(same)}),{literal(at_this_run)},{now})&{stale}&{at_odds}", at_this_run)
        whole = Formula(self._judged(assessment, None, assessment.verdict, changed), assessment.verdict)
        self.sheet.add(
            [assessment.ruleset, assessment.ice_class, Styled(whole, assessment.verdict), Styled(parts, "cell", _REST)],
            "cell",
        )

    def _scantlings(self, table: Scantlings) -> None:
        sheet, first = self.sheet, self.sheet.rows + 1
        for start in range(0, len(table.columns), _COLUMNS):
            columns = table.columns[start : start + _COLUMNS]
            sheet.add(["", *(Styled(title, "header centre", 3) for title in columns)], "header")
            sheet.add(["", *[*table.corner.split(" / "), ""] * len(columns)], "header right")
            for row in table.rows:
                shown = {id(check) for cell in row.cells if cell for check in cell.checks}
                others = [check for check in row.checks if id(check) not in shown and check.status != "review"]
                name = marked(f"{row.name}, {row.frames}" if row.frames else row.name, others, self.working)
                sheet.add(
                    [name, *(value for cell in row.cells[start : start + _COLUMNS] for value in self._sides(cell))]
                )
        for column in range(_COLUMNS):
            required, fitted, mark = (column_letter(number + 3 * column) for number in (2, 3, 4))
            area, fails = f"{required}{first}:{mark}{sheet.rows}", f'${mark}{first}="{words.STATUS_MARKS["fail"]}"'
            tell_apart(sheet, area, fails, f"${required}{first}", f"${fitted}{first}", words.STATUS_COLOURS["fail"])
            colour_by_marks(sheet, first, 4 + 3 * column, 2)
        after_a_name = " After a panel's name, the mark is that of its other checks." * table.of_panels
        sheet.add([f"{words.legend(words.STATUS_MARKS.values())}.{after_a_name}"], "line")

    def _sides(self, cell: Cell | None) -> list[object]:
        if cell is None:
            return [None, None, ""]
        shown = cell.shown
        # Checks that measure the member in one way are held against one figure, and the strictest is shown.
        rivals = [check for check in cell.checks if (check.offered, check.limit) == (shown.offered, shown.limit)]
        stated = [check.required for check in rivals if check.required is not None]
        function, demand = (
            ("MIN", min(stated, default=None)) if shown.limit == "max" else ("MAX", max(stated, default=None))
        )
        return [
            extreme(
                function, [self.working.live(check).required for check in rivals], demand, cell.sides[0] * (not stated)
            ),
            extreme(function, [self.working.live(shown).offered], shown.offered, "-"),
            worst_mark(cell.checks, self.working),
        ]

    def _counts(self) -> None:
        sheet, spans = self.sheet, (1, 2, 1, 2, 1, 2)
        titles = [*(words.spaced(status).capitalize() for status in words.STATUS_ORDER), "On unverified text"]
        sheet.rows += 1
        sheet.add(
            [Styled("Checks", "header"), *(Styled(t, "header right", n) for t, n in zip(titles, spans, strict=True))]
        )
        for assessment in self.report.assessments:
            found = Counter[str](check.status for check in assessment.checks)
            counts: list[object] = [
                Formula(text, found[status]) for status, text in self.working.counts(assessment).items()
            ]
            counts.append(words.unverified(assessment))
            sheet.add([assessment.label, *(Styled(count, "number", n) for count, n in zip(counts, spans, strict=True))])
