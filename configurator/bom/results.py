"""What verifying a bill of materials gives. The JSON of these models is that of `bom --json`."""

from configurator.engine.results import CheckResult, Finding, Result, Verdict
from configurator.engine.sets import SetFinding
from configurator.sizing.results import SizeResult

VERDICTS_WORST_FIRST: tuple[Verdict, ...] = ("invalid", "incomplete", "consult", "valid", "unknown")


def lets_pass(finding: Finding, *, strict: bool) -> bool:
    return finding.severity == "note" or (finding.severity == "warning" and not strict)


class BomLine(CheckResult):
    file: str
    sheet: str | None
    row: int
    # The whole cell.
    text: str
    quantity: int | float | None
    assembly: str | None = None
    length_mm: int | float | None = None

    def passes(self, *, strict: bool = False) -> bool:
        """A part of no known family passes; a quantity that cannot be read does not."""
        allowed = ("valid",) if strict else ("valid", "consult", "unknown")
        return self.verdict in allowed and all(lets_pass(f, strict=strict) for f in self.findings)

    @property
    def needs_attention(self) -> bool:
        return any(finding.severity != "note" for finding in self.findings)


class BomFinding(SetFinding):
    file: str | None = None
    sheet: str | None = None
    assembly: str | None = None


class Total(Result):
    code: str
    # None if the quantity of one of its lines could not be read.
    quantity: int | float | None
    verdict: Verdict
    # Set only where sheets repeat one list, and so are not added up.
    file: str | None = None
    sheet: str | None = None


class TableUsed(Result):
    file: str
    sheet: str | None
    header_row: int | None
    code_columns: list[str]
    # None in a list without one: a line then counts once, unless its text says otherwise.
    quantity_column: str | None
    assembly_column: str | None


class Outcome(Result):
    """What is known once the last line is read."""

    findings: list[BomFinding]
    # The number of lines of each verdict.
    summary: dict[Verdict, int]
    tables: list[TableUsed]
    # With an axis file: life and static safety of the list's parts.
    sizing: SizeResult | None = None
    passed: bool


class BomResult(Outcome):
    lines: list[BomLine]
    totals: list[Total]
