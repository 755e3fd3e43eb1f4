"""The robot tables agree with geometry and with each other."""

from itertools import pairwise

import pytest

from configurator import check
from configurator.library import builtin


def rows(table, **where):
    found = builtin().table(table).rows
    return [row for row in found if all(row[name] == value for name, value in where.items())]


def standard_strokes(line):
    return {row["stroke"] for row in rows("xy_strokes", line=line, supply="standard")}


def lines_of(combination):
    return [combination[axis] for axis in "xyz" if combination[axis]]


def test_a_code_gives_its_stroke_in_centimetres():
    assert all(row["stroke"] == 10 * row["stroke_code"] for row in rows("xy_strokes"))


@pytest.mark.parametrize("line", ["H", "M", "S", "Sz"])
def test_special_strokes_are_longer_than_standard_ones(line):
    special = [row["stroke"] for row in rows("xy_strokes", line=line, supply="special")]
    assert min(special) > max(standard_strokes(line))


@pytest.mark.parametrize("line", ["H", "S", "Sz"])
def test_a_module_grows_with_its_stroke(line):
    outlines = sorted(rows("xy_module_dimensions", line=line), key=lambda row: row["stroke"])
    assert {row["stroke"] for row in outlines} == standard_strokes(line)
    for short, long in pairwise(outlines):
        step = long["stroke"] - short["stroke"]
        assert long["L"] - short["L"] == long["SA"] - short["SA"] == step
        assert long["SB"] - short["SB"] == step / 2
        assert long["mass"] > short["mass"]


def test_heavier_modules_carry_more():
    light, medium, heavy = (rows("xy_modules", line=line)[0] for line in "SMH")
    for rating in ("payload", "MRO", "MPO", "MYO"):
        assert light[rating] < medium[rating] < heavy[rating]


def test_every_module_turns_its_screw_at_3600_rpm():
    for row in rows("xy_modules") + rows("xy_leads"):
        assert row["max_speed"] * 1000 / row["lead"] == pytest.approx(3600)


def test_the_controller_of_a_combination_matches_its_motors():
    for combination in rows("xy_combinations"):
        needed = [rows("xy_modules", line=line)[0]["power"] for line in lines_of(combination)]
        digits = combination["drives"].rstrip("0")
        assert [rows("xy_controller_drives", symbol=d)[0]["power"] for d in digits] == needed
        assert combination["axes"] == len(needed)


def test_the_brackets_of_a_combination_name_its_modules():
    for combination in rows("xy_combinations"):
        modules = [line[0] for line in lines_of(combination)]
        if combination["combination"] == "C":
            modules.insert(0, "H")  # C is the arm of J, without the H module under it.
        codes = [combination[name] for name in ("bracket", "second_bracket") if combination[name]]
        brackets = [rows("xy_brackets", code=code)[0] for code in codes]
        assert [(row["first"], row["second"]) for row in brackets] == list(pairwise(modules))


def test_payloads_fall_on_standard_strokes_and_within_each_module():
    for row in rows("xy_payloads"):
        (combination,) = rows("xy_combinations", combination=row["combination"])
        for axis in "xyz":
            if row[f"{axis}_stroke"]:
                assert row[f"{axis}_stroke"] in standard_strokes(combination[axis])
        for line in lines_of(combination):
            assert row["payload"] <= rows("xy_modules", line=line)[0]["payload"]


def test_a_longer_arm_never_carries_more():
    strokes = ("x_stroke", "y_stroke", "z_stroke")
    for combination in rows("xy_combinations"):
        payloads = rows("xy_payloads", combination=combination["combination"])
        assert payloads
        for short in payloads:
            for long in payloads:
                if all((long[name] or 0) >= (short[name] or 0) for name in strokes):
                    assert long["payload"] <= short["payload"]


def test_a_robot_cable_is_longer_than_its_motion_range():
    for row in rows("xy_robot_cables"):
        assert row["length"] // 100 == row["length_code"]
        assert row["length"] > row["range_100"] >= row["range_200"]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("XY-HRS040-H201", {"line": "H", "stroke": 400, "body_length": 840, "mass": 21}),
        ("XY-HRS045-M201", {"payload": 40, "roll_moment": 70, "max_speed": 72, "power": 300}),
        ("XY-HRS023-S1B1", {"line": "Sz", "lead": 10, "axial_limit": 240, "max_speed": 36}),
        ("XY-HRS013-S101", {"line": "S", "lead": 10, "max_speed": 36}),
        ("XY-HRS040-H2B1", {"line": "Hz", "payload": 40}),
        ("XY-HRS-H201", {"kind": "robot-module", "payload": 60, "pitch_moment": 400}),
        ("XY-P175CMS-1", {"kind": "robot-bracket", "model": "XY-P175CMS-1"}),
        ("M-EXC31A311A00", {"axis_count": 3, "axis1_power": 300, "axis3_power": 100}),
        ("EXA1A30", {"axis_count": 1, "axis1_power": 300, "depth": 245}),
        ("XY-E17012L-1", {"kind": "cable", "body_length": 1250}),
    ],
)
def test_facts(code, expected):
    facts = check(code).facts
    assert {name: facts[name] for name in expected} == pytest.approx(expected)
