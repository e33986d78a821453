import os
import pickle
from pathlib import Path

import pytest

from adalens.project.project import SourceTooLarge, load_project
from adalens.project.projects import load_projects
from adalens.project.settings import ProjectError, Settings, settings_from_json


@pytest.fixture(params=[0, 50], ids=["small folder", "large folder"])
def crowd(request, tree):
    tree.units(" ".join(f"src/filler{n}.ads" for n in range(request.param)))


def test_a_unit_is_found_by_the_name_it_declares(tree, crowd):
    tree.write(
        {
            "src/main.adb": "procedure Main is begin null; end Main;",
            "src/a.ads": "package Not_A is end;",
            "inc/ALL.ADA": "package A is end; package body A is end; separate (A) procedure Sub is begin null; end;",
        }
    )
    project = tree.load(files="src/main.adb", include="inc")
    assert tree.find(project, "not_a", "src/main.adb") == "src/a.ads"
    for unit, body in (("a", False), ("a", True), ("a.sub", True)):
        assert tree.find(project, unit, "src/main.adb", body) == "inc/ALL.ADA"
    assert tree.find(project, "main", "src/a.ads") is None
    assert tree.find(project, "main", "src/a.ads", body=True) == "src/main.adb"
    assert tree.own(project) == "src/main.adb"
    assert {"a", "not_a", "main"} <= set(project.unit_names()) - {"a.sub"}


def test_the_nearest_wins_and_then_the_first_include(tree, crowd):
    tree.units("w/x/src/m.ads w/x/lib/u.ads w/y/src/m.ads w/y/u.ads i/u.ads i/v.ads j/v.ads src/u.ads")
    project = tree.load(roots="w", include="j i")
    assert tree.find(project, "u", "w/x/src/m.ads") == "w/x/lib/u.ads"
    assert tree.find(project, "u", "w/y/src/m.ads") == "w/y/u.ads"
    assert tree.find(project, "u", "src/stray.adb") == "src/u.ads"
    assert tree.find(project, "v", "w/y/src/m.ads") == "j/v.ads"


def test_the_asking_file_comes_first(tree):
    tree.write({"t.ada": "package U is end U; with U; procedure T is begin null; end T;"})
    tree.units("u.ads")
    assert tree.find(tree.load(roots="."), "u", "t.ada") == "t.ada"


def test_a_body_takes_the_declaration_of_its_own_variant(tree):
    tree.units("os__vms.ads os__vms.adb os__aix.ads os.ads")
    project = tree.load(roots=".")
    assert tree.find(project, "os", "os__vms.adb") == "os__vms.ads"
    assert tree.find(project, "os", "main.adb") == "os.ads"


def test_a_variant_for_another_system_is_not_taken_for_want_of_ones_own(tree):
    tree.units("os__vxworks.ads")
    project = tree.load(roots=".")
    assert tree.find(project, "os", "main.adb") is None
    assert tree.find(project, "os", "board__vxworks.adb") == "os__vxworks.ads"


def test_an_old_copy_of_a_body_takes_the_old_copy_of_its_declaration(tree):
    spec, body = "package X is end;", "package body X is end;"
    project = 'project P is for Source_Files use ("x.ads", "x.adb"); end P;'
    tree.write({"x.ads": spec, "x.adb": body, "x.old.ads": f"--\n{spec}", "x.old.adb": body, "p.gpr": project})
    assert tree.find(tree.load(files="x.old.adb"), "x", "x.old.adb") == "x.old.ads"


def test_a_spare_body_is_not_held_to_the_declaration_of_the_chosen_one(tree):
    spec, body = "package X is end;", "package body X is end;"
    project = 'project P is for Source_Dirs use (".", "spare"); end P;'
    tree.write({"x.ads": spec, "x.adb": body, "spare/x_ansi.adb": body, "p.gpr": project})
    project = tree.load(roots=".")
    assert tree.find(project, "x", "x.adb") == "x.ads"
    assert tree.find(project, "x", "spare/x_ansi.adb") is None


def test_a_unit_that_is_named_for_a_system_takes_that_systems_variants(tree):
    tree.write({"p__posix.ads": "package P is end;", "p__windows.ads": "--\npackage P is end;"})
    tree.write({"p-windows.ads": "package P.Windows is end;", "p-posix.ads": "package P.Posix is end;"})
    for system in ("posix", "windows"):
        assert tree.find(tree.load(files=f"p-{system}.ads"), "p", f"p-{system}.ads") == f"p__{system}.ads"


def test_a_main_program_does_not_take_a_namesakes_declaration(tree):
    body, declaration = "procedure Main is begin null; end Main;", "procedure Main;"
    tree.write({"a/main.adb": body, "b/main.adb": body, "b/main.ads": declaration})
    assert tree.find(tree.load(roots="."), "main", "a/main.adb") is None
    assert tree.find(tree.load(roots="."), "main", "b/main.adb") == "b/main.ads"
    tree.write({"c/main.ads": declaration})
    assert tree.find(tree.load(roots="."), "main", "a/main.adb") == "c/main.ads"


def test_folders_skip_hidden_and_built_files_and_link_loops(tree):
    tree.units("w/a.ads w/.git/b.ads w/obj/c.ads w/é/d.ads w/.#a.ads other/e.ads v/f.ads")
    (tree.root / "w/up").symlink_to(tree.root)
    (tree.root / "w/self.ads").symlink_to("self.ads")
    (tree.root / "w/linked").symlink_to(tree.root / "other")
    (tree.root / "other/back").symlink_to(tree.root / "w")
    project = tree.load(roots="w v")
    assert tree.all[project].name == "folder w, folder v"
    assert tree.own(project) == "v/f.ads w/a.ads w/linked/e.ads w/é/d.ads"


def test_overlays_and_changes_on_disk(tree, crowd):
    tree.units("src/m.ads src/a.ads lib/l.ads")
    project = tree.load(roots=".")
    project.set_overlay(tree.root / "src/a.ads", "package B is end B;")
    assert [tree.find(project, unit, "src/m.ads") for unit in "abc"] == [None, "src/a.ads", None]

    project.set_overlay(tree.root / "lib/new.ads", "package C is")
    assert tree.find(project, "c", "src/m.ads") == "lib/new.ads"
    assert project.read(tree.root / "lib/new.ads") == "package C is"

    project.set_overlay(tree.root / "lib/new.ads", None)
    project.set_overlay(tree.root / "src/a.ads", None)
    assert [tree.find(project, unit, "src/m.ads") for unit in "abc"] == ["src/a.ads", None, None]

    assert tree.find(project, "l", "src/m.ads") == "lib/l.ads"
    (tree.root / "lib").rename(tree.root / "moved")
    project.refresh(tree.root / "lib")
    assert tree.find(project, "l", "src/m.ads") == "moved/l.ads"


def test_gnat_is_found_beside_its_program_without_running_it(tree, monkeypatch):
    home = "gnat/lib/gcc/x86_64-linux-gnu"
    tree.write(
        {
            "gnat/bin/gnat": "",
            f"{home}/9/adainclude/ada.ads": "",
            f"{home}/14/crt.o": "",
            f"{home}/13/adainclude/a-strunb.ads": "package Ada.Strings.Unbounded is end;",
            f"{home}/13/adainclude/a-nbnbin.ads": "package Ada.Numerics.Big_Numbers.Big_Integers is end;",
            f"{home}/13/adainclude/calendar.ads": "package Calendar renames Ada.Calendar;",
            f"{home}/13/rts-light/adainclude/system.ads": "package System is end;",
            "gnat/share/gpr/lib.gpr": "abstract project Lib is end Lib;",
            "w/p.gpr": 'with "lib"; project P is for Runtime ("Ada") use "light"; end P;',
            "mine/dates.ads": "package Calendar is end;",
        }
    )
    monkeypatch.chdir(tree.root)
    monkeypatch.setenv("PATH", "gnat/bin")
    assert tree.load().runtime_name == "built-in"
    monkeypatch.setenv("PATH", str(tree.root / "gnat/bin"))
    project = tree.load(roots="mine", std=1995)
    found = project.find("ada.strings.unbounded", False, tree.root / "m.adb")
    assert (project.runtime_name, found.name, project.std(found)) == ("GNAT 13", "a-strunb.ads", 2022)
    assert project.is_predefined(found) and not project.is_predefined(tree.root / "m.adb")
    assert project.find("ada.numerics.big_numbers.big_integers", False, found).name == "a-nbnbin.ads"
    assert tree.find(project, "calendar", "m.adb") == "mine/dates.ads"
    assert tree.load(runtime="builtin").runtime_name == "built-in"
    light = tree.load(roots="w")
    assert (light.runtime_name, light.diagnostics) == ("GNAT 13 light", [])


def test_the_users_unit_outranks_the_runtimes(tree):
    tree.units("rts/adainclude/ada-tags.ads rts/adainclude/ada-text_io.ads src/ada-tags.ads")
    project = tree.load(roots="src", runtime=str(tree.root / "rts"))
    assert tree.find(project, "ada.text_io", "m.adb") == "rts/adainclude/ada-text_io.ads"
    assert tree.find(project, "ada.tags", "rts/adainclude/ada-text_io.ads") == "src/ada-tags.ads"


def test_discovery_order(tree):
    tree.units("a/a.ads b/b.ads")
    project_text = 'project {0} is for Source_Dirs use (external ("MODE", "{0}")); end {0};'
    tree.write({"a.gpr": project_text.format("a")})
    assert tree.own(tree.load(roots=".")) == "a/a.ads"
    tree.write({"b.gpr": project_text.format("b")})
    assert tree.own(tree.load(roots=".")) == "a/a.ads b/b.ads"
    tree.write({"alire.toml": 'name = "b"'})
    assert tree.own(tree.load(roots=".")) == "b/b.ads"
    tree.write({".als.json": '{ // ours\n "projectFile": "a.gpr", /* "x": 1 */ "defaultCharset": "koi8-r",}'})
    tree.write({"a/a.ads": "-- я".encode("koi8-r")})
    project = tree.load(roots=".")
    assert (tree.own(project), project.read(tree.root / "a/a.ads")) == ("a/a.ads", "-- я")
    tree.write({".als.json": '{"projectFile": "a.gpr", "scenarioVariables": {"MODE": "b"}}'})
    assert tree.own(tree.load(roots=".")) == "b/b.ads"
    assert tree.own(tree.load(roots=".", scenario_variables={"MODE": "a"})) == "a/a.ads"


@pytest.mark.parametrize("text", ["{", "[]", '{"projectFile": "x.gpr"}', '{"defaultCharset": "x"}', "[" * 9999])
def test_broken_als_settings(tree, text):
    tree.write({".als.json": text})
    tree.units("a.ads")
    project = tree.load(roots=".")
    assert ([report[0] for report in tree.reports(project)], tree.own(project)) == ([".als.json"], "a.ads")


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        (Settings(include_dirs=(Path("gone"),)), "no such include folder: gone"),
        (Settings(project_file=Path("gone.gpr")), "no such project file: gone.gpr"),
        (Settings(runtime="gone"), "no such runtime folder: gone"),
        (Settings(encoding="klingon"), "unknown encoding: klingon"),
        (Settings(encoding="hex"), "unknown encoding: hex"),
        (Settings(std=1983), "unknown edition of Ada: 1983"),
    ],
)
def test_unusable_settings(tree, settings, cause):
    with pytest.raises(ProjectError, match=cause):
        load_project(settings)
    tree.units("a.ads")
    projects = load_projects(settings, [tree.root], lenient=True)
    assert (projects.sources, projects.problems[0][: len(cause)]) == ([tree.root / "a.ads"], cause)


def test_files_that_cannot_be_read(tree):
    tree.write({"big.ads": ""})
    os.truncate(tree.root / "big.ads", 64 * 2**20 + 1)
    os.mkfifo(tree.root / "pipe.ads")
    project = tree.load(roots=".")
    assert (tree.own(project), tree.find(project, "big", "m.adb")) == ("big.ads", None)
    with pytest.raises(SourceTooLarge):
        project.read(tree.root / "big.ads")
    with pytest.raises(OSError, match="not a regular file"):
        project.read(tree.root / "pipe.ads")


def test_settings_from_json(tmp_path):
    mapping = {
        "includeDirs": ["lib", 3, "${workspaceFolder}/x"],
        "projectFile": "p.gpr",
        "scenarioVariables": {"A": "b", "N": 2, "L": []},
        "std": 95,
        "runtime": "builtin",
        "encoding": "",
        "disabledCodes": "precedence",
    }
    expected = Settings(
        (tmp_path / "lib", tmp_path / "x"),
        tmp_path / "p.gpr",
        {"A": "b", "N": "2"},
        1995,
        "builtin",
        None,
        frozenset({"precedence"}),
    )
    assert pickle.loads(pickle.dumps(settings_from_json(mapping, tmp_path))) == expected
    assert settings_from_json(dict.fromkeys(mapping, 1.5), tmp_path) == settings_from_json(None, tmp_path) == Settings()
