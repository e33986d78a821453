import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from adalens.cli.main import run


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


class Shell:
    """A user in a scratch folder."""

    def __init__(self, root: Path, cache: Path, capsys) -> None:
        self.root = root
        self.cache = cache
        self._capsys = capsys

    def write(self, files: dict[str, str | bytes]) -> None:
        for name, content in files.items():
            path = self.root / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)

    def read(self, name: str) -> bytes:
        return (self.root / name).read_bytes()

    def run(self, *arguments: str) -> Outcome:
        return Outcome(run(arguments), *self._capsys.readouterr())

    def command(self, *arguments: str, python: tuple[str, ...] = ()) -> list[str]:
        return [sys.executable, *python, "-m", "adalens", *arguments]

    def spawn(self, *arguments: str, python: tuple[str, ...] = ()) -> Outcome:
        """In a process of its own."""
        done = subprocess.run(self.command(*arguments, python=python), capture_output=True, text=True, timeout=120)
        return Outcome(done.returncode, done.stdout, done.stderr)

    def report(self, *arguments: str) -> dict:
        outcome = self.run("check", "--format", "json", *arguments)
        assert outcome.status in (0, 1), outcome.err
        return json.loads(outcome.out)

    def found(self, *arguments: str) -> list[str]:
        return ["{file}:{line} {code}".format(**each) for each in self.report(*arguments)["diagnostics"]]


@pytest.fixture
def shell(tmp_path, monkeypatch, capsys):
    """No compiler is in sight, and the cache is empty."""
    root = tmp_path / "work"
    root.mkdir()
    monkeypatch.chdir(root)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setenv("ADALENS_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setenv("TERM", "xterm")
    for variable in ("NO_COLOR", "ADALENS_DEBUG", "GPR_PROJECT_PATH", "ADA_PROJECT_PATH", "MODE"):
        monkeypatch.delenv(variable, raising=False)
    return Shell(root, tmp_path / "cache", capsys)
