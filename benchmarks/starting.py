"""`configurator check CODE` in a new process against importing its four libraries."""

import subprocess
import sys

from benchmarks.measuring import Figure, side_by_side

ROUNDS = 21
COMMAND = "from configurator.cli.process import run; run()"
# pydantic and rich load next to nothing until a name is asked for.
IMPORTS = "import lark, typer; from pydantic import BaseModel; from rich.console import Console"
BARE_IMPORTS = "import lark, pydantic, typer, rich"


def python(*arguments: str):
    command = [sys.executable, "-c", *arguments]
    return lambda _: subprocess.run(command, check=True, capture_output=True)


def measure() -> list[Figure]:
    contenders = (
        python(COMMAND, "check", "NH301200ANC2-**P53"),
        python(IMPORTS),
        python(BARE_IMPORTS),
    )
    ours, usable, bare = (t * 1000 for t in side_by_side(ROUNDS, *contenders))
    return [
        Figure(
            "cold check / importing the libraries",
            ours / usable,
            f"{ours:.0f} / {usable:.0f} ms",
            1.6,
        ),
        Figure(
            "cold check / importing their bare packages",
            ours / bare,
            f"{ours:.0f} / {bare:.0f} ms",
            1.6,
        ),
    ]
