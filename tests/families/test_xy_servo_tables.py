"""The servo motor and driver tables agree with physics and with each other."""

from math import tau

import pytest

from configurator import check
from configurator.library import builtin


def motors():
    return builtin().table("xy_servo_motors").rows


def test_power_is_torque_times_speed():
    for motor in motors():
        shaft_power = motor["rated_torque"] * motor["rated_speed"] * tau / 60
        assert shaft_power == pytest.approx(motor["power"], rel=0.02)


def test_peak_torque_is_three_times_the_rated_torque():
    for motor in motors():
        assert motor["max_torque"] == pytest.approx(3 * motor["rated_torque"], rel=0.01)


def test_a_brake_adds_length_and_mass():
    plain = {motor["power"]: motor for motor in motors() if motor["brake"] == "no"}
    pairs = [
        (plain[m["power"]], m) for m in motors() if m["brake"] == "yes" and m["power"] in plain
    ]
    assert all(braked["a"] - bare["a"] == braked["b"] - bare["b"] > 0 for bare, braked in pairs)
    no_heavier = [braked["number"] for bare, braked in pairs if braked["mass"] <= bare["mass"]]
    assert no_heavier == [3362]  # Listed as doubtful in the errata.


def test_a_motor_shares_line_and_size_with_its_own_driver_only():
    def mate(code):
        facts = check(code).facts
        return facts["line"], facts["nominal_size"]

    pairs = builtin().table("xy_servo_pairs").rows
    assert len(pairs) == len(motors())
    for pair in pairs:
        for driver in builtin().table("xy_servo_drivers").rows:
            mated = mate(pair["motor"]) == mate(driver["code"])
            assert mated == (driver["code"] == pair["driver"])


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("XY-M3360", {"power": 125, "max_rpm": 5000, "driver_code": "M-EXD1A10A00"}),
        ("XY-M3428RM", {"max_torque": 7.64, "inertia": 1.3e-4, "shaft_diameter": 19}),
        ("M-EXD1A30A00", {"kind": "motor-driver", "power": 300, "max_rpm": 3600}),
    ],
)
def test_facts(code, expected):
    facts = check(code).facts
    assert {name: facts[name] for name in expected} == pytest.approx(expected)
