"""Picks the schemes that a text may belong to by its prefix, and reads it with them."""

from dataclasses import dataclass
from math import inf

from configurator.codes.reader import Reading, is_claimed, read
from configurator.library import Library
from configurator.library.values import compact


@dataclass(slots=True)
class Attempt:
    reading: Reading
    # An unclaimed reading may be another product that shares the prefix.
    claimed: bool
    # The text as read: a leading maker's name is blanked out, so positions still hold.
    plain: str
    maker: str | None = None


def attempts(plain: str, library: Library) -> list[Attempt]:
    """The readings of normalised text. A whole code ends the search and stands alone."""
    found = _read_by_prefix(plain, library, None)
    if _is_whole(found):
        return found
    text = plain.lstrip(" ")
    for maker in library.makers:
        if text.startswith(maker):
            rest = text.removeprefix(maker)
            named = _read_by_prefix(rest.lstrip(" -:_").rjust(len(plain)), library, maker)
            # Some prefixes begin with the maker's name too, so `OBR BK12` has two readings.
            if _unread(named) < _unread(found) or (rest.startswith(" ") and _is_whole(named)):
                return named
            return found if any(attempt.claimed for attempt in found) else named or found
    return found


def _is_whole(found: list[Attempt]) -> bool:
    return bool(found) and found[0].claimed and found[0].reading.extent == "code"


def _unread(found: list[Attempt]) -> float:
    return min((len(each.reading.rest) for each in found if each.claimed), default=inf)


def _read_by_prefix(plain: str, library: Library, maker: str | None) -> list[Attempt]:
    found: dict[str, Attempt] = {}
    for prefix, scheme_id in library.candidates(compact(plain)):
        if scheme_id not in found:
            reading = read(library.scheme(scheme_id), plain)
            attempt = Attempt(reading, is_claimed(reading, prefix, plain), plain, maker)
            if attempt.claimed and reading.extent == "code":
                return [attempt]
            found[scheme_id] = attempt
    return list(found.values())
