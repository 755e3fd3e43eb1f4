"""Adds up the quantity of each code. Sheets that repeat one list are kept apart."""

from collections.abc import Iterator
from itertools import combinations

from configurator.bom.results import BomFinding, BomLine, Total
from configurator.engine.results import Verdict
from configurator.library.values import tidy

Place = tuple[str, str | None]
Sums = dict[str, int | float | None]


class Totals:
    def __init__(self) -> None:
        self._sums: dict[Place, Sums] = {}
        # Of the codes that are not valid: most are, and a million of them should stay small.
        self._verdicts: dict[str, Verdict] = {}

    def add(self, line: BomLine) -> None:
        if line.code:
            _add(self._sums.setdefault((line.file, line.sheet), {}), line.code, line.quantity)
            if line.verdict != "valid":
                self._verdicts[line.code] = line.verdict

    def findings(self) -> Iterator[BomFinding]:
        if repeated := self._repeated():
            names = ", ".join(f"'{sheet}'" for _, sheet in repeated)
            message = f"Sheets {names} repeat one list, so the totals are by sheet, not added up."
            yield BomFinding(rule="bom.repeated-sheets", severity="note", message=message)
        elif any(not a.keys().isdisjoint(b) for a, b in combinations(self._sums.values(), 2)):
            names = ", ".join(f"'{sheet or file}'" for file, sheet in self._sums)
            message = f"The totals add up the codes that {names} have in common."
            yield BomFinding(rule="bom.summed", severity="note", message=message)

    def __iter__(self) -> Iterator[Total]:
        if self._repeated():
            for place, sums in self._sums.items():
                yield from self._totals(sums, place)
            return
        together, *others = self._sums.values() or [{}]
        together = dict(together) if others else together
        for code, quantity in (each for sums in others for each in sums.items()):
            _add(together, code, quantity)
        yield from self._totals(together, (None, None))

    def _totals(self, sums: Sums, place: tuple[str | None, str | None]) -> Iterator[Total]:
        for code, quantity in sums.items():
            verdict = self._verdicts.get(code, "valid")
            yield Total(
                code=code, quantity=quantity, verdict=verdict, file=place[0], sheet=place[1]
            )

    def _repeated(self) -> list[Place]:
        """The sheets that share at least half of their codes with another of their workbook."""
        repeated: dict[Place, None] = {}
        for (one, a), (other, b) in combinations(self._sums.items(), 2):
            if one[0] == other[0] and sum(code in b for code in a) * 2 >= min(len(a), len(b)):
                repeated |= {one: None, other: None}
        return list(repeated)


def _add(sums: Sums, code: str, quantity: int | float | None) -> None:
    before = sums.get(code, 0)
    total = None if before is None or quantity is None else before + quantity
    sums[code] = tidy(total) if isinstance(total, float) else total
