"""Side-by-side timing, and the row that each benchmark reports."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median


@dataclass
class Figure:
    name: str
    value: float
    detail: str
    at_most: float | None = None
    at_least: float | None = None
    unit: str = "x"

    def __str__(self) -> str:
        target = ""
        if self.at_most is not None:
            target = f"<= {self.at_most:g} {'met' if self.value <= self.at_most else 'MISSED'}"
        if self.at_least is not None:
            target = f">= {self.at_least:g} {'met' if self.value >= self.at_least else 'MISSED'}"
        return f"{self.name:52} {self.value:7.2f} {self.unit:2} {target:14} {self.detail}"


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def side_by_side(rounds: int, *contenders: Callable[[int], object]) -> list[float]:
    """The median time of each contender. They take turns, so a busy spell slows all alike."""
    times = [[seconds(lambda c=c, n=n: c(n)) for c in contenders] for n in range(rounds)]
    return [median(column) for column in zip(*times, strict=True)]
