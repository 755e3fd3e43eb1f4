"""The order with its findings as a set. It saves each change, and steps through the problems."""

import asyncio
import time
from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from rich.console import Group, RenderableType
from rich.text import Text
from textual import events, on, work
from textual.app import ComposeResult
from textual.containers import Vertical

from configurator.bom.judged import FIRST_ROW
from configurator.bom.results import BomFinding
from configurator.desk.answer import finding_view
from configurator.desk.order import Line, Order
from configurator.desk.review import Judge, name_of, places_of
from configurator.desk.store import Store
from configurator.desk.widgets.order_list import OrderList
from configurator.desk.widgets.page import Page
from configurator.display.text import counted, plain
from configurator.library import ConfiguratorError

# A review lets the screen have its turn this often, in seconds.
_SLICE = 0.004
_MOST_FINDINGS_SHOWN = 30
_MOST_LINES_NAMED = 6
_KEYS = "   Enter edit  Del delete  ^c copy"


class OrderPanel(Vertical):
    def __init__(self, judge: Judge, store: Store) -> None:
        super().__init__()
        self._judge, self._store = judge, store
        self.order = Order()
        self.list = OrderList(judge)
        self.findings_page = Page(id="set-findings")
        self._findings: list[BomFinding] = []
        # The places of the lines to look at; None while they are being sought.
        self._problems: list[int] | None = []
        self._is_saved = True

    def compose(self) -> ComposeResult:
        yield self.list
        yield self.findings_page

    def open(self, order: Order, *, is_saved: bool = False) -> None:
        self.order = order
        self._changed(0, must_save=not is_saved)

    def splice(self, start: int, count: int, new: Iterable[Line] = ()) -> None:
        self.order.splice(start, count, new)
        self._changed(start)

    def step(self, *, back: bool) -> bool:
        """Undo or redo. False if there is nothing to."""
        place = self.order.undo() if back else self.order.redo()
        if place is not None:
            self._changed(place)
        return place is not None

    def next_problem(self, direction: int, *, here_too: bool) -> str | None:
        """Selects it, or says why not."""
        if not self._problems:
            return "The order is being checked." if self._problems is None else "No problems."
        if direction > 0:
            index = bisect_right(self._problems, self.list.cursor - here_too)
        else:
            index = bisect_left(self._problems, self.list.cursor) - 1
        self.list.select(self._problems[index % len(self._problems)])
        return None

    def on_order_list_moved(self) -> None:
        self._show_findings()

    def _changed(self, cursor: int, *, must_save: bool = True) -> None:
        if must_save:
            self._save()
        self._problems, self._findings = None, []
        self.list.show(self.order.lines, cursor)
        self._show_title()
        self._review()

    def _save(self) -> None:
        try:
            self._store.save(self.order)
        except ConfiguratorError as error:
            if self._is_saved:
                self.notify(f"{error} Export the order to keep it.", severity="error", timeout=15)
            self._is_saved = False
        else:
            self._is_saved = True

    @work(exclusive=True)
    async def _review(self) -> None:
        verification, problems = self._judge.verification(self.order), set()
        started = time.monotonic()
        for line in verification:
            if line.needs_attention:
                problems.add(line.row - FIRST_ROW)
            if time.monotonic() - started > _SLICE:
                await asyncio.sleep(_SLICE / 4)
                started = time.monotonic()
        self._findings = (await asyncio.to_thread(verification.outcome)).findings
        faults = [each for each in self._findings if each.severity != "note"]
        self.list.on_set = {place: each for each in faults[::-1] for place in places_of(each)}
        self._problems = sorted(problems | self.list.on_set.keys())
        self.list.refresh()
        self._show_title()
        self._show_findings()

    @on(events.DescendantFocus)
    @on(events.DescendantBlur)
    def _show_title(self) -> None:
        lines = self.order.lines
        told = [name_of(self.order.source), counted(len(lines), "line")]
        if self._problems is None:
            told.append("checking...")
        elif lines:
            told.append(counted(len(self._problems), "problem"))
        warning = Text("  NOT SAVED" * (not self._is_saved), "bold red")
        keys = Text(_KEYS * self.list.has_focus, "dim")
        self.border_title = Text.assemble(" ", plain(", ".join(told), "bold"), warning, keys, " ")

    def _show_findings(self) -> None:
        """Those on the selected line first."""
        if self._problems is not None:
            row = self.list.cursor + FIRST_ROW
            ranked = sorted(self._findings, key=lambda each: row not in each.rows)
            self.findings_page.display = bool(ranked)
            self.findings_page.show(_findings_view(ranked))


def _findings_view(findings: list[BomFinding]) -> RenderableType:
    def lead(finding: BomFinding) -> str:
        numbers = [str(place + 1) for place in places_of(finding)]
        shown = ", ".join(
            numbers[:_MOST_LINES_NAMED] + ["..."] * (len(numbers) > _MOST_LINES_NAMED)
        )
        return f"Line{'s' * (len(numbers) > 1)} {shown}: " if numbers else ""

    more = len(findings) - _MOST_FINDINGS_SHOWN
    return Group(
        *(finding_view(each, lead(each)) for each in findings[:_MOST_FINDINGS_SHOWN]),
        *[Text(f"and {more} more: select a line to see its own", "dim")] * (more > 0),
    )
