"""The family of docs/adding-a-family.md, copied to the letter, works in every command."""

import asyncio

import pytest

from configurator import load_library
from configurator.desk.app import Desk
from tests.desk.conftest import Clerk
from tests.library.made_up import write_family

AXIS = """
[parts]
guide = %s
[layout]
rails = 2
rail_spacing = "300 mm"
blocks = 1
[[masses]]
mass = "400 kg"
[required]
fs = 3
"""


@pytest.fixture(autouse=True)
def acme(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_family(tmp_path / "acme")
    files = {
        "order.csv": "Part,Qty\nSlide ACS16-400S for the door,2\nACS12-700,1\n",
        "axis.toml": AXIS % '"ACS16-400S"',
        "open.toml": AXIS % '{ select = "acme-slide" }',
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")


@pytest.mark.parametrize(
    ("command", "status", "shown"),
    [
        ("schemes", 0, "Acme slide with one block"),
        ("rules acme-slide", 0, "acme.max-length"),
        ("check acs16-400s", 0, "16 mm wide rail"),
        ("check ACS12-400S", 1, "try 1  ACS12-400 "),
        ("check ASC16-400S", 1, "try 1  ACS16-400S"),
        ("options acme-slide size=12", 0, "1 to 600 mm"),
        ("build acme-slide length=700 seal=sealed", 0, "ACS16-700S"),
        ("generate acme-slide length=900 seal=none", 0, "ACS16-900"),
        ("replace ACS16-400S --json", 1, '"replacements": []'),
        ("convert ACS16-400S", 1, "ACS16-400S"),
        # 800 kgf over 200 kgf.
        ("size ACS16-400S --load 200kgf", 0, "fs 4 "),
        ("size axis.toml", 0, "fs  4, at least 3"),
        ("select open.toml", 0, "ACS16-"),
        ("bom order.csv", 1, "1 invalid, 1 valid"),
    ],
)
def test_command(cli, command, status, shown):
    run = cli(*command.split(), "--catalog", "acme")
    assert shown in run.out, run.out + run.err
    assert run.status == status


def test_desk(tmp_path):
    async def use():
        desk = Desk(load_library("acme"), tmp_path / "orders")
        async with desk.run_test() as pilot:
            clerk = Clerk(desk, pilot)
            await clerk.type("acs12-")
            assert "Rail length: 1 to 600 mm" in clerk.sees
            await clerk.type("500\n")
            assert "1 x ACS12-500 valid" in clerk.sees

    asyncio.run(use())
