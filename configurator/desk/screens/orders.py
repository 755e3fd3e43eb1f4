"""Starts a new order, or goes back to a saved one."""

from pathlib import Path
from typing import Literal

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Vertical
from textual.widgets import Footer, Label, OptionList

from configurator.desk.review import name_of
from configurator.desk.screens.dialog import Dialog, option_list
from configurator.desk.store import Listed
from configurator.display.text import counted, plain


class Orders(Dialog[Path | Literal["new"]]):
    def __init__(self, listed: list[Listed]) -> None:
        super().__init__()
        self._listed = listed

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog"):
            yield Label("Orders. The present one is kept in this list.", classes="heading")
            yield option_list(Text("New order", "bold"), *map(_row, self._listed))
        yield Footer(compact=True)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(self._listed[event.option_index - 1].path if event.option_index else "new")


def _row(listed: Listed) -> Text:
    lines = listed.saved.lines
    about = f"{listed.changed:%Y-%m-%d %H:%M}  {name_of(listed.saved.source)}"
    first = ", ".join(line.text[:30] for line in lines[:2])
    return Text.assemble(plain(f"{about}, {counted(len(lines), 'line')}  "), plain(first, "dim"))
