"""Damaged order codes, for checking, suggestions and next steps."""

from functools import cache
from pathlib import Path
from random import Random

from configurator import check
from configurator.engine.next_steps import next_steps
from configurator.library import builtin
from configurator.library.files import BUILTIN_ROOT
from scripts.fuzzing.damage import damaged_text, require_json


@cache
def known_codes() -> list[str]:
    return [
        line.partition("\t")[0]
        for path in sorted(BUILTIN_ROOT.glob("tests/families/cases/*.tsv"))
        for line in path.read_text(encoding="utf-8").splitlines()[1:]
    ]


def make(random: Random) -> tuple[str, bytes]:
    code, other = random.sample(known_codes(), 2)
    content = damaged_text(random, code, [other]).encode()
    return ".txt", content + b"\xff" * (random.random() < 0.02)


def run(path: Path) -> None:
    # As Python decodes a command's arguments.
    text = path.read_bytes().decode(errors="surrogateescape")
    require_json(check(text))
    for step in next_steps(text, builtin()):
        require_json(step)
