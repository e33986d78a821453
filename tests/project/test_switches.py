"""Switches and configuration pragmas, gathered as gprbuild gathers them."""

import pytest

from adalens.project.gpr import source_lists
from adalens.project.gpr.switches import gnat_switches
from adalens.project.gpr_layout import member_layouts
from adalens.project.options import Options, configured
from adalens.project.preprocessing import guessed, preprocess
from adalens.project.settings import Settings


def package(name, **attributes):
    """`package("Builder", Switches='("Ada") use ("-g")')`."""
    return f"package {name} is {' '.join(f'for {key} {rest};' for key, rest in attributes.items())} end {name};"


def compiler(switches):
    return package("Compiler", Default_Switches=f'("Ada") use ({switches})')


def options(tree, declarations, file="m.adb", context=""):
    tree.write({"p.gpr": f"{context} project P is {declarations} end P;"})
    [layout] = member_layouts(Settings(), str(tree.root / "p.gpr"), None)
    assert layout.files.diagnostics == []
    return layout.sets[0].options(str(tree.root / file))


GLOBAL = package("Builder", Global_Compilation_Switches='("Ada") use ("-gnat2012")')
OF_MAIN = 'package Builder is for Switches ("{}") use ("-gnat95"); for Switches ("Ada") use ("-gnat05"); end Builder;'


@pytest.mark.parametrize(
    ("declarations", "std"),
    [
        (GLOBAL, 2012),
        (GLOBAL + compiler('"-gnat2022"'), 2022),
        ('for Main use ("m.adb");' + OF_MAIN.format("m.adb"), 1995),
        ('for Main use ("m");' + OF_MAIN.format("m.adb"), 1995),
        ('for Main use ("m.adb");' + OF_MAIN.format("m"), 1995),
        ('for Main use ("m.adb", "n.adb");' + OF_MAIN.format("m.adb"), 2005),
        (compiler('"-gnata95"'), 1995),
        (compiler('"-gnatyM95", "-gnatw.95", "-gnatm95", "-gnato12"'), None),
        (compiler('"-gnat12", "-gnatX0"'), 2022),
    ],
)
def test_edition(tree, declarations, std):
    assert options(tree, declarations).std == std


def test_combined_switches():
    assert list(gnat_switches(["-gnatqW8o13n2X2012wa", "-O2"])) == ["q", "W8", "o13", "n2", "X", "2012", "wa"]
    assert list(gnat_switches(["-gnataeDX=12"])) == ["a", "eDX=12"]


def test_a_whole_attribute_is_copied(tree):
    switches = package("Compiler", Switches='("m.adb") use ("-gnatX")')
    tree.write({"c.gpr": f"abstract project C is {switches} end C;"})
    copy = package("Compiler", Switches="use C.Compiler'Switches")
    assert options(tree, copy, context='with "c";').extensions
    assert not options(tree, copy, "n.adb", 'with "c";').extensions


@pytest.mark.parametrize(
    "declarations",
    [
        package("Compiler", Local_Config_File='("Ada") use "x.adc"', Local_Configuration_Pragmas='use "y.adc"'),
        package("Builder", Global_Config_File='("Ada") use "x.adc"') + compiler('"-gnat12"'),
        compiler('"-gnatec=x.adc", "-gnat12"'),
    ],
)
def test_configuration_files_outrank_switches(tree, declarations):
    tree.write({"x.adc": "pragma Ada_95; -- pragma Ada_05;", "y.adc": "pragma Ada_2005;"})
    assert options(tree, declarations).std == 1995


def test_a_renamed_package_keeps_its_own_folder(tree):
    shared = package("Compiler", Local_Configuration_Pragmas='use "x.adc"')
    tree.write({"lib/c.gpr": f"abstract project C is {shared} end C;", "lib/x.adc": "pragma Ada_05;"})
    assert options(tree, "package Compiler renames C.Compiler;", context='with "lib/c";').std == 2005


def test_configuration_pragmas():
    text = """pragma Ada_2012; pragma Extensions_Allowed (All_Extensions); pragma Wide_Character_Encoding (UTF8);
        pragma Assertion_Policy (Pre'Class => Disable, Post => Disable, Debug => Check); pragma Debug_Policy (Disable);
        pragma Check_Policy (Post, Ignore); pragma Allow_Integer_Address; pragma Extend_System (Aux_DEC);"""
    found = configured(Options(), text)
    assert (found.std, found.extensions, found.encoding) == (2022, True, "utf-8")
    assert found.disabled_assertions == {"pre'class", "debug"}
    assert (found.allows_integer_address, found.system_extension) == (True, "aux_dec")
    assert not configured(found, "pragma Extensions_Allowed (Off);").extensions


@pytest.mark.parametrize("switches", ['"-I" & Project\'Project_Dir & "lib"', '"-I", "../lib"', '"-I-", "-aI../lib"'])
def test_include_switches(tree, switches):
    tree.units("src/b.ads lib/a.ads")
    folders = 'for Source_Dirs use ("src"); for Object_Dir use "obj";'
    tree.write({"p.gpr": f"project P is {folders} {compiler(switches)} end P;"})
    project = tree.load("p.gpr")
    assert (tree.find(project, "a", "src/b.ads"), tree.own(project)) == ("lib/a.ads", "src/b.ads")


def test_file_names_where_case_does_not_count(tree, monkeypatch):
    monkeypatch.setattr(source_lists, "_FILE_NAMES_HAVE_CASE", False)
    tree.units("A.ADS b.ads C.ads Odd.ads")
    lists = 'for Source_Files use ("a.ads", "B.ads", "c.ads", "odd.ads"); for Excluded_Source_Files use ("c.ADS");'
    tree.write({"p.gpr": f'project P is {lists} package Naming is for Spec ("D") use "ODD.ads"; end Naming; end P;'})
    project = tree.load("p.gpr")
    assert (tree.own(project), tree.reports(project)) == ("A.ADS Odd.ads b.ads", [])


def test_a_condition_on_an_undefined_symbol_is_a_guess():
    certain = "#if Known and not Other'Defined\nA : T;\n#end if;\n"
    doubtful = '#if Width = "8"\nB : T; -- note\n#else\nC : T;\n#end if;'
    guess = guessed(certain + doubtful, Options(symbols=(("known", "True"),)))
    assert (guess.symbols, guess.spans) == (("Width",), ((len(certain), len(certain + doubtful)),))
    assert {"b", "c"} <= guess.names and not {"a", "note"} & guess.names
    assert guessed(doubtful, Options(undefined_is_false=True)) is None


def test_symbols_are_replaced_in_place():
    text = 'A := $Size + $N; -- $Size\nB := "$Size" & $Gone;\nC := $Size;'
    symbols = (("size", "16"), ("n", "1000"))
    assert preprocess(text, symbols) == 'A := 16    + N ; -- $Size\nB := "$Size" & Gone ;\nC := 16   ;'
    guess = guessed(text, Options(symbols=symbols))
    assert (guess.symbols, guess.spans) == (("N", "Gone"), ((0, 25), (26, 47)))
    assert preprocess(text) is text
