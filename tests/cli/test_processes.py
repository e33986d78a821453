import os
import sys

import pytest

from adalens.cli import workers
from adalens.cli.batch import Batch

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="workers inherit the test's patches only by a fork")
# The test runner has threads; the command has none when it forks.
pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")


@pytest.fixture(autouse=True)
def library(shell):
    """Each spec has a mistake that the next one is the first to run into."""
    for number in range(8):
        unit, other = f"P{number}", f"P{number + 1}"
        clause, value = (f"with {other};", f"{other}.N + 1") if number < 7 else ("", "1")
        spec = f"{clause} package {unit} is\n N : constant := {value} + Unknown;\n procedure Go;\nend {unit};\n"
        body = f"package body {unit} is\n procedure Go is\n X : Float := 1;\n begin null; end Go;\nend {unit};\n"
        shell.write({f"p{number}.ads": spec, f"p{number}.adb": body})


@pytest.mark.parametrize("method", ["spawn", pytest.param("fork", marks=linux_only)])
def test_the_output_is_the_same_for_any_number_of_processes(shell, monkeypatch, method):
    monkeypatch.setattr(workers, "START_METHOD", method)
    alone = shell.report("-j1", "--no-cache")
    assert alone["summary"]["errors"] == 16
    assert shell.report("-j3") == alone
    assert shell.report("-j1") == alone  # from what the workers cached


def test_the_order_of_the_paths_does_not_matter(shell):
    names = sorted(os.listdir())
    assert shell.report("--no-cache", *names) == shell.report("--no-cache", *reversed(names))


@linux_only
def test_a_worker_that_dies_is_reported(shell, monkeypatch):
    monkeypatch.setattr(Batch, "check", lambda self, path: os._exit(9))
    status, out, err = shell.run("check", "-j2")
    assert (status, out) == (2, "") and "a worker process was killed" in err


@linux_only
def test_a_workers_cause_reaches_the_user(shell):
    os.mkfifo("pipe.adb")
    status, _, err = shell.run("check", "-j2", ".", "pipe.adb")
    assert (status, err) == (2, f"adalens: cannot read {shell.root / 'pipe.adb'}: not a regular file\n")
