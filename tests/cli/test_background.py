"""What the process that checks closed files says, and in which order."""

from adalens.cli import background
from adalens.cli.batch import Batch
from adalens.lsp.columns import UTF_16
from adalens.lsp.errand import Errand
from adalens.project.settings import Settings
from adalens.workspace.stack import run_deep


def wrong(name):
    return f"package {name} is\n   X : Integer := 1.0;\nend {name};\n"


def told(shell, roots=("",), left_alone="", shown="", saved=None):
    """Each file's name with its number of problems."""

    def paths(names):
        return [shell.root / name for name in names]

    plan, messages = {Settings(): paths(roots)}, []
    errand = Errand(plan, set(paths(left_alone.split())), paths(shown.split()), saved, UTF_16, True)
    work = background.Round(errand, messages.append)
    run_deep(work.run)
    work.save()
    start = len(str(shell.root)) + 1
    return [(each["path"][start:], len(each["diagnostics"])) for each in messages if "path" in each]


def test_it_shares_the_cache_of_the_command_line(shell, monkeypatch):
    shell.write({"a.ads": wrong("A"), "b.ads": "package B is\nend B;\n"})
    assert told(shell) == [("a.ads", 1)]
    monkeypatch.delattr(Batch, "check")
    assert shell.found() == ["a.ads:2 type-mismatch"]
    assert told(shell) == [("a.ads", 1)]


def test_what_the_user_waits_for_comes_first(shell):
    for folder in "pq":
        shell.write({f"{folder}/{folder}.gpr": f"project {folder} is\nend {folder};\n"})
        shell.write({f"{folder}/{name}.ads": wrong(name) for name in "ab"})
    files = told(shell, shown="q/b.ads gone.ads", saved=shell.root / "q/a.ads")
    assert files == [("gone.ads", 0), ("q/b.ads", 1), ("q/a.ads", 1), ("p/a.ads", 1), ("p/b.ads", 1)]


def test_a_folder_that_is_left_alone_is_still_seen(shell):
    shell.write({"lib/a.ads": wrong("A"), "app/b.ads": f"with A;\n{wrong('B')}"})
    assert told(shell, roots=["lib", "app"], left_alone="lib") == [("app/b.ads", 1)]


def test_progress_counts_the_files(shell, monkeypatch):
    monkeypatch.setattr(background, "_REPORT_SECONDS", 0)
    shell.write({f"{name}.ads": f"package {name} is\nend {name};\n" for name in "abc"})
    messages = []
    run_deep(background.Round(Errand({Settings(): [shell.root]}, set(), [], None, UTF_16, True), messages.append).run)
    assert messages == [{"done": 1, "total": 3}, {"done": 2, "total": 3}]


def test_remarks_are_kept_for_open_files(shell):
    shell.write({"p.gpr": 'with "absent";\nproject P is\nend P;\n', "a.ads": "with Lost;\npackage A is\nend A;\n"})
    assert told(shell) == []
