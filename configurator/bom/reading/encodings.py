"""Tells a text file's encoding from its bytes."""

import codecs
import re
from typing import BinaryIO

_CHUNK = 1 << 20
# UTF-32 first: its mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_HANGUL = "[\uac00-\ud7a3]"
# Two accented capitals inside a word (DESCRIÇÃO) are also the bytes of one Korean syllable.
_KOREAN = re.compile(rf"(?<![A-Za-z]){_HANGUL}|{_HANGUL}(?![A-Za-z])")


def encoding_of(stream: BinaryIO) -> str:
    head = stream.read(4096)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 > min(even, odd) * 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    stream.seek(0)
    sample = b""
    while len(sample) < _CHUNK and (chunk := stream.read(_CHUNK) + stream.readline(_CHUNK)):
        if not chunk.isascii():
            sample += b"\n".join(line for line in chunk.splitlines() if not line.isascii()) + b"\n"
    as_utf8 = sample.decode("utf-8", "replace")
    if as_utf8.count("\ufffd") * 2 <= _foreign(as_utf8):
        return "utf-8"
    as_korean = sample.decode("cp949", "replace")
    # The syllables in everyday use are those of the older EUC-KR, which has two high bytes each.
    common = sum(min(char.encode("cp949")) > 0xA0 for char in _KOREAN.findall(as_korean))
    return "cp949" if common * 3 > _foreign(as_korean) * 2 else "cp1252"


def _foreign(text: str) -> int:
    return len(text) - len(text.encode("ascii", "ignore"))
