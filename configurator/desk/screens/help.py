"""The keys, and what the verdicts mean."""

from rich.console import Group
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.widgets import Footer, Label

from configurator.desk.screens.dialog import Dialog
from configurator.desk.widgets.page import Page
from configurator.display.text import grid, verdict_text

KEYS = {
    "Enter": "Add the code; Tab goes to its quantity. On a line: edit it.",
    "F5 to F9": "Take a suggestion.",
    "Up, Down": "Go to the order's lines. Esc, or typing, goes back.",
    "Del, +, -": "Delete the line; change its quantity.",
    "Ctrl+Z, Y": "Undo; redo.",
    "Ctrl+N, P": "Go to the next problem; to the one before.",
    "F2": "Configure in a form. A code in hand opens in it.",
    "F3": "Life and fs of the code in hand, or of the order on an axis.",
    "F4": "Successors, equivalents and other forms.",
    "Ctrl+C": "Copy the canonical code.",
    "Paste": "Several lines, or a spreadsheet range, are all added.",
    "Ctrl+O, S": "Open a bill of materials; export a report.",
    "Ctrl+R": "Start a new order, or go back to a saved one.",
    "PgUp, PgDn": "Scroll the answer. With Ctrl: the findings over the order.",
    "Ctrl+Q": "Quit. Every change has been saved.",
}
VERDICTS = {
    "valid": "It can be ordered as written.",
    "consult": "It breaks no rule, but the maker should confirm it.",
    "incomplete": "A model name, or the right beginning of a code.",
    "invalid": "It breaks a printed rule.",
    "unknown": "It is in none of the catalogs, and so not checked.",
}


class Help(Dialog[None]):
    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog"):
            yield Label("Keys and verdicts", classes="heading")
            yield Page()
        yield Footer(compact=True)

    def on_mount(self) -> None:
        keys, verdicts = grid("bold", ""), grid("", "")
        for key, what in KEYS.items():
            keys.add_row(key, what)
        for verdict, meaning in VERDICTS.items():
            verdicts.add_row(verdict_text(verdict), meaning)
        self.query_one(Page).show(Group(keys, Text(), verdicts))
