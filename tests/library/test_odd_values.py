"""Values whose type or size is only known when a rule runs."""

import pytest

from configurator import check, load_library
from tests.library.made_up import write_family

HUGE = " * ".join(["9" * 30] * 11)


@pytest.mark.parametrize(
    "expression",
    [
        "acme_slides[max_length >= (seal or 1)].H",
        "acme_slides[sealed >= (size or 'no')].H",
        "acme_slides[size >= (1, 2)].H",
        "acme_slides[size = (slide or 1)].H",
        "acme_slides[size = (slide, 1), max_length = length].H",
        HUGE,
        f"0.5 * {HUGE}",
        f"tan({HUGE})",
        "number('1e999')",
        "(seal or 1) * 999999999999999",
        "('%' or 1) % 2",
    ],
)
def test_what_cannot_be_worked_out_is_none(tmp_path, expression):
    library = load_library(write_family(tmp_path, ('"slide.H"', f'"{expression}"')))
    for code in ("ACS16-400S", "ACS16S"):
        facts = check(code, library=library).facts
        assert facts["model"] == "ACS16"
        assert facts.get("height") is None
