"""Lines from pasted text and from files, and reports of an order."""

from collections.abc import Callable
from itertools import count
from pathlib import Path

from configurator.bom.api import read_files, read_text, write_report
from configurator.bom.verification import Verification
from configurator.desk.order import Line, Order, require_room
from configurator.desk.review import Judge
from configurator.library import Library

Advance = Callable[[int], None]


def pasted_lines(text: str, library: Library) -> list[Line]:
    verification = read_text(text, most_suggested=0, library=library)
    return _lines(verification, lambda _: None, keep_rows=False)


def opened_order(path: Path, advance: Advance, library: Library) -> tuple[Order, list[str]]:
    """With what there is to say on how the file was read."""
    # An absolute path, so that `-` is not the terminal's own input.
    path = path.absolute()
    verification = read_files(path, most_suggested=0, library=library)
    order = Order(_lines(verification, advance, keep_rows=True), str(path))
    outcome = verification.outcome()
    used = [
        f"Codes from {', '.join(table.code_columns[:3]) or 'no column'}; "
        f"quantities from {table.quantity_column or 'the text'}."
        for table in outcome.tables[:1]
    ]
    return order, used + [f.message for f in outcome.findings if f.rule.startswith("bom.")][:3]


def export(order: Order, path: Path, advance: Advance, judge: Judge) -> Path:
    done = count(1)
    write_report(judge.verification(order, suggest=True), path, lambda _: advance(next(done)))
    return path


def _lines(verification: Verification, advance: Advance, *, keep_rows: bool) -> list[Line]:
    lines: list[Line] = []
    for line in verification:
        lines.append(Line.read_from(line, keep_row=keep_rows))
        require_room(len(lines))
        advance(len(lines))
    return lines
