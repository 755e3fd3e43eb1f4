"""Small invented files with the habits of real ones, and their reports fed back in."""

from pathlib import Path

import pytest

from configurator import verify_bom
from tests.bom.conftest import bought, rules

FILES = Path(__file__).with_name("files")
BOUGHT = {
    "in-descriptions.csv": [
        *((3, "SFU1605", 2), (4, "BK12", 2), (4, "BF12", 2), (5, "NAH20ANZ", 4)),
        *((6, "N1H200820Z", 2), (7, "unknown", 56), (8, "unknown", 1)),
    ],
    "pedido.csv": [
        *((4, "NH251000ANC2-**P51", 2), (5, "RNFTL2505A5S", 1)),
        *((6, "RS2510A20", 1), (7, "NART15UUR", 1200)),
    ],
    "no-header.csv": [(1, "SK20", 4), (2, "SBR-16", 2), (3, "SBR16UU", 4), (4, "unknown", 32)],
    "build-notes.md": [
        *((7, "LMEK20UU", 2), (9, "SK20", 4), (15, "XY-HRS060-H201", 1)),
        *((16, "XY-HRS045-M201", 1), (17, "XY-P175GHM-1", 1), (18, "M-EXC20A310A00", 1)),
    ],
}


@pytest.mark.parametrize("name", BOUGHT)
def test_what_is_bought(name):
    assert bought(verify_bom(FILES / name)) == BOUGHT[name]


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "html"])
@pytest.mark.parametrize("name", BOUGHT)
def test_a_report_buys_the_same(cli, tmp_path, name, suffix):
    report = tmp_path / f"report.{suffix}"
    cli("bom", FILES / name, "--out", report)
    assert [each[1:] for each in bought(verify_bom(report))] == [each[1:] for each in BOUGHT[name]]


def test_valid_parts_that_do_not_match():
    result = verify_bom(FILES / "pedido.csv")
    assert result.summary["valid"] == 4
    errors = [(each.rule, each.rows) for each in result.findings if each.severity == "error"]
    assert errors == [("set.screw.lead", [5, 6])]


def test_a_hedged_quantity_and_a_controller_that_is_too_weak():
    result = verify_bom(FILES / "build-notes.md")
    assert rules(result.lines[1]) == ["quantity.inexact"]
    assert any("M-EXC20A330A00" in each.message and 18 in each.rows for each in result.findings)
