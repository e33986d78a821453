import os
import random
import subprocess

import pytest

from adalens.cli import cache
from adalens.cli.batch import Batch
from adalens.cli.store import Store

FILES = {
    "lib/base.ads": "package Base is\n   Size : constant := 1;\nend Base;\n",
    "lib/middle.ads": "with Base;\npackage Middle is\n   Size : constant := Base.Size;\nend Middle;\n",
    "src/top.ads": "with Middle;\npackage Top is\n   Count : Positive := Middle.Size;\nend Top;\n",
    "src/alone.ads": "package Alone is\n   Flag : Boolean := Missing;\nend Alone;\n",
}
ALONE, TOP = os.path.join("src", "alone.ads:2 undeclared-name"), os.path.join("src", "top.ads")


@pytest.fixture
def check(shell, monkeypatch):
    """Gives the diagnostics, and the files that had to be checked."""
    shell.write(FILES)
    checked, original = [], Batch.check
    monkeypatch.setattr(Batch, "check", lambda self, path: checked.append(path.stem) or original(self, path))

    def check(*arguments):
        checked.clear()
        return shell.found("src", "-Ilib", *arguments), sorted(checked)

    assert check() == ([ALONE], ["alone", "top"])
    return check


def entries(shell):
    return sorted((shell.cache / "results").iterdir())


def test_nothing_is_checked_twice(shell, check):
    assert check() == ([ALONE], [])
    assert shell.run("check", "src", "-Ilib") == shell.run("check", "src", "-Ilib", "--no-cache")


def test_an_indirect_dependency_changes_with_the_same_size_and_time(shell, check):
    old = os.stat("lib/base.ads")
    shell.write({"lib/base.ads": FILES["lib/base.ads"].replace("1", "0")})
    os.utime("lib/base.ads", ns=(old.st_atime_ns, old.st_mtime_ns))
    assert check() == ([ALONE, f"{TOP}:3 value-out-of-range"], ["top"])


def test_a_unit_goes_and_comes_back_under_another_file_name(shell, check):
    os.remove("lib/middle.ads")
    assert check() == ([ALONE, f"{TOP}:1 unit-not-found"], ["top"])
    shell.write({"lib/other.ada": FILES["lib/middle.ads"]})
    assert check() == ([ALONE], ["top"])


def test_a_nearer_unit_appears(shell, check):
    shell.write({"src/middle.ads": "package Middle is\n   Size : constant := 0;\nend Middle;\n"})
    assert check() == ([ALONE, f"{TOP}:3 value-out-of-range"], ["middle", "top"])


def test_an_unrelated_file_costs_only_itself(shell, check):
    shell.write({"src/extra.ads": "package Extra is\nend Extra;\n"})
    assert check() == ([ALONE], ["extra"])


def test_switches_in_a_project_file_count(shell):
    project = 'project App is\n package Compiler is\n for Switches ("Ada") use ("%s");\n end Compiler;\nend App;\n'
    shell.write({"app.gpr": project % "-gnat95", "old.ads": "package Old is\n   Some : Integer;\nend Old;\n"})
    assert shell.run("check").status == 0
    shell.write({"app.gpr": project % "-gnat2012"})
    assert shell.run("check").status == 1


def test_other_settings_do_not_evict(check):
    assert check("--std", "2012")[1] == ["alone", "top"]
    assert check()[1] == check("--std", "2012")[1] == []


def test_other_code_starts_afresh(check, monkeypatch):
    monkeypatch.setattr(cache, "_code_digest", lambda: "changed")
    assert check() == ([ALONE], ["alone", "top"])


def test_no_cache_neither_reads_nor_writes(shell, check):
    before = entries(shell)
    assert check("--no-cache")[1] == check("--no-cache", "--std", "95")[1] == ["alone", "top"]
    assert entries(shell) == before


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"undeclared", b"unbelieved")]
)
def test_a_damaged_entry_is_a_miss(shell, check, damage):
    for path in entries(shell):
        path.write_bytes(damage(path.read_bytes()))
    assert check() == ([ALONE], ["alone", "top"])
    assert check() == ([ALONE], [])


def test_a_cache_that_cannot_be_written_is_no_obstacle(check, monkeypatch):
    monkeypatch.setenv("ADALENS_CACHE_DIR", "src/top.ads")
    assert check() == check() == ([ALONE], ["alone", "top"])


def test_an_interrupted_run_keeps_what_it_finished(shell, check, monkeypatch):
    def interrupted(self, path):
        if path.stem == "top":
            raise KeyboardInterrupt
        return original(self, path)

    original = Batch.check
    with monkeypatch.context() as patch:
        patch.setattr(Batch, "check", interrupted)
        assert shell.run("check", "src", "-Ilib", "--std", "95") == (130, "", "")
    assert check("--std", "95") == ([ALONE], ["top"])


def test_runs_at_once(shell, check):
    command = shell.command("check", "src", "-Ilib", "--std", "95", "--format", "gnu")
    runs = [subprocess.Popen(command, stdout=subprocess.PIPE) for _ in range(3)]
    assert len({run.communicate(timeout=120)[0] for run in runs}) == 1
    assert check("--std", "95") == ([ALONE], [])


def test_what_each_run_imports(shell):
    def imported():
        log = shell.spawn("check", "src", "-Ilib", python=("-X", "importtime")).err
        return {line.rpartition("|")[2].strip() for line in log.splitlines()}

    shell.write(FILES)
    engine = {"adalens.syntax", "adalens.model.entities", "adalens.resolve", "adalens.workspace"}
    cold, warm = imported(), imported()
    assert engine <= cold and not engine & warm
    assert not {"pygls", "lsprotocol", "adalens.lsp", "asyncio", "multiprocessing", "tqdm"} & cold


def test_cached_results_equal_fresh_ones_after_any_changes(shell):
    rng = random.Random(5)
    shell.write({"src/main.adb": "with U0;\nprocedure Main is\n N : Positive := U0.N;\nbegin\n null;\nend Main;\n"})
    shell.write({"lib/readme": ""})
    for _ in range(80):
        number = rng.randrange(4)
        name = f"{rng.choice(['src', 'lib'])}/{rng.choice([f'u{number}', 'other'])}.ads"
        clause, value = rng.choice([("", "0"), ("", "1"), *[(f"with U{number + 1};", f"U{number + 1}.N")] * 3])
        shell.write({name: f"{clause} package U{number} is\n N : constant := {value};\nend U{number};\n"})
        if rng.random() < 0.25:
            os.remove(name)
        assert shell.report("src", "-Ilib") == shell.report("src", "-Ilib", "--no-cache")


def test_the_store_keeps_the_recently_used_within_its_bound(tmp_path):
    store = Store(str(tmp_path), "stamp", max_bytes=35_000)
    keys = [f"{number:032x}" for number in range(6)]
    for number, key in enumerate(keys):
        store.write(key, "x" * 10_000)
        os.utime(tmp_path / f"{key}.json", (number, number))
    abandoned, foreign = tmp_path / f"{keys[0]}.{'0' * 16}.tmp", tmp_path / "notes.json"
    for path in (abandoned, foreign):
        path.write_text("")
        os.utime(path, (9, 9))
    assert store.read(keys[0]) == "x" * 10_000
    store.trim()
    assert {path.stem for path in tmp_path.iterdir()} == {keys[0], keys[4], keys[5], "notes"}
