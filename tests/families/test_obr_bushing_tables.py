"""The OBR bushing tables against geometry and physics, and sample codes against the catalog."""

from collections import defaultdict
from itertools import pairwise

from configurator import check
from configurator.library import builtin


def bushings():
    rows = builtin().table("obr_bushings").rows
    return {(row["series"], row["size"], row["long"], row["form"]): row for row in rows}


def test_ratings_and_mass_rise_with_size():
    ranges = defaultdict(list)
    for (series, _, long, form), row in bushings().items():
        ranges[series, long, form].append(row)
    for rows in ranges.values():
        for column in ("C", "C0", "mass"):
            figures = [row[column] for row in rows if row[column] is not None]
            assert all(small < large for small, large in pairwise(figures)), (column, rows[0])


def test_a_long_bushing_carries_more():
    table = bushings()
    for (series, size, long, form), row in table.items():
        if long and (short := table.get((series, size, None, form))):
            assert all(short[column] < row[column] for column in ("C", "C0", "L"))


def test_every_form_matches_the_plain_sleeve_but_for_the_listed_errata():
    table = bushings()
    differing = {
        (series, size, long, form)
        for (series, size, long, form), row in table.items()
        if (plain := table.get(("LME", size, long, None)))
        and any(row[column] != plain[column] for column in ("D", "L", "C", "C0"))
    }
    assert differing == {("LME", 12, None, "OP"), ("LMEK", 16, "L", None), ("LMEK", 40, "L", None)}


def test_a_closed_block_is_rated_like_its_bushing_and_is_symmetric():
    for block in builtin().table("obr_bushing_sce_blocks").rows:
        insert = check(block["bushing"]).facts
        assert block["dynamic"] == insert["dynamic_rating"]
        assert block["static"] == insert["static_rating"]
        assert block["W"] == 2 * block["C"] == block["J"] + 2 * block["E"]


def test_an_open_block_holds_its_holes_and_its_shaft():
    for block in builtin().table("obr_bushing_sbr_blocks").rows:
        assert block["J"] < block["W"] == 2 * block["C"]
        assert block["K"] < block["M"]
        assert block["h1"] < block["size"]
        assert block["dynamic"] < block["static"]


def test_facts_of_bushings_and_blocks():
    names = ("kind", "open_sided", "shaft_diameter", "dynamic_rating", "rating_distance")
    expected = {
        "LMEK20UU": ("bushing", False, 20, 860, 50),
        "LME16OP": ("bushing", True, 16, 770, 50),
        "SCE12-B": ("bushing-block", False, 12, 410, 50),
        "SBR16LUU": ("bushing-block", True, 16, 1548, 50),
    }
    for code, figures in expected.items():
        assert tuple(check(code).facts[name] for name in names) == figures
