"""NH/NS against the catalog's own tables, restated here apart from the engine's data."""

from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

TABLE_9 = """
    3 4 5 6 N H C
0   o o o o o - -
1   o o o o o - -
3   o o o o - - -
T   - - - - - - o
Z   - - - - - o o
H   - - - - - o o
"""
GRADES, *ROWS = (line.split() for line in TABLE_9.strip().splitlines())
CELLS = [
    (unit + grade, preload, mark == "o")
    for unit in "PKF"
    for preload, *marks in ROWS
    for grade, mark in zip(GRADES, marks, strict=True)
]
SIZES = (15, 20, 25, 30, 35, 45, 55, 65)
TABLE_1 = {
    ("NH", "C"): (2980, 3960, 3960, 4000, 4000, 3990, 3960, 3900),
    ("NH", "K"): (1800, 3500, 3500, 3500),
    ("NS", "C"): (2920, 3960, 3960, 4000, 4000),
    ("NS", "K"): (1700, 3500, 3500, 3500, 3500),
}
LIMITS = [
    (series, size, material, limit)
    for (series, material), limits in TABLE_1.items()
    for size, limit in zip(SIZES, limits, strict=False)
]


def rules_broken(code):
    return [finding.rule for finding in check(code, suggest=False).findings]


def rows(name):
    return builtin().table(f"nh_ns_{name}").rows


def test_table_9_has_126_cells():
    assert len(CELLS) == 126


@pytest.mark.parametrize(("accuracy", "preload", "made"), CELLS)
def test_table_9(accuracy, preload, made):
    expected = [] if made else ["nh-ns.accuracy-preload"]
    assert rules_broken(f"NH251000ANC2-**{accuracy}{preload}") == expected


@pytest.mark.parametrize(("series", "size", "material", "limit"), LIMITS)
def test_each_length_limit_from_both_sides(series, size, material, limit):
    rail, shape = f"N1{series[1]}{size}", "L" * (series == "NS")
    for spelling in (
        f"{series}{size}{{}}EM{material}2-**P51",
        f"{series}{size}{{}}EM{'D' if material == 'C' else 'H'}2-**P51",
        f"{rail}{{}}L{material}N-**PCZ",
        f"{rail}{{}}{shape}{'S' * (material == 'K')}Z",
    ):
        assert rules_broken(spelling.format(limit)) == []
        assert rules_broken(spelling.format(limit + 1)) == ["nh-ns.max-length"]


@pytest.mark.parametrize("series", ["NH", "NS"])
@pytest.mark.parametrize("size", SIZES)
def test_styles_by_size(series, size):
    if series == "NS":
        expected = {"CL", "AL", "JM", "EM"} if size <= 35 else set()
    else:
        expected = {"AN", "BN", "EM", "GM"} | ({"AL", "BL"} if 25 <= size <= 55 else set())
    styles = ("AN", "BN", "AL", "BL", "CL", "EM", "GM", "JM")
    assert {s for s in styles if not rules_broken(f"NA{series[1]}{size}{s}")} == expected


def test_the_figures_of_the_catalogs_example():
    expected = {
        "dynamic_rating": 41_000, "dynamic_rating_100": 32_500, "static_rating": 51_500,
        "roll_moment": 490, "height": 45, "block_width": 60, "block_length": 85.6,
        "rail_hole": "9x14x12", "mass": 7.78, "height_tolerance": 20, "width_variation": 10,
        "parallelism": 10, "preload_force": 1570, "max_speed": 300, "max_temperature": 80,
    }  # fmt: skip
    assert check("NH301200ANC2-**P53").facts.items() >= expected.items()


@pytest.mark.parametrize(
    ("code", "fact", "value"),
    [
        ("NH301250ANC2-**P53", "parallelism", 10),
        ("NH301251ANC2-**P53", "parallelism", 11),
        ("NH301200ANC2-**K53", "block_length", 97.6),
        ("NH301200ANC2-**K53", "max_temperature", 50),
        ("NH451200ANC2-**PCZ", "width_variation", 30),
        ("NH651200ANC2-**P53", "max_speed", 150),
        ("NAH30EMS", "block_thread_depth", 14.5),
        ("NAH30EM", "block_thread_depth", 12),
        ("NAH25ANH", "radial_clearance", "-4 to -9"),
        ("N1S151000L", "rail_hole", "3.5x6x4.5"),
        ("N1S151000T", "rail_hole", "4.5x7.5x5.3"),
    ],
)
def test_figures_follow_the_code(code, fact, value):
    assert check(code).facts[fact] == value


def test_each_block_is_consistent():
    assert len(rows("blocks")) == 62
    for block in rows("blocks"):
        key = {name: block[name] for name in ("series", "size", "style")}
        rail = builtin().table("nh_ns_rails").find(series=block["series"], size=block["size"])
        k1 = builtin().table("nh_ns_k1").find(**key)
        factors = builtin().table("nh_ns_moment_factors").find(**key)
        assert block["C50"] / block["C100"] == pytest.approx(1.26, abs=0.015)
        assert block["W"] == rail["W1"] + 2 * block["W2"]
        assert block["H"] == pytest.approx(block["E"] + block["K"])
        assert block["MYO"] / block["MPO"] == pytest.approx(0.84, abs=0.01)
        assert factors["pitch"] / factors["yaw"] == pytest.approx(0.84, abs=0.02)
        assert k1["L"] == block["L"]
        assert k1["L_k1"] == pytest.approx(block["L"] + 2 * k1["V1"] + 2 * k1["V2"])
        assert builtin().table("nh_ns_rigidity").find(**key, preload="3")


@pytest.mark.parametrize("rating", ["C50", "C0", "MRO", "MPO"])
def test_ratings_rise_with_size_and_with_block_length(rating):
    for a in rows("blocks"):
        for b in rows("blocks"):
            larger = a["style"] == b["style"] and a["size"] > b["size"]
            longer = a["size"] == b["size"] and a["L"] > b["L"]
            if a["series"] == b["series"] and (larger or longer):
                assert a[rating] > b[rating]


def test_parallelism_never_improves_with_length():
    for grade in GRADES:
        figures = [row["parallelism"] for row in rows("parallelism") if row["grade"] == grade]
        assert len(figures) == 17
        assert all(a <= b for a, b in pairwise(figures))
