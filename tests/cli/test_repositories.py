"""A repository as it is cloned: which project a file is checked in, and what is said of what is missing."""

import pytest


def gpr(name, *folders, imports="", more=""):
    withs = "".join(f'with "{each}";\n' for each in imports.split())
    listed = ", ".join(f'"{each}"' for each in folders)
    return f"{withs}project {name} is\n   for Source_Dirs use ({listed});\n{more}end {name};\n"


def config(name):
    """A package whose one constant tells which copy was taken."""
    return f"package Config is\n   {name} : constant := 1;\nend Config;\n"


def user(name, unit="User"):
    return f"with Config;\npackage {unit} is\n   X : Integer := Config.{name};\nend {unit};\n"


def crate(name, more=""):
    return f'name = "{name}"\nversion = "1.0.0"\n{more}'


LAYOUTS = {
    "several projects in the root": {
        **{"a.gpr": gpr("A", "src_a", "os_a"), "src_a/user.ads": user("A"), "os_a/config.ads": config("A")},
        **{"b.gpr": gpr("B", "src_b", "os_b"), "src_b/user.ads": user("B"), "os_b/config.ads": config("B")},
    },
    "a project beside its sources": {
        **{"gnat/a.gpr": gpr("A", "../src", "../os/a"), "src/user.ads": user("A")},
        **{"os/a/config.ads": config("A"), "os/b/config.ads": config("B")},
    },
    "a root project without sources": {
        **{"shared.gpr": "abstract project Shared is\nend Shared;\n", "app/a.gpr": gpr("A", ".", "../a")},
        **{"app/user.ads": user("A"), "a/config.ads": config("A"), "b/config.ads": config("B")},
    },
    "a crate's tests": {
        **{"alire.toml": crate("lib"), "lib.gpr": gpr("Lib", "src"), "src/config.ads": config("A")},
        "tests/alire.toml": crate("tests", '[[depends-on]]\nlib = "*"\n[[pins]]\nlib = { path = ".." }\n'),
        "tests/tests.gpr": gpr("Tests", "src", imports="config/tests_config.gpr"),
        **{"tests/src/user.ads": user("A"), "tests/old/config.ads": config("B")},
    },
    "no project, by nearness": {
        **{"a/src/user.ads": user("A"), "a/lib/config.ads": config("A")},
        **{"b/src/user.ads": user("B"), "b/lib/config.ads": config("B")},
    },
    "no project, by variant": {
        **{"user__a.ads": user("A"), "config__a.ads": config("A")},
        **{"user__b.ads": user("B"), "config__b.ads": config("B")},
    },
    "copies that are alike": {
        "src/user.ads": user("A"),
        **{"a/config.ads": config("A"), "b/config.ads": f"-- a copy\n{config('A')}"},
    },
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_file_sees_the_right_copy_of_a_unit(shell, layout):
    shell.write(LAYOUTS[layout])
    report = shell.report(".")
    assert (report["diagnostics"], report["summary"]["unresolved"]) == ([], 0)
    name = next(name for name in LAYOUTS[layout] if "user" in name)
    shell.write({name: user("B")})
    assert shell.found(".") == [f"{name}:3 undeclared-name"]


def test_a_named_file_finds_its_project_above_the_current_folder(shell, monkeypatch):
    shell.write({"a.gpr": gpr("A", "src", "os"), "src/user.ads": user("B"), "os/config.ads": config("A")})
    monkeypatch.chdir("src")
    assert shell.found("user.ads") == ["user.ads:3 undeclared-name"]


def test_the_root_project_says_what_it_leaves_out(shell):
    shell.write({"default.gpr": gpr("Default", "src"), "other.gpr": gpr("Other", "old")})
    shell.write({"src/config.ads": config("A"), "old/user.ads": user("B"), "old/config.ads": config("C")})
    outcome = shell.run("check")
    assert outcome.status == 0
    assert "Left out: 2 other Ada files" in outcome.out
    assert shell.found(".") == ["old/user.ads:3 undeclared-name"]


def test_each_member_of_an_aggregate_checks_the_files_that_they_share(shell):
    shell.write({"x.gpr": 'aggregate project X is\n   for Project_Files use ("a/a.gpr", "b/b.gpr");\nend X;\n'})
    for name in "AB":
        folder = name.lower()
        shell.write({f"{folder}/{folder}.gpr": gpr(name, ".", "../src"), f"{folder}/config.ads": config(name)})
    shell.write({"src/user.ads": user("A")})
    [found] = shell.report()["diagnostics"]
    assert (found["code"], found["notes"]) == ("undeclared-name", [{"message": "when it is built for B"}])


def test_an_open_choice_is_said_once_and_can_be_settled(shell):
    shell.write({"src/one.ads": user("A", "One"), "src/two.ads": user("B", "Two")})
    shell.write({"os/a/config.ads": config("A"), "os/b/config.ads": config("B")})
    assert shell.found() == ["src/one.ads:1 ambiguous-unit"]
    assert "Not checked, for lack of units" in shell.run("check").out
    assert shell.found("-I", "os/a") == ["src/two.ads:3 undeclared-name"]


def test_an_include_folder_may_take_in_those_below_it(shell):
    shell.write({"app/user.ads": user("A"), "lib/deep/down/config.ads": config("A")})
    assert shell.found("app", "-I", "lib") == ["app/user.ads:1 unit-not-found"]
    assert shell.found("app", "-I", "lib/**") == []


def test_the_edition_is_left_open_only_where_gnat_builds_the_files(shell):
    text = """with Ada.Containers.Vectors;
procedure Main is
   type Pair is record A, B : Integer; end record;
   package Lists is new Ada.Containers.Vectors (Positive, Pair);
   V : Lists.Vector;
   procedure Add (Item : Pair) is null;
   procedure Add (Items : Lists.Vector) is null;
begin
   Add ((1, 2));
end Main;
"""
    shell.write({"loose/main.adb": text})
    assert shell.found() == ["loose/main.adb:9 ambiguous-call"]
    shell.write({"app/app.gpr": gpr("App", "."), "app/main.adb": text})
    assert shell.found() == []
    assert len(shell.found("--std", "2022")) == 2


def test_a_variant_of_another_scenario_is_not_held_to_this_ones_choices(shell):
    shell.write({"p.gpr": gpr("P", "src/user/a", "src/config/a"), "demo/demo.ads": user("B", "Demo")})
    for name in "AB":
        folder = name.lower()
        shell.write({f"src/user/{folder}/user.ads": user(name), f"src/config/{folder}/config.ads": config(name)})
    assert shell.found(".") == ["demo/demo.ads:3 undeclared-name", "src/user/b/user.ads:1 ambiguous-unit"]


def test_a_stray_copy_does_not_replace_a_predefined_unit(shell):
    shell.write({"old/interfaces.ads": "package Interfaces is\nend Interfaces;\n"})
    shell.write({"src/p.ads": "with Interfaces;\npackage P is\n   X : Interfaces.Unsigned_8;\nend P;\n"})
    assert shell.found() == []


def test_a_file_with_no_project_may_be_meant_for_the_runtime_in_its_tree(shell):
    shell.write({f"rts/s-u{n}.ads": f"package System.U{n} is\nend System.U{n};\n" for n in range(20)})
    shell.write({"rts/a-textio.ads": "package Ada.Text_IO is\n   Baud : Integer;\nend Ada.Text_IO;\n"})
    shell.write({"demo/p.ads": "with Ada.Text_IO;\npackage P is\n   X : Integer := Ada.Text_IO.Baud;\nend P;\n"})
    assert shell.found() == ["demo/p.ads:1 ambiguous-unit"]


def test_a_main_program_belongs_to_the_project_that_builds_it(shell):
    for name in "AB":
        attributes = f'for Source_Dirs use ("src", "{name}"); for Main use ("run_{name.lower()}.adb");'
        shell.write(
            {f"{name.lower()}.gpr": f"project {name} is {attributes} end {name};", f"{name}/config.ads": config(name)}
        )
        body = f"with Config;\nprocedure Run_{name} is\n   X : Integer := Config.{name};\nbegin\n   null;\nend;\n"
        shell.write({f"src/run_{name.lower()}.adb": body})
    assert shell.found() == []


def test_a_library_keeps_the_sources_that_a_tool_borrows(shell):
    shell.write({"src/user.ads": user("B"), "a/config.ads": config("A"), "b/config.ads": config("B")})
    shell.write({"a.gpr": gpr("A", "src", "a")})
    shell.write({"b.gpr": 'library project B is for Source_Dirs use ("src", "b"); for Library_Name use "b"; end B;'})
    assert shell.found() == []


def test_a_source_takes_its_own_projects_unit_where_imports_repeat_one(shell):
    shell.write({f"{name}/config.ads": config(name) for name in "AB"})
    shell.write({f"{name}/user_{name.lower()}.ads": user(name, f"User_{name}") for name in "AB"})
    shell.write({"a.gpr": gpr("A", "A"), "b.gpr": gpr("B", "B"), "top/top.ads": "package Top is\nend Top;\n"})
    shell.write({"default.gpr": f'with "a", "b"; {gpr("Default", "top")}'})
    assert shell.found(".") == []


def test_a_listed_variant_of_a_body_takes_the_declaration_beside_it(shell):
    for number in "12":
        spec = f"package Text is\n   procedure P{number};\nend Text;\n"
        body = f"package body Text is\n   procedure P{number} is null;\nend Text;\n"
        shell.write({f"text{number}.ads": spec, f"text{number}.adb": body})
    naming = 'for Spec ("Text") use "text2.ads"; for Body ("Text") use "text2.adb";'
    shell.write({"p.gpr": f"project P is package Naming is {naming} end Naming; end P;"})
    assert shell.found() == []


def test_the_template_of_a_missing_project_may_allow_extensions(shell):
    shell.write({"p.gpr": 'with "shared"; project P is package Compiler renames Shared.Compiler; end P;'})
    shell.write({"shared.gpr.in": 'abstract project Shared is Common := ("-g", "-gnatX"); end Shared;'})
    shell.write({"p.adb": "procedure P is\nbegin\n   return when True;\nend P;\n"})
    assert shell.found() == ["p.gpr:1 missing-project"]


def test_another_runtime_is_not_held_to_this_machines_priorities(shell):
    shell.write({"s-board.ads": "package System.Board is\n   Top : constant Priority := 240;\nend System.Board;\n"})
    assert shell.found() == ["s-board.ads:2 value-out-of-range"]
    shell.write({"system-arm.ads": "package System is\n   subtype Priority is Integer;\nend System;\n"})
    assert shell.found() == []


@pytest.mark.parametrize("template", ["config.ads.in", "config.in", "src/config.private.ads"])
def test_a_unit_that_a_build_would_generate_is_unknown(shell, template):
    shell.write({"src/user.ads": user("A"), template: config("B"), "ports/old/config.ads": config("C")})
    [found] = shell.report()["diagnostics"]
    assert (found["severity"], found["notes"][0]["file"]) == ("information", template)
    shell.write({"src/config.ads": config("A")})
    assert shell.found() == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("package P is\n   X : constant := @VALUE@;\n   Y : Lost;\nend P;\n", ["2 not-ada"]),
        ("package P is\n   X : constant := __value__;\n   Y : Lost;\nend P;\n", ["2 not-ada"]),
        ("select\n   T.Start;\nelse\n   Put_Line (X);\nend select;\n", ["1 syntax-error"]),
        ("type\npackage P is\n   Y : Lost;\nend P;\n", ["1 syntax-error", "3 undeclared-name"]),
    ],
)
def test_a_file_that_is_not_ada_gets_one_diagnostic(shell, text, expected):
    shell.write({"p.ads": text})
    assert [each.partition(":")[2] for each in shell.found()] == expected


def test_a_part_of_a_source_is_not_held_to_be_whole(shell):
    shell.write({"p.private.ads": "package P is\nprivate\n   X : Shown;\n   Y : Shown;\nend P;\n"})
    assert shell.found() == ["p.private.ads:1 not-ada"]


def test_an_absent_runtime_for_avr_leaves_addresses_open(shell):
    shell.write({"p.ads": "with System;\npackage P is\n   Port : System.Address := 16#5F#;\nend P;\n"})
    assert shell.found("--target", "avr") == []
    assert shell.found("--target", "arm-eabi") == ["p.ads:3 type-mismatch"]


def test_an_undefined_symbol_is_said_once_and_nothing_follows_from_it(shell):
    for name in "pq":
        shell.write({f"{name}.ads": f"package {name} is\n#if Fast then\n#else\n   X : Lost;\n#end if;\nend {name};\n"})
    assert shell.found() == ["p.ads:2 undefined-symbol"]


def test_a_missing_dependency_is_said_once_and_explains_its_units(shell):
    for name in "ab":
        shell.write({f"{name}/{name}.gpr": gpr(name, ".", imports="absent"), f"{name}/user.ads": user("A")})
    project, *units = shell.report()["diagnostics"]
    assert (project["file"], project["notes"][0]["file"]) == ("a/a.gpr", "b/b.gpr")
    assert "GPR_PROJECT_PATH" in project["help"]
    assert [(each["code"], each["severity"]) for each in units] == [("unit-not-found", "information")] * 2
    out = shell.run("check").out
    assert "would explain 1 unit not found, named in 2 files: Config" in out
    assert "unit-not-found" not in out


def test_a_project_that_is_mended_changes_cached_results(shell):
    shell.write({"a.gpr": gpr("A", ".", imports="absent"), "user.ads": user("A")})
    assert shell.report()["diagnostics"][-1]["severity"] == "information"
    shell.write({"a.gpr": gpr("A", ".")})
    assert [each["severity"] for each in shell.report()["diagnostics"]] == ["error"]
