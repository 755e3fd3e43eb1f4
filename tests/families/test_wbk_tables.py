from itertools import combinations, pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def rows(table):
    return builtin().table(table).rows


def lock_nuts(style):
    return {nut["size"]: nut for nut in rows("wbk_lock_nuts") if nut["style"] == style}


def bearing_bore(number):
    """The bore that ISO 15 gives a bearing number such as 608ZZ or 7205A."""
    digits = number.split("A")[0].removesuffix("ZZ")
    if len(digits) == 3:
        return int(digits[-1])
    code = int(digits[-2:])
    return (10, 12, 15, 17)[code] if code < 4 else 5 * code


def test_light_units_have_the_bore_of_their_bearings():
    for unit in rows("wbk_light_units"):
        if unit["bearing"]:
            assert unit["bore"] == bearing_bore(unit["bearing"]) <= unit["size"]


def test_fixed_light_units_agree_with_their_lock_nuts():
    for unit in rows("wbk_light_units"):
        if unit["lock_nut"]:
            nut = lock_nuts("01")[unit["size"]]
            assert unit["bore"] == unit["size"]
            assert nut["M"].startswith(unit["lock_nut"] + "x")
            assert (unit["tightening"], unit["set_screw"]) == (nut["tightening"], nut["P"])


def test_heavy_units_agree_with_their_lock_nuts():
    for unit in rows("wbk_heavy_units"):
        nut = lock_nuts("31")[unit["size"]]
        assert (unit["M"], unit["D3"], unit["L3"]) == (nut["M"], nut["D"], nut["B"])
        assert unit["size"] == unit["d"] < unit["D"] < unit["W"] < unit["D1"]


def test_a_third_bearing_doubles_the_axial_limit():
    units = {(unit["size"], unit["bearings"]): unit for unit in rows("wbk_heavy_units")}
    for size in (25, 30, 35, 40):
        pair, triple = units[size, "DF"], units[size, "DFD"]
        assert triple["axial_limit"] == pytest.approx(2 * pair["axial_limit"])
        assert triple["Ca"] / pair["Ca"] == pytest.approx(2**0.7, rel=0.01)
        assert triple["L"] - pair["L"] == triple["L4"] - pair["L4"]


def test_heavy_ratings_never_fall_with_size():
    for small, large in combinations(rows("wbk_heavy_units"), 2):
        if small["bearings"] == large["bearings"]:
            for column in ("Ca", "axial_limit", "preload_force", "rigidity"):
                assert small[column] <= large[column]


@pytest.mark.parametrize("style", ["01", "31"])
def test_lock_nuts_grow_with_size(style):
    for small, large in pairwise(lock_nuts(style).values()):
        assert small["D"] < large["D"]
        assert small["tightening"] < large["tightening"]


@pytest.mark.parametrize("code", ["WBK30DFD-31", "WBK30DFD"])
def test_facts_of_a_heavy_unit(code):
    facts = check(code).facts
    assert facts["dynamic_rating"] == pytest.approx(4850 * KGF)
    assert facts["axial_limit"] == pytest.approx(8800 * KGF)
    assert (facts["support_role"], facts["bore"], facts["drive_end"]) == ("fixed", 30, 25)


@pytest.mark.parametrize(
    ("code", "role", "bore", "drive_end"),
    [
        ("WBK12-11", "fixed", 12, 10),
        ("WBK12S-01", "floating", 10, None),
        ("WBK20-01A", "fixed", 20, 15),
        ("WBK17-01A", "fixed", 17, 15),
    ],
)
def test_light_units_have_seats_but_no_ratings(code, role, bore, drive_end):
    facts = check(code).facts
    assert (facts["support_role"], facts["bore"], facts.get("drive_end")) == (role, bore, drive_end)
    assert facts.get("dynamic_rating") is None


def test_facts_of_a_lock_nut():
    facts = check("WBK25L-31").facts
    assert (facts["kind"], facts["bore"], facts["outer_diameter"]) == ("lock-nut", 25, 45)
    assert facts["tightening_torque"] == pytest.approx(13.5 * KGF)
