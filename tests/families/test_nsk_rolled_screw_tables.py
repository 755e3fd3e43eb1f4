from itertools import combinations

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def rows(table):
    return builtin().table(table).rows


def size(row):
    return row["diameter"], row["lead"]


def test_turns_in_the_code_count_every_circuit():
    for nut in rows("nsk_rolled_screw_nuts"):
        assert nut["turns"] == nut["circuit_turns"] * nut["circuits"]


def test_nuts_are_physically_possible():
    for nut in rows("nsk_rolled_screw_nuts"):
        assert nut["Ca"] < nut["C0a"]
        assert nut["diameter"] < nut["ball_circle"] < nut["D"] - nut["ball"]
        assert nut["circuit_turns"] * nut["lead"] < nut["L"]
        if nut["style"] == "RNFTL":
            assert nut["D"] + nut["X"] < nut["W"] < nut["A"] - nut["X"]


def test_ratings_depend_on_the_balls_and_not_on_the_body():
    twins = [
        (one, other)
        for one, other in combinations(rows("nsk_rolled_screw_nuts"), 2)
        if (size(one), one["turns"]) == (size(other), other["turns"])
    ]
    assert len(twins) == 14
    for one, other in twins:
        assert (one["Ca"], one["C0a"]) == (other["Ca"], other["C0a"])


def test_a_second_circuit_doubles_the_static_rating():
    for short, long in combinations(rows("nsk_rolled_screw_nuts"), 2):
        if size(short) == size(long) and long["turns"] == 2 * short["turns"]:
            assert long["C0a"] / short["C0a"] == pytest.approx(2, rel=0.01)
            assert long["Ca"] / short["Ca"] == pytest.approx(2**0.86, rel=0.01)


def test_the_static_rating_follows_the_number_and_size_of_the_balls():
    for nut in rows("nsk_rolled_screw_nuts"):
        # Balls number turns x ball circle / ball, and each carries in proportion to ball squared.
        stress = nut["C0a"] / (nut["turns"] * nut["ball_circle"] * nut["ball"])
        assert 65 < stress < 125, nut


def test_every_nut_has_a_shaft_whose_root_clears_the_balls():
    roots = {size(shaft): shaft["dr"] for shaft in rows("nsk_rolled_screw_shafts")}
    for nut in rows("nsk_rolled_screw_nuts"):
        assert 0 < nut["ball_circle"] - nut["ball"] - roots[size(nut)] < 0.7, nut


def test_shafts_and_machined_ends_are_in_the_table_of_available_screws():
    available = {size(row) for row in rows("nsk_screw_range") if row["finish"] == "rolled"}
    assert {size(row) for row in rows("nsk_rolled_screw_shafts")} <= available
    assert {size(row) for row in rows("nsk_shaft_ends")} <= available


def test_machined_ends_step_down_from_the_root_and_fit_their_support():
    roots = {size(shaft): shaft["dr"] for shaft in rows("nsk_rolled_screw_shafts")}
    for end in rows("nsk_shaft_ends"):
        assert end["D2"] < end["D1"] <= roots.get(size(end), end["diameter"])
        assert end["support_size"] == end["D1"] == int(end["M"][1:].split("x")[0])


def test_facts_of_a_nut():
    facts = check("RNFTL2505A5S").facts
    assert facts["dynamic_rating"] == pytest.approx(1310 * KGF)
    assert facts["static_rating"] == pytest.approx(3710 * KGF)
    assert (facts["ball_circle"], facts["root_diameter"], facts["nut_length"]) == (25.5, 22, 66)
    assert (facts["shaft_diameter"], facts["lead"], facts["sealed"]) == (25, 5, True)


def test_facts_of_a_shaft():
    facts = check("RS2510A20").facts
    assert (facts["shaft_length"], facts["root_diameter"], facts["support_size"]) == (2000, 19, 17)


def test_a_model_name_has_ratings_only_if_it_tells_the_nut():
    assert check("RNFTL2505").facts["dynamic_rating"] == pytest.approx(1310 * KGF)
    assert check("RNFTL2510").facts.get("dynamic_rating") is None


def test_an_unlisted_length_leads_to_the_next_longer_shaft():
    assert check("RS2510A15").suggestions[0].code == "RS2510A20"
