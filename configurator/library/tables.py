"""Catalog tables: read as printed, corrected by their errata, converted and indexed."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

from configurator.library.errors import CatalogError, unknown_name
from configurator.library.files import DataFile
from configurator.library.units import TABLE_UNITS
from configurator.library.values import Value, tidy, to_number

_HEADER = re.compile(r"([A-Za-z_]\w*)\s*(?:\[(.+)\])?")
# Not a spreadsheet's #N/A or #REF! in the first cell, whose row would silently be lost.
_REMARK = re.compile(r'[ "]*#(?!N/A|[A-Z/0]+[!?])')
_ERRATA_COLUMNS = ["row", "column", "printed", "used", "reason"]


@dataclass(frozen=True)
class Erratum:
    where: str
    printed: str
    used: str
    reason: str
    source: str


class Row(dict[str, Any]):
    errata: tuple[Erratum, ...] = ()


# Being empty, it is false in a condition.
NO_ROW = Row()


def alternatives(cell: Any) -> tuple[Value, ...]:
    """The values that a cell stands for: more than one if it is written `AL|AN`."""
    return cell if isinstance(cell, tuple) else (cell,)


class Table:
    def __init__(self, path: Path) -> None:
        file = DataFile.read(path)
        self.path = path
        self.name = path.stem
        source = re.match(r'"?#\s*source:\s*(.*[^\s",;])', file.text.lstrip())
        if not source:
            raise CatalogError(path, 1, "must begin with `# source: <catalog and table>`")
        self.source = source[1]
        (header_line, header), *records = _records(file)
        printed_units = self._read_header(header, header_line)
        lines = [line for line, _ in records]
        self.rows = [Row(zip(printed_units, cells, strict=True)) for _, cells in records]
        self.errata = self._correct(path.with_suffix(".errata.csv"))
        self.numeric: set[str] = set()
        self.units: dict[str, str] = {}
        for column, unit in printed_units.items():
            self._convert(column, unit, lines)
        self._indexes: dict[tuple[str, ...], dict[tuple[Value, ...], list[Row]]] = {}

    def index(self, columns: tuple[str, ...]) -> dict[tuple[Value, ...], list[Row]]:
        """The rows by their cells in `columns`."""
        if columns not in self._indexes:
            index: dict[tuple[Value, ...], list[Row]] = {}
            for row in self.rows:
                for key in product(*(alternatives(row[column]) for column in columns)):
                    index.setdefault(key, []).append(row)
            self._indexes[columns] = index
        return self._indexes[columns]

    def find(self, **cells: Value) -> Row:
        """The first row with these cells, or an empty row."""
        return self.index(tuple(cells)).get(tuple(cells.values()), [NO_ROW])[0]

    def _read_header(self, header: list[str], line: int) -> dict[str, str]:
        units: dict[str, str] = {}
        for cell in header:
            match = _HEADER.fullmatch(cell)
            if not match or match[1] in units:
                raise CatalogError(self.path, line, f"'{cell}' is not a new name like `L [mm]`")
            unit = units[match[1]] = match[2] or ""
            if unit not in ("", "text", *TABLE_UNITS):
                raise CatalogError(self.path, line, unknown_name("unit", unit, TABLE_UNITS))
        return units

    def _correct(self, path: Path) -> list[Erratum]:
        if not path.exists():
            return []
        (header_line, header), *records = _records(DataFile.read(path))
        if header != _ERRATA_COLUMNS:
            raise CatalogError(path, header_line, f"needs the header {','.join(_ERRATA_COLUMNS)}")
        errata = []
        as_printed = [(row, dict(row)) for row in self.rows]
        for line, (selector, column, printed, used, reason) in records:
            wanted = dict(re.findall(r"(\w+)=(.*?)(?=\s+\w+=|$)", selector))
            rows = [
                row
                for row, cells in as_printed
                if cells.get(column) == printed and wanted.items() <= cells.items()
            ]
            if not rows:
                raise CatalogError(path, line, f"no row '{selector}' has {column} = '{printed}'")
            row_name = ", ".join(f"{key} {cell}" for key, cell in wanted.items()) or "every row"
            where = f"{column} ({row_name})".replace("_", " ")
            erratum = Erratum(where, printed, used, reason, self.source)
            errata.append(erratum)
            for row in rows:
                row[column] = used
                row.errata += (erratum,)
        return errata

    def _convert(self, column: str, unit: str, lines: list[int]) -> None:
        cells = [row[column].split("|") for row in self.rows]
        texts = [text for cell in cells for text in cell if text]
        all_numbers = bool(texts) and all(to_number(text) is not None for text in texts)
        numeric = unit in TABLE_UNITS or (not unit and all_numbers)
        self.units[column], factor = TABLE_UNITS.get(unit, ("", 1))
        if numeric:
            self.numeric.add(column)

        def read(text: str, line: int) -> Value:
            if not text or not numeric:
                return text or None
            number = to_number(text)
            if number is None:
                problem = f"{column} '{text}' is not a plain number such as 1234.5"
                raise CatalogError(self.path, line, problem)
            return number if factor == 1 else tidy(number * factor)

        for row, cell, line in zip(self.rows, cells, lines, strict=True):
            values = tuple(read(text, line) for text in cell)
            row[column] = values if len(values) > 1 else values[0]


def _records(file: DataFile) -> Iterator[tuple[int, list[str]]]:
    """The header and rows with their line numbers, without remarks and empty lines."""
    width = 0
    for number, line in enumerate(file.text.split("\n"), 1):
        if _REMARK.match(line) or not line.strip(", \t"):
            continue
        cells = [cell.strip() for cell in next(csv.reader([line], skipinitialspace=True))]
        if not width and len(cells) == 1 and re.search(r"[;\t]", line):
            raise CatalogError(file.path, number, "columns must be separated by commas")
        width = width or len(cells)
        if len(cells) != width:
            raise CatalogError(file.path, number, f"has {len(cells)} cells, the header {width}")
        yield number, cells
    if not width:
        raise CatalogError(file.path, None, "has no header row")
