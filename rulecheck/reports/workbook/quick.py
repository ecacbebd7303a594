"""XlsxWriter's worksheet, with a short way for the kinds of cell of which a report has tens of thousands."""

from __future__ import annotations

from functools import cache
from typing import Any

from xlsxwriter.utility import xl_col_to_name
from xlsxwriter.worksheet import Worksheet

_SURELY_FITS = 16_000
"""Characters in a cell, even if each counts as two."""
_letters = cache(xl_col_to_name)


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    """Such a cell is kept as its format and the rest of its XML. A chart cannot take its figures from one."""

    def put_blank(self, row: int, column: int, look: Any) -> None:
        self._put(row, column, look, "/>")

    def put_text(self, row: int, column: int, text: str, look: Any) -> None:
        if len(text) > _SURELY_FITS:
            self.write_string(row, column, text, look)
        else:
            self._put(row, column, look, f' t="s"><v>{self.str_table._get_shared_string_index(text)}</v></c>')

    def put_formula(self, row: int, column: int, formula: str, look: Any, result: float | str) -> None:
        """As it is. XlsxWriter would search it for newer functions, which is slow and would alter users' text."""
        if isinstance(result, str):
            kind, value = ' t="str"' if result else "", _escaped(result)
        else:
            kind, value = (' t="b"', str(int(result))) if isinstance(result, bool) else ("", str(result))
        self._put(row, column, look, f"{kind}><f>{_escaped(formula)}</f><v>{value}</v></c>")

    def _put(self, row: int, column: int, look: Any, rest: str) -> None:
        is_inside = self.dim_rowmax is not None and self.dim_rowmin <= row <= self.dim_rowmax
        if (is_inside and self.dim_colmin <= column <= self.dim_colmax) or not self._check_dimensions(row, column):
            self.table[row][column] = look, rest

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
