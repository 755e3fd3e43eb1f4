"""Reads the tables of an HTML page: a report of ours, or what some systems export as `.xls`."""

import re
from html.parser import HTMLParser

from configurator.bom.reading.sheets import Row


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: dict[str | None, list[Row]] = {}
        self._rows: list[Row] | None = None
        self._in_cell = False
        self._padding = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        if tag == "table":
            summary = "data-summary" in given
            self._rows = None if summary else self.sheets.setdefault(given.get("data-sheet"), [])
        elif self._rows is None:
            return
        elif tag == "tr":
            self._rows.append(Row(len(self._rows) + 1, []))
            self._in_cell, self._padding = False, 0
        elif tag in ("td", "th") and self._rows:
            self._rows[-1].cells += [""] * (self._padding + 1)
            span = re.fullmatch(r"[1-9]\d?", given.get("colspan") or "")
            self._in_cell, self._padding = True, int(span[0]) - 1 if span else 0
        elif tag in ("br", "p", "div"):
            self.handle_data("\n")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "tr", "table"):
            self._in_cell = False

    def handle_data(self, data: str) -> None:
        if self._in_cell and self._rows and self._rows[-1].cells:
            self._rows[-1].cells[-1] += data


def page_rows(text: str) -> dict[str | None, list[Row]]:
    """The rows of the page's tables, by the sheet that a report says they came from."""
    tables = _Tables()
    tables.feed(text)
    return tables.sheets
