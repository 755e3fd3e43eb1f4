"""The xlsx report: the user's sheets with four columns added, then the totals and findings."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from configurator.bom.reading.sheets import Number
from configurator.bom.reports.records import Part, Report, clean, where
from configurator.bom.verification import FINDINGS_HEADER, TOTALS_HEADER

MOST_ROWS = 1_048_576
_LONGEST_NAME = 31
_WIDEST = 60
_RED, _AMBER = "#FFC7CE", "#FFEB9C"
_FILLS = {
    "valid": "#C6EFCE",
    "consult": _AMBER,
    "incomplete": "#BDD7EE",
    "invalid": _RED,
    "unknown": "#EDEDED",
    "error": _RED,
    "warning": _AMBER,
}
# Cells, the verdict or severity that colours some of them, and whether the row is a header.
Line = tuple[Sequence[str], dict[int, str], bool]


def write(report: Report, path: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        book = _Book(path, folder)
        for part in report.parts:
            book.add(part.sheet.name or Path(part.sheet.file).stem, _own_rows(report, part))
        book.add("Totals", _totals(report))
        book.add("Findings", _findings(report))
        book.close()


def _own_rows(report: Report, part: Part) -> Iterator[Line]:
    for record in report.grid(part):
        colours = {part.width: record.verdict, part.width + 2: record.severity}
        # As text, `1.200` would lose the convention of the file that it came from.
        for column, number in record.numbers:
            record.cells[column] = number
        yield record.cells + record.added, colours, record.is_header and not record.items


def _totals(report: Report) -> Iterator[Line]:
    yield TOTALS_HEADER, {}, True
    several_files = len({part.sheet.file for part in report.parts}) > 1
    for total in report.totals:
        quantity = "not known" if total.quantity is None else Number.of(total.quantity)
        source = ", ".join(filter(None, (total.file if several_files else None, total.sheet)))
        yield (total.code, quantity, total.verdict, source), {2: total.verdict}, False


def _findings(report: Report) -> Iterator[Line]:
    yield FINDINGS_HEADER, {}, True
    several_files = len({part.sheet.file for part in report.parts}) > 1
    for each in report.outcome.findings:
        place = where(each, with_file=several_files)
        cells = (each.severity, place, each.message, each.source or "", each.rule)
        yield cells, {0: each.severity}, False


class _Book:
    def __init__(self, path: Path, folder: str) -> None:
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        self._book = xlsxwriter.Workbook(str(path), options)
        self._names = {"history"}
        cell = {"valign": "top", "text_wrap": True}
        self._plain = self._book.add_format(cell)
        self._title = self._book.add_format({"valign": "top"})
        self._header = self._book.add_format(
            {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"}
        )
        self._fills = {
            name: self._book.add_format({**cell, "bg_color": fill}) for name, fill in _FILLS.items()
        }

    def add(self, name: str, lines: Iterator[Line]) -> None:
        """One sheet, or as many as the rows need."""
        header: Line | None = None
        sheet, row, top = self._sheet(name), 0, 0
        widths: dict[int, int] = {}
        for line in lines:
            if row == MOST_ROWS:
                _finish(sheet, top, row, widths)
                sheet, row, top = self._sheet(name), 1, 0
                self._write(sheet, 0, header or line, widths)
            if line[2] and header is None:
                header, top = line, row
            self._write(sheet, row, line, widths)
            row += 1
        _finish(sheet, top if header else None, row, widths)

    def close(self) -> None:
        try:
            self._book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from error

    def _sheet(self, wanted: str) -> Any:
        base = re.sub(r"[\[\]:*?/\\\s]+", " ", clean(wanted))[:_LONGEST_NAME].strip("' ") or "List"
        name, copies = base, 1
        while name.lower() in self._names:
            copies += 1
            name = f"{base[: _LONGEST_NAME - 6]} ({copies})"
        self._names.add(name.lower())
        return self._book.add_worksheet(name)

    def _write(self, sheet: Any, row: int, line: Line, widths: dict[int, int]) -> None:
        cells, colours, is_header = line
        is_title = not is_header and not any(colours.values())
        for column, cell in enumerate(cells):
            if not cell and not is_header:
                continue
            style = (
                self._title if is_title else self._fills.get(colours.get(column, ""), self._plain)
            )
            if isinstance(cell, Number):
                sheet.write_number(row, column, float(cell), style)
            else:
                # The library would take a text between these tags for the workbook's own markup.
                text = clean(cell) + " " * (cell.startswith("<r>") and cell.endswith("</r>"))
                sheet.write_string(row, column, text, self._header if is_header else style)
            if not is_title:
                widths[column] = max(widths.get(column, 0), len(cell) + 2 * is_header)


def _finish(sheet: Any, header: int | None, rows: int, widths: dict[int, int]) -> None:
    for column, width in widths.items():
        sheet.set_column(column, column, min(width + 3, _WIDEST))
    if header is not None:
        sheet.autofilter(header, 0, max(header, rows - 1), max(widths, default=0))
        sheet.freeze_panes(header + 1 if header < 12 else 0, 0)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
