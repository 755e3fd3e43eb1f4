"""What every reader gives: sheets of rows, numbered as the user sees them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from configurator.library.values import tidy

# Where the source does not mark what its rows are, all are `cells`.
RowKind = Literal["cells", "item", "header", "heading", "prose"]


class Number(str):
    """A cell that a workbook stores as a number, so that no convention is needed to read it."""

    @staticmethod
    def of(value: float) -> "Number":
        return Number(
            int(value) if float(value).is_integer() and abs(value) < 1e18 else tidy(value)
        )


@dataclass(slots=True)
class Row:
    number: int
    cells: list[str]
    kind: RowKind = "cells"

    def is_struck(self, column: int | None) -> bool:
        """Whether the cell's whole text is struck out, as Markdown writes it."""
        text = "" if column is None or column >= len(self.cells) else self.cells[column]
        return text.startswith("~~") and text.endswith("~~")

    def cell(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        text = self.cells[column]
        if text[:1] == "~" and self.is_struck(column):
            return ""
        return text if isinstance(text, Number) else text.strip()

    def filled(self) -> list[int]:
        return [column for column, text in enumerate(self.cells) if text and not text.isspace()]


@dataclass(eq=False)
class Sheet:
    file: str
    name: str | None
    # Starts from the top each time it is called.
    rows: Callable[[], Iterator[Row]]
    height: int
    separator: str | None = None
    hidden: bool = False

    @property
    def label(self) -> str:
        return f"{self.file}, sheet {self.name}" if self.name else self.file


def column_letter(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letter(rest - 1) if rest else "") + chr(ord("A") + last)
