"""`configurator select`."""

from pathlib import Path
from typing import Annotated

import typer

from configurator.cli.arguments import Catalog, Json, open_library
from configurator.cli.output import emit, emit_json, finish


def command(
    axis: Annotated[Path, typer.Argument(metavar="AXIS.toml", help="With a part left open.")],
    count: Annotated[int, typer.Option(metavar="N", help="How many parts to list.")] = 10,
    as_json: Json = False,
    catalog: Catalog = None,
) -> None:
    """List the smallest parts that pass, across all makers."""
    from configurator.display.sizing import selection_view
    from configurator.sizing.api import select

    result = select(axis, count=count, library=open_library(catalog))
    if as_json:
        emit_json(result)
    else:
        emit(selection_view(result))
    finish(result.passed)
