"""The NSK and OBR accessory tables."""

from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin


def test_a_rail_cap_is_wider_than_its_bolt_and_grows_with_it():
    caps = [row for row in builtin().table("obr_accessories").rows if row["D"]]
    assert len(caps) == 7
    assert all(cap["D"] > 1.5 * int(cap["name"].strip("M C")) for cap in caps)
    assert all(large["D"] > small["D"] for small, large in pairwise(caps))


def test_an_adapter_has_the_thread_of_the_nipple_it_replaces():
    parts = builtin().table("obr_accessories").rows
    nipples = {row["fits"]: row["thread"] for row in parts if row["name"].startswith("G-")}
    adapters = [row for row in parts if row["inlet"]]
    assert len(adapters) == 9
    assert all(row["thread"] == nipples[row["fits"]] for row in adapters)


def test_a_thinner_grease_works_in_deeper_cold():
    rows = builtin().table("nsk_accessories").rows
    greases = sorted((row for row in rows if row["viscosity"]), key=lambda row: row["viscosity"])
    coldest = [row["min_temperature"] for row in greases]
    assert (coldest[0], coldest[-1]) == (min(coldest), max(coldest))


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("NSK HGP", {"kind": "accessory", "mass": 0.393, "body_length": 200}),
        ("LG2", {"min_temperature": -20, "max_temperature": 70, "mass": 0.08}),
        ("M-FNF310", {"voltage": 250, "current": 10}),
        ("M6 C", {"kind": "accessory", "outer_diameter": 11.1, "thickness": 2.7}),
        ("OL-E", {"thread": "M4x0.7", "inlet": "M6x1"}),
    ],
)
def test_facts(code, expected):
    facts = check(code).facts
    assert {name: facts[name] for name in expected} == pytest.approx(expected)
