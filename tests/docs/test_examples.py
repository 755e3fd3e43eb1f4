"""Every example in the manual is run."""

import doctest
import re
import shlex
import shutil

import pytest

from tests.docs.pages import PAGES, ROOT, examples


def folded(text):
    return " ".join(text.split())


def run_session(cli, session):
    for step in re.split(r"^\$ ", session.replace("\\\n", " "), flags=re.MULTILINE)[1:]:
        command, *expected = step.splitlines()
        program, *arguments = shlex.split(command)
        assert program == "configurator"
        run = cli(*arguments)
        output = folded(run.out + run.err)
        assert run.status != 2 or any(line.startswith("error") for line in expected), output
        for line in expected:
            pattern = ".*".join(re.escape(folded(piece)) for piece in line.split("..."))
            assert re.search(pattern, output), f"{command}\nlacks: {line}\n{run.out}{run.err}"


RUNNABLE = [p for p in PAGES if any(e.language in ("console", "python") for e in examples(p))]


@pytest.mark.parametrize("page", RUNNABLE, ids=lambda page: page.name)
def test_examples(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples(page):
        if example.file:
            (tmp_path / example.file).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / example.file).write_text(example.text, encoding="utf-8")
        elif example.language == "console":
            run_session(cli, example.text)
        elif example.language == "python":
            test = doctest.DocTestParser().get_doctest(example.text, names, page.name, None, 0)
            flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
            outcome = doctest.DocTestRunner(optionflags=flags).run(test, clear_globs=False)
            assert outcome.attempted
            assert not outcome.failed
            names = test.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#\s]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
