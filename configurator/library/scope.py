"""The names that an expression can read, worked out on first use."""

from collections.abc import Callable, Mapping
from typing import Any

Evaluate = Callable[[Any], Any]


class Undecided(Exception):
    """The answer depends on a field that has not been chosen."""


class Scope(dict[str, Any]):
    """Field values, plus each let and fact once it has been asked for."""

    __slots__ = ("_definitions",)

    def __init__(self, values: Mapping[str, Any], definitions: Mapping[str, Evaluate]) -> None:
        dict.__init__(self, values)
        self._definitions = definitions

    def __missing__(self, name: str) -> Any:
        definition = self._definitions.get(name)
        if definition is None:
            raise Undecided
        value = self[name] = definition(self)
        return value
