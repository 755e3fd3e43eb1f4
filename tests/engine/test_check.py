import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import check


def marked(text):
    return [text[a:b] for finding in check(text).findings for a, b in finding.spans]


def test_the_json_of_a_broken_rule():
    result = check("nh 30 1200 an c 2 pn 3").model_dump(mode="json")
    assert result["code"] == "NH301200ANC2-**PN3"
    assert result["scheme"] == "nh-ns-assembly"
    assert result["fields"] == {
        "series": "NH", "size": 30, "length": 1200, "style": "AN", "material": "C",
        "blocks": 2, "serial": "**", "accuracy": "PN", "preload": "3",
    }  # fmt: skip
    (finding,) = result["findings"]
    assert finding["severity"] == "error"
    assert finding["fields"] == ["accuracy", "preload"]
    assert finding["source"] == "NSK NH/NS catalog, Table 9"


@pytest.mark.parametrize(
    ("text", "characters"),
    [
        ("nh 30 1200 an c 2 pn 3", ["pn", "3"]),
        ("  NSK ＮＨ４０１２００ＡＮＣ２Ｐ５１", ["４０"]),
        ("N A H 2 0 A L", ["2 0", "A L"]),
        ("NH301200ANC2-**P53 xyz", ["xyz"]),
        ("NH3²", ["²"]),
    ],
)
def test_findings_point_at_the_characters_as_typed(text, characters):
    assert marked(text) == characters


@pytest.mark.parametrize(
    ("text", "verdict", "cause"),
    [
        ("", "unknown", "empty"),
        (" \u00a0", "unknown", "empty"),
        ("NH30\x1b[31m", "invalid", "control character"),
        ("NH301200ANC²-**P53", "invalid", "superscript two"),
        ("NH٣٠1200ANC2-**P53", "invalid", "arabic-indic digit three"),
        ("\u041dH301200ANC2-**P53", "unknown", "cyrillic"),
        ("NH30" + "1" * 197, "invalid", "too long"),
        ("\udc80", "unknown", "U+DC80"),
    ],
)
def test_text_that_cannot_be_a_code_names_the_cause(text, verdict, cause):
    result = check(text, suggest=False)
    assert (result.verdict, result.code) == (verdict, None)
    assert cause in result.findings[0].message
    assert result.model_dump_json()


def test_a_symbol_that_does_not_exist_is_reported_once():
    assert [f.rule for f in check("NH301200ANC2-**P73").findings] == ["nh-ns.accuracy-symbol"]


def test_a_model_name_says_what_is_missing_and_has_ratings():
    result = check("NH25AN")
    assert result.findings[0].fields == ["length", "material", "blocks", "accuracy", "preload"]
    assert result.facts["dynamic_rating"] == 33_500
    assert "mass" not in result.facts


@pytest.mark.parametrize("code", ["NH301200ANC2-**P53", "N1S301200LCN-**PCZ", "NAH30ANSZ-K"])
def test_no_keystroke_on_the_way_to_a_code_is_invalid(code):
    verdicts = {check(code[:end], suggest=False).verdict for end in range(3, len(code))}
    assert verdicts <= {"incomplete", "valid"}


@settings(max_examples=300)
@given(st.text(max_size=30) | st.text("NHSLAWBKMXYOR0123456789 -*.", max_size=24))
def test_arbitrary_text_never_raises(text):
    result = check(text)
    assert result.input == text
    assert result.verdict == "valid" or result.findings


def test_a_copy_of_a_result_keeps_its_facts():
    assert check("NAH30AN").model_copy().facts["static_rating"] == 51500
