"""A scrolling view of what the commands would print."""

from collections.abc import Callable
from itertools import zip_longest

from rich.console import RenderableType
from rich.segment import Segment
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

# Takes the width and the height that there is room for.
View = Callable[[int, int], RenderableType]


class Page(ScrollView):
    """Lays its view out once, and draws only the lines that changed. A Static would do all of it
    twice for each keystroke."""

    can_focus = False
    _view: View | None = None
    _lines: tuple[list[Segment], ...] = ()
    _laid_out_for: Size | None = None

    def show(self, view: View | RenderableType) -> None:
        self._view = view if callable(view) else lambda *_: view
        # An answer may come after its screen has been left.
        if not self.is_attached:
            return
        before, self._laid_out_for = self._lines, None
        if self.scroll_y:
            self.scroll_home(animate=False, immediate=True)
        self._lay_out()
        for y, (old, new) in enumerate(zip_longest(before, self._lines)):
            if old != new and y < self.size.height:
                self.refresh(Region(0, y, self.size.width, 1))

    def render_lines(self, crop: Region) -> list[Strip]:
        self._lay_out()
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        index, style = y + self.scroll_offset.y, self.visual_style.rich_style
        line = self._lines[index] if index < len(self._lines) else []
        return Strip(Segment.adjust_line_length(line, self.size.width, style))

    def _lay_out(self) -> None:
        width, height = room = self.scrollable_content_region.size
        if self._view and width > 0 and room != self._laid_out_for:
            self._laid_out_for = room
            console, style = self.app.console, self.visual_style.rich_style
            options = console.options.update(width=width, markup=False, highlight=False)
            view = self._view(width, height)
            self._lines = tuple(console.render_lines(view, options.reset_height(), style=style))
            self.virtual_size = Size(0, max(len(self._lines), height))
