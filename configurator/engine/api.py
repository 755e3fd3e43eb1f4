"""The engine's operations as Python callers use them."""

from collections.abc import Mapping
from itertools import islice
from random import Random

from configurator.engine.build import build_code
from configurator.engine.check import judge
from configurator.engine.generate import distinct_codes
from configurator.engine.options import Options, interpret, open_options
from configurator.engine.results import CheckResult
from configurator.library import Library, UsageError, builtin

Given = Mapping[str, object] | None


def check(code: str, *, library: Library | None = None, suggest: bool = True) -> CheckResult:
    """Read an order code and apply its catalog's rules. Any text gets a verdict."""
    library = library or builtin()
    result = judge(code, library)
    if not suggest or result.verdict == "valid":
        return result
    # Imported here, so that a valid code does not pay for it.
    from configurator.engine.suggest import for_text

    return for_text(result, library)


def build(
    scheme: str,
    fields: Given = None,
    /,
    *,
    library: Library | None = None,
    suggest: bool = True,
    **more: object,
) -> CheckResult:
    """Write the code that has these fields, given as symbols or meanings, and check it."""
    library = library or builtin()
    found = library.scheme(scheme)
    result = build_code(found, interpret(found, {**(fields or {}), **more}))
    if not suggest or result.verdict == "valid":
        return result
    from configurator.engine.suggest import for_fields

    return for_fields(result, library)


def options(
    scheme: str, fields: Given = None, /, *, library: Library | None = None, **more: object
) -> Options:
    """The values that the other fields can still take, and the rules that exclude the rest."""
    found = (library or builtin()).scheme(scheme)
    return open_options(found, interpret(found, {**(fields or {}), **more}))


def generate(
    scheme: str,
    fields: Given = None,
    /,
    *,
    count: int = 10,
    seed: int | None = None,
    library: Library | None = None,
    **more: object,
) -> list[str]:
    """`count` different valid codes with these fields, or all of them if there are fewer."""
    if count < 1:
        raise UsageError(f"count must be at least 1, not {count}")
    found = (library or builtin()).scheme(scheme)
    chosen = interpret(found, {**(fields or {}), **more})
    return list(islice(distinct_codes(found, chosen, Random(seed)), count))
