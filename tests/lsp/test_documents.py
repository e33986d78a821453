"""Diagnostics follow the text."""

import pytest

MAIN = "procedure Main is\n   X : Integer := 1;\nbegin\n   X := 2;\nend Main;\n"
SPEC = "package Shapes is\n   Sides : constant := 4;\nend Shapes;\n"
USER = "with Shapes;\nprocedure User is\n   N : Integer := Shapes.Sides;\nbegin\n   null;\nend User;\n"


def test_a_mistake_comes_and_goes(shared):
    assert shared.open("main.adb", MAIN) == []
    [found] = shared.replace("main.adb", "2;", "True;")
    assert found["range"] == {"start": {"line": 3, "character": 8}, "end": {"line": 3, "character": 12}}
    assert (found["source"], found["code"], found["severity"]) == ("adalens", "type-mismatch", 1)
    assert "“Integer”" in found["message"] and "RM 8.6" in found["message"]
    assert shared.replace("main.adb", "True", "3") == []


def test_unchanged_diagnostics_are_published_for_each_version(shared):
    shared.open("main.adb", MAIN)
    assert shared.replace("main.adb", "2", "3") == []
    assert shared.replace("main.adb", "3", "3") == []


def test_closing_clears(shared):
    assert len(shared.open("closed.adb", MAIN.replace("2", "Y"))) == 1
    shared.close("closed.adb")
    assert shared.republished("closed.adb") == []


def test_a_whole_text_may_be_sent(shared):
    shared.open("main.adb", MAIN)
    change = shared.change("main.adb", (0, len(MAIN), MAIN.replace("2", "Y")))
    del change["params"]["contentChanges"][0]["range"]
    shared.send(change)
    assert shared.marked("main.adb", shared.diagnostics("main.adb")) == ["Y"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_edits_land_on_the_right_line_after_a_form_feed(shared, line_end):
    shared.open("main.adb", MAIN.replace("begin", "\f\n-- \u2028 \x85\nbegin").replace("\n", line_end))
    before = shared.diagnostics("main.adb")
    found = shared.replace("main.adb", "X := 2", "X := Y")
    assert found[len(before) :][0]["range"]["start"] == {"line": 5, "character": 8}
    assert shared.replace("main.adb", "Y", "3") == before


@pytest.mark.parametrize(("encoding", "column"), [("utf-8", 46), ("utf-16", 43), ("utf-32", 42)])
def test_columns_are_in_the_agreed_units(editor, encoding, column):
    line = '   S : Wide_Wide_String := "é😀"; N : T := '
    editor.write({"far.ads": f"package Far is\n   subtype T is Integer;\n{line}1;\nend Far;\n"})
    editor.initialize({"general": {"positionEncodings": [encoding]}})
    assert editor.encoding == encoding
    [found] = editor.open("near.ads", f"with Far; use Far;\npackage Near is\n{line}Oops;\nend Near;\n")
    assert found["range"]["start"] == {"line": 2, "character": column}
    assert editor.replace("near.ads", "Oops", "Far.N") == []
    assert editor.excerpt("near.ads", editor.ask("hover", "near.ads", "N :")["range"]) == "N"
    [location] = editor.ask("definition", "near.ads", "N;")
    assert location["range"]["start"] == {"line": 2, "character": column - len("N : T := ")}


def test_candidates_are_related_information(shared):
    text = """procedure Main is
   type Color is (Red, Green);
   type Light is (Red, Amber);
   procedure Put (Item : Color) is null;
   procedure Put (Item : Light) is null;
begin
   Put (Red);
end Main;
"""
    [found] = shared.open("main.adb", text)
    locations = [each["location"] for each in found["relatedInformation"]]
    assert found["code"] == "ambiguous-call"
    assert sorted((each["uri"], each["range"]["start"]["line"]) for each in locations) == [
        (shared.uri("main.adb"), 3),
        (shared.uri("main.adb"), 4),
    ]
    assert "Item : Light" in found["message"]  # this editor did not say that it shows them


def test_other_open_files_follow_an_edit(shared):
    shared.open("shapes.ads", SPEC)
    assert shared.open("user.adb", USER) == []
    shared.replace("shapes.ads", "Sides", "Edges")
    assert [each["code"] for each in shared.republished("user.adb")] == ["undeclared-name"]
    shared.close("shapes.ads")
    assert [each["code"] for each in shared.republished("user.adb")] == ["unit-not-found"]
    shared.open("shapes.ads", SPEC)
    assert shared.republished("user.adb") == []


def test_an_untitled_document_sees_the_project(shared):
    shared.open("shapes.ads", SPEC)
    assert shared.open("untitled:Untitled-1", USER) == []
    assert shared.ask("definition", "untitled:Untitled-1", "N :")[0]["uri"] == "untitled:Untitled-1"


def test_answers_use_the_editors_spelling_of_a_uri(shared):
    spelling = shared.uri("shapes.ads").replace("shapes", "%73hapes")
    shared.open(spelling, SPEC)
    shared.open("user.adb", USER)
    assert shared.ask("definition", "user.adb", "Sides")[0]["uri"] == spelling
