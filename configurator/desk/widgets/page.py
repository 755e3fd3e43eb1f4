"""A scrolling view of what the commands would print."""

from collections.abc import Callable

from rich.console import RenderableType
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

# Takes the width and the height that there is room for.
View = Callable[[int, int], RenderableType]


class Page(ScrollView):
    """Lays its view out once, when it is drawn. A Static would do so again to measure it."""

    can_focus = False
    _view: View | None = None
    _strips: tuple[Strip, ...] = ()
    _laid_out_for: Size | None = None

    @property
    def text(self) -> str:
        self._lay_out()
        return "\n".join(strip.text.rstrip() for strip in self._strips)

    def show(self, view: View | RenderableType) -> None:
        self._view = view if callable(view) else lambda *_: view
        self._laid_out_for = None
        self.refresh()
        if self.scroll_y:
            self.scroll_home(animate=False)

    def render_lines(self, crop: Region) -> list[Strip]:
        self._lay_out()
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        index = y + self.scroll_offset.y
        strip = self._strips[index] if index < len(self._strips) else Strip([])
        return strip.adjust_cell_length(self.size.width).apply_style(self.rich_style)

    def _lay_out(self) -> None:
        width, height = room = self.scrollable_content_region.size
        if self._view and width > 0 and room != self._laid_out_for:
            self._laid_out_for = room
            console = self.app.console
            options = console.options.update(width=width, markup=False, highlight=False)
            lines = console.render_lines(self._view(width, height), options.reset_height())
            self._strips = tuple(Strip(line, width) for line in lines)
            self.virtual_size = Size(0, max(len(lines), height))
