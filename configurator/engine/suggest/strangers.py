"""Tells a slip in the prefix from a part that belongs to no catalog here."""

import re
from functools import cache

from configurator.codes.reader import read
from configurator.engine.check import result as make_result
from configurator.engine.part import Part
from configurator.engine.results import CheckResult, Finding
from configurator.engine.suggest.candidates import Candidate, best
from configurator.engine.suggest.completions import completions
from configurator.engine.suggest.edits import Edit, plain_edits
from configurator.engine.suggest.slips import (
    Lead,
    Slip,
    code_start,
    confirmed,
    fitting,
    lost_characters,
)
from configurator.library import Library
from configurator.library.files import DataFile, Spec
from configurator.library.schemes import Scheme
from configurator.library.values import compact

# The characters a text needs before its likeness to a code is more than chance.
_SHORTEST = 5
_SHORTEST_WITH_ITS_PREFIX = 4
_SHORTEST_MODEL = 6
_SHORTEST_UNLISTED = 10


class _OtherProducts(Spec):
    format: int
    # What each is, and the pattern of its names without hyphens and spaces.
    names: dict[str, str]


def claim_if_slipped(unknown: CheckResult, text: str, library: Library) -> CheckResult:
    """`invalid` with suggestions if the text is one slip from a listed code, else `unknown`."""
    start = code_start(text, library)
    letters = compact(text[start:])
    shortest = _SHORTEST_WITH_ITS_PREFIX if library.candidates(letters) else _SHORTEST
    if len(letters) < shortest or any(each.fullmatch(letters) for each in _others(library)):
        return unknown
    leads = list(fitting(plain_edits(text, start, len(text)), text, start, library))
    if len(letters) >= _SHORTEST:
        leads += lost_characters(text, start, library)
    if not leads:
        return unknown
    found = [
        (slip.candidate(text), slip.edit, slip.reading.scheme)
        for slip in confirmed(leads, text, start)
        if _convinces(slip, letters)
    ] or _models(leads, text, start)
    suggestions = best((each for each, _, _ in found), unknown, library)
    if not suggestions:
        return unknown
    _, edit, scheme = min(found, key=lambda each: each[0].cost)
    slipped = Finding(
        rule="code.slip",
        severity="error",
        message=(
            f"No code is written this way, but it is one slip from {edit.apply(text)[start:]} "
            f"({scheme.title})."
        ),
        source=scheme.source,
        spans=[(edit.start, max(edit.end, min(edit.start + 1, len(text))))],
    )
    claimed = make_result(unknown.input, "invalid", Part(scheme, {}), None, [slipped])
    claimed.suggestions = suggestions
    return claimed


def _convinces(slip: Slip, letters: str) -> bool:
    scheme, values = slip.reading.scheme, slip.reading.values
    if letters.isalpha() and not any(char.isdigit() for char in slip.edit.new):
        return False
    if slip.is_valid or len(letters) >= _SHORTEST_UNLISTED:
        return True
    # A trade name leads on to a listed code.
    return any(rule.suggest and rule.broken(scheme.scope(values)) for rule in scheme.rules)


def _models(leads: list[Lead], text: str, start: int) -> list[tuple[Candidate, Edit, Scheme]]:
    """Completions of the model names that are one slip from the text."""
    found = []
    for _, edit, scheme in leads if len(compact(text[start:])) >= _SHORTEST_MODEL else ():
        reading = read(scheme, edit.apply(text)[start:])
        if edit.kind != "lost" and reading.extent == "model":
            opening = f"{edit.describe(text)}; "
            whole = completions(Part(scheme, reading.values), opening=opening, only_valid=True)
            found += [(each, edit, scheme) for each in whole]
    return found


@cache
def _others(library: Library) -> list[re.Pattern[str]]:
    patterns = []
    for path in library.files("rules/common/other-products.toml"):
        file = DataFile.read(path)
        keys = file.toml()
        file.require_format(keys.get("format"))
        for name, pattern in file.validate(_OtherProducts, keys).names.items():
            try:
                patterns.append(re.compile(pattern))
            except re.error as error:
                raise file.error(f"'{name}' is not a regular expression: {error}", name) from None
    return patterns
