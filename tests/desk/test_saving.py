"""The order in progress outlives the desk."""

import json
import subprocess
import sys

import pytest

# As released. It must open for as long as the product lives.
FORMAT_1 = {
    "format": 1,
    "source": "/orders/2417.xlsx",
    "lines": [
        {"text": "nah 20 an", "quantity": 4},
        {"text": "SK20 printed copy", "quantity": 2.5, "is_code": False},
        {
            "text": "SFU1605", "quantity": None, "description": "Screw SFU1605-400", "length_mm": 400,
            "assembly": "Z axis", "sheet": "Mill", "row": 7,
            "remarks": [{"rule": "quantity.missing", "severity": "warning", "message": "No quantity is given."}],
        },
    ],
}  # fmt: skip
CRASH = """
import os, pathlib, sys
from configurator.desk.order import Line, Order
from configurator.desk.store import Store
store = Store(pathlib.Path(sys.argv[1]))
store.save(Order([Line(text="SK20", quantity=7)]))
os._exit(9)
"""


def put(folder, content):
    folder.mkdir(exist_ok=True)
    (folder / "old.json").write_bytes(content)
    return folder / "old.json"


async def test_format_1_opens_and_is_saved_whole(desk, folder):
    path = put(folder, json.dumps(FORMAT_1).encode())
    async with desk() as clerk:
        for shown in ("2417.xlsx, 3 lines", "4 x NAH20AN valid", "copy unknown", "? x SFU1605"):
            assert shown in clerk.sees
        await clerk.type("SK20\n")
    added = {"text": "SK20", "quantity": 1}
    assert json.loads(path.read_text()) == FORMAT_1 | {"lines": [*FORMAT_1["lines"], added]}


async def test_an_order_is_restored_after_a_crash(desk, folder):
    assert subprocess.run([sys.executable, "-c", CRASH, folder]).returncode == 9
    async with desk() as clerk:
        assert "7 x SK20" in clerk.sees


async def test_two_desks_keep_an_order_each(desk, saved):
    async with desk() as first:
        await first.type("SK20\n")
        async with desk() as second:
            assert "No lines yet." in second.sees
            await second.type("SK25\n")
        await first.type("SK16\n")
    assert saved() == [[("SK20", 1), ("SK16", 1)], [("SK25", 1)]]
    async with desk() as first, desk() as second:
        assert "1 x SK16" in first.sees
        assert "1 x SK25" in second.sees


@pytest.mark.parametrize(
    "content",
    [b"", b'{"format": 1, "lines": [{"te', b"[1]", b"\xff\xfe\0", b'{"format": 1, "lines": 3}'],
)
async def test_a_damaged_save_is_set_aside(desk, folder, content):
    put(folder, content)
    async with desk() as clerk:
        assert "is damaged" in clerk.told
        await clerk.type("SK20\n")
    assert [path.read_bytes() for path in folder.glob("*.damaged")] == [content]


async def test_a_save_of_a_later_release_is_left_alone(desk, folder):
    path = put(folder, b'{"format": 2, "items": []}')
    async with desk() as clerk:
        assert "later release" in clerk.told
        await clerk.type("SK20\n")
    assert path.read_bytes() == b'{"format": 2, "items": []}'


async def test_a_folder_that_cannot_be_written_is_told(desk, folder):
    folder.write_text("a file in its place")
    async with desk() as clerk:
        await clerk.type("SK20\n")
        assert "NOT SAVED" in clerk.sees
        assert "1 x SK20" in clerk.sees


async def test_an_order_that_is_put_away_can_be_taken_up_again(desk):
    async with desk() as clerk:
        await clerk.type("SK20\n")
        await clerk.press("ctrl+r", "enter")
        assert "No lines yet." in clerk.sees
    async with desk() as clerk:
        assert "No lines yet." in clerk.sees
        await clerk.press("ctrl+r", "down", "enter")
        assert "1 x SK20" in clerk.sees
    async with desk() as clerk:
        assert "1 x SK20" in clerk.sees
