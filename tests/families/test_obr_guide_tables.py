"""The OBR guide tables against geometry and physics, and sample codes against the catalog."""

from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665
RATINGS = ("Cd", "Ce", "MP", "MY", "MR")


def rows(table):
    return builtin().table(f"obr_guide_{table}").rows


def blocks():
    return {(row["series"], row["size"], row["style"]): row for row in rows("blocks")}


def test_block_width_is_the_rail_and_two_offsets():
    rails = {(row["series"], row["size"]): row for row in rows("rails")}
    for (series, size, _), block in blocks().items():
        assert block["W"] == rails[series, size]["W1"] + 2 * block["W2"]
        assert block["H2"] < rails[series, size]["H1"] < block["H"]


def test_block_holes_lie_within_the_steel_body():
    for block in rows("blocks"):
        assert block["B"] < block["W"]
        assert (block["C"] or 0) < block["L1"] < block["L"]


def test_ratings_rise_with_size():
    ordered = sorted(rows("blocks"), key=lambda row: (row["series"], row["style"], row["size"]))
    for small, large in pairwise(ordered):
        if (small["series"], small["style"]) == (large["series"], large["style"]):
            assert all(small[column] < large[column] for column in RATINGS), large


def test_a_longer_block_carries_more():
    table = blocks()
    for (series, size, style), block in table.items():
        assert block["Cd"] < block["Ce"]
        if len(style) == 2:
            standard = table[series, size, style[1]]
            short, long = (standard, block) if style[0] == "L" else (block, standard)
            assert all(short[column] < long[column] for column in (*RATINGS, "L")), block


def test_flanged_and_square_blocks_share_their_ratings():
    table = blocks()
    for (series, size, style), block in table.items():
        if style.endswith("E"):
            square = table[series, size, style.replace("E", "S")]
            assert all(block[column] == square[column] for column in (*RATINGS, "L"))


def test_the_least_end_distance_clears_the_counterbore():
    for rail in rows("rails"):
        assert rail["d"] < rail["D"] <= 2 * rail["E_min"] < rail["P"]
        assert rail["h"] < rail["H1"]


@pytest.mark.parametrize(
    ("size", "style", "lubricator_width"),
    [(15, "S", 15.2), (20, "E", 16.1), (20, "LS", 16.1), (25, "S", 17.2), (25, "LE", 17.2)],
)
def test_a_lubricated_block_is_two_lubricators_longer(size, style, lubricator_width):
    length = check(f"OBR-A {size} {style} SS N SL").facts["block_length"]
    assert length == pytest.approx(blocks()["A", size, style]["L"] + 2 * lubricator_width)


def test_each_preload_class_starts_where_the_lighter_one_ends():
    for lighter, heavier in pairwise(rows("preloads")):
        if lighter["size"] == heavier["size"]:
            assert heavier["play_from"] < heavier["play_to"] == lighter["play_from"]


def test_a_set_varies_by_less_than_its_tolerance():
    for row in rows("accuracy"):
        assert row["H_variation"] < row["H_plus"] + row["H_minus"]
        assert row["W2_variation"] < row["W2_plus"] + row["W2_minus"]


def test_facts_of_an_assembly():
    facts = check("OBR-A 25 E 2 DD X 1200 H II").facts
    expected = {
        "kind": "guide-assembly",
        "line": "OBR-A",
        "preload_class": "medium",
        "block_count": 2,
        "rail_count": 2,
        "dynamic_rating": 2648 * KGF,
        "roll_moment": 42 * KGF,
        "block_length": 84 + 4,
        "block_thread": "M8",
        "rail_hole": "7x11x9",
        "height_tolerance": 50,
        "mass": 2 * (2 * 0.6 + 1.2 * 3.2),
    }
    assert {name: facts[name] for name in expected} == pytest.approx(expected)


def test_a_model_name_has_what_sizing_needs():
    facts = check("OBR-A-20E").facts
    assert (facts["method"], facts["rating_distance"]) == ("obr-guide", 50)
    assert facts["static_rating"] == pytest.approx(2776 * KGF)
    assert facts["bare_block_length"] == 76.7


def test_a_short_block_has_one_row_of_holes_and_a_mass_in_kilograms():
    facts = check("OBR-B 20 TS SS N").facts
    assert (facts["hole_span_along"], facts["block_mass"]) == (0, pytest.approx(0.16))


def test_a_one_sided_tolerance_is_not_shown_as_plus_minus():
    facts = check("OBR-A 20 E 1 SS N 500 P").facts
    assert facts.get("height_tolerance") is None
    assert facts["height_under"] == pytest.approx(30)


def test_an_unlisted_lubricator_leaves_the_block_length_unknown():
    assert check("OBR-A 30 E SS N SL").facts.get("block_length") is None
