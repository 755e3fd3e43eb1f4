"""The OBR shaft tables against geometry and physics, and sample codes against the catalog."""

from math import pi

import pytest

from configurator import check
from configurator.library import builtin

STEEL_DENSITY = 7850


def test_a_shaft_weighs_what_steel_does():
    for shaft in builtin().table("obr_shafts").rows:
        area = pi * (shaft["size"] / 2000) ** 2
        assert shaft["mass"] == pytest.approx(STEEL_DENSITY * area, rel=0.015)


def test_a_supported_shaft_is_heavier_than_a_bare_one():
    bare = {row["size"]: row["mass"] for row in builtin().table("obr_shafts").rows}
    for shaft in builtin().table("obr_shafts_supported").rows:
        assert shaft["mass"] > bare[shaft["size"]]
        assert shaft["F"] < shaft["C"] < shaft["B"]


def test_a_clamp_holds_its_holes_and_its_shaft():
    for clamp in builtin().table("obr_shaft_clamps").rows:
        assert clamp["W"] == clamp["C"] + 2 * clamp["F"]
        assert clamp["h"] + clamp["size"] / 2 < clamp["H"]


def test_facts_of_shafts_and_clamps():
    supported, clamp = check("SBR16").facts, check("SK20").facts
    assert (supported["kind"], supported["centre_height"]) == ("supported-shaft", 24.9)
    assert (clamp["shaft_diameter"], clamp["centre_height"]) == (20, 31)
    assert check("NI-WV20-500").facts["mass"] == pytest.approx(1.23)
