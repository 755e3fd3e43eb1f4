"""The JM2 table against geometry and physics, and a sample code against the catalog."""

from itertools import pairwise

from configurator import check
from configurator.library import builtin


def couplings():
    return builtin().table("jm2_couplings").rows


def test_a_larger_coupling_is_stronger_and_slower():
    for small, large in pairwise(couplings()):
        assert small["rated_torque"] < large["rated_torque"]
        assert small["max_bore"] < large["max_bore"]
        assert small["max_rpm"] > large["max_rpm"]


def test_peak_torque_is_twice_the_rated_torque():
    assert all(row["max_torque"] == 2 * row["rated_torque"] for row in couplings())


def test_two_hubs_and_the_gap_make_the_length_but_for_the_listed_erratum():
    assert [row["size"] for row in couplings() if row["L"] != 2 * row["L1"] + row["L2"]] == [25]


def test_facts_of_the_catalog_example():
    facts = check("JM2-55-26-20").facts
    assert (facts["bore"], facts["second_bore"]) == (26, 20)
    assert (facts["rated_torque"], facts["max_torque"], facts["max_rpm"]) == (34, 68, 8000)
