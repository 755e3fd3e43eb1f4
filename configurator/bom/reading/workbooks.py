"""Reads xlsx, xls and ods workbooks."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import IO

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from configurator.bom.limits import LARGEST_UNPACKED, MOST_CELLS, require_cells, require_size
from configurator.bom.reading.sheets import Number, Row, Sheet
from configurator.library import UsageError

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"[^>/]*>')


def workbook_sheets(name: str, content: bytes) -> list[Sheet]:
    with _explained(name):
        if content.startswith(b"PK"):
            _inspect_archive(name, content)
        elif _ENCRYPTED in content:
            raise PasswordError
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for index, about in enumerate(book.sheets_metadata):
            if about.typ == SheetTypeEnum.WorkSheet:
                grid = book.get_sheet_by_index(index)
                sheet = Sheet(name, about.name, partial(_rows, name, grid), 0)
                sheet.height = grid.end[0] + 1 if grid.end else 0
                sheet.hidden = about.visible != SheetVisibleEnum.Visible
                sheets.append(sheet)
        return sheets


@contextmanager
def _explained(name: str) -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise UsageError(f"{name} is protected by a password: save a copy without one.") from None
    except (UsageError, KeyboardInterrupt, GeneratorExit):
        raise
    except BaseException as error:
        expected = CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError
        # The reader is compiled, and its own failures are no Exception.
        is_panic = type(error).__name__ == "PanicException"
        if not is_panic and not isinstance(error, (*expected, RuntimeError, OverflowError)):
            raise
        raise UsageError(f"{name} is damaged, or is no xlsx, xls or ods workbook.") from None


def _inspect_archive(name: str, content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        require_size(f"{name}, unpacked,", sum(m.file_size for m in members), LARGEST_UNPACKED)
        if any(member.flag_bits & 1 for member in members):
            raise PasswordError
        for member in members:
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml", member.filename):
                with archive.open(member) as stream:
                    _require_area(name, stream)


def _require_area(name: str, stream: IO[bytes]) -> None:
    """A sheet is held as one rectangle, so a stray cell far away could take all memory."""
    height = width = 0
    tail = b""
    while chunk := stream.read(1 << 20):
        if cells := _FILLED_CELL.findall(tail + chunk):
            widest = max({letters for letters, _ in cells}, key=lambda each: (len(each), each))
            width = max(width, sum((c - 64) * 26**n for n, c in enumerate(reversed(widest))))
            height = max(height, *(int(digits) for _, digits in cells))
        tail = chunk[-200:]
    if height * width > MOST_CELLS:
        raise UsageError(
            f"{name} has a sheet of {height} rows by {width} columns: the limit is {MOST_CELLS} "
            "cells. Delete any stray cell far from the table."
        )


def _rows(name: str, grid: CalamineSheet) -> Iterator[Row]:
    if grid.start is None:
        return
    # The reader starts at row 1, but at the first filled column.
    margin = [""] * grid.start[1]
    with _explained(name):
        for number, values in enumerate(grid.iter_rows(), 1):
            cells = margin + [_text(value) for value in values]
            require_cells(name, number, cells)
            yield Row(number, cells)


def _text(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Number.of(value)
    return str(value)
