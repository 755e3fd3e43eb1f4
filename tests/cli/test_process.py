"""What only a real process shows: pipes, signals, encodings and shell completion."""

import os
import signal
import subprocess
import sys

import pytest

from tests.docs.pages import ROOT

COMMAND = [sys.executable, "-m", "configurator"]
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and pipes")


def run(*arguments, **variables):
    environment = os.environ | variables
    return subprocess.run([*COMMAND, *arguments], cwd=ROOT, env=environment, capture_output=True)


@posix_only
@pytest.mark.parametrize("arguments", [["rules"], ["check", "NAH25AN", "--json"]])
def test_a_closed_pipe_ends_quietly(arguments):
    with subprocess.Popen([*COMMAND, *arguments], cwd=ROOT, **PIPES) as process:
        process.stdout.close()
        assert process.stderr.read() == b""
        assert process.wait() == 141


@posix_only
@pytest.mark.parametrize(("stream", "status"), [(0, 2), (1, 0), (2, 0)])
def test_a_closed_standard_stream(stream, status):
    done = subprocess.run(
        [*COMMAND, "check", "-"],
        cwd=ROOT,
        input=b"SK20",
        capture_output=True,
        preexec_fn=lambda: os.close(stream),
    )
    assert done.returncode == status
    assert b"Traceback" not in done.stderr


@posix_only
def test_ctrl_c_ends_quietly():
    def accept_interrupts():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [*COMMAND, "check", "-", "--json"]
    with subprocess.Popen(command, cwd=ROOT, preexec_fn=accept_interrupts, **PIPES) as process:
        process.stdin.write(b"NAH25AN\n")
        process.stdin.flush()
        assert b'"valid"' in process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
        assert process.stderr.read().strip() == b""


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp949"])
def test_a_console_that_is_not_utf_8(encoding):
    result = run("check", "ＮＨ301200ANC2P53", PYTHONIOENCODING=encoding)
    assert (result.returncode, result.stderr) == (0, b"")
    assert b"41000 N" in result.stdout


def test_a_home_folder_that_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()
    home = str(tmp_path / "file" / "home")
    result = run("check", "NAH25AN", HOME=home, XDG_CACHE_HOME=home)
    assert (result.returncode, result.stderr) == (0, b"")


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("sch", ["schemes"]),
        ("options nh-ns-r", ["nh-ns-rail"]),
        ("build nh-ns-block size=25 s", ["series=", "size=", "style="]),
        ("build nh-ns-block style=E", ["style=EM"]),
        ("build nh-ns-block style = E", ["EM"]),
    ],
)
def test_shell_completion(line, offered):
    result = run(
        _CONFIGURATOR_COMPLETE="complete_bash",
        COMP_WORDS=f"configurator {line}",
        COMP_CWORD=str(len(line.split())),
    )
    assert result.stdout.decode().split() == offered
