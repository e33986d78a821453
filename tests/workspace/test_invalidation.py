"""Edits among declarations redo only what they outdate, and end as a fresh start does."""

import re

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from adalens.model.printing import expanded_name
from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.workspace import Workspace

FILES = {
    "zoo.ads": """\
package Zoo is
   Most : constant := 9;
   type Count is range 0 .. Most;
   subtype Few is Count range 0 .. 3;
   type Diet is (Grass, Meat);
   type Animal is abstract tagged private;
   function Legs (A : Animal) return Count is abstract;
   procedure Feed (A : in out Animal; Food : Diet := Grass);
   pragma Precondition (Food /= Meat);
   function Image (C : Count) return String;
   None : constant Count;
   generic
      type Item is private;
      with function Image (X : Item) return String is <>;
   package Pens is
      Size : constant Few := 2;
      function Label (X : Item) return String is (Image (X));
   end Pens;
   package Stores is
      Stock : Count := Most - 1;
      procedure Fill;
   end Stores;
private
   type Animal is abstract tagged record
      Meals : Count := 0;
   end record;
   None : constant Count := 0;
end Zoo;
""",
    "zoo.adb": """\
package body Zoo is
   Spare : Few := 1;
   function Twice (C : Count) return Count is (C * 2);
   procedure Feed (A : in out Animal; Food : Diet := Grass) is
      Portion : constant Count := Twice (Spare);
   begin
      case Food is
         when Grass => A.Meals := A.Meals + Portion;
         when Meat => A.Meals := None;
      end case;
   end Feed;
   function Image (C : Count) return String is
   begin
      return C'Image;
   end Image;
   package body Stores is separate;
end Zoo;
""",
    "zoo-stores.adb": """\
separate (Zoo)
package body Stores is
   procedure Fill is
   begin
      Stock := Twice (Spare);
   end Fill;
end Stores;
""",
    "zoo-cats.ads": """\
package Zoo.Cats is
   type Cat is new Animal with null record;
   overriding function Legs (A : Cat) return Count is (4);
   type Menu is new Diet;
   Lives : constant Count := Most;
   package Counted is new Pens (Count);
end Zoo.Cats;
""",
    "main.adb": """\
with Zoo.Cats; use Zoo; use Zoo.Cats;
procedure Main is
   Tom : Cat;
   Dish : Menu := Meat;
   Total : Count := Lives - Counted.Size;
   procedure Visit is
      Name : constant String := Counted.Label (Total);
   begin
      Tom.Feed (Meat);
      Total := Tom.Legs + Stores.Stock;
   end Visit;
   generic
      Times : Few := 1;
   procedure Repeat;
   procedure Repeat is begin Total := Times; end Repeat;
begin
   Visit;
   declare
      Left : Few := None;
   begin
      Total := Left;
   end;
end Main;
""",
}
DECLARATIONS = [
    "Most : constant := 2;",
    "Spare : Float;",
    "Total : Boolean;",
    "type Few is (One, Meat);",
    "type Count is digits 3;",
    "type Snack is new Diet;",
    "type Dog is new Animal with null record;",
    "type Odd is new Absent;",
    "subtype Cat is Integer;",
    "procedure Groom (A : Animal) is abstract;",
    "procedure Feed (C : Count);",
    "procedure Visit is begin null; end Visit;",
    "function Twice (C : Count) return Boolean is (True);",
    'function Image (C : Count) return String is ("");',
    'function "+" (L, R : Count) return Count is abstract;',
    "package More is new Pens (Diet);",
    "for Count'Size use 1;",
    "pragma Import (C, Image);",
    "use Stores;",
    "--  Most",
]
WORDS = ["", "Most", "Count", "Few", "Diet", "Meat", "Spare", "Integer", "20", "1.5", ";", "(", "constant", " ", "X"]


class Desk:
    def __init__(self, root, texts, opened):
        self.root, self.texts, self.opened = root, dict(texts), opened
        self.workspace = Workspace(load_project(Settings(runtime="builtin", include_dirs=(root,))))
        for name in opened:
            self.workspace.open(root / name, texts[name])

    def edit(self, name, start, end, text):
        self.texts[name] = self.texts[name][:start] + text + self.texts[name][end:]
        self.workspace.edit(self.root / name, start, end, text)

    def replace(self, name, old, new):
        start = self.texts[name].index(old)
        self.edit(name, start, start + len(old), new)

    def check(self, name, should_stop=None):
        return self.workspace.check(self.root / name, should_stop)

    def knowledge(self):
        found = set()
        for name in self.opened:
            analysis = self.check(name)
            span = analysis.tree.source.span
            found |= {
                ("report", name, span(d.start, d.end), d.rule.code, d.message, d.help) for d in analysis.diagnostics
            }
            for node, meaning in analysis.file.meanings.items():
                entity = meaning.entity and expanded_name(meaning.entity)
                found.add(("meaning", name, span(node.start, node.end), meaning.type.name, meaning.value, entity))
        return found


def desk_in(root, opened=tuple(FILES)):
    for name, text in FILES.items():
        (root / name).write_text(text)
    desk = Desk(root, FILES, opened)
    desk.knowledge()
    return desk


def random_edits(text, random):
    line = random.choice(list(re.finditer(r"^   .*\n", text, re.M)) or [re.match("", "")])
    chance = random.random()
    if chance < 0.25:
        return [(line.start(), line.start(), f"   {random.choice(DECLARATIONS)}\n")]
    if chance < 0.45:
        keys = re.findall(r"\w{1,4}|\W+", random.choice(DECLARATIONS))[: random.randint(1, 20)]
        starts = [line.start() + 3 + len("".join(keys[:count])) for count in range(len(keys))]
        return [(line.start(), line.start(), "   \n"), *((at, at, key) for at, key in zip(starts, keys, strict=True))]
    if chance < 0.65:
        return [(*line.span(), "")]
    token = random.choice(list(re.finditer(r"\w+|\S", line[0])) or [re.match("", "")])
    return [(line.start() + token.start(), line.start() + token.end(), random.choice(WORDS))]


def play(root, random):
    opened = random.sample(list(FILES), random.randint(2, len(FILES)))
    desk, undo = desk_in(root, opened), []
    for _ in range(random.randint(1, 6)):
        name = random.choice(opened)
        is_undo = undo and random.random() < 0.3
        if is_undo:
            name, *edit = undo.pop()
        for start, end, text in [edit] if is_undo else random_edits(desk.texts[name], random):
            undo += [] if is_undo else [(name, start, start + len(text), desk.texts[name][start:end])]
            desk.edit(name, start, end, text)
            for each in random.sample(opened, random.randint(0, len(opened))):
                desk.check(each, lambda: random.random() < 0.2)
    known, fresh = desk.knowledge(), Desk(root, desk.texts, opened).knowledge()
    assert [each for each in known if each[3] == "internal-error"] == []
    # A name may keep its hover while a syntax error silences the rule that resolved it.
    places = {each[1:3] for each in fresh if each[0] == "meaning"}
    stale = {each for each in known - fresh if each[0] != "meaning" or each[1:3] in places}
    lost = {each for each in fresh - known if each[3:] != ("<unknown>", None, None)}  # that shows the user nothing
    assert (stale, lost) == (set(), set()), {n: t for n, t in desk.texts.items() if t != FILES[n]}


@seed(3)
@settings(max_examples=100, deadline=None, database=None)
@given(random=st.randoms(use_true_random=True))
def test_any_edits_end_as_a_fresh_start_does(tmp_path_factory, random):
    play(tmp_path_factory.mktemp("edits"), random)


def test_the_starting_point_is_legal(tmp_path):
    desk = desk_in(tmp_path)
    assert [each.message for name in FILES for each in desk.check(name).diagnostics] == []


def redone(desk, name, old, new):
    """The lines on which an expression is resolved again."""
    before = {each: dict(desk.check(each).file.meanings) for each in FILES}
    desk.replace(name, old, new)
    found = set()
    for each in FILES:
        source = desk.check(each).tree.source
        for node, meaning in desk.check(each).file.meanings.items():
            if before[each].get(node) is not meaning:
                found.add(source.line(source.line_and_column(source.offset(node.start))[0]).strip())
    return found


@pytest.mark.parametrize("name", ["zoo.ads", "zoo.adb"])
def test_a_declaration_that_nothing_uses_is_checked_alone(tmp_path, name):
    anchor = "   procedure Feed"
    assert redone(desk_in(tmp_path), name, anchor, f"   Extra : Count := 3;\n{anchor}") == {"Extra : Count := 3;"}


def test_a_comment_in_a_specification_outdates_nothing(tmp_path):
    assert redone(desk_in(tmp_path), "zoo.ads", "   type Diet", "   --  What they eat.\n   type Diet") == set()


def test_a_changed_declaration_outdates_what_names_it(tmp_path):
    assert redone(desk_in(tmp_path), "zoo.ads", "Most - 1", "Most - 2") == {
        "Stock : Count := Most - 2;",
        "Stock := Twice (Spare);",
        "Total := Tom.Legs + Stores.Stock;",
    }


def test_a_new_name_leaves_alone_the_parameters_that_hide_it(tmp_path):
    assert redone(desk_in(tmp_path, tuple(FILES)), "zoo.ads", "   type Diet", "   C : Float;\n   type Diet") == {
        "C : Float;"
    }


def test_what_freezes_a_type_bears_on_the_declarations_after_it(tmp_path):
    text = "package Pets is\n   type Pet is tagged null record;\n   procedure Feed (P : Pet) is null;\nend Pets;\n"
    desk = Desk(tmp_path, {"pets.ads": text}, ["pets.ads"])
    assert desk.check("pets.ads").diagnostics == []
    desk.replace("pets.ads", "   procedure", "   Tom : Pet;\n   procedure")
    assert [each.rule.code for each in desk.check("pets.ads").diagnostics] == ["declared-too-late"]
    desk.replace("pets.ads", "Tom : Pet", "Tom : access Pet")
    assert desk.check("pets.ads").diagnostics == []


def codes(desk):
    return [each.rule.code for name in desk.opened for each in desk.check(name).diagnostics]


@pytest.mark.parametrize(
    ("texts", "old", "new", "before", "after"),
    [
        pytest.param(
            {
                "p.adb": "package body P is\n   X : Float;\n   Y : Float;\nend P;\n",
                "p.ads": "package P is\nprivate\n   type T;\nend P;\n",
            },
            "Y : Float",
            "type T is null record",
            ["missing-completion"],
            [],
            id="a body completes a type",
        ),
        pytest.param(
            {
                "p.adb": "procedure P is\n   On : constant Boolean := False;\n   X : Natural;\nbegin\n"
                "   if On then\n      X := -1;\n   end if;\nend P;\n"
            },
            "False",
            "True",
            [],
            ["value-out-of-range"],
            id="a branch comes to life",
        ),
        pytest.param(
            {"p.ads": "package P is\n   type T is mod 2;\n   pragma Pure;\n   N : constant := 1 +;\nend P;\n"},
            "1 +;",
            "1;",
            ["syntax-error"],
            ["illegal-elaboration"],
            id="a syntax error no longer excuses a place",
        ),
        pytest.param(
            {
                "p.adb": "procedure P is\n   X : Float;\n   Y : Float;\nbegin\n   null;\nend P;\n",
                "p-q.adb": "separate (P)\nprocedure Q is begin null; end Q;\n",
            },
            "Y : Float",
            "procedure Q is separate",
            ["unit-not-found"],
            [],
            id="a subunit gets its stub",
        ),
        pytest.param(
            {
                "p.ads": "package P is\n   type I is task interface;\n   procedure Go (X : I) is abstract;\nend P;\n",
                "q.ads": "with P;\npackage Q is\n   task T is new P.I with end T;\nend Q;\n",
            },
            "is abstract",
            "is null",
            ["illegal-tasking"],
            [],
            id="a single task inherits",
        ),
        pytest.param(
            {
                "p.ads": "package P is\n   type T is tagged null record;\n   procedure Go (X : T) is null;\nend P;\n",
                "g.ads": "generic\n   type T is tagged private;\npackage G is\n   type D is new T with null record;\n"
                "   not overriding procedure Go (X : D) is null;\nend G;\n",
                "q.ads": "with P, G;\npackage Q is new G (P.T);\n",
            },
            "Go",
            "Stop",
            ["illegal-generic-actual"],
            [],
            id="an instance inherits",
        ),
    ],
)
def test_a_rule_rests_on_more_than_its_names(tmp_path, texts, old, new, before, after):
    desk = Desk(tmp_path, texts, list(texts))
    assert codes(desk) == before
    desk.replace(next(iter(texts)), old, new)
    assert codes(desk) == codes(Desk(tmp_path, desk.texts, desk.opened)) == after


def test_a_contract_pragma_sees_the_parameters_whatever_is_checked_first(tmp_path):
    desk = desk_in(tmp_path)
    desk.replace("zoo.ads", "(Grass, Meat)", "(Grass, constant)")
    desk.knowledge()
    desk.replace("zoo.ads", "(Grass, constant)", "(Grass, Meat)")
    assert codes(desk) == []
