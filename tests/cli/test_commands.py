import pytest

GOOD, BAD, SPECIAL = "NH301200ANC2-**P53", "NH301200ANC2-**PN3", "NH301200ANZ2-**P51"


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ([GOOD], 0),
        ([GOOD, BAD], 1),
        ([SPECIAL], 0),
        ([SPECIAL, "--strict"], 1),
        (["NH25AN"], 1),
        (["6204ZZ"], 1),
        ([], 2),
    ],
)
def test_exit_status_of_check(cli, arguments, status):
    assert cli("check", *arguments).status == status


def test_the_card_explains_fields_and_shows_figures(cli):
    out = " ".join(cli("check", GOOD).out.split())
    for shown in ("P5 Accuracy high precision", "41000 N", "7.78 kg", "parallelism 10 µm"):
        assert shown in out


def test_the_card_marks_the_faulty_characters_without_colour(cli):
    out = cli("check", "nh 30 1200 an c 2 pn 3").out
    assert "nh 30 1200 an c 2 pn 3\n" + " " * 27 + "^^ ^\n" in out
    assert "Table 9" in out
    assert "41000" not in out
    assert "\x1b" not in out


def test_users_text_is_shown_as_typed_and_cannot_steer_the_terminal(cli):
    out = cli("check", "[red]x[/red] :smile:", "NH30\x1b[2J").out
    assert "[red]x[/red] :smile:" in out
    assert "\x1b" not in out


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_check_reads_stdin_in_order(cli, encoding):
    run = cli("check", "-", "--json", stdin=f"{BAD}\r\n\r\nＮＡＨ２５ＡＮ\r\n".encode(encoding))
    assert [(r["input"], r["verdict"]) for r in run.json_lines] == [
        (BAD, "invalid"),
        ("ＮＡＨ２５ＡＮ", "valid"),
    ]


def test_facts_join_the_json_on_request(cli):
    assert "facts" not in cli("check", GOOD, "--json").json
    assert cli("check", GOOD, "--json", "--facts").json["facts"]["static_rating"] == 51_500


def test_build_options_and_generate(cli):
    fields = ["series=NAH", "size=25", "style=AN", "material=stainless"]
    assert cli("build", "nh-ns-block", *fields, "--json").json["code"] == "NAH25ANS"
    assert cli("options", "nh-ns-block", *fields, "--json").json["options"]["preload"] == [
        None,
        "Z",
    ]
    assert "H  [nh-ns.stainless-preload]" in cli("options", "nh-ns-block", *fields).out
    run = cli("generate", "nh-ns-block", *fields, "option=none", "--count", 5)
    assert sorted(run.out.split()) == ["NAH25ANS", "NAH25ANSZ"]
    assert "only 2" in run.err


def test_listings(cli):
    assert "nh-ns-rail" in [scheme["id"] for scheme in cli("schemes", "--json").json]
    assert "NAH30ANSZ-K" in cli("schemes").out
    sources = {rule["id"]: rule["source"] for rule in cli("rules", "nh-ns-rail", "--json").json}
    assert sources["nh-ns.max-length"] == "NSK NH/NS catalog, Table 1"
    assert "nh-ns.blocks-fit" not in sources
    assert "nh-ns.blocks-fit" in cli("rules").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["options", "nh-ns-asembly"], "did you mean 'nh-ns-assembly'"),
        (["build", "nh-ns-block", "size"], "not FIELD=VALUE"),
        (["build", "nh-ns-block", "size=25", "size=30"], "given twice"),
        (["build", "nh-ns-block", "[red]=1"], "unknown field '[red]'"),
        (["generate", "nh-ns-block", "--count", "0"], "at least 1"),
        (["check", "-"], "stdin is empty"),
        (["check", GOOD, "--catalog", "nowhere"], "not a catalog folder"),
    ],
)
def test_bad_usage_is_one_line_on_stderr(cli, arguments, cause):
    run = cli(*arguments)
    assert (run.status, run.out) == (2, "")
    assert cause in run.err
    assert run.err.count("\n") == 1
