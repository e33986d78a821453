import pytest

from adalens.project.file_names import krunched
from adalens.project.scanning import only_unit, scan

NESTED = """package body A is
   protected body P is entry E when True is begin null; end E; end P;
   task type T is new I with entry E; end T;
   task body T is begin select accept E do null; end E; or accept F; end select; end T;
   package Inner is new G; procedure N is null; procedure S is separate;
   function F return R is begin return X : R do declare begin null; end; end return; end F;
   function G return C is (declare X : C := Character'('('); begin X);
   type R is record C : Character := '"'; end record;
begin
   if X then loop null; end loop; end if; Put ("end; package Z is"); -- end; package Y is
end;
"""


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-- package X is\nlimited private with Y; PRIVATE Package A . -- c\n B is end A.B;", "a.b"),
        ("generic with package P is new Q (<>); with procedure R is <>; procedure G;", "g"),
        ("generic type A is access protected procedure; F : access function return T; package G is end G;", "g"),
        ("function F (P : access procedure; X : T) return T with Pre => (X in A | B);", "f"),
        ("procedure P is new G; package R renames Q; generic package S renames G;", "p r s"),
        ("procedure P; procedure P is procedure Q is begin null; end; begin null; end P;", "p body:p"),
        ("package P is end; package body P is end P;", "p body:p"),
        ("package P is end P;\npackage Q is end Q;\npackage body P is end P; -- end;", "p q body:p"),
        ("separate (A.B) task body T is begin null; end T;", "body:a.b.t"),
        ('package ["03C0"]_Ü is end;', "π_ü"),
        (NESTED + "package B is end B;", "body:a b"),
        ("package body A is\n   procedure Half is begin X (\nend A;\npackage B is", "body:a b"),
        ("", ""),
    ],
)
def test_units(text, expected):
    units = list(scan(text.casefold()))
    assert " ".join("body:" * unit.is_body + unit.name for unit in units) == expected
    assert only_unit(text.casefold()) in ([None, *units] if len(units) == 1 else [None])


def test_an_ordinary_file_needs_no_full_scan():
    assert only_unit("--  package a.b is\npackage a.b is\n   x : a.b.t;\nend a.b; -- done;\n").name == "a.b"


@pytest.mark.parametrize(
    ("unit", "short"),
    [
        ("ada.containers.vectors", "a.convec"),
        ("ada.wide_wide_text_io", "a.ztexio"),
        ("ada.wide_text_io.integer_io", "a.wtinio"),
        ("interfaces", "interfac"),
        ("interfaces.c.strings", "i.cstrin"),
        ("unchecked_conversion", "unchconv"),
    ],
)
def test_krunching(unit, short):
    assert krunched(unit) == short


def test_a_half_typed_formal_part_does_not_hide_the_unit():
    text = "generic\n   with procedure clear (\n   type t is private;\npackage lists is\nend lists;\n"
    assert [each.name for each in scan(text)] == ["lists"]
