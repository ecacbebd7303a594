"""XlsxWriter's worksheet, with a short way for the kinds of cell of which a report has tens of thousands."""

from __future__ import annotations

from functools import cache
from typing import Any

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

SURELY_FITS = 16_000
"""Characters in a cell, even if each counts as two."""
_letters = cache(xl_col_to_name)


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


Cell = tuple[Any, str]
"""Its format, and the rest of its XML. A chart cannot take its figures from one."""


def blank_cell(look: Any) -> Cell:
    return look, "/>"


def formula_cell(formula: str, look: Any, result: float | str) -> Cell:
    """As it is. XlsxWriter would search it for newer functions, which is slow and would alter users' text."""
    if isinstance(result, str):
        kind, value = ' t="str"' if result else "", _escaped(result)
    else:
        kind, value = (' t="b"', str(int(result))) if isinstance(result, bool) else ("", str(result))
    return look, f"{kind}><f>{_escaped(formula)}</f><v>{value}</v></c>"


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    def text_cell(self, text: str, look: Any) -> Cell:
        """It serves on any sheet of the workbook. Call `count_again` for each further use."""
        return look, f' t="s"><v>{self.str_table._get_shared_string_index(text)}</v></c>'

    def count_again(self) -> None:
        self.str_table.count += 1

    def put_cells(self, row: int, cells: dict[int, Cell]) -> None:
        """They must come from left to right."""
        if not cells:
            return
        first, last = next(iter(cells)), next(reversed(cells))
        is_inside = row in self.table and self.dim_colmin <= first and last <= self.dim_colmax
        if is_inside or not (self._check_dimensions(row, first) or self._check_dimensions(row, last)):
            self.table[row].update(cells)

    def join(self, row: int, first: int, last: int) -> None:
        """As `merge_range`, but it neither fills the cells nor searches for an overlap."""
        self.merge.append([row, first, row, last])

    def _write_rows(self) -> None:
        write = self.fh.write
        for row in range(self.dim_rowmin, self.dim_rowmax + 1):
            cells, height, number = self.table.get(row), self.row_info.get(row), str(row + 1)
            if height:
                self._write_row(row, None, height, empty_row=not cells)
            elif cells:
                write(f'<row r="{number}">')
            if cells:
                for column in sorted(cells):
                    if type(cell := cells[column]) is tuple:
                        look, rest = cell
                        write(f'<c r="{_letters(column)}{number}" s="{look.xf_index or look._get_xf_index()}"{rest}')
                    else:
                        self._write_cell(row, column, cell)
                write("</row>")
