from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def test_a_finer_grade_is_tighter_in_every_figure():
    for coarse, fine in pairwise(builtin().table("nsk_guide_grades").rows):
        assert fine["height"] <= coarse["height"]
        assert fine["width"] <= coarse["width"]
        assert fine["height_variation"] < coarse["height_variation"]
        assert fine["width_variation"] < coarse["width_variation"]


@pytest.mark.parametrize(
    ("model", "method", "rating"),
    [
        ("LY25AL", "nsk-equal-load", pytest.approx(1740 * KGF)),
        ("LY30AL", "nsk-equal-load", None),
        ("LN25AN", "nsk-equal-load", None),
        ("LF25AN", "nsk-equal-load", None),
        ("LW21EL", "nsk-high-vertical", None),
    ],
)
def test_only_the_worked_example_has_a_rating(model, method, rating):
    facts = check(model).facts
    assert (facts["method"], facts.get("dynamic_rating")) == (method, rating)
    assert "static_rating" not in facts


@pytest.mark.parametrize(
    "code",
    ["LY151000AL1-01PNZ1", "LW501000EL1-01PNZ1", "LY250119AL2-01PNZ1", "LY254000AL2-01PNZ1"],
)
def test_a_code_at_a_limit_gets_only_the_general_warning(code):
    assert [finding.rule for finding in check(code).findings] == ["nsk-other-guide.no-tables"]
