"""`configurator bom` on ever longer lists, and frictionless matching a bare pattern on the same."""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, islice, pairwise
from pathlib import Path
from random import Random

from benchmarks.measuring import Figure
from benchmarks.starting import COMMAND

SIZES = (10_000, 100_000, 1_000_000)
# Only a scheme with a length in its codes has a million of them.
SCHEME = "nh-ns-assembly"
MODELS = 20_000
LISTS = {"all right": 0.0, "a fifth wrong": 0.2}
FRICTIONLESS = """
import sys
from frictionless import Resource, Schema
schema = Schema.from_descriptor({"fields": [
    {"name": "Item", "type": "integer"},
    {"name": "Code", "type": "string", "constraints": {"pattern": "[A-Z0-9*-]+"}},
    {"name": "Qty", "type": "integer"},
]})
report = Resource(path=sys.argv[1], schema=schema).validate()
print(report.tasks[0].stats["rows"], "rows")
"""
# In a process of its own, because a child's peak memory starts at its parent's.
WRITER = "from benchmarks.bom_scaling import write_lists; write_lists()"


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str


def verdict(code: str) -> str:
    from configurator import check

    return check(code, suggest=False).verdict


def right_codes(count: int, random: Random) -> list[str]:
    """Generated codes, each at any length between its own and another that is valid too."""
    from configurator import generate

    def at_length(model: str, length: int) -> str:
        return f"{model[:4]}{length:04}{model[8:]}"

    spans = []
    for model in generate(SCHEME, count=min(count, MODELS), seed=1):
        own = int(model[4:8])
        others = (own // 2, own * 3 // 2, own - 50, own + 50, own)
        other = next(each for each in others if verdict(at_length(model, each)) == "valid")
        spans.append((model, min(own, other), max(own, other)))
    return [at_length(model, random.randint(*span)) for model, *span in islice(cycle(spans), count)]


def spoilt(code: str, random: Random) -> str:
    """With a character changed, or two swapped."""
    while True:
        at = random.randrange(2, len(code) - 1)
        changed = random.choice("0139AKNPZ") + code[at + 1]
        wrong = code[:at] + random.choice([changed, code[at + 1] + code[at]]) + code[at + 2 :]
        if verdict(wrong) == "invalid":
            return wrong


def write_lists() -> None:
    folder, sizes, random = Path(sys.argv[1]), json.loads(sys.argv[2]), Random(1)
    right = right_codes(max(sizes), random)
    for name, share in LISTS.items():
        listed = [spoilt(code, random) if random.random() < share else code for code in right]
        for size in sizes:
            with (folder / f"{name} {size}.csv").open("w", newline="") as stream:
                writer = csv.writer(stream)
                writer.writerow(["Item", "Code", "Qty"])
                writer.writerows((n, code, n % 8 + 1) for n, code in enumerate(listed[:size], 1))
        print(len(set(listed)))


def run(*arguments: str, folder: str | None = None) -> Run:
    start = time.perf_counter()
    command = [sys.executable, "-c", *arguments]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Run(time.perf_counter() - start, peak_bytes / 1e6, output)


def figures(name: str, distinct: int, sizes: Sequence[int], folder: str) -> Iterator[Figure]:
    runs = {size: run(COMMAND, "bom", f"{folder}/{name} {size}.csv") for size in sizes}
    for size, each in runs.items():
        assert f"{size} lines: {'' if LISTS[name] else f'{size} valid'}" in each.output
    for short, long in pairwise(sizes):
        before, after = runs[short].seconds, runs[long].seconds
        title = f"bom, {name}: {long} / {short} rows"
        yield Figure(title, after / before, f"{after:.1f} / {before:.1f} s", long / short)
    size, ours = sizes[-1], runs[sizes[-1]]
    detail = f"{size} rows, {distinct} distinct codes"
    yield Figure(f"bom, {name}: peak memory", ours.megabytes, detail, 300, unit="MB")
    # frictionless refuses an absolute path.
    theirs = run(FRICTIONLESS, f"{name} {size}.csv", folder=folder)
    assert f"{size} rows" in theirs.output
    detail = f"{ours.seconds:.1f} / {theirs.seconds:.1f} s; it takes {theirs.megabytes:.0f} MB"
    yield Figure(f"bom, {name} / frictionless, bare pattern", ours.seconds / theirs.seconds, detail)


def measure(sizes: Sequence[int] = SIZES) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        counts = map(int, run(WRITER, folder, json.dumps(sizes)).output.split())
        return [
            figure
            for name, distinct in zip(LISTS, counts, strict=True)
            for figure in figures(name, distinct, sizes, folder)
        ]
