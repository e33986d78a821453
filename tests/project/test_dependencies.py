"""Which release, build and compiler a crate gets, and what is said when something is absent."""

import os

import pytest

from adalens.project.alire.versions import satisfies
from adalens.project.gpr_layout import member_layouts
from adalens.project.settings import Settings
from adalens.project.targets import host_name

from .test_alire import SHARE, crate


def load(tree, gpr="app/app.gpr", crate="app", nearby=None):
    [layout] = member_layouts(Settings(), str(tree.root / gpr), crate and str(tree.root / crate), nearby)
    return layout


def projects(tree, layout):
    names = (each.project_file.removeprefix(f"{tree.root}/").replace(SHARE, "~") for each in layout.sets)
    return [name for name in names if not name.endswith("_config.gpr")]


def said(layout):
    return [(each.rule.code, each.message, each.help) for each in layout.files.diagnostics]


def compiler(tree, folder, version):
    home = f"{folder}/lib/gcc/{host_name()}/{version}"
    tree.write({f"{folder}/bin/gnat": "", f"{folder}/bin/gnat.exe": "", f"{home}/adainclude/system.ads": ""})


@pytest.mark.parametrize(
    ("constraint", "admitted"),
    [
        ("*", "0.9.0 1.2.0 1.3.1 2.0.0"),
        ("^1.2.1", "1.3.1"),
        ("~1.2", "1.2.0"),
        ("1.2", "1.2.0"),
        (">=1 & /=1.3.1", "1.2.0 2.0.0"),
        ("(^1 & <1.3) | ^0", "0.9.0 1.2.0"),
        ("!(^1)", "0.9.0 2.0.0"),
        (">2.0.0-rc1", "2.0.0"),
        ("((^1", ""),
    ],
)
def test_constraints(constraint, admitted):
    assert [each for each in ("0.9.0", "1.2.0", "1.3.1", "2.0.0") if satisfies(each, constraint)] == admitted.split()


def test_a_release_that_does_not_fit_is_not_taken(tree):
    tree.write(crate("app", "app", '[[depends-on]]\ngnat_util = "^2"'))
    tree.write(crate(f"{SHARE}/releases/gnat_util_1.2.0_aaaaaaaa", "gnat_util"))
    assert [each.name for each in load(tree).missing] == ["gnat_util"]


def test_a_monorepo_with_no_lock_file(tree):
    tree.write(crate("app", "app", '[[depends-on]]\nlib = "^1"') | crate(f"{SHARE}/releases/all_cccccccc/a/lib", "lib"))
    assert projects(tree, load(tree)) == ["app/app.gpr", "~/releases/all_cccccccc/a/lib/lib.gpr"]


@pytest.mark.parametrize(("size", "build", "is_generated"), [(8, "aa", False), (16, "bb", False), (32, "", True)])
def test_the_build_with_this_configuration_is_taken(tree, size, build, is_generated):
    tree.write(crate("app", "app", f'[[depends-on]]\nlib = "*"\n[configuration.values]\nlib.Size = {size}'))
    for key, built in (("aa", 8), ("bb", 16)):
        folder = f"{SHARE}/builds/lib_1.2.0_aaaaaaaa/{key}"
        tree.write(crate(folder, "lib", '[configuration.variables]\nSize = {type = "Integer"}'))
        tree.write({f"{folder}/alire/build_hash_inputs": f"config:lib.size={built}\n"})
        tree.write({f"{folder}/config/lib_config.ads": ""})
    layout = load(tree)
    assert projects(tree, layout)[1].endswith(f"{build}/lib.gpr")
    assert any("Size : constant := 32;" in text for text in layout.files.generated.values()) == is_generated


@pytest.mark.parametrize(
    ("settings", "dependency", "version"),
    [
        ("", "", "12.2.0"),
        ('gnat = "gnat_native=13.2.1"', "", "13.2.0"),
        ('gnat = "gnat_native=13.2.1"', 'gnat = ">=14"', "14.2.0"),
        ('gnat = "gnat_native=14.2.1"', 'gnat_native = "^13"', "13.2.0"),
        ('gnat = "gnat_external=12.2.0"\n[toolchain.external]\ngnat = true', "", "12.2.0"),
    ],
)
def test_the_compiler(tree, monkeypatch, settings, dependency, version):
    compiler(tree, "usr", "12.2.0")
    for major in (13, 14):
        compiler(tree, f"{SHARE}/toolchains/gnat_native_{major}.2.1_aaaaaaaa", f"{major}.2.0")
    monkeypatch.setenv("PATH", str(tree.root / "usr/bin"))
    tree.write({"home/.config/alire/settings.toml": f"[toolchain.use]\n{settings}"})
    tree.write(crate("app", "app", f"[[depends-on]]\n{dependency}"))
    assert load(tree).runtime.name == f"GNAT {version}"


@pytest.mark.parametrize(
    ("switches", "std", "encoding"),
    [
        ('"*".Ada_Version = "Ada12"', 2012, "utf-8"),
        ('"*".ada_version = "Ada12"\ndevelopment.ada_version = "Ada95"', 1995, "utf-8"),
        ('release.ada_version = "Ada95"\n"*".source_encoding = "Compiler_Default"', None, None),
        ('"*".style_checks = ["-gnat05"]', 2005, "utf-8"),
    ],
)
def test_build_switches(tree, switches, std, encoding):
    tree.write(crate("app", "app", f"[build-switches]\n{switches}"))
    options = load(tree).sets[0].options("app.ads")
    assert (options.std, options.encoding) == (std, encoding)


@pytest.mark.parametrize(
    ("constraint", "mark", "is_used"), [("*", "x", True), ("^2", "x", False), ("^2", "lib=2.1.0", True)]
)
def test_an_installed_library_stands_in_only_for_its_version(tree, monkeypatch, constraint, mark, is_used):
    compiler(tree, "usr", "12.2.0")
    monkeypatch.setenv("PATH", str(tree.root / "usr/bin"))
    tree.write({f"usr/share/gpr/{name}.gpr": f"project {name} is end {name};" for name in ("lib", "lib_more")})
    tree.write(crate("app", "app", f'[[depends-on]]\nlib = "{constraint}"') | {f"usr/share/gpr/manifests/{mark}": ""})
    tree.write({"app/app.gpr": 'with "lib", "lib_more"; project App is end App;'})
    layout = load(tree)
    assert len(projects(tree, layout)) == (3 if is_used else 1)
    assert [code for code, _, _ in said(layout)] == ([] if is_used else ["unfetched-crate"])


def test_a_crate_of_the_workspace_serves_its_examples(tree):
    tree.write(crate("lib", "lib") | crate("app", "app", '[[depends-on]]\nlib = "^1"'))
    assert projects(tree, load(tree, nearby=lambda name, _: str(tree.root / "lib" / name)))[1] == "lib/lib.gpr"


def test_a_crate_that_is_imported_by_its_path_has_its_configuration(tree):
    tree.write(crate("lib", "lib") | {"p.gpr": 'with "lib/lib"; project P is end P;'})
    assert said(load(tree, "p.gpr", None)) == []


def test_a_missing_project_is_reported_once_with_its_remedy(tree):
    tree.write({"p.gpr": 'with "q", "gone", "made", "ext/far/far"; project P is end P;', "made.gpr.in": ""})
    tree.write(
        {"q.gpr": 'with "gone.gpr"; abstract project Q is end Q;', ".gitmodules": "[submodule]\n path = ext/far"}
    )
    layout = load(tree, "p.gpr", None)
    assert [help for _, _, help in said(layout)] == [
        "install the library, or add its folder to GPR_PROJECT_PATH",
        "it is made from a template beside it: run the project's configure step",
        "run `git submodule update --init --recursive`",
    ]
    assert [each.name for each in layout.missing] == ["gone.gpr", "made.gpr", "far.gpr"]


def test_the_scenario(tree):
    variables = 'type T is ("a", "b"); X : T := external ("X", "b"); Y : T := external ("Y"); Z := external ("Z", "z");'
    tree.write({"p.gpr": f"project P is {variables} end P;"})
    [layout] = member_layouts(Settings(scenario_variables={"Z": "mine"}), str(tree.root / "p.gpr"), None)
    assert [(each.name, each.value, each.origin, each.values) for each in layout.scenario.values()] == [
        ("X", "b", "default", ("a", "b")),
        ("Y", "a", "guess", ("a", "b")),
        ("Z", "mine", "setting", ()),
    ]


def test_an_unset_variable_is_guessed_to_name_this_system(tree):
    variable = 'type T is ("VxWorks", "Windows_NT", "UNIX"); OS : T := external ("THE_OS");'
    tree.write({"p.gpr": f"project P is {variable} end P;"})
    assert load(tree, "p.gpr", None).scenario["THE_OS"].value == ("Windows_NT" if os.name == "nt" else "UNIX")


def test_sources_that_depend_on_a_missing_project_are_not_reported(tree):
    folders = 'case Gone.Cpu is when "a" => for Source_Dirs use ("a"); when others => null; end case;'
    tree.write({"p.gpr": f'with "gone"; project P is {folders} end P;'})
    assert [code for code, _, _ in said(load(tree, "p.gpr", None))] == ["missing-project"]


def test_an_import_in_another_case(tree):
    tree.write({"p.gpr": 'with "lib/Zip"; project P is end P;', "lib/zip.gpr": "project Zip is end Zip;"})
    assert said(load(tree, "p.gpr", None)) == []


def test_the_enclosing_crate_serves_a_dependency_on_it(tree):
    tree.write(crate("lib", "lib") | crate("lib/demo", "demo", '[[depends-on]]\nlib = "^1"'))
    assert projects(tree, load(tree, "lib/demo/demo.gpr", "lib/demo")) == ["lib/demo/demo.gpr", "lib/lib.gpr"]


def test_an_unset_list_of_source_folders_may_explain_missing_units(tree):
    folders, flags = '(".") & external_as_list ("MORE", ";")', 'external_as_list ("FLAGS", " ")'
    tree.write({"p.gpr": f"project P is Flags := {flags}; for Source_Dirs use {folders}; end P;"})
    layout = load(tree, "p.gpr", None)
    assert ([each.name for each in layout.missing], said(layout)) == (["MORE"], [])


def test_a_case_on_an_unknown_value_is_guessed_to_name_this_processor(tree):
    processor = host_name().partition("-")[0]
    nested = 'case Gone.Mode is when "native" => null; end case;'
    cases = f'when "z80" => {nested} for Main use ("far"); when "m68k" | "{processor}" => for Main use ("near");'
    tree.write({"p.gpr": f'with "gone"; project P is case Gone.Cpu is {cases} end case; end P;'})
    assert load(tree, "p.gpr", None).sets[0].mains == {"near"}
