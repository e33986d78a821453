"""References and rename where a workspace has several projects, or none."""

import pytest

SPEC = "package Board is\n   procedure Start;\n   procedure Start (Fast : Boolean);\nend Board;\n"
MAIN = "with Board;\nprocedure Main is\nbegin\n   Board.Start;\nend Main;\n"


def project(name, *folders, imports=""):
    listed = ", ".join(f'"{each}"' for each in folders)
    return f"{imports}project {name} is\n   for Source_Dirs use ({listed});\nend {name};\n"


def files(editor, uris):
    return sorted(each.removeprefix(f"{editor.root.as_uri()}/") for each in uris)


def found(editor, name):
    """The files with uses of the first `Start`, and those that renaming it changes, each in one place."""
    editor.open(name)
    uses = editor.ask("references", name, "Start", context={"includeDeclaration": False})
    changes = editor.ask("rename", name, "Start", newName="Boot")["changes"]
    assert all(len(edits) == 1 for edits in changes.values())
    return files(editor, (each["uri"] for each in uses)), files(editor, changes)


def test_the_projects_that_import_a_library_and_not_those_with_a_unit_of_their_own(editor):
    editor.write({"lib/lib.gpr": project("Lib", "."), "lib/board.ads": SPEC})
    for name in "abcdefg":
        editor.write({f"{name}/{name}.gpr": project(name, ".", imports='with "../lib/lib";'), f"{name}/main.adb": MAIN})
    editor.write({"z/z.gpr": project("Z", "."), "z/board.ads": SPEC, "z/main.adb": MAIN})
    editor.initialize()
    mains = [f"{name}/main.adb" for name in "abcdefg"]
    assert found(editor, "lib/board.ads") == (mains, [*mains, "lib/board.ads"])
    assert found(editor, "z/board.ads") == (["z/main.adb"], ["z/board.ads", "z/main.adb"])


SCENARIO = 'project App is\n   for Source_Dirs use ("common", external ("CHIP", "arm"));\n   Other := "avr";\nend App;'


@pytest.mark.parametrize("start", ["arm/board.ads", "avr/board.ads"])
@pytest.mark.parametrize(
    "projects",
    [{"app.gpr": SCENARIO}, {"a.gpr": project("A", "common", "arm"), "b.gpr": project("B", "common", "avr")}],
)
def test_a_shared_client_keeps_the_variants_of_a_unit_in_step(editor, projects, start):
    editor.write({**projects, "common/main.adb": MAIN, **{f"{each}/board.ads": SPEC for each in ("arm", "avr", "old")}})
    editor.initialize()
    assert found(editor, start) == (["common/main.adb"], ["arm/board.ads", "avr/board.ads", "common/main.adb"])


def test_a_body_that_the_project_leaves_out(editor):
    body = "package body Board is\n   procedure Start is null;\n   procedure Start (Fast : Boolean) is null;\nend;\n"
    editor.write({"app.gpr": SCENARIO, "common/board.ads": SPEC, "arm/board.adb": body, "avr/board.adb": body})
    editor.initialize()
    assert found(editor, "common/board.ads") == ([], ["arm/board.adb", "avr/board.adb", "common/board.ads"])


def test_a_body_in_the_runtime(editor):
    editor.write(
        {
            "../rts/adainclude/system.ads": "package System is end System;",
            "../rts/adainclude/ada.ads": "package Ada is end Ada;",
            "../rts/adainclude/a-board.ads": "package Ada.Board is procedure Start; end Ada.Board;",
            "../rts/adainclude/a-board.adb": "package body Ada.Board is procedure Start is null; end Ada.Board;",
        }
    )
    editor.initialize(options={"runtime": str(editor.root.parent / "rts")})
    assert editor.open("main.adb", MAIN.replace("Board", "Ada.Board")) == []
    (body,) = editor.ask("implementation", "main.adb", "Start")
    assert body["uri"].endswith("/a-board.adb")


def test_with_no_folder_a_document_stands_for_its_neighbours(editor):
    editor.write({"board.ads": SPEC, "main.adb": MAIN})
    editor.initialize(rootUri=None)
    assert found(editor, "board.ads") == (["main.adb"], ["board.ads", "main.adb"])


def test_a_document_that_was_never_saved(editor):
    editor.write({"board.ads": SPEC})
    editor.initialize()
    editor.open("untitled:One", MAIN)
    assert found(editor, "board.ads") == (["untitled:One"], ["board.ads", "untitled:One"])
