import pytest

from adalens.diagnostics.index import rules

MAIN = """\
procedure Main is
   Kilo : constant := 1_000;
   procedure Inner is
      Kilo : constant := 1_024;
   begin
      null;
   end Inner;
   Size : Integer := 3;
begin
   null;
end Main;
"""


@pytest.mark.parametrize(
    ("expression", "answer"),
    [
        ("1_000 * 1_000", "universal_integer = 1_000_000"),
        ("1.0 / 3.0", "universal_real = 1.0 / 3.0"),
        ("-11 mod 5", "universal_integer = -1"),
        ("-2**3", "universal_integer = -8"),
        ("Integer'Last", "Integer = 2_147_483_647"),
        ("3 in 1 .. 5", "Boolean = True"),
        ("Character'Succ ('a')", "Character = 'b'"),
    ],
)
def test_type_and_value(shell, expression, answer):
    status, out, _ = shell.run("eval", expression)
    assert (status, out.splitlines()[0]) == (0, f"{expression} : {answer}")


def test_library_units_need_no_clause(shell):
    shell.write({"lib/sizes.ads": "package Sizes is\n   Page : constant := 4_096;\nend Sizes;\n"})
    assert shell.run("eval", "Sizes.Page / System.Storage_Unit", "-Ilib").out.splitlines()[0].endswith(" = 512")
    assert " : universal_real = 3.14159" in shell.run("eval", "Ada.Numerics.Pi").out


def test_prose_follows(shell):
    assert "16#F_4240#" in shell.run("eval", "10 ** 6").out


@pytest.mark.parametrize(("place", "value"), [("", "1_000"), (":6", "1_024"), (":6:7", "1_024"), (":10", "1_000")])
def test_names_mean_what_they_do_at_the_line(shell, place, value):
    shell.write({"main.adb": MAIN})
    out = shell.run("eval", "Kilo", "--in", f"main.adb{place}").out
    assert out.splitlines()[0] == f"Kilo : universal_integer = {value}"


def test_a_variable_has_a_type_but_no_value(shell):
    shell.write({"main.adb": MAIN})
    first, rest = shell.run("eval", "Size + 1", "--in", "main.adb:10").out.split("\n", 1)
    assert first == "Size + 1 : Integer" and "not static" in rest


@pytest.mark.parametrize(
    ("expression", "code"),
    [("1 / 0", "static-division-by-zero"), ("1 +", "syntax-error"), ("Nothing", "undeclared-name")],
)
def test_a_mistake_is_a_diagnostic(shell, expression, code):
    status, out, err = shell.run("eval", expression)
    assert status == 1 and f"error[{code}]" in out + err and "<expression>:1:" in out + err


def test_explain(shell):
    status, out, _ = shell.run("explain", "AMBIGUOUS_CALL")
    assert status == 0 and out.startswith("error[ambiguous-call]: A call matches several subprograms\n")
    assert "       Put (Red);\n" in out and "RM 8.6(30)" in out


def test_explain_lists_every_code(shell):
    lines = shell.run("explain").out.splitlines()
    assert {line.split()[0] for line in lines if line.startswith(" ")} == set(rules())
