from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665


def rows(table):
    return builtin().table(table).rows


def test_dimensions_add_up():
    for row in rows("nsk_miniature_models"):
        assert row["W"] == row["W1"] + 2 * row["W2"]
        assert row["W"] == (row["B"] or 0) + 2 * row["B1"]
        assert row["H"] == pytest.approx(row["E"] + row["K"])
        assert row["L1"] == pytest.approx(row["J"] + 2 * row["J1"])
        counterbore = float(row["hole"].split("x")[1])
        assert counterbore < min(row["F"], row["W1"])


@pytest.mark.parametrize(("series", "sizes"), [("LU", [5, 7, 9, 12, 15]), ("LE", [7, 9, 12, 15])])
def test_ratings_rise_with_size(series, sizes):
    models = [
        r for r in rows("nsk_miniature_models") if (r["series"], r["style"]) == (series, "AL")
    ]
    assert [model["size"] for model in models] == sizes
    for small, large in pairwise(models):
        for column in ("C", "C0", "MRO", "MPO", "MYO", "block_mass", "rail_mass"):
            assert small[column] < large[column]


def test_ll_holes_span_the_rail():
    for rail in rows("nsk_miniature_ll_rails"):
        assert rail["N"] * rail["F"] + 2 * rail["G"] == rail["length"]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("LU09AL", {"dynamic_rating": 150 * KGF, "hole_span_along": 13, "block_thread": "M2"}),
        ("LU09TL", {"hole_span_along": 10, "block_thread": "M3", "rail_hole": "3.5x6x4.5"}),
        ("LU05AL", {"rail_pitch": 15, "stainless": True, "method": "nsk-equal-load"}),
        ("L07 AL", {"model": "LE07AL", "static_rating": 200 * KGF, "hole_span_across": 0}),
        ("LE150500AL2-01PNZ0", {"mass": 1.675, "roll_moment": 17.7 * KGF, "stainless": False}),
        ("LL15PL", {"dynamic_rating": 90 * KGF, "static_rating": 80 * KGF, "rating_distance": 50}),
        ("LL15060PL2-PNZ0", {"rail_pitch": 40, "mass": 0.023, "block_count": 2}),
    ],
)
def test_facts(code, expected):
    facts = check(code).facts
    assert {name: facts.get(name) for name in expected} == pytest.approx(expected)
