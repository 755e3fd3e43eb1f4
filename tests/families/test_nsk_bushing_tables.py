from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def bushings():
    return builtin().table("nsk_bushing_models").rows


def test_ratings_rise_with_size():
    for small, large in pairwise(bushings()):
        assert all(small[column] < large[column] for column in ("D", "B", "C", "C0", "mass"))


def test_balls_and_grooves_fit_in_the_body():
    for row in bushings():
        assert row["d"] == row["size"]
        assert row["d"] + 2 * row["ball"] < row["Dn"] < row["D"]
        assert row["Bn"] + 2 * row["m"] < row["B"]


def test_facts():
    expected = {
        "dynamic_rating": 62 * KGF,
        "static_rating": 103 * KGF,
        "rating_distance": 50,
        "shaft_diameter": 20,
        "outer_diameter": 32,
        "body_length": 42,
        "mass": 0.088,
    }
    facts = check("LB20NY").facts
    assert {name: facts[name] for name in expected} == pytest.approx(expected)
