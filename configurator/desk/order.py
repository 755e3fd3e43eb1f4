"""The order in progress, and its undo history."""

from collections import deque
from collections.abc import Iterable

from pydantic import BaseModel, ConfigDict

from configurator.bom.results import BomLine
from configurator.engine.results import Finding
from configurator.library import UsageError

MOST_LINES = 50_000
_MOST_UNDONE = 200
_ON_TEXT, _ON_QUANTITY = "bom.", "quantity."


class Line(BaseModel):
    """What was asked for. Verdicts are not kept: they follow the catalogs of the day."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    text: str
    quantity: int | float | None
    # The rest is for lines that were pasted, or read from a file.
    is_code: bool = True
    description: str | None = None
    length_mm: int | float | None = None
    assembly: str | None = None
    sheet: str | None = None
    row: int | None = None
    remarks: tuple[Finding, ...] = ()

    @classmethod
    def read_from(cls, line: BomLine, *, keep_row: bool) -> "Line":
        return cls(
            text=line.input,
            quantity=line.quantity,
            is_code=line.verdict != "unknown",
            description=None if line.text == line.input else line.text,
            length_mm=line.length_mm,
            assembly=line.assembly,
            sheet=line.sheet,
            row=line.row if keep_row else None,
            remarks=tuple(f for f in line.findings if f.rule.startswith((_ON_TEXT, _ON_QUANTITY))),
        )

    def with_text(self, text: str) -> "Line":
        if text == self.text:
            return self
        return self._changed(_ON_TEXT, text=text, is_code=True)

    def with_quantity(self, quantity: float) -> "Line":
        return self._changed(_ON_QUANTITY, quantity=quantity)

    def _changed(self, settled: str, **changes: object) -> "Line":
        remarks = tuple(each for each in self.remarks if not each.rule.startswith(settled))
        return self.model_copy(update={**changes, "remarks": remarks})


Lines = tuple[Line, ...]


class Order:
    def __init__(self, lines: Iterable[Line] = (), source: str | None = None) -> None:
        self.lines: Lines = tuple(lines)
        # The path of the file that it was read from.
        self.source = source
        # Each state with the place of the change that followed it.
        self._done: deque[tuple[Lines, int]] = deque(maxlen=_MOST_UNDONE)
        self._undone: deque[tuple[Lines, int]] = deque()

    def splice(self, start: int, count: int, new: Iterable[Line] = ()) -> None:
        """Put `new` in the place of `count` lines, as one step to undo."""
        lines = (*self.lines[:start], *new, *self.lines[start + count :])
        require_room(len(lines))
        self._done.append((self.lines, start))
        self._undone.clear()
        self.lines = lines

    def undo(self) -> int | None:
        """The place of the change, or None if there is nothing to undo."""
        return self._step(self._done, self._undone)

    def redo(self) -> int | None:
        return self._step(self._undone, self._done)

    def _step(self, source: deque[tuple[Lines, int]], to: deque[tuple[Lines, int]]) -> int | None:
        if not source:
            return None
        lines, place = source.pop()
        to.append((self.lines, place))
        self.lines = lines
        return place


def require_room(count: int) -> None:
    if count > MOST_LINES:
        raise UsageError(
            f"An order holds at most {MOST_LINES} lines. `configurator bom` takes longer lists."
        )
