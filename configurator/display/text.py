"""The small pieces that every view shares. All take users' text as text, never as markup."""

from collections.abc import Iterable
from dataclasses import dataclass

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, RenderResult
from rich.segment import Segment
from rich.table import Table
from rich.text import Text

from configurator.codes.normalise import printable
from configurator.engine.results import Finding, Suggestion

VERDICT_STYLES = {
    "valid": "bold green",
    "consult": "bold yellow",
    "incomplete": "bold cyan",
    "invalid": "bold red",
    "unknown": "bold magenta",
}
SEVERITY_STYLES = {"error": "red", "warning": "yellow", "note": "cyan"}


def plain(text: object, style: str = "") -> Text:
    return Text(printable(str(text)), style)


def verdict_text(verdict: str) -> Text:
    return Text(verdict, VERDICT_STYLES[verdict])


def grid(*styles: str) -> Table:
    """Borderless columns. All but the last keep their width; the last wraps."""
    table = Table.grid(padding=(0, 2))
    for index, style in enumerate(styles, 1):
        table.add_column(style=style, no_wrap=index < len(styles), overflow="fold")
    return table


@dataclass
class Hanging:
    """A label in a margin, and a text that wraps beside it. Far cheaper than a table."""

    label: Text
    body: Text
    margin: int

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        for index, line in enumerate(
            self.body.wrap(console, max(options.max_width - self.margin, 1))
        ):
            label = Text() if index else self.label
            yield from Text.assemble(label, " " * (self.margin - label.cell_len), line).render(
                console
            )
            yield Segment.line()


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def marked(text: str, findings: Iterable[Finding]) -> Text:
    """`text` with the characters at fault in colour, and carets below for those without it."""
    line = plain(text)
    faults = [(span, f.severity) for f in findings if f.severity != "note" for span in f.spans]
    for (start, end), severity in faults:
        line.stylize(f"bold underline {SEVERITY_STYLES[severity]}", start, end)
    at_fault = {index for (start, end), _ in faults for index in range(start, max(end, start + 1))}
    carets = "".join(
        ("^" if index in at_fault else " ") * cell_len(char)
        for index, char in enumerate(f"{line.plain} ")
    ).rstrip()
    return Text.assemble(line, "\n", (carets, "bold")) if carets else line


def findings_table(findings: Iterable[Finding]) -> Table:
    table = grid("", "")
    for finding in findings:
        cited = f"{finding.source} [{finding.rule}]" if finding.source else f"[{finding.rule}]"
        table.add_row(
            Text(finding.severity, SEVERITY_STYLES[finding.severity]),
            Text.assemble(plain(finding.message), "\n", plain(cited, "dim")),
        )
    return table


def suggestions_table(suggestions: Iterable[Suggestion]) -> Table:
    table = grid("dim", "bold", "")
    for number, suggestion in enumerate(suggestions, 1):
        table.add_row(f"try {number}", plain(suggestion.code), plain(suggestion.reason))
    return table
