"""Worked examples from OBR's, NSK's and PMI's catalogs, to 0.5 %."""

import doctest

import pytest

from configurator import select, size
from configurator.sizing import fatigue
from tests.sizing.conftest import KGF, close, named

OBR_DUTY = {"load": "250kgf", "fw": 1.5, "blocks_in_contact": 2, "stroke": "0.9m", "cycles": 5}
OBR_TABLE = """
layout = { rails = 2, rail_spacing = "500 mm", blocks = 2, block_spacing = "400 mm" }
motion = { stroke = "0.9 m", cycles_per_minute = 5 }
masses = [{ mass = "1000 kg" }]
service.fw = 1.5
required = { life = "7400 h", fs = 6 }
"""


def test_the_formulas_own_examples():
    outcome = doctest.testmod(fatigue)
    assert (outcome.attempted, outcome.failed) == (2, 0)


@pytest.mark.parametrize(("model", "km", "hours"), [("20", 2817, 5216), ("25", 9356, 17326)])
def test_obr_guide(model, km, hours, axis):
    alone = size(f"OBR-A {model} E", fs=6, life="7400 h", **OBR_DUTY)
    whole = axis(f'parts.guide = "OBR-A {model} E"' + OBR_TABLE)
    for result in (alone, whole):
        assert (result.life_km, result.life_hours) == (close(km), close(hours))
        assert named(result, "Static safety fs").needs == close(1852 * KGF)
        assert result.passed == (hours > 7400)


def test_obr_guide_selection(axis_file):
    left_open = 'parts.guide = { select = "obr-guide", series = "A", style = "E" }'
    (selection,) = select(axis_file(left_open + OBR_TABLE)).selections
    assert selection.candidates[0].code.startswith("OBR-A 25 E 2 ")


def test_obr_horizontal_screw(axis):
    result = axis("""
        parts.nut = { method = "obr-screw", dynamic_rating = "1720 kgf", lead = "10 mm", root_diameter = "21 mm" }
        drive = { friction = 0.1, span = "1300 mm", ends = "fixed-fixed" }
        motion = { stroke = "1 m", speed = "14000 mm/min" }
        masses = [{ mass = "800 kg" }]
        service.fw = 1.2
        required.life = "25000 h"
    """)
    life, speed = named(result, "Life"), named(result, "Critical speed")
    assert (life.value, life.needs) == (close(68464), close(1229 * KGF))
    assert (speed.value, speed.limit) == (close(1400), close(2177))


def test_obr_vertical_screw(axis):
    nut = """
        drive = { friction = 0.01, span = "1500 mm", ends = "fixed-supported" }
        service.fw = 1.2
        required.life = "20000 h"
        [parts.nut]
        method = "obr-screw"
        dynamic_rating = "3520 kgf"
        lead = "10 mm"
        root_diameter = "34.9 mm"
    """
    lift = axis(f"""
        mounting = "vertical"
        gravity = "9.8 m/s2"
        motion = {{ stroke = "1.4 m", speed = "4000 mm/min" }}
        masses = [{{ mass = "357 kg" }}] {nut}""")
    assert lift.phases[0].thrust == close(360 * KGF)
    assert named(lift, "Critical speed").limit == close(1873)
    steady = axis('phases = [{ distance = "1 m", speed = "4 m/min", thrust = "360 kgf" }]' + nut)
    assert (steady.life_hours, named(steady, "Life").needs) == (close(22540), close(3382 * KGF))


def test_nsk_boring_head(axis):
    result = axis("""
        parts.guide = "LY25AL"
        layout = { rails = 2, rail_spacing = "250 mm", blocks = 2, block_spacing = "300 mm" }
        motion.stroke = "500 mm"
        masses = [{ mass = "400 kg", y = "50 mm" }]
        forces = [{ fx = "200 kgf", x = "300 mm", y = "50 mm", z = "200 mm" }]
        service.fw = 1.2
    """)
    loads = result.parts[0].loads[:4]
    assert [load.vertical / KGF for load in loads] == pytest.approx([73, 207, 127, -7], abs=1.1)
    assert [abs(load.lateral) / KGF for load in loads] == pytest.approx([17] * 4, abs=1.1)
    assert max(load.equivalent for load in loads) / KGF == pytest.approx(216, abs=1.1)
    assert result.life_km == close(50 * (1740 / (1.2 * 215)) ** 3)


def test_pmi_four_blocks_with_acceleration(axis):
    result = axis("""
        gravity = "9.8 m/s2"
        layout = { rails = 2, rail_spacing = "450 mm", blocks = 2, block_spacing = "650 mm" }
        masses = [
          { mass = "700 kg", x = "135 mm", y = "60 mm", z = "400 mm" },
          { mass = "450 kg", z = "175 mm" },
        ]
        service.fw = 1.5
        [motion]
        stroke = "1500 mm"
        speed = "0.75 m/s"
        acceleration_time = "0.05 s"
        deceleration_time = "0.15 s"
        [parts.guide]
        method = "guide"
        dynamic_rating = "63.6 kN"
        rating_distance = "50 km"
        static_rating = "100.6 kN"
    """)
    printed = {
        "out steady": ([2562.4, 3987.2, 3072.6, 1647.8], 0),
        "back accelerating": ([-1577, 8126.6, 7212, -2491.6], 484.6),
        "back braking": ([3942.2, 2607.4, 1692.8, 3027.6], 161.5),
        "out accelerating": ([6701.8, -152.2, -1066.8, 5787.2], 484.6),
        "out braking": ([1182.6, 5367, 4452.4, 268], 161.5),
    }
    loads = result.parts[0].loads
    for phase, (vertical, lateral) in printed.items():
        assert [each.vertical for each in loads if each.phase == phase] == close(vertical)
        assert [abs(each.lateral) for each in loads if each.phase == phase] == close([lateral] * 4)
    distances = [phase.distance for phase in result.phases]
    by_block = [[each.equivalent for each in loads[block::4]] for block in range(4)]
    means = [fatigue.mean_load(each, distances, 3) for each in by_block]
    assert means == close([2700.7, 4077.2, 3187.7, 1872.6])
    assert (result.fs, result.life_km) == (close(11.7), close(56231))
