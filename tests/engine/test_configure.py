"""Options, build and generate."""

import pytest

from configurator import ConfiguratorError, build, check, generate, options

ASSEMBLY = "nh-ns-assembly"
EXAMPLE = {
    "series": "NH", "size": 30, "length": 1200, "style": "AN",
    "material": "C", "blocks": 2, "accuracy": "P5", "preload": 3,
}  # fmt: skip


def offered(scheme=ASSEMBLY, **fields):
    return options(scheme, fields).model_dump(mode="json")


def test_options_name_the_rule_that_excludes_a_value():
    result = offered(series="NH", size=30, style="AN", accuracy="PN")
    assert result["options"]["preload"] == ["0", "1"]
    assert result["options"]["length"] == {"min": 86, "max": 4000}
    assert result["excluded"]["preload"]["3"] == ["nh-ns.accuracy-preload"]
    assert result["excluded"]["length"] == {
        "1-85": ["nh-ns.blocks-fit"],
        "4001-9999": ["nh-ns.max-length"],
    }


def test_options_see_through_a_chain_of_rules():
    # ZH needs PH or PC; stainless forbids ZH; so no stainless is offered with it.
    assert offered(preload="H")["options"]["material"] == ["C", "D"]
    # 4000 mm is made in 30 and 35 only, and never in stainless.
    assert offered(length=4000)["options"]["size"] == [30, 35]
    assert offered(length=4000)["options"]["material"] == ["C", "D"]
    # 41 mm holds one NS15 short block without K1, and nothing else.
    short = offered(length=41)["options"]
    assert (short["series"], short["style"]) == (["NS"], ["CL", "JM"])
    assert short["accuracy"] == ["P3", "P4", "P5", "P6", "PN", "PH", "PC"]


def test_the_widest_ranges():
    result = offered()["options"]
    assert result["length"] == {"min": 41, "max": 4000}
    # 3960 mm of NS20 rail over 47.2 mm blocks.
    assert result["blocks"] == {"min": 1, "max": 83}


def test_contradictory_choices_offer_nothing_and_say_why():
    result = offered(size=65, material="K")
    assert result["verdict"] == "invalid"
    assert not any(result["options"].values())
    assert "nh-ns.stainless-size" in [finding["rule"] for finding in result["findings"]]


def test_a_choice_that_needs_the_maker_still_has_options():
    result = offered("nh-ns-rail", series="NH", size=30, joint="butted")
    assert result["verdict"] == "consult"
    assert result["options"]["length"]["max"] == 9999
    assert "Z" not in result["options"]["material"]


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({}, "NH301200ANC2-**P53"),
        ({"material": "stainless"}, "NH301200ANK2-**P53"),
        ({"material": "Stainless Steel"}, "NH301200ANK2-**P53"),
        ({"material": "s"}, "NH301200ANS2-**P53"),
        ({"style": "flanged"}, "NH301200EMC2-**P53"),
        ({"style": "long flanged"}, "NH301200GMC2-**P53"),
        ({"preload": "Z1", "length": "500 mm"}, "NH300500ANC2-**P51"),
        ({"preload": "light", "serial": "07"}, "NH301200ANC2-07P51"),
        ({"size": "３５"}, "NH351200ANC2-**P53"),
    ],
)
def test_build_takes_symbols_and_meanings(change, code):
    result = build(ASSEMBLY, EXAMPLE | change)
    assert (result.verdict, result.code) == ("valid", code)


def test_build_picks_the_shortest_spelling_that_holds_the_fields():
    rail = {"series": "N1H", "size": 30, "length": 1200, "preload": "Z"}
    assert build("nh-ns-rail", rail).code == "N1H301200Z"
    assert build("nh-ns-rail", rail, material="S").code == "N1H301200SZ"
    assert build("nh-ns-rail", rail, material="K", accuracy="PC").code == "N1H301200LKN-**PCZ"


def test_build_says_what_is_missing():
    result = build(ASSEMBLY, series="NH", size=30, length=1200, style="AN", blocks=2)
    assert (result.verdict, result.code) == ("incomplete", None)
    assert result.findings[0].fields == ["material", "accuracy", "preload"]


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"accuracy": "PN"}, "nh-ns.accuracy-preload"),
        ({"size": 300}, "nh-ns.size"),
        ({"length": 12000}, "nh-ns.length-range"),
        ({"serial": "123"}, "code.syntax"),
    ],
)
def test_build_refuses_what_check_would(change, rule):
    result = build(ASSEMBLY, EXAMPLE | change)
    assert result.verdict == "invalid"
    assert rule in [finding.rule for finding in result.findings]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"colour": "red"}, "unknown field 'colour'"),
        ({"lenght": 1}, "did you mean 'length'"),
        ({"length": 0}, "more than zero"),
        ({"blocks": -2}, "more than zero"),
        ({"blocks": 2.5}, "whole number"),
        ({"length": "long"}, "must be a number"),
        ({"size": "3²"}, "must be a number"),
        ({"material": "unobtainium"}, "unknown material"),
        ({"style": "long"}, "could be BN, BL, GM"),
        ({"style": ""}, "cannot be left out"),
    ],
)
def test_a_bad_field_names_the_cause(change, cause):
    with pytest.raises(ConfiguratorError, match=cause):
        build(ASSEMBLY, EXAMPLE | change)


def test_generate_repeats_with_a_seed_and_keeps_the_chosen_fields():
    codes = generate(ASSEMBLY, count=30, seed=7, material="stainless", size=35)
    assert codes == generate(ASSEMBLY, count=30, seed=7, material="stainless", size=35)
    assert len(set(codes)) == 30
    assert all(code.startswith("NS35") and check(code).verdict == "valid" for code in codes)


def test_generate_gives_every_code_once_when_there_are_few():
    codes = generate("nh-ns-block", count=99, series="NAH", size=65, style="AN", option="none")
    assert sorted(codes) == ["NAH65AN", "NAH65ANH", "NAH65ANZ"]


def test_generate_says_why_there_is_no_code():
    with pytest.raises(ConfiguratorError, match="PN is not made with preload Z3"):
        generate(ASSEMBLY, accuracy="PN", preload=3)
