"""Settings, folders, project files and changes on disk."""

from lsp.editor import WATCHING

SPEC = "package Shapes is\n   Sides : constant := 4;\nend Shapes;\n"
USER = "with Shapes;\nprocedure User is\n   N : Positive := Shapes.Sides;\nbegin\n   null;\nend User;\n"
PROJECT = 'project App is\n   for Source_Dirs use ("src", "{}");\nend App;\n'


def codes(diagnostics):
    return [each["code"] for each in diagnostics]


def test_settings_at_the_start_and_later(editor):
    editor.write({"lib/shapes.ads": SPEC, "app/user.adb": USER.replace("null", "N := 0")})
    editor.initialize(rootUri=editor.uri("app"), options={"includeDirs": ["../lib"]})
    [warning] = editor.open("app/user.adb")
    assert (warning["code"], warning["severity"]) == ("value-out-of-range", 2)
    editor.notify("workspace/didChangeConfiguration", settings={"adalens": {"disabledCodes": [warning["code"]]}})
    assert editor.republished("app/user.adb") == []
    editor.notify("workspace/didChangeConfiguration", settings={"adalens": {"includeDirs": []}})
    assert codes(editor.republished("app/user.adb"))[0] == "unit-not-found"


def test_each_folder_has_its_own_settings(editor):
    text = "package P is\n   Interface : Integer;\nend P;\n"
    editor.write({"old/p.ads": text, "new/p.ads": text})
    editor.settings = {editor.uri("old"): {"std": "95"}}
    folders = [{"uri": editor.uri(name), "name": name} for name in ("old", "new")]
    editor.initialize({"workspace": {"configuration": True}}, workspaceFolders=folders)
    assert editor.open("old/p.ads") == []
    assert editor.marked("new/p.ads", editor.open("new/p.ads")) == ["Interface"]
    editor.settings = {editor.uri("new"): {"std": "95"}}
    editor.notify("workspace/didChangeConfiguration", settings=None)
    assert editor.republished("new/p.ads") == []


def test_folders_come_and_go(editor):
    editor.write({"lib/shapes.ads": SPEC, "app/user.adb": USER})
    editor.initialize(rootUri=editor.uri("app"))
    assert codes(editor.open("app/user.adb")) == ["unit-not-found"]
    folders = [{"uri": editor.uri("lib"), "name": "lib"}]
    editor.notify("workspace/didChangeWorkspaceFolders", event={"added": folders, "removed": []})
    assert editor.republished("app/user.adb") == []
    editor.notify("workspace/didChangeWorkspaceFolders", event={"added": [], "removed": folders})
    assert codes(editor.republished("app/user.adb")) == ["unit-not-found"]


def test_a_file_needs_no_folder(editor):
    editor.write({"shapes.ads": SPEC, "user.adb": USER})
    editor.initialize(rootUri=None)
    assert editor.open("user.adb") == []


def test_watched_files(editor):
    editor.write({"user.adb": USER})
    editor.initialize(WATCHING)
    assert codes(editor.open("user.adb")) == ["unit-not-found"]
    [registration] = editor.sent("client/registerCapability")[0]["registrations"]
    assert registration["registerOptions"]["watchers"] == [{"globPattern": "**/*"}]
    editor.write({"lib/shapes.ads": SPEC})
    editor.report("lib", 1)
    assert editor.republished("user.adb") == []
    editor.write({"lib/shapes.ads": SPEC.replace("4", "4.0")})
    editor.report("lib/shapes.ads", 2)
    assert codes(editor.republished("user.adb")) == ["type-mismatch"]
    (editor.root / "lib").rename(editor.root.parent / "moved")
    editor.report("lib", 3)
    assert codes(editor.republished("user.adb")) == ["unit-not-found"]


def test_an_editor_that_watches_nothing_catches_up_when_it_saves(editor):
    editor.write({"src/user.adb": USER})
    editor.initialize()
    assert codes(editor.open("src/user.adb")) == ["unit-not-found"]
    steps = [
        ({"lib/shapes.ads": SPEC}, []),
        ({"lib/shapes.ads": SPEC.replace("4", "4.0")}, ["type-mismatch"]),
        ({"app.gpr": PROJECT.format("good"), "good/shapes.ads": SPEC}, []),
    ]
    for files, expected in steps:
        editor.write(files)
        editor.notify("textDocument/didSave", textDocument={"uri": editor.uri("src/user.adb")})
        assert codes(editor.republished("src/user.adb")) == expected


def test_a_project_file_is_reported_on_and_reloaded(editor):
    editor.write({"src/user.adb": USER, "a/shapes.ads": SPEC, "b/shapes.ads": SPEC.replace("4", "3")})
    editor.write({"app.gpr": 'with "absent";\n' + PROJECT.format("a")})
    editor.initialize(WATCHING)
    [found] = editor.republished("app.gpr")
    assert (found["code"], found["range"]["start"]["line"]) == ("missing-project", 0)
    editor.open("app.gpr", language="gpr")
    assert editor.ask("hover", "app.gpr", "App") is None
    assert editor.open("src/user.adb") == []
    assert editor.headline("src/user.adb", "Sides").endswith("= 4")
    editor.write({"app.gpr": PROJECT.format("b")})
    editor.notify("textDocument/didSave", textDocument={"uri": editor.uri("app.gpr")})
    assert editor.republished("app.gpr") == []
    assert editor.headline("src/user.adb", "Sides").endswith("= 3")


def test_status_names_the_project_and_what_is_wrong_with_the_settings(editor):
    editor.write({"app.gpr": "project App is\nend App;\n"})
    editor.initialize(options={"encoding": "klingon"})
    status = editor.next("adalens/status")
    assert (status["project"], status["runtime"]) == ("App", "built-in")
    [problem] = status["problems"]
    assert problem.startswith("unknown encoding: klingon")
    assert editor.next("window/showMessage")["message"] == f"adalens: {problem}"
    editor.notify("workspace/didChangeConfiguration", settings={"adalens": {"encoding": ""}})
    assert editor.next("adalens/status")["problems"] == []


def test_a_request_says_what_a_file_is_checked_with(editor):
    editor.write({"app/app.gpr": PROJECT.format("."), "app/src/user.adb": USER})
    editor.initialize()
    account = editor.request("adalens/project", textDocument={"uri": editor.uri("app/src/user.adb")})
    assert (account["project"], account["projectFile"]) == ("App", str(editor.root / "app/app.gpr"))
    for params in ({}, {"textDocument": 7}):
        assert editor.request("adalens/project", **params)["project"] is None


def test_an_imported_project_outside_the_folder_is_followed_though_no_watcher_tells(editor):
    """Helix says that it watches files, and reports only its own saves."""
    editor.write({"lib/lib.gpr": "project Lib is\nend Lib;\n", "lib/shapes.ads": SPEC, "app/src/user.adb": USER})
    editor.write({"app/app.gpr": 'with "../lib/lib";\n' + PROJECT.format(".")})
    editor.initialize(WATCHING, rootUri=editor.uri("app"))
    assert editor.open("app/src/user.adb") == []
    editor.write({"lib/shapes.ads": SPEC.replace("4", "4.0")})
    editor.notify("textDocument/didSave", textDocument={"uri": editor.uri("app/src/user.adb")})
    assert codes(editor.republished("app/src/user.adb")) == ["type-mismatch"]
    watchers = editor.sent("client/registerCapability")[-1]["registrations"][0]["registerOptions"]["watchers"]
    assert {"globPattern": {"baseUri": editor.uri("lib"), "pattern": "*"}} in watchers


def test_a_file_opened_through_a_link_is_the_same_file(editor):
    editor.write({"real/shapes.ads": SPEC, "real/user.adb": USER})
    (editor.root / "link").symlink_to("real")
    editor.initialize(rootUri=editor.uri("real"))
    assert editor.open("real/user.adb") == []
    editor.open("link/shapes.ads")
    editor.replace("link/shapes.ads", "4", "4.0")
    assert codes(editor.republished("real/user.adb")) == ["type-mismatch"]


def test_each_open_file_is_checked_in_its_own_project(editor):
    for name, sides in (("a", "3"), ("b", "5")):
        editor.write({f"{name}/app.gpr": PROJECT.format(f"../lib/{name}"), f"{name}/src/user.adb": USER})
        editor.write({f"lib/{name}/shapes.ads": SPEC.replace("4", sides)})
    editor.initialize()
    assert editor.open("a/src/user.adb") == editor.open("b/src/user.adb") == []
    assert [editor.headline(f"{name}/src/user.adb", "Sides")[-1] for name in "ab"] == ["3", "5"]


def test_a_setting_of_the_wrong_form_is_named(editor):
    editor.initialize(options={"std": "83"})
    assert editor.next("adalens/status")["problems"] == [
        "the setting `std` is ignored: it must be 95, 2005, 2012 or 2022"
    ]
    editor.notify("workspace/didChangeConfiguration", settings={"adalens": {"std": ""}})
    assert editor.next("adalens/status")["problems"] == []
