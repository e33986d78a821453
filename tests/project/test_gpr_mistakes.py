"""A broken project gets one diagnostic, and its sources are still found."""

import random

import pytest

DIRS = 'for Source_Dirs use ("src");'


@pytest.mark.parametrize(
    ("text", "code", "marked"),
    [
        (f'with "gone"; project P is X := Gone.Y & Gone.Z\'W ("a"); {DIRS} end P;', "missing-project", '"gone"'),
        ('with "gone"; project P is for Source_Dirs use Gone.Dirs; end P;', "missing-project", '"gone"'),
        ('with "gone"; project P is for Source_Dirs use Gone\'Source_Dirs; end P;', "missing-project", '"gone"'),
        (f'project P extends "gone" is {DIRS} end P;', "missing-project", '"gone"'),
        (f'with "p"; project P is {DIRS} end P;', "invalid-project", '"p"'),
        (f'project P extends "p.gpr" is {DIRS} end P;', "invalid-project", '"p.gpr"'),
        (f'project P is for Main use ("m") {DIRS} end P;', "invalid-project", ")"),
        (f"project P is X := ; Y := ; {DIRS} end P;", "invalid-project", ";"),
        ('project P is for Source_Dirs use ("src); end P;', "invalid-project", '"'),
        (f"project P is X := Nope; {DIRS} end P;", "invalid-project", "Nope"),
        (f'project P is X := external ("MODE"); {DIRS} end P;', "invalid-project", 'external ("MODE")'),
        ('project P is type T is ("src"); X : T := "b"; for Source_Dirs use (X); end P;', "invalid-project", '"b"'),
        ('project P is for Source_Dirs use ("gone", "src"); end P;', "invalid-project", '"gone"'),
        (f'project P is {DIRS} for Source_Files use ("a.ads", "z.ads"); end P;', "invalid-project", '"z.ads"'),
        (f'project P is {DIRS} for Source_List_File use "gone"; end P;', "invalid-project", '"gone"'),
        (f"project P is end case; {DIRS} end P;", "invalid-project", "for"),
        (f"projet P is {DIRS} end P;", "invalid-project", "projet"),
        (f"project P is {DIRS}", "invalid-project", ""),
        ("", "invalid-project", ""),
        ("\x7fELF\0\0\0\x01", "invalid-project", ""),
        pytest.param("-" * 5_000_000, "invalid-project", "", id="huge"),
        pytest.param("project P is X := " + "(" * 5000, "invalid-project", "(", id="deep lists"),
        pytest.param("project P is " + "package A is " * 5000, "invalid-project", "is", id="deep packages"),
        pytest.param('project P is X := "a";' + "X := X & X;" * 99, "invalid-project", "X & X", id="doubling"),
    ],
)
def test_one_diagnostic(tree, text, code, marked):
    tree.write({"p.gpr": text})
    tree.units("src/a.ads")
    project = tree.load("p.gpr")
    assert tree.reports(project) == [("p.gpr", code, marked)]
    assert tree.own(project) == "src/a.ads"


def test_other_imports_survive_a_missing_one(tree):
    tree.write({"p.gpr": 'with "gone", "q/q"; project P is end P;', "q/q.gpr": "project Q is end Q;"})
    tree.units("a.ads q/b.ads")
    project = tree.load("p.gpr")
    assert tree.find(project, "b", "a.ads") == "q/b.ads"
    assert tree.root / "gone.gpr" in project.project_files


def test_a_cycle_is_named(tree):
    tree.write({"p.gpr": 'with "q"; project P is end P;', "q.gpr": 'with "p"; abstract project Q is end Q;'})
    assert [d.message for d in tree.load("p.gpr").diagnostics] == ["the imports form a cycle: p.gpr -> q.gpr -> p.gpr"]


def test_a_long_chain_of_imports_ends(tree):
    tree.write({f"p{n}.gpr": f'with "p{n + 1}"; abstract project P{n} is end P{n};' for n in range(300)})
    assert [d.message for d in tree.load("p0.gpr").diagnostics] == ["the imports are nested over 60 deep"]


def test_aggregates_that_contain_each_other(tree):
    for name, other in ("pq", "qp"):
        members = f'("{other}.gpr", "r/r.gpr")'
        tree.write({f"{name}.gpr": f"aggregate project {name} is for Project_Files use {members}; end {name};"})
    tree.write({"r/r.gpr": "project R is end R;"})
    tree.units("r/a.ads")
    project = tree.load("p.gpr")
    assert (tree.own(project), tree.reports(project)) == ("r/a.ads", [("q.gpr", "invalid-project", '"p.gpr"')])


def test_an_alternative_that_is_not_chosen_is_silent(tree):
    case = 'case X is when "a" => null; when others => Y := external ("MODE"); end case;'
    tree.write({"p.gpr": f'project P is X := "a"; {case} Z := Y; end P;'})
    assert tree.load("p.gpr").diagnostics == []


def test_token_edits_never_raise(tree):
    words = """with "q" ; limited with "p" ; library project P extends all "q" is type T is ( "a" , "b" ) ;
        X : T := external ( "X" , "a" ) ; for Source_Dirs use ( "." ) & Q . Dirs & Project ' Name ;
        package Naming extends Q . Naming is case X is when "a" | "b" => for Spec ( "U" ) use "u" at 1 ;
        when others => null ; end case ; end Naming ; end P ;""".split()
    tree.write({"q.gpr": "project Q is Dirs := (); end Q;"})
    generator = random.Random(1)
    for _ in range(300):
        edited = list(words)
        for _ in range(generator.randint(1, 4)):
            at = generator.randrange(len(edited))
            edited[at : at + generator.randint(0, 2)] = generator.sample(words, generator.randint(0, 2))
        tree.write({"p.gpr": " ".join(edited)})
        project = tree.load("p.gpr")
        assert tree.own(project) == ""
        assert sum(d.rule.code == "invalid-project" for d in project.diagnostics) <= 1
