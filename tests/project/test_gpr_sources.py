"""Source lists. Each expected list is the one that gprbuild gives."""

import pytest

SCENARIO = """project P is
   type Mode_Type is ("fast", "safe", "odd");
   Mode : Mode_Type := external ("MODE", "safe");
   Dirs := ("src");
   case MODE is
      when "fast" | "odd" => Dirs := Dirs & "fast";
      when others => Dirs := Dirs & ("sa" & "fe");
   end case;
   for Source_Dirs use Dirs;
end P;"""

# The project files, of which p.gpr is loaded; the sources on disk; those of them that are its own.
CASES = {
    "default folder": ({"p.gpr": "project P is end P;"}, "a.ads a.adb sub/b.ads c.ada", "a.adb a.ads"),
    "first folder wins": (
        {"p.gpr": 'project P is for Source_Dirs use ("y", "x/"); end P;'},
        "x/a.ads y/a.ads x/b.ads",
        "x/b.ads y/a.ads",
    ),
    "recursive": (
        {
            "p.gpr": """project P is for Source_Dirs use ("s/**"); for Excluded_Source_Dirs use ("s/x", "s/y/**");
            for Ignore_Source_Sub_Dirs use ("old"); end P;"""
        },
        "s/a.ads s/t/u/b.ads s/x/c.ads s/x/k/d.ads s/y/k/e.ads s/t/old/f.ads s/t/old/k/g.ads",
        "s/a.ads s/t/u/b.ads s/x/k/d.ads",
    ),
    "source files": (
        {"p.gpr": 'project P is for Source_Files use ("a.ads", "b.ads"); end P;'},
        "a.ads a.adb b.ads",
        "a.ads b.ads",
    ),
    "no sources": ({"p.gpr": "project P is for Source_Files use (); end P;"}, "a.ads", ""),
    "list files": (
        {
            "p.gpr": 'project P is for Source_List_File use "in"; for Excluded_Source_List_File use "out"; end P;',
            "in": "a.ads\n-- c.ads\n\nb.ads\n",
            "out": "b.ads\n",
        },
        "a.ads b.ads c.ads",
        "a.ads",
    ),
    "excluded": ({"p.gpr": 'project P is for Locally_Removed_Files use ("b.ads"); end P;'}, "a.ads b.ads", "a.ads"),
    "other language": ({"p.gpr": 'project P is for Languages use ("C"); end P;', "c.c": ""}, "a.ads", ""),
    "abstract": ({"p.gpr": "abstract project P is end P;"}, "a.ads", ""),
    "not unit names": ({"p.gpr": "project P is end P;"}, "ok.ads b__unix.ads Up.ads x.y.ads", "ok.ads"),
    "naming scheme": (
        {
            "p.gpr": """project P is package Naming is
               for Casing use "MixedCase"; for Dot_Replacement use "."; for Separate_Suffix use ".sep";
               for Spec_Suffix ("Ada") use ".1.ada"; for Implementation_Suffix ("ADA") use ".2.ada";
            end Naming; end P;"""
        },
        "Top.1.ada Top.Kid.2.ada Top.Kid.Sub.sep b.ads",
        "Top.1.ada Top.Kid.2.ada Top.Kid.Sub.sep",
    ),
    "naming exceptions": (
        {
            "p.gpr": """project P is package Naming is
               for Body ("OS") use "os__unix.adb";
               for Spec ("M") use "many.txt" at 1; for Body ("M") use "many.txt" at 2;
            end Naming; end P;""",
            "many.txt": "package M is end M; package body M is end M;",
        },
        "os.ads os.adb os__unix.adb os__win.adb",
        "many.txt os.ads os__unix.adb",
    ),
    "scenario": ({"p.gpr": SCENARIO}, "src/a.ads fast/b.ads safe/b.ads", "safe/b.ads src/a.ads"),
    "references": (
        {
            "p.gpr": """with "cfg/shared"; project P is
               for Source_Dirs use (Shared'Project_Dir & "k", Shared.Top & "/" & Shared.Naming.Low);
               for Source_Dirs use Project'Source_Dirs & Split ("x,y", ",") & External_As_List ("UNSET", ",");
               package Naming renames Shared.Naming;
            end P;""",
            "cfg/shared.gpr": """abstract project Shared is Top := "t";
               package Naming is Low := "l"; for Spec_Suffix ("Ada") use ".s"; end Naming; end Shared;""",
        },
        "cfg/k/a.s t/l/b.s t/l/c.ads x/d.s y/e.adb",
        "cfg/k/a.s t/l/b.s x/d.s y/e.adb",
    ),
    "package extension": (
        {
            "p.gpr": """with "q.gpr"; project P is package Naming extends Q.Naming is
               for Body_Suffix ("Ada") use Q.Naming'Spec_Suffix ("Ada") & "b"; end Naming; end P;""",
            "q.gpr": 'abstract project Q is package Naming is for Spec_Suffix ("Ada") use ".s"; end Naming; end Q;',
        },
        "a.s a.sb b.adb",
        "a.s a.sb",
    ),
    "extension": (
        {
            "p.gpr": 'project P extends "base/base" is for Excluded_Source_Files use ("c.ads"); end P;',
            "base/base.gpr": "project Base is end Base;",
        },
        "a.adb base/a.ads base/a.adb base/b.ads base/c.ads",
        "a.adb base/a.ads base/b.ads",
    ),
    "extension inherits naming": (
        {
            "p.gpr": 'project P extends all "base/base" is end P;',
            "base/base.gpr": """project Base is
               package Naming is for Spec_Suffix ("Ada") use ".s"; end Naming; end Base;""",
        },
        "a.s z.ads base/a.s base/b.s",
        "a.s base/b.s",
    ),
    "limited cycle": (
        {"p.gpr": 'with "q/q"; project P is end P;', "q/q.gpr": 'limited with "../p"; project Q is end Q;'},
        "a.ads q/b.ads",
        "a.ads",
    ),
    "aggregate": (
        {
            "p.gpr": """aggregate project P is for Project_Files use ("one/one.gpr", "more/**/*.gpr");
               for External ("MODE") use "fast"; for Project_Path use ("lib"); end P;""",
            "one/one.gpr": SCENARIO.replace(" P", " One"),
            "more/x/two.gpr": 'with "lib"; project Two is end Two;',
            "lib/lib.gpr": "project Lib is end Lib;",
        },
        "one/src/a.ads one/fast/b.ads one/safe/b.ads more/x/a.ads lib/l.ads",
        "more/x/a.ads one/fast/b.ads one/src/a.ads",
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_source_list(tree, case):
    projects, units, expected = CASES[case]
    tree.units(units)
    tree.write(projects)
    project = tree.load("p.gpr")
    assert (tree.own(project), tree.reports(project)) == (expected, [])


def test_a_variable_beats_the_environment_which_beats_the_default(tree, monkeypatch):
    tree.write({"p.gpr": SCENARIO})
    tree.units("src/a.ads fast/b.ads safe/b.ads")
    monkeypatch.setenv("MODE", "fast")
    assert tree.own(tree.load("p.gpr")) == "fast/b.ads src/a.ads"
    assert tree.own(tree.load("p", scenario_variables={"MODE": "safe"})) == "safe/b.ads src/a.ads"


def test_imports_are_seen_transitively_through_the_search_path(tree, monkeypatch):
    tree.write(
        {
            "app/p.gpr": 'with "q"; project P is end P;',
            "path/q.gpr": 'with "../r/r.gpr"; project Q is end Q;',
            "r/r.gpr": "project R is end R;",
        }
    )
    tree.units("app/a.ads r/deep.ads")
    monkeypatch.setenv("GPR_PROJECT_PATH", str(tree.root / "path"))
    project = tree.load("app/p.gpr")
    assert tree.find(project, "deep", "app/a.ads") == "r/deep.ads"
    assert sorted(map(tree.name, project.project_files)) == ["app/p.gpr", "path/q.gpr", "r/r.gpr"]


def test_the_projects_choice_beats_a_neighbour(tree):
    tree.write(
        {
            "p.gpr": 'project P extends "b/b" is package Naming is for Spec ("V") use "v__win.ads"; end Naming; end P;',
            "b/b.gpr": "project B is end B;",
        }
    )
    tree.units("a.ads v__win.ads v__unix.ads b/a.ads b/user.ads b/v.ads")
    project = tree.load("p.gpr")
    assert tree.find(project, "a", "b/user.ads") == "a.ads"
    assert tree.find(project, "v", "a.ads") == tree.find(project, "v", "b/user.ads") == "v__win.ads"


def test_each_member_of_an_aggregate_sees_its_own_imports(tree):
    tree.write({"p.gpr": 'aggregate project P is for Project_Files use ("x/x.gpr", "y/y.gpr"); end P;'})
    for name in "xy":
        tree.write({f"{name}/{name}.gpr": f'with "../l{name}/l"; project {name} is end {name};'})
        tree.write({f"l{name}/l.gpr": "project L is end L;"})
    tree.units("x/m.ads y/m.ads lx/util.ads ly/util.ads")
    project = tree.load("p.gpr")
    assert [tree.find(project, "util", near) for near in ("x/m.ads", "y/m.ads")] == ["lx/util.ads", "ly/util.ads"]


def test_a_new_file_joins_the_project(tree):
    tree.write({"p.gpr": 'project P is for Source_Dirs use ("s/**"); end P;'})
    tree.units("s/a.ads")
    project = tree.load("p.gpr")
    assert tree.find(project, "b", "s/a.ads") is None
    tree.units("s/new/er/b.ads")
    project.refresh(tree.root / "s/new/er/b.ads")
    assert tree.find(project, "b", "s/a.ads") == "s/new/er/b.ads"


def test_switches_set_the_edition_encoding_and_symbols(tree):
    text = '#if Fast and Os = "Linux"\nA\n#elsif Level > 2\nB\n#end if;\n'
    tree.write(
        {
            "p.gpr": """project P is
               package Builder is for Global_Compilation_Switches ("Ada") use ("-gnateDOS=linux"); end Builder;
               package Compiler is
                  for Default_Switches ("Ada") use ("-O2", "-gnat05", "-gnat12", "-gnateDFast");
                  for Switches ("old*.ads") use ("-gnat95", "-gnatWs", "-gnatep=" & Project'Project_Dir & "prep");
               end Compiler;
            end P;""",
            "prep": '* "defs" -u\n',
            "defs": "Level := 3\n",
            "old1.ads": "-- 日本".encode("shift_jis"),
            "a.ads": "",
        }
    )
    project = tree.load("p.gpr")
    new, old = tree.root / "a.ads", tree.root / "old1.ads"
    assert (project.std(new), project.std(old), tree.load("p.gpr", std=2005).std(old)) == (2012, 1995, 2005)
    assert (project.preprocess(new, text).split(), project.preprocess(old, text).split()) == (["A"], ["B"])
    assert project.read(old) == "-- 日本"
    assert tree.root / "defs" in project.project_files


def test_a_configuration_pragma_sets_the_edition(tree):
    gpr = 'project P is package Builder is for Global_Configuration_Pragmas use "g.adc"; end Builder; end P;'
    tree.write({"p.gpr": gpr, "g.adc": "-- pragma Ada_95;\npragma Ada_2005;\n"})
    assert tree.load("p.gpr").std(tree.root / "a.ads") == 2005


@pytest.mark.parametrize(
    "call",
    [
        'Lower ("S")',
        'Default ("", "s")',
        'Alternative ("x", "s")',
        'Remove_Prefix (Remove_Suffix ("a.s.b", ".b"), "a.")',
        'Item_At (Filter_Out (("a", "s", "xy"), "^x.*"), "-1")',
    ],
)
def test_newer_functions(tree, call):
    tree.write({"p.gpr": f"project P is for Source_Dirs use ({call}); end P;"})
    tree.units("s/a.ads b.ads")
    assert tree.own(tree.load("p.gpr")) == "s/a.ads"
