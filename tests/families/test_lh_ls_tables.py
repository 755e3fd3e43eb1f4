from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

KGF = 9.80665
RATINGS = ("C", "C0", "MRO", "MPO", "MYO")
SUCCESSOR_STYLE = {"EL": "EM", "FL": "EM", "GL": "GM", "HL": "GM"}


def rows(table, *keys):
    return {tuple(row[key] for key in keys): row for row in builtin().table(table).rows}


def blocks():
    return rows("lh_ls_blocks", "series", "size", "style")


def test_block_dimensions_add_up():
    rails = rows("lh_ls_rails", "series", "size")
    for key, block in blocks().items():
        assert block["W"] == rails[key[:2]]["W1"] + 2 * block["W2"], key
        assert block["H"] == pytest.approx(block["E"] + block["K"]), key
        if block["J1"]:
            assert block["L1"] == pytest.approx((block["J"] or 0) + 2 * block["J1"]), key


def test_ratings_rise_with_size():
    ordered = sorted(blocks().values(), key=lambda b: (b["series"], b["style"], b["size"]))
    for small, large in pairwise(ordered):
        if (small["series"], small["style"]) == (large["series"], large["style"]):
            assert all(small[column] < large[column] for column in (*RATINGS, "mass")), large


@pytest.mark.parametrize(
    ("short", "long"), [("AN", "BN"), ("EL", "GL"), ("FL", "HL"), ("CL", "AL")]
)
def test_a_long_block_is_above_a_short_one(short, long):
    table = blocks()
    pairs = [
        (b, table[*key[:2], long])
        for key, b in table.items()
        if key[2] == short and (*key[:2], long) in table
    ]
    assert len(pairs) >= 5
    for lesser, greater in pairs:
        assert all(lesser[column] < greater[column] for column in (*RATINGS, "L", "mass"))


def test_blocks_mount_like_their_successors_but_for_the_listed_thread():
    successors = rows("nh_ns_blocks", "series", "size", "style")
    differences = set()
    for (series, size, style), block in blocks().items():
        new = successors["N" + series[1], size, SUCCESSOR_STYLE.get(style, style)]
        for column in ("H", "E", "W2", "W", "B", "J", "L1", "thread"):
            if block[column] is not None and block[column] != new[column]:
                differences.add((f"{series}{size}{style}", column))
        assert block["L"] == pytest.approx(new["L"], abs=0.25)
        assert block["C"] < new["C50"]
    assert differences == {("LH30EL", "thread"), ("LH30GL", "thread")}
    assert any("M10" in finding.message for finding in check("LAH30EL-Z").findings)


def test_rails_mount_like_their_successors():
    successors = rows("nh_ns_rails", "series", "size")
    for (series, size), rail in rows("lh_ls_rails", "series", "size").items():
        new = successors["N" + series[1], size]
        assert all(rail[column] == new[column] for column in ("W1", "H1", "F", "hole", "G", "mass"))


def test_a_scraper_is_thicker_than_a_double_seal():
    seals = rows("lh_ls_seals", "size", "part")
    for size in (20, 25, 30, 35, 45, 55, 65):
        assert seals[size, "PT"]["V"] > seals[size, "WS"]["V"]


def test_a_cap_is_for_the_bolt_that_passes_the_rail_hole():
    rails = rows("lh_ls_rails", "series", "size")
    for (bolt,), cap in rows("lh_ls_caps", "bolt").items():
        for name in cap["rails"].split(" and "):
            hole = float(rails[name[:2], int(name[2:])]["hole"].split("x")[0])
            assert bolt < hole <= bolt + 2


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("LH25AN", {"dynamic_rating": 2140 * KGF, "rating_distance": 50, "height": 40}),
        ("LAH30FL-Z", {"line": "LH", "block_hole": 9, "block_thread": None, "block_length": 98.6}),
        ("LAH35EL", {"block_thread": "M10", "block_hole": None, "preload_class": "clearance"}),
        ("LAS15CL-Z", {"line": "LS", "hole_span_along": 0, "roll_moment": 4 * KGF}),
        ("L1S302000-Z", {"rail_hole": "7x11x9", "mass": 9.6, "preload_class": "light"}),
        ("LH201000AN2-01P5Z3", {"parallelism": 9, "preload_force": 72.5 * KGF, "mass": 3.26}),
        ("LH200500AN2-01PNZ0", {"parallelism": 19, "height_tolerance": 80, "preload_force": None}),
        ("LH201001AN2-01PNZ4", {"parallelism": None, "preload_class": "heavy"}),
        ("LH45PT-01", {"kind": "guide-accessory", "added_thickness": 4.9}),
    ],
)
def test_facts(code, expected):
    facts = check(code).facts
    assert {name: facts.get(name) for name in expected} == pytest.approx(expected)
