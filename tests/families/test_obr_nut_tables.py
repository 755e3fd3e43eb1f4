"""The OBR nut table against geometry and physics, and sample codes against the catalog."""

from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def nuts():
    return builtin().table("obr_nuts").rows


def test_diameters_nest():
    for nut in nuts():
        assert nut["diameter"] - nut["ball"] < nut["dr"] < nut["diameter"] < nut["body"]
        assert nut["body"] < nut["flats"] < nut["flange"]
        assert nut["body"] < nut["bolt_circle"] - nut["bolt_hole"]
        assert nut["bolt_circle"] + nut["bolt_hole"] < nut["flange"]


def test_the_static_rating_is_above_the_dynamic_one():
    assert all(nut["Ce"] > nut["Cd"] for nut in nuts() if nut["Ce"] is not None)


def test_ratings_rise_with_diameter_at_one_lead():
    ordered = sorted(nuts(), key=lambda nut: (nut["series"], nut["lead"], nut["diameter"]))
    for small, large in pairwise(ordered):
        if small["series"] == large["series"] == "SFY" or small["lead"] == large["lead"]:
            assert small["Cd"] < large["Cd"], large


@pytest.mark.parametrize("name", ["OBR-SFUR-1605-4", "SFU1605", "SFU01605-4", "SFUR1605"])
def test_facts_of_a_nut_under_each_of_its_names(name):
    facts = check(name).facts
    assert facts["dynamic_rating"] == pytest.approx(888 * KGF)
    assert (facts["shaft_diameter"], facts["lead"], facts["root_diameter"]) == (16, 5, 13.8)
    assert (facts["nut_length"], facts["bolt_circle"]) == (45, 38)


@pytest.mark.parametrize(
    ("name", "code"), [("SFU1605", "OBR-SFUR-1605-4"), ("SFS2010", "OBR-SFSR-2010-3.8")]
)
def test_a_trade_name_suggests_the_listed_code(name, code):
    assert check(name).suggestions[0].code == code


@pytest.mark.parametrize("name", ["SFU1204", "SFU1605-3", "SFU2010"])
def test_an_unlisted_nut_borrows_no_rating(name):
    assert check(name).facts.get("dynamic_rating") is None


def test_the_misprinted_static_rating_is_unknown_and_noted():
    result = check("OBR-SFUR-8010-4")
    assert result.facts.get("static_rating") is None
    assert [finding.severity for finding in result.findings] == ["note"]
