"""A workbook whose text stays text, whose formulas carry their results, and whose sheets print on A4."""

from __future__ import annotations

import io
import math
from collections.abc import Sequence
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from rulecheck.files.errors import printable
from rulecheck.reports.words import STATUS_COLOURS
from rulecheck.reports.workbook.quick import SURELY_FITS, Cell, QuickWorksheet, blank_cell, formula_cell
from rulecheck.reports.workbook.styles import DEFAULT_FONT, FONT_SIZE, STYLES, UNWRAPPED
from rulecheck.vessel.leaves import Leaf, Measure

UNTOUCHED = object()
"""A cell to leave out of the file: some readers take an empty cell with a style for a zero."""
_A4, _MARGIN = 9, 0.4
_PAGE_PIXELS = (11.69 - 2 * _MARGIN) * 96
_LEAST_SCALE = 8.02 / FONT_SIZE
_DIGIT = 6.7
"""The pixels of a unit of width, in print."""
_LINE_HEIGHT = 12.5
_HEADERS = {"cell": "header", "unit": "header unit"}


class Formula(NamedTuple):
    text: str  # without its equals sign
    result: float | bool | str


class Styled(NamedTuple):
    value: Any
    style: str
    span: int = 1  # in columns


class Heading(NamedTuple):
    title: str
    width: float
    style: str = "cell"


_BEYOND = Heading("", math.inf)


@cache
def column_letter(number: int) -> str:
    return str(xl_col_to_name(number - 1))


def pixels(headings: Sequence[Heading]) -> int:
    return round(sum(heading.width + 0.72 for heading in headings) * _DIGIT)


class Sheet:
    """Filled a row at a time. With titled headings it is one table, whose header is frozen and filters.

    A sheet that formulas refer to by position is `locked`: it has no filter, and refuses a sort.
    """

    def __init__(self, book: Book, title: str, headings: Sequence[Heading], locked: bool) -> None:
        self.book, self.title, self.headings = book, title, headings
        self.worksheet = worksheet = book.workbook.add_worksheet(title, QuickWorksheet)
        self.rows, self.is_locked = 0, locked
        self.is_table = not locked and any(heading.title for heading in headings)
        self._restricted: dict[tuple[Leaf, bool], list[str]] = {}
        for column, heading in enumerate(headings):
            worksheet.set_column(column, column, heading.width)
        if locked:
            worksheet.protect("", dict.fromkeys(("objects", "format_cells", "format_columns", "format_rows"), True))
        worksheet.hide_gridlines(2)
        self._set_page()
        self.freeze("A2")
        if any(heading.title for heading in headings):
            self.add([Styled(h.title, _HEADERS.get(h.style, "header right")) for h in headings])
            worksheet.repeat_rows(0)

    def _set_page(self) -> None:
        worksheet = self.worksheet
        worksheet.set_landscape()
        worksheet.set_paper(_A4)
        worksheet.set_margins(_MARGIN, _MARGIN, 0.5, 0.7)
        footer = self.book.footer[:100].replace("&", "&&")
        worksheet.set_footer(f"&L&10 {footer}&R&10&A, page &P of &N", {"margin": 0.3})
        if pixels(self.headings) * _LEAST_SCALE <= _PAGE_PIXELS:
            worksheet.fit_to_pages(1, 0)
        else:  # too wide to be read on one page
            worksheet.set_print_scale(math.ceil(100 * _LEAST_SCALE))
            worksheet.repeat_columns(0)

    def freeze(self, cell: str) -> None:
        self.worksheet.freeze_panes(cell)

    def address(self, row: int, column: int) -> str:
        """Absolute, so that it holds wherever a sort moves the formula that has it."""
        return f"{self.title}!${column_letter(column)}${row}"

    def add(self, values: Sequence[Any], style: str | None = None) -> int:
        self.rows += 1
        row, column, lines, headings = self.rows - 1, 0, 1.0, self.headings
        cells: dict[int, Cell] = {}
        for value in values:
            heading = headings[column] if column < len(headings) else _BEYOND
            own, span = style or heading.style, 1
            if type(value) is Styled:
                value, own, span = value
            if value is not UNTOUCHED:
                if cell := self._cell(row, column, value, own):
                    cells[column] = cell
                text = value.result if type(value) is Formula else value
                if type(text) is str and len(text) > heading.width and len(text) > 4 and own not in UNWRAPPED:
                    joined = sum(other.width for other in headings[column + 1 : column + span]) if span > 1 else 0
                    lines = max(lines, _lines(text, heading.width + joined))
            if span > 1:
                self.worksheet.join(row, column, column + span - 1)
                cells |= dict.fromkeys(range(column + 1, column + span), blank_cell(self.book.look(own)))
            column += span
        self.worksheet.put_cells(row, cells)
        lines = 1.7 if style == "title" else lines
        if lines > 1:  # programs differ in how they fit a row to wrapped text, so the height is stated
            self.worksheet.set_row(row, min(_LINE_HEIGHT * lines + 2, 400))
        return self.rows

    def put(self, row: int, column: int, value: Any, style: str) -> None:
        if cell := self._cell(row - 1, column - 1, value, style):
            self.worksheet.put_cells(row - 1, {column - 1: cell})

    def _cell(self, row: int, column: int, value: Any, style: str) -> Cell | None:
        """None for the rarer kinds, which are written here and now."""
        if type(value) is Formula:
            formula, result = value
            return formula_cell(formula, self.book.look(style), printable(result) if type(result) is str else result)
        if value is None or value == "":
            return blank_cell(self.book.look(style))
        if isinstance(value, str):
            if cell := self.book.texts.get((value, style)):
                self.worksheet.count_again()
            return cell or self._text_cell(row, column, value, style)
        if isinstance(value, date):
            self.worksheet.write_datetime(row, column, value, self.book.look(style, "date"))
        elif isinstance(value, bool):
            self.worksheet.write_boolean(row, column, value, self.book.look(style))
        elif math.isfinite(value):
            self.worksheet.write_number(row, column, value, self.book.look(style))
        return None

    def _text_cell(self, row: int, column: int, value: str, style: str) -> Cell | None:
        text = printable(value)
        if text.endswith("</r>") and text.startswith("<r>"):  # no user's text may open XlsxWriter's rich text
            text += " "
        # The prefix keeps it text after it is edited, too.
        look = self.book.look(style, "quoted") if value[0] in "=+-@#" and len(value) > 1 else self.book.look(style)
        if len(text) > SURELY_FITS:
            self.worksheet.write_string(row, column, text, look)
            return None
        cell: Cell = self.worksheet.text_cell(text, look)
        return self.book.texts.setdefault((value, style), cell)

    def section(self, title: str) -> None:
        self.rows += 1
        self.add([title], "section")

    def paragraph(self, text: str, style: str = "paragraph") -> None:
        self.add([Styled(text, style, len(self.headings))])

    def format_where(self, cells: str, condition: str, colour: str = "", **look: Any) -> None:
        """`condition` is written for the first of the cells. The first condition that holds decides."""
        own = self.book.workbook.add_format(look | ({"bg_color": f"#{colour}"} if colour else {}))
        self.worksheet.conditional_format(
            cells, {"type": "formula", "criteria": f"={condition}", "format": own, "stop_if_true": True}
        )

    def colour_statuses(self, cells: str) -> None:
        for status, colour in STATUS_COLOURS.items():
            self.format_where(cells, f'{cells.partition(":")[0]}="{status}"', colour)

    def restrict(self, cells: str, leaf: Leaf, *, units_allowed: bool = False) -> None:
        """A drop-down for a choice, and the possible range for a number. Where units are allowed, so are synonyms."""
        self._restricted.setdefault((leaf, units_allowed), []).append(cells)

    def finish(self) -> None:
        if self.rows == 1 and self.is_locked:  # only its header
            self.worksheet.hide()
        if self.is_table:
            self.worksheet.autofilter(0, 0, self.rows - 1, len(self.headings) - 1)
        for (leaf, units_allowed), ranges in self._restricted.items():
            rule: dict[str, Any] = {"multi_range": " ".join(ranges)}
            if options := leaf.choices or (("TRUE", "FALSE") if leaf.kind == "flag" else ()):
                self.worksheet.data_validation(
                    ranges[0], rule | {"validate": "list", "source": list(options), "show_error": not units_allowed}
                )
            elif isinstance(leaf, Measure) and not units_allowed:
                rule |= {"validate": "decimal", "criteria": "between", "minimum": leaf.least, "maximum": leaf.most}
                rule["error_message"] = f"Give a number from {leaf.least:g} to {leaf.most:g}, in the unit shown."
                self.worksheet.data_validation(ranges[0], rule)


def _lines(text: str, width: float) -> int:
    room = 1.08 * width
    return 1 if len(text) <= room else math.ceil(len(text) / max(room - 3, 4))


class Book:
    def __init__(self, footer: str = "") -> None:
        self._file = io.BytesIO()
        self.workbook = Workbook(self._file, {"in_memory": True, "default_format_properties": DEFAULT_FONT})
        self.workbook.set_properties({"author": "rulecheck"})
        self.footer = printable(footer)
        self.sheets: list[Sheet] = []
        self.texts: dict[tuple[str, str], Cell] = {}  # by text and style
        self.look = cache(self._new_look)

    def _new_look(self, style: str, variant: str = "") -> Any:
        extra: dict[str, Any] = (
            {"quote_prefix": True} if variant == "quoted" else {"num_format": "yyyy-mm-dd"} if variant else {}
        )
        return self.workbook.add_format(STYLES[style] | extra)

    def sheet(self, title: str, headings: Sequence[Heading], *, locked: bool = False) -> Sheet:
        self.sheets.append(Sheet(self, title, headings, locked))
        return self.sheets[-1]

    def to_bytes(self) -> bytes:
        for sheet in self.sheets:
            sheet.finish()
        self.workbook.close()
        return self._file.getvalue()
