"""What the engine answers with. The JSON of these models is the commands' JSON."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, PrivateAttr

from configurator.engine.part import Part
from configurator.library.family_file import Severity
from configurator.library.values import Value

Verdict = Literal["valid", "consult", "incomplete", "invalid", "unknown"]


class Result(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Finding(Result):
    rule: str
    severity: Severity
    message: str
    fields: list[str] = []
    source: str | None = None
    # The characters at fault, as [start, end) positions in the input.
    spans: list[tuple[int, int]] = []


class Suggestion(Result):
    code: str
    reason: str


class CheckResult(Result):
    input: str
    verdict: Verdict
    scheme: str | None
    code: str | None
    fields: dict[str, Value]
    findings: list[Finding]
    suggestions: list[Suggestion]
    _part: Part | None = PrivateAttr(default=None)

    @property
    def part(self) -> Part | None:
        """What the text names, as far as it could be read."""
        return self._part

    @property
    def facts(self) -> dict[str, Value]:
        """Ratings, dimensions and the other catalog figures that are known for the part."""
        return self._part.facts if self._part else {}

    def passes(self, *, strict: bool = False) -> bool:
        return self.verdict == "valid" or (self.verdict == "consult" and not strict)

    def about(self, part: Part) -> "CheckResult":
        self.__pydantic_private__ = {"_part": part}
        return self
