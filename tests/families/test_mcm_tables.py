from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin

SIZES = (5, 8, 10)


def models(size, lead):
    rows = builtin().table("mcm_models").rows
    return [row for row in rows if (row["size"], row["lead"]) == (size, lead)]


@pytest.mark.parametrize("lead", [10, 20])
@pytest.mark.parametrize("size", SIZES)
def test_lengths_mass_and_inertia_grow_with_the_stroke(size, lead):
    assert len(models(size, lead)) >= 4
    for short, long in pairwise(models(size, lead)):
        step = 10 * (long["stroke"] - short["stroke"])
        for column in ("travel", "L1", "L2"):
            assert long[column] - short[column] == step
        assert long["mass"] > short["mass"]
        assert long["GD2"] > short["GD2"]


@pytest.mark.parametrize(("size", "pitch"), [(5, 50), (8, 100), (10, 100)])
def test_holes_are_evenly_pitched_within_the_rail(size, pitch):
    for model in models(size, 10):
        assert (model["holes"] - 1) * pitch == model["L3"] < model["L2"]


@pytest.mark.parametrize("size", SIZES)
def test_the_longer_lead_adds_the_same_inertia_at_every_stroke(size):
    fine = {model["stroke"]: model["GD2"] for model in models(size, 10)}
    added = [model["GD2"] - fine[model["stroke"]] for model in models(size, 20)]
    assert min(added) > 0
    assert max(added) - min(added) < 0.025e-4


def test_facts_of_a_carrier():
    facts = check("MCM08030H20-000A").facts
    assert (facts["stroke"], facts["lead"], facts["body_length"]) == (300, 20, 535)
    assert (facts["payload"], facts["mass"], facts["mounting_accuracy"]) == (60, 6.5, 0.016)
    assert facts["max_speed"] == pytest.approx(30)
    assert facts["inertia"] == pytest.approx(1.07e-4 / 4)


def test_a_model_name_has_the_limits_of_the_range():
    assert check("MCM10").facts["payload"] == 60


def test_an_unlisted_size_does_not_borrow_limits():
    facts = check("MCM06050H10K00").facts
    assert (facts["stroke"], facts.get("payload"), facts.get("max_speed")) == (500, None, None)
