"""`adalens project`."""

import json

APP = """with "absent";
project App is
   type Mode is ("debug", "release");
   Build : Mode := external ("BUILD", "debug");
   for Source_Dirs use ("src");
   for Target use "arm-eabi";
   package Compiler is
      for Default_Switches ("Ada") use ("-gnat2012");
   end Compiler;
end App;
"""


def account(shell, *arguments):
    return json.loads(shell.run("project", "--format", "json", *arguments).out)


def test_it_says_what_was_chosen_and_what_is_missing(shell):
    shell.write({"app/app.gpr": APP, "app/src/p.ads": "package P is\nend P;\n"})
    outcome = shell.run("project", "app/src/p.ads", "-X", "BUILD=release")
    assert outcome.status == 0
    assert outcome.out.splitlines()[:9] == [
        "Project:  App (app/app.gpr)",
        "          it is the nearest project that has the file as a source",
        'Scenario: BUILD = "release", as you set it (or debug)',
        "Target:   arm-eabi",
        "Runtime:  built-in",
        "Edition:  Ada 2012",
        "Encoding: detected in each file",
        "Missing:  the project absent.gpr",
        "            help: install the library, or add its folder to GPR_PROJECT_PATH",
    ]


def test_a_folder_without_a_project_lists_those_below_it(shell):
    shell.write({"app/app.gpr": APP, "app/src/p.ads": "package P is\nend P;\n"})
    found = account(shell)
    assert (found["project"], found["candidates"]) == (None, [str(shell.root / "app/app.gpr")])
    assert account(shell, "app/app.gpr")["projectFile"] == str(shell.root / "app/app.gpr")


def test_guesses_are_admitted(shell):
    shell.write({"app.gpr": APP.replace(', "debug")', ")"), "lib/absent.gpr": "abstract project Absent is end Absent;"})
    shell.write({"src/p.ads": "package P is -- é\n#if Fast then\n#end if;\nend P;\n"})
    guesses = account(shell, "src/p.ads")["guesses"]
    assert len(guesses) == 4
    assert all(word in guess for word, guess in zip(["BUILD", "absent.gpr", "Fast", "utf-8"], guesses, strict=True))


def test_a_folder_or_a_missing_file_is_refused(shell):
    assert [shell.run("project", name).status for name in (".", "lost.adb", "lost.gpr", "")] == [2] * 4
