"""Random damage to text and bytes, and the check that every target makes of its JSON."""

import json
import re
from collections.abc import Sequence
from random import Random

from pydantic import BaseModel

ODD_TEXT = [
    *" -.,;*/\\'\"|()[]{}<>=#%\t\r\n\0\x1b",
    *"²½٣５ßİﬁ×–°µ가\u00a0\u200b\u2028\u202e\ufeff\U0001f529",
    "**", "[/red]", "none", "nan", "inf", "1e999", "9" * 400, "9" * 5000, "[" * 2000,
]  # fmt: skip
ODD_NUMBERS = [
    "0", "-0", "-1", "1", "2", "3", "0.5", "0.000001", "1e-9", "99", "100", "360", "9999",
    "999999999", "4294967295", "1e308", "1e999", "9" * 30, "9" * 400,
]  # fmt: skip


def damaged_text(random: Random, text: str, others: Sequence[str] = ()) -> str:
    """`text` after a few edits, some of which take pieces from `others`."""
    for _ in range(random.choice((1, 1, 1, 2, 3, 6))):
        start = random.randint(0, len(text))
        end = start + random.choice((0, 1, 1, 2, 5))
        other = random.choice([text, *others])
        at = random.randint(0, len(other))
        match random.randrange(7):
            case 0:
                text = text[:start] + text[end:]
            case 1:
                text = text[:start] + random.choice(ODD_TEXT) + text[end:]
            case 2:
                text = text[:start] + other[at : at + random.randint(1, 12)] + text[end:]
            case 3:
                text = text[:start] + text[start:end] * random.choice((2, 3, 50)) + text[end:]
            case 4:
                text = text[:start] + other[at:] * random.randrange(2)
            case _:
                text = with_odd_number(random, text)
    return text


def with_odd_number(random: Random, text: str) -> str:
    if not (numbers := list(re.finditer(r"\d+(\.\d+)?", text))):
        return text
    start, end = random.choice(numbers).span()
    return text[:start] + random.choice(ODD_NUMBERS) + text[end:]


def damaged_bytes(random: Random, content: bytes) -> bytes:
    changed = bytearray(content)
    for _ in range(random.choice((1, 1, 2, 8))):
        at = random.randrange(len(changed))
        piece = random.choice((random.randbytes(1), b"\0\0", b"\xff\xff", b"\xff\xff\xff\x7f"))
        changed[at : at + len(piece)] = piece
    return bytes(changed[: random.randrange(len(changed))] if random.random() < 0.1 else changed)


def require_json(result: BaseModel) -> None:
    def refuse(constant: str) -> None:
        raise ValueError(f"{constant} is not JSON")

    json.loads(result.model_dump_json().encode(), parse_constant=refuse)
