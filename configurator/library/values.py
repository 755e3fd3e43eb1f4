"""The values that fields and table cells hold, and how they read as text."""

import math
import re
from functools import lru_cache
from typing import Any

Value = str | int | float | None
# What `none` is called wherever a value has to be typed or be a key.
ABSENT = "none"
_NUMBER = re.compile(r"-?\d+(\.\d+)?(e-?\d+)?", re.ASCII | re.IGNORECASE)


@lru_cache(maxsize=1024)
def to_number(text: str) -> int | float | None:
    """The number that `text` spells, as an int if it is whole, or None."""
    if len(text) > 30 or not _NUMBER.fullmatch(text):
        return None
    number = float(text)
    return tidy(number) if math.isfinite(number) else None


def tidy(number: float) -> int | float:
    """Drop binary noise, so that 5 x 80.4 is 402 and not a hair more."""
    rounded = float(f"{number:.12g}")
    return int(rounded) if rounded.is_integer() else rounded


def show(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple | list):
        return ", ".join(map(show, value))
    if value is None or isinstance(value, dict):
        return ABSENT
    number = float(value)
    return f"{number:.0f}" if abs(number) >= 1e5 else f"{number:.6g}"


def in_sentence(label: str) -> str:
    """A label without its leading capital, unless that begins an abbreviation."""
    return label[0].lower() + label[1:] if label[1:2].islower() else label


def compact(text: str) -> str:
    """A code or symbol without the spaces and hyphens that people add and leave out."""
    return text.replace(" ", "").replace("-", "")
