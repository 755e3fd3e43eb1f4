import pytest

from configurator import verify_bom
from tests.bom.conftest import rules, write_xlsx


@pytest.mark.parametrize(
    ("written", "quantity", "rule"),
    [
        *((each, 4, None) for each in ("4", "4.0", "4,00", "4 pcs", "4x", "x4", "4 Stk.", "４")),
        *((each, 4, None) for each in ("4개", "4 pç", "04", "4\u00a0EA")),
        *((each, 1200, None) for each in ("1 200", "1'200", "1.200,00", "1,200.00")),
        ("1.200.000", 1_200_000, None),
        ("4+", 4, "inexact"),
        ("4 (1 spare)", 4, "inexact"),
        ("0", 0, "zero"),
        ("2.5", 2.5, "fraction"),
        ("", None, "missing"),
        ("1.200", None, "ambiguous"),
        ("1,200", None, "ambiguous"),
        *((each, None, "unreadable") for each in ("some", "-2", "2-4", "2x3", "4+1", "3 m", "4²")),
        *((each, None, "unreadable") for each in ("nan", "inf", "1e3", "1.2.3", "9" * 400, "4?")),
    ],
)
def test_quantities(verify, written, quantity, rule):
    (line,) = verify(f"Part\tQty\nNART15R\t{written}\n").lines
    assert (line.quantity, rules(line)) == (quantity, [f"quantity.{rule}"] if rule else [])
    assert line.verdict == "valid"
    assert line.passes() == (rule not in ("ambiguous", "unreadable"))


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        ("Part;Qty\nSK20;1.200\nBK12;2,00\n", 1200),
        ("Part;Qty\nSK20;2,000\nBK12;2,00\n", 2),
        ("Part;Qty\nSK20;1,200\nBK12;2.0\n", 1200),
        ("Part;Qty;Price\nSK20;1.200;R$ 9,50\n", 1200),
        ("Peça;Qtde\nSK20;1.200\nBK12;2\n", 1200),
        ('Part,Qty\nSK20,"1,200"\nBK12,2\n', 1200),
        ("Part;Qty\nSK20;1.200\n" + "Pin;1\n" * 600 + "Pin;2,00\n", 1200),
        ("Part;Qty\nSK20;1.200\nBK12;2\n", None),
        ("Part,Qty\nSK20,1.200\nBK12,2\n", None),
        ("Part;Qty\nSK20;1.200\nBK12;2,00\nBF12;2.00\n", None),
        ("Part,Qty\nSK20,1,200\nBK12,2\n", None),
    ],
    ids=lambda value: str(value)[:40],
)
def test_the_files_convention_decides(verify, text, quantity):
    assert verify(text).lines[0].quantity == quantity


def test_a_stored_number_needs_no_convention(tmp_path):
    rows = [["Part", "Qty"], ["SK20", 1.125], ["BK12", "2,00"]]
    assert verify_bom(write_xlsx(tmp_path / "a.xlsx", A=rows)).lines[0].quantity == 1.125


def test_counts_inside_a_kit_multiply(verify):
    result = verify("Part,Qty\n2x SBR16 + 4x SBR16UU,3\n4x SK20,4\n")
    assert [line.quantity for line in result.lines] == [6, 12, 4]
