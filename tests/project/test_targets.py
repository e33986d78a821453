import pytest

from adalens.project import targets
from adalens.project.gpr_layout import member_layouts
from adalens.project.platforms import choose_platform
from adalens.project.settings import ProjectError, Settings

PROPERTIES = (
    "Bytes_BE 1\nInt_Size 16\nPointer_Size 24\nLong_Long_Size 64\n\ndouble 15 I 64 64\nlong double 33 I 128 128\n"
)


def layout_of(tree, declarations, context="", crate=None, **settings):
    tree.write({"p.gpr": f"{context} project P is {declarations} end P;"})
    [layout] = member_layouts(Settings(**settings), str(tree.root / "p.gpr"), crate and str(crate))
    return layout


def board(target, runtime="", switches=""):
    compiler = f'package Compiler is for Switches ("Ada") use ({switches}); end Compiler;'
    return f'for Target use "{target}"; for Runtime ("Ada") use "{runtime}"; {compiler}'


@pytest.mark.parametrize(
    ("name", "sizes"),
    [
        ("x86_64-pc-linux-gnu", (32, 64, 128, 64, 18, 32)),
        ("i686-linux-gnu", (32, 32, 64, 32, 18, 32)),
        ("x86_64-w64-mingw32", (32, 32, 128, 64, 18, 16)),
        ("aarch64-apple-darwin23", (32, 64, 128, 64, 15, 32)),
        ("arm-none-eabi", (32, 32, 64, 32, 15, 32)),
        ("riscv64-elf", (32, 64, 128, 64, 15, 32)),
        ("avr", (16, 32, 64, 16, 6, 16)),
    ],
)
def test_sizes(name, sizes):
    t = targets.target_named(name)
    integers = (t.integer_size, t.long_integer_size, t.max_integer_size)
    assert (*integers, t.address_size, t.long_long_float_digits, t.wchar_size) == sizes


def test_spellings():
    assert set(map(targets.canonical_name, ["arm-eabi", "arm-elf", "ARM-none-eabi", "arm-elf-linux"])) == {"arm-elf"}
    assert targets.canonical_name("arm-linux-gnueabihf") == "arm-linux"
    with pytest.raises(ProjectError, match="unknown target: z80"):
        targets.target_named("z80")


@pytest.mark.parametrize(
    ("declarations", "address_size"),
    [
        (board("riscv64-elf"), 64),
        (board("riscv64-elf", "light-rv32imac"), 32),
        (board("riscv64-elf", switches='"-mabi=ilp32"'), 32),
        (board("x86_64-linux", switches='"-m32"'), 32),
        (board("", "light-cortex-m0p"), 32),
        (board("z80-elf"), 64),
    ],
)
def test_the_project_chooses(tree, declarations, address_size):
    assert layout_of(tree, declarations).target.address_size == address_size


def test_the_setting_outranks_the_project(tree):
    layout = layout_of(tree, board("arm-eabi", "light-cortex-m4"), target="avr-elf")
    assert (layout.target.integer_size, [each.name for each in layout.missing]) == (16, ["avr-elf"])
    assert choose_platform(Settings(target="avr-elf", runtime="builtin")).missing is None


def test_a_file_of_properties(tree):
    tree.write({"t.atp": PROPERTIES})
    target = layout_of(tree, board("x86_64-linux", switches='"-gnateT=t.atp"')).target
    assert (target.integer_size, target.max_integer_size, target.is_big_endian) == (16, 64, True)
    assert (target.address_size, target.long_long_float_digits) == (64, 15)


def test_a_compiler_crate_implies_its_target(tree):
    tree.write({"alire.toml": 'name = "p"\n[[depends-on]]\ngnat_avr_elf = "^12"'})
    layout = layout_of(tree, "", crate=tree.root)
    assert layout.target.name == "avr-elf"
    assert [(each.kind, "alr build" in each.remedy) for each in layout.missing] == [("runtime", True)]


def test_an_absent_runtime_is_said_once(tree):
    layout = layout_of(tree, board("arm-eabi", "embedded-stm32f4"))
    [report] = layout.files.diagnostics
    assert (report.rule.code, report.source.excerpt(report.start, report.end)) == (
        "missing-runtime",
        '"embedded-stm32f4"',
    )
    assert (layout.runtime.name, layout.target.is_board_known) == ("built-in", False)


def test_an_installed_cross_runtime_is_found_by_any_spelling(tree, monkeypatch):
    home = "gnat/arm-eabi/lib/gnat/light-m4"
    system = "package System is private\n Duration_32_Bits : constant Boolean := True;\nend System;"
    tree.write({"gnat/bin/arm-eabi-gcc": "", "gnat/lib/gcc/arm-eabi/14.2.0/x": "", f"{home}/gnat/system.ads": system})
    tree.write({f"{home}/ada_source_path": "gnat\n"})
    monkeypatch.setenv("PATH", str(tree.root / "gnat/bin"))
    layout = layout_of(tree, board("arm-elf", "light-m4"))
    assert (layout.runtime.name, layout.missing) == ("GNAT 14.2.0 light-m4", [])
    assert (layout.target.duration_size, layout.target.is_board_known) == (32, True)


def test_an_imported_project_sees_the_target_of_the_root(tree):
    folders = "for Source_Dirs use (Project'Target & Project'Runtime (\"Ada\"));"
    tree.write({"q.gpr": f"project Q is {folders} end Q;"})
    tree.units("arm-eabilight/a.ads")
    layout = layout_of(tree, board("arm-eabi", "light"), 'with "q";')
    assert [each.rule.code for each in layout.files.diagnostics] == ["missing-runtime"]
