"""The Megatorque tables agree with physics and with each other."""

from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin


def motors(series):
    return [row for row in builtin().table("megatorque_motors").rows if row["series"] == series]


@pytest.mark.parametrize("series", ["YS", "JS"])
def test_a_larger_motor_is_stronger_and_heavier(series):
    assert len(motors(series)) == 4
    for small, large in pairwise(motors(series)):
        assert all(large[name] > small[name] for name in ("max_torque", "inertia", "mass"))
        assert all(large[name] >= small[name] for name in ("axial", "moment"))


def test_the_size_is_the_frame_and_the_torque():
    bearings = {}
    for motor in motors("YS") + motors("JS"):
        assert int(motor["size"][1:]) == motor["max_torque"] > motor["slip_torque"]
        limits = (motor["axial"], motor["moment"])
        assert bearings.setdefault(motor["size"][0], limits) == limits


def test_gd2_is_four_times_the_inertia():
    for motor in motors("JS"):
        assert motor["GD2"] == pytest.approx(4 * motor["inertia"])


def test_repeatability_is_one_count_of_the_resolver():
    for motor in motors("YS") + motors("JS"):
        count = 360 * 3600 / motor["resolution"]
        assert motor["repeatability"] == pytest.approx(count, abs=0.05)


def test_each_motor_has_two_drivers_of_its_line_and_size():
    drivers = [
        check("M-ESA-{series}{size}{supply}{unit}".format_map(row)).facts
        for row in builtin().table("megatorque_drivers").rows
    ]
    mates = [(facts["line"], facts["nominal_size"]) for facts in drivers]
    for motor in motors("YS") + motors("JS"):
        facts = check("M-{series}{size}FN{design}".format_map(motor)).facts
        assert mates.count((facts["line"], facts["nominal_size"])) == 2


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("M-YS3040FN501", {"axial_limit": 4500, "moment_limit": 80, "max_rpm": 180}),
        ("M-YS5120", {"method": "rotary-table", "max_torque": 120, "inertia": 0.212}),
        ("M-JS0002FN001", {"outer_diameter": 75, "axial_limit": 950, "max_rpm": 270}),
        ("M-JS2014FN001", {"outer_diameter": 130, "moment_limit": 60, "max_rpm": 180}),
        ("M-ESA-Y4080A25", {"kind": "motor-driver", "line": "YS", "mass": 3}),
        ("M-C015SS31", {"kind": "cable", "body_length": 15000}),
    ],
)
def test_facts(code, expected):
    facts = check(code).facts
    assert {name: facts[name] for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("misprint", "meant"),
    [("M-YS4080FN0001", "M-YS4080FN001"), ("M-ESA-JS1003C23", "M-ESA-J1003C23")],
)
def test_a_misprint_leads_to_the_right_code(misprint, meant):
    assert any(f"order {meant}" in finding.message for finding in check(misprint).findings)
