import pytest

from configurator import size

KGF = 9.80665


def named(result, name, part=""):
    (check,) = [each for each in result.checks if each.name == name and part in each.part]
    return check


def close(expected):
    return pytest.approx(expected, rel=0.005)


@pytest.fixture
def axis_file(tmp_path):
    def write(text):
        (tmp_path / "axis.toml").write_text(text, encoding="utf-8")
        return tmp_path / "axis.toml"

    return write


@pytest.fixture
def axis(axis_file):
    return lambda text: size(axis_file(text))
