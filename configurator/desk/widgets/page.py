"""A scrolling view of what the commands would print."""

from collections.abc import Callable

from rich.console import RenderableType
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

# Takes the width and the height that there is room for.
View = Callable[[int, int], RenderableType]


class Page(ScrollView):
    """Lays its view out once. A Static would do so again to measure it, on every keystroke."""

    can_focus = False
    _view: View | None = None
    _strips: tuple[Strip, ...] = ()

    @property
    def text(self) -> str:
        return "\n".join(strip.text.rstrip() for strip in self._strips)

    def show(self, view: View | RenderableType, *, keep_place: bool = False) -> None:
        self._view = view if callable(view) else lambda *_: view
        self._lay_out()
        if self.scroll_y and not keep_place:
            self.scroll_home(animate=False)

    def on_resize(self) -> None:
        self._lay_out()

    def render_line(self, y: int) -> Strip:
        index = y + self.scroll_offset.y
        strip = self._strips[index] if index < len(self._strips) else Strip([])
        return strip.adjust_cell_length(self.size.width).apply_style(self.rich_style)

    def _lay_out(self) -> None:
        width, height = self.scrollable_content_region.size
        if self._view and width > 0:
            console = self.app.console
            options = console.options.update(width=width, markup=False, highlight=False)
            lines = console.render_lines(self._view(width, height), options.reset_height())
            self._strips = tuple(Strip(line, width) for line in lines)
            self.virtual_size = Size(0, max(len(lines), height))
            self.refresh()
