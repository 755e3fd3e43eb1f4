"""The program's entry: sets the process up, and only then imports the rest."""

import gc
import io
import os
import signal
import sys

INTERRUPTED, TERMINATED = 130, 143


def collect_garbage_rarely() -> None:
    """Importing and drawing make so many objects that Python would sweep its whole memory over
    and over: a fifth of a start, and a stall every few keys in the desk."""
    gc.set_threshold(100_000, 5, 100)


def run() -> None:
    collect_garbage_rarely()
    # Or pydantic reads the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        # A stream that the caller closed is None.
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: PTH123, SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    # As an exception, so that a half-written report is removed on the way out.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(TERMINATED))
    try:
        from configurator.cli.main import main

        status = main(sys.argv[1:])
    except KeyboardInterrupt:
        status = INTERRUPTED
    # Spares the last sweep, of memory that is about to be given back anyway.
    gc.freeze()
    sys.exit(status)
