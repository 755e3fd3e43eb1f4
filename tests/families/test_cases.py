"""Codes and verdicts worked out from the catalogs, one file a family under cases/."""

import csv
from pathlib import Path

import pytest

from configurator import check
from configurator.library import builtin


def read_cases(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


CASES = {path.stem: read_cases(path) for path in sorted(Path(__file__).parent.glob("cases/*.tsv"))}


@pytest.mark.parametrize(
    "case",
    [pytest.param(c, id=f"{name}:{c['input']}") for name, cases in CASES.items() for c in cases],
)
def test_case(case):
    result = check(case["input"], suggest=False)
    assert result.verdict == case["verdict"], result.findings
    found = {finding.rule for finding in result.findings}
    for rule in case["rule"].split():
        # `!id` is a rule that must stay silent.
        assert (rule.removeprefix("!") in found) != rule.startswith("!"), (rule, found)
    if case["code"]:
        assert result.code == case["code"]


@pytest.mark.parametrize("scheme_id", builtin().scheme_ids)
def test_every_stated_rule_has_a_case(scheme_id):
    named = {rule for cases in CASES.values() for case in cases for rule in case["rule"].split()}
    stated = {rule.id for rule in builtin().scheme(scheme_id).rules if not rule.guards_field}
    assert stated - named == set()
