"""What the screens over the desk share."""

from typing import TypeVar

from rich.text import Text
from textual.binding import Binding
from textual.screen import ModalScreen
from textual.widgets import OptionList

from configurator.desk.widgets.page import Page

Answer = TypeVar("Answer")


class Dialog(ModalScreen[Answer | None]):
    """Escape leaves it with no answer. The keys that a text field has no use for move the rest."""

    BINDINGS = [
        Binding("escape", "dismiss", "Back"),
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
        Binding("pageup", "turn(-1)", show=False),
        Binding("pagedown", "turn(1)", show=False),
    ]

    def action_move(self, step: int) -> None:
        if lists := self.query(OptionList):
            (lists.last().action_cursor_down if step > 0 else lists.last().action_cursor_up)()
        else:
            self.query(Page).last().scroll_relative(y=step, animate=False)

    async def action_turn(self, direction: int) -> None:
        if pages := self.query(Page):
            pages.last().scroll_relative(y=direction * pages.last().size.height, animate=False)
        else:
            await self.query_one(OptionList).run_action("page_down" if direction > 0 else "page_up")


def option_list(*prompts: Text, id: str | None = None, can_focus: bool = True) -> OptionList:
    options = OptionList(*prompts, id=id, markup=False, compact=True)
    options.can_focus = can_focus
    return options
