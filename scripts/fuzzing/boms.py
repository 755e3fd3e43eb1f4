"""Damaged bills of materials: text in several forms and encodings, and workbooks."""

import csv
import io
import zipfile
from functools import cache
from pathlib import Path
from random import Random

import xlsxwriter
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

from configurator import verify_bom
from configurator.library.files import BUILTIN_ROOT
from scripts.fuzzing.codes import known_codes
from scripts.fuzzing.damage import damaged_bytes, damaged_text, require_json


@cache
def _rows() -> list[list[str]]:
    text = (BUILTIN_ROOT / "examples" / "order.csv").read_text(encoding="utf-8")
    return list(csv.reader(text.splitlines()))


@cache
def _workbooks() -> dict[str, bytes]:
    saved = {suffix: io.BytesIO() for suffix in (".xlsx", ".xls", ".ods")}
    xlsx, xls, ods = xlsxwriter.Workbook(saved[".xlsx"]), xlwt.Workbook(), OpenDocumentSpreadsheet()
    sheets, table = (xlsx.add_worksheet(), xls.add_sheet("Parts")), Table(name="Parts")
    for row, cells in enumerate(_rows()):
        table.addElement(table_row := TableRow())
        for column, text in enumerate(cells):
            for sheet in sheets:
                sheet.write(row, column, int(text) if text.isdigit() else text)
            table_row.addElement(cell := TableCell(valuetype="string", numbercolumnsrepeated=1))
            cell.addElement(P(text=text))
    xlsx.close()
    xls.save(saved[".xls"])
    ods.spreadsheet.addElement(table)
    ods.write(saved[".ods"])
    return {suffix: file.getvalue() for suffix, file in saved.items()}


def make(random: Random) -> tuple[str, bytes]:
    if random.random() < 0.5:
        return _text(random)
    suffix, content = random.choice(list(_workbooks().items()))
    if suffix != ".xls" and random.random() < 0.7:
        return suffix, _with_damaged_member(random, content)
    return suffix, damaged_bytes(random, content)


def _text(random: Random) -> tuple[str, bytes]:
    rows = [list(row) for row in _rows() if random.random() < 0.7]
    for row in random.sample(rows, min(len(rows), 4)):
        at = random.randrange(len(row))
        row[at] = damaged_text(random, row[at], random.sample(known_codes(), 2))
    suffix, head, form, between = random.choice([
        (".csv", "", "{}", ","), (".csv", "", '"{}"', '";"'), (".tsv", "", "{}", "\t"),
        (".txt", "", "{}", "  "), (".md", "|a|b|c|d|e|\n|-|-|-|-|-|\n", "|{}|", "|"),
        (".html", "<table>", '<tr><td colspan="1">{}</td></tr>', "</td><td>"),
    ])  # fmt: skip
    text = damaged_text(random, head + "\n".join(form.format(between.join(row)) for row in rows))
    content = text.encode(random.choice(("utf-8", "utf-8", "utf-16", "cp1252", "cp949")), "replace")
    return suffix, damaged_bytes(random, content) if content and random.random() < 0.2 else content


def _with_damaged_member(random: Random, content: bytes) -> bytes:
    """Damage inside a sound archive gets past its checksums."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w") as new:
        names = old.namelist()
        weights = [10 if "sheet1" in name or "content.xml" in name else 1 for name in names]
        (victim,) = random.choices(names, weights)
        for name in names:
            text = old.read(name).decode()
            new.writestr(name, damaged_text(random, text) if name == victim else text)
    return packed.getvalue()


def run(path: Path) -> None:
    require_json(verify_bom(path))
