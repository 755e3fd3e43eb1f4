"""What is refused at once. Each limit is far above any real bill of materials."""

from configurator.library import UsageError

MEGABYTE = 1_000_000
LARGEST_TEXT = 1000 * MEGABYTE
# These formats are read whole.
LARGEST_WORKBOOK = 100 * MEGABYTE
LARGEST_UNPACKED = 500 * MEGABYTE
LARGEST_DOCUMENT = 20 * MEGABYTE
MOST_CELLS = 30_000_000
# A spreadsheet's own limits.
LONGEST_CELL = 32_767
MOST_COLUMNS = 16_384
LONGEST_LINE = MEGABYTE


def require_size(what: str, size: int, limit: int) -> None:
    if size > limit:
        raise UsageError(f"{what} is too large: the limit is {limit // MEGABYTE} MB.")


def require_cells(name: str, row: int, cells: list[str]) -> None:
    if len(cells) > MOST_COLUMNS:
        raise UsageError(f"{name}, row {row} has too many columns: the limit is {MOST_COLUMNS}.")
    if max(map(len, cells), default=0) > LONGEST_CELL:
        raise UsageError(
            f"{name}, row {row} has too long a cell: the limit is {LONGEST_CELL} characters."
        )
