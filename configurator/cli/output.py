"""Results to stdout, complaints to stderr."""

import json
import sys
from collections.abc import Sequence
from typing import NoReturn

import typer
from pydantic import BaseModel
from rich.console import Console, RenderableType

from configurator.codes.normalise import printable

# A pipe has no width. This one keeps a message on one line, where grep can find it.
_PIPE_WIDTH = 400
_LONGEST_COMPLAINT = 600


def console(*, stderr: bool = False) -> Console:
    return Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def emit(renderable: RenderableType) -> None:
    screen = console()
    if screen.is_terminal:
        screen.print(renderable)
        return
    screen.width = _PIPE_WIDTH
    with screen.capture() as capture:
        screen.print(renderable)
    print("\n".join(line.rstrip() for line in capture.get().splitlines()))


def emit_json(document: BaseModel | Sequence[BaseModel]) -> None:
    """One line of plain ASCII, whatever the console's encoding."""
    if isinstance(document, BaseModel):
        print(json.dumps(document.model_dump(mode="json")))
    else:
        print(json.dumps([each.model_dump(mode="json") for each in document]))


def complain(message: str) -> None:
    if len(message) > _LONGEST_COMPLAINT:
        half = _LONGEST_COMPLAINT // 2
        message = f"{message[:half]} ... {message[-half:]}"
    print(printable(message), file=sys.stderr)


def finish(passed: bool) -> NoReturn:
    raise typer.Exit(0 if passed else 1)
