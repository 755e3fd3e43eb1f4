"""The desk itself: the code field, the answer to it, and the order."""

import asyncio
from dataclasses import dataclass

from textual import events, on, work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.screen import Screen
from textual.widgets import Footer, Input, Label

from configurator.bom.quantities import read_quantity
from configurator.desk.answer import SUGGESTION_KEYS
from configurator.desk.files import pasted_lines
from configurator.desk.order import Line
from configurator.desk.review import Judge
from configurator.desk.store import Store
from configurator.desk.widgets.answer_panel import AnswerPanel
from configurator.desk.widgets.entry import Entry
from configurator.desk.widgets.order_list import OrderList
from configurator.desk.widgets.order_panel import OrderPanel
from configurator.engine.results import CheckResult
from configurator.library import ConfiguratorError, UsageError
from configurator.library.values import show


@dataclass(frozen=True)
class _Edit:
    index: int
    # What was in the two fields, to be put back afterwards.
    code: str
    quantity: str


class Main(Screen[None]):
    AUTO_FOCUS = "#code"
    BINDINGS = [
        Binding("f1", "app.help", "Help"),
        Binding("f2", "app.configure", "Form"),
        Binding("f3", "app.life", "Life"),
        Binding("f4", "app.replace", "Replace"),
        Binding("ctrl+o", "app.open", "Open"),
        Binding("ctrl+s", "app.export", "Export"),
        Binding("ctrl+n", "problem(1)", "Problem"),
        Binding("ctrl+z", "step(True)", "Undo"),
        Binding("ctrl+q", "app.quit", "Quit", priority=True),
        Binding("ctrl+c", "copy", show=False, priority=True),
        Binding("ctrl+r", "app.orders", "Orders"),
        Binding("ctrl+p", "problem(-1)", show=False),
        Binding("ctrl+y", "step(False)", show=False),
        Binding("escape", "back", show=False),
        Binding("up,down", "lines", show=False),
        Binding("pageup", "turn('#answer, #figures', -1)", show=False),
        Binding("pagedown", "turn('#answer, #figures', 1)", show=False),
        Binding("ctrl+pageup", "turn('#set-findings', -1)", show=False, priority=True),
        Binding("ctrl+pagedown", "turn('#set-findings', 1)", show=False, priority=True),
        *(Binding(key, f"take({n})", show=False) for n, key in enumerate(SUGGESTION_KEYS)),
    ]

    def __init__(self, judge: Judge, store: Store) -> None:
        super().__init__()
        self._judge = judge
        hint = "Type a code, or paste a list"
        self.code = Entry(placeholder=hint, id="code", select_on_focus=False)
        self.quantity = Entry("1", id="quantity")
        self.answer = AnswerPanel(judge)
        self.panel = OrderPanel(judge, store)
        self._label = Label("Code")
        self._edit: _Edit | None = None

    def compose(self) -> ComposeResult:
        yield Horizontal(self._label, self.code, Label("Qty"), self.quantity, id="entry")
        yield self.answer
        yield self.panel
        yield Footer(compact=True)

    @property
    def line_in_hand(self) -> Line | None:
        """The selected line, unless a code is being typed."""
        is_typing = self._edit or (self.code.value.strip() and self.focused is not self.panel.list)
        return None if is_typing else self.panel.list.selected

    @property
    def in_hand(self) -> CheckResult | None:
        """What the keys act on: the code being typed, or else the selected line."""
        self._show_answer()
        return self.answer.result

    def substitute(self, codes: list[tuple[str, int]]) -> None:
        """Put codes, each so many times over, in the place of the one in hand."""
        if line := self.line_in_hand:
            self._splice(self.panel.list.cursor, 1, _multiplied(line, codes))
        elif len(codes) == 1 and codes[0][1] == 1:
            self.type_in(codes[0][0])
        else:
            self._enter(codes)

    def type_in(self, code: str) -> None:
        self.code.put(code)
        self.code.focus()

    def end_edit(self) -> None:
        if edit := self._edit:
            self._edit = None
            self._label.update("Code")
            self.code.put(edit.code)
            self.quantity.put(edit.quantity)
            self.panel.list.focus()

    @on(Input.Changed, "#code")
    @on(OrderList.Moved)
    @on(events.DescendantFocus)
    def _show_answer(self) -> None:
        if line := self.line_in_hand:
            self.answer.show_line(line, self.panel.list.cursor + 1)
        else:
            self.answer.show_typed(self.code.value)

    def on_input_submitted(self) -> None:
        if self.code.value.strip():
            self._enter([(self.code.value.strip(), 1)])

    def on_key(self, event: events.Key) -> None:
        if self.focused is self.panel.list and event.character and event.character.isalnum():
            self.type_in(self.code.value + event.character)

    @on(events.Paste)
    @on(Entry.ListPasted)
    def _pasted(self, event: events.Paste | Entry.ListPasted) -> None:
        self._add_pasted(event.text)

    @work
    async def _add_pasted(self, text: str) -> None:
        try:
            lines = await asyncio.to_thread(pasted_lines, text, self._judge.library)
        except ConfiguratorError as error:
            self.notify(str(error), severity="error")
        else:
            self._splice(len(self.panel.order.lines), 0, lines)

    def action_take(self, index: int) -> None:
        if (result := self.in_hand) and index < len(result.suggestions):
            self.substitute([(result.suggestions[index].code, 1)])

    def action_edit(self) -> None:
        self.end_edit()
        if line := self.panel.list.selected:
            self._edit = _Edit(self.panel.list.cursor, self.code.value, self.quantity.value)
            self._label.update(f"Edit {self._edit.index + 1}")
            self.quantity.put("" if line.quantity is None else show(line.quantity))
            self.type_in(line.text)

    def action_delete(self) -> None:
        self.end_edit()
        if self.panel.list.selected:
            self._splice(self.panel.list.cursor, 1, [])

    def action_count(self, step: int) -> None:
        line = self.panel.list.selected
        if line and (quantity := (line.quantity or 0) + step) > 0:
            self._splice(self.panel.list.cursor, 1, [line.with_quantity(quantity)])

    def action_step(self, back: bool) -> None:
        self.end_edit()
        if not self.panel.step(back=back):
            self.notify(f"There is nothing to {'undo' if back else 'redo'}.")

    def action_problem(self, direction: int) -> None:
        here_too = self.focused is not self.panel.list
        self.end_edit()
        if why_not := self.panel.next_problem(direction, here_too=here_too):
            self.notify(why_not)
        else:
            self.panel.list.focus()

    def action_copy(self) -> None:
        if (result := self.in_hand) and result.code:
            self.app.copy_to_clipboard(result.code)
            self.notify(f"Copied {result.code} ({result.verdict}).")
        else:
            self.notify("There is no whole code to copy. Ctrl+Q quits.")

    def action_back(self) -> None:
        if self._edit:
            self.end_edit()
        else:
            self.type_in("" if self.focused is self.code else self.code.value)

    def action_lines(self) -> None:
        if self.panel.order.lines and not self._edit:
            self.panel.list.focus()

    def action_turn(self, pages: str, direction: int) -> None:
        for page in self.query(pages):
            page.scroll_relative(y=direction * max(1, page.size.height - 1), animate=False)

    def _enter(self, codes: list[tuple[str, int]]) -> None:
        quantity = read_quantity(self.quantity.value.strip())
        if not quantity.value or (quantity.remark and quantity.remark[0] != "inexact"):
            why = quantity.remark[1] if quantity.remark else ""
            self.notify(f"{why} Give a whole number of parts.", severity="error")
            self.quantity.focus()
        elif self._edit:
            line = self.panel.order.lines[self._edit.index].with_quantity(quantity.value)
            self._splice(self._edit.index, 1, _multiplied(line, codes))
            self.end_edit()
        else:
            lines = _multiplied(Line(text="", quantity=quantity.value), codes)
            if self._splice(len(self.panel.order.lines), 0, lines):
                self.quantity.put("1")
                self.type_in("")

    def _splice(self, start: int, count: int, lines: list[Line]) -> bool:
        try:
            self.panel.splice(start, count, lines)
        except UsageError as error:
            self.notify(str(error), severity="error")
            return False
        return True


def _multiplied(line: Line, codes: list[tuple[str, int]]) -> list[Line]:
    def one(code: str, times: int) -> Line:
        changed = line.with_text(code)
        return (
            changed.with_quantity(line.quantity * times) if line.quantity and times > 1 else changed
        )

    return [one(code, times) for code, times in codes]
