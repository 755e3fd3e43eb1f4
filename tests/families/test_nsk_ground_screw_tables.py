import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def rows(table):
    return builtin().table(table).rows


def screws_with_nuts():
    nuts = {(n["series"], n["diameter"], n["lead"]): n for n in rows("nsk_ground_screw_nuts")}
    return [(s, nuts[s["series"], s["diameter"], s["lead"]]) for s in rows("nsk_ground_screws")]


def measured_screws():
    return [(screw, nut) for screw, nut in screws_with_nuts() if screw["thread_length"]]


def test_stroke_plus_nut_is_the_thread_length():
    assert len(measured_screws()) == 40
    for screw, nut in measured_screws():
        assert screw["stroke"] + nut["L"] == screw["thread_length"], screw


def test_the_code_gives_the_thread_length_in_whole_hundreds():
    for screw, nut in screws_with_nuts():
        assert (screw["stroke"] + nut["L"]) // 100 == int(screw["length"]), screw


def test_a_blank_shaft_is_its_thread_and_both_ends():
    for screw in rows("nsk_ground_screws"):
        if screw["series"] == "SS":
            assert screw["thread_length"] + screw["l2"] + screw["l3"] == screw["shaft_length"]


def test_lead_accuracy_agrees_with_the_table_of_grades():
    for screw, _ in measured_screws():
        (band,) = (
            band
            for band in rows("nsk_screw_lead_accuracy")
            if band["grade"] == screw["grade"]
            and band["over"] < screw["thread_length"] <= band["up_to"]
        )
        assert (screw["E"] * 1000, screw["e"] * 1000) == pytest.approx((band["E"], band["e"]))


def test_travel_compensation_follows_the_thread_length():
    for screw, _ in measured_screws():
        assert 19e-6 < -screw["T"] / screw["thread_length"] < 26e-6, screw


def test_nuts_are_physically_possible():
    for nut in rows("nsk_ground_screw_nuts"):
        assert nut["preload_force"] < nut["Ca"] / 10 < nut["C0a"] / 10
        assert nut["diameter"] < nut["ball_circle"] < nut["diameter"] + nut["ball"]
        if nut["series"] == "SS":
            assert nut["ball_circle"] + nut["ball"] < nut["D"] < nut["W"] < nut["A"]
            assert nut["F"] + nut["B"] == nut["L"]


def test_the_left_end_of_a_blank_shaft_is_just_below_the_ball_track():
    for nut in rows("nsk_ground_screw_nuts"):
        if nut["series"] == "SS":
            assert 0 < nut["ball_circle"] - nut["ball"] - nut["d3"] < 0.4


def test_ratings_rise_with_the_diameter():
    for lead in (5, 10):
        nuts = [
            n for n in rows("nsk_ground_screw_nuts") if (n["series"], n["lead"]) == ("SS", lead)
        ]
        for column in ("diameter", "Ca", "C0a", "rigidity"):
            figures = [nut[column] for nut in nuts]
            assert figures == sorted(set(figures))


def test_recommended_supports_are_valid_and_have_the_stated_role():
    for row in rows("nsk_ground_screw_supports"):
        support = check(row["support"])
        assert support.verdict == "valid"
        assert support.facts["support_role"] == row["support_role"]
        assert support.facts["nominal_size"] == row["support_size"]


def test_facts_of_a_blank_ended_screw():
    facts = check("W5026SS-3ZY-C5Z10").facts
    assert facts["dynamic_rating"] == pytest.approx(4450 * KGF)
    assert facts["static_rating"] == pytest.approx(12500 * KGF)
    assert facts["preload_torque"] == pytest.approx(11.0 * KGF / 100)
    assert (facts["stroke"], facts["thread_length"], facts["shaft_length"]) == (2457, 2600, 3300)
    assert (facts["ball_circle"], facts["root_diameter"]) == (51.75, 45.1)
    assert (facts["lead_deviation"], facts["lead_variation"]) == (93, 54)


def test_a_screw_without_a_shaft_table_has_a_thread_length_but_no_shaft_length():
    facts = check("W2502SA-4P-C5Z5").facts
    assert (facts["stroke"], facts["thread_length"], facts["support_size"]) == (215, 270, 20)
    assert facts.get("shaft_length") is None


def test_a_model_name_has_ratings_only_if_it_tells_the_nut():
    assert check("W4004SA").facts["dynamic_rating"] == pytest.approx(5300 * KGF)
    assert check("W4004SA").facts["lead"] == 10
    assert check("W2504SS").facts.get("dynamic_rating") is None


def test_an_unlisted_screw_does_not_borrow_ratings():
    assert check("W2504SS-1P-C5Z5").facts.get("dynamic_rating") is None


@pytest.mark.parametrize(
    ("printed", "meant"),
    [
        ("W2506SS-2ZY-C3T5", "W2506SS-2ZY-C5Z5"),
        ("W2508SS-2ZY-C3Z10", "W2508SS-3ZY-C5Z10"),
        ("W3209SS-1ZY-C5T5", "W3209SS-1ZY-C5Z5"),
        ("W40018SS-4ZY-C5Z10", "W4018SS-4ZY-C5Z10"),
    ],
)
def test_a_left_hand_spelling_leads_to_the_right_code(printed, meant):
    assert check(printed).suggestions[0].code == meant
