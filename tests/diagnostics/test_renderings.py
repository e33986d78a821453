import json
import os
import re
from pathlib import Path

import jsonschema
import pytest

from adalens.diagnostics.catalogue.overloading import AMBIGUOUS_CALL
from adalens.diagnostics.catalogue.warnings import SURPRISING_PRECEDENCE
from adalens.diagnostics.diagnostic import Diagnostic, Note
from adalens.diagnostics.findings import Remark, Summary, finding_of
from adalens.diagnostics.render import gnu, sarif, text
from adalens.diagnostics.render import json as json_format
from adalens.text.source import Source

SUMMARY = Summary(files=1, lines=1200, errors=1, warnings=0, expressions=9, unresolved=0)


def marked(source, rule=AMBIGUOUS_CALL, message="wrong", file="main.adb", **more):
    """The range is between « and »."""
    start, end = source.index("«"), source.index("»") - 1
    return finding_of(Diagnostic(rule, Source(Path(file), re.sub("[«»]", "", source)), start, end, message, **more))


def excerpt(source):
    return text.render([marked(source)]).split("\n")[2:4]


CALL = marked("\n" * 13 + "   «Put (Red)»;\n", message="`Put (Red)` matches 2 procedures", help="qualify it")._replace(
    notes=(Remark("Put (Item : Color)", "io.ads", 5, 14), Remark("the predefined one"))
)


def test_text():
    assert text.render([CALL]) == (
        "error[ambiguous-call]: `Put (Red)` matches 2 procedures\n"
        "  --> main.adb:14:4\n"
        "14 |    Put (Red);\n"
        "   |    ^^^^^^^^^\n"
        " note: Put (Item : Color), io.ads:5\n"
        " note: the predefined one\n"
        " help: qualify it    RM 8.6(30)\n\n"
    )


def test_colour_only_adds_escape_sequences():
    coloured = text.render([CALL], colour=True)
    assert coloured.startswith("\x1b[1;31merror[ambiguous-call]\x1b[0m")
    assert re.sub(r"\x1b\[[0-9;]*m", "", coloured) == text.render([CALL])


@pytest.mark.parametrize(
    ("source", "line", "marks"),
    [
        ("\tX :=\t«Y»;", "        X :=    Y;", "                ^"),
        ('"日本" & «"語"»', '"日本" & "語"', "         ^^^^"),
        ('"e\u0301" & «X»', '"e\u0301" & X', "      ^"),
        ("X := 1«»\r\n", "X := 1", "      ^"),
        ("X := «(1,  \n 2)»;", "X := (1,", "     ^^^"),
        ("\x1b[2J «X»", r"\x1b[2J X", "        ^"),
    ],
)
def test_marks_stand_under_the_range(source, line, marks):
    assert excerpt(source) == [f"1 | {line}", f"  | {marks}"]


def test_a_long_line_is_cut_around_the_range():
    line, marks = excerpt("1 + " * 5000 + "«Here»" + " + 1" * 5000)
    assert len(line) < 220 and line.startswith("1 | ...") and line.endswith("...")
    assert line.index("Here") == marks.index("^^^^")


@pytest.mark.parametrize("render", [text.render, gnu.render])
def test_control_characters_are_spelt_out(render):
    nasty = "\x1b]0;x\x07\x9b\u202e\udcff"
    finding = marked(f"«X» {nasty}", message=f"a\n{nasty}", file=f"{nasty}.adb", help=nasty, notes=(Note(nasty),))
    output = render([finding])
    assert output.replace("\n", "").isprintable()
    assert r"a \x1b]0;x\x07\x9b\u202e\udcff" in output


def test_summary():
    hint = marked("«-A mod B»", SURPRISING_PRECEDENCE)
    assert text.render_summary([CALL._replace(is_fixable=True), hint], SUMMARY) == (
        "Checked 1 file (1,200 lines): 1 error, 1 remark. `--fix` can mend 1.\n"
    )
    assert text.render_summary([], SUMMARY._replace(files=2, errors=0)) == "Checked 2 files (1,200 lines): no errors.\n"


def test_gnu():
    assert gnu.render([CALL, marked("«-A mod B»", SURPRISING_PRECEDENCE)]).splitlines() == [
        "main.adb:14:4: error: `Put (Red)` matches 2 procedures [ambiguous-call]",
        "io.ads:5:14: note: Put (Item : Color)",
        "main.adb:14:4: note: the predefined one",
        "main.adb:14:4: note: qualify it",
        "main.adb:1:1: note: wrong [surprising-precedence]",
    ]


def test_json():
    assert json.loads(json_format.render([CALL], SUMMARY)) == {
        "diagnostics": [
            {
                **{"file": "main.adb", "line": 14, "column": 4, "end_line": 14, "end_column": 13},
                **{"severity": "error", "code": "ambiguous-call", "message": "`Put (Red)` matches 2 procedures"},
                **{"rule": "RM 8.6(30)", "help": "qualify it", "fixable": False},
                "notes": [
                    {"message": "Put (Item : Color)", "file": "io.ads", "line": 5, "column": 14},
                    {"message": "the predefined one"},
                ],
            }
        ],
        "summary": {
            **{"files": 1, "lines": 1200, "errors": 1, "warnings": 0},
            **{"expressions": 9, "unresolved": 0, "left_out": 0},
        },
    }


def valid_sarif(findings, folder):
    log = json.loads(sarif.render(findings, SUMMARY, folder))
    assert (log["version"], len(log["runs"])) == ("2.1.0", 1)
    # The schema is OASIS's, so it is not kept here: name a copy to validate against it too.
    if schema := os.environ.get("SARIF_SCHEMA"):
        jsonschema.Draft4Validator(json.loads(Path(schema).read_bytes())).validate(log)
    return log["runs"][0]


def test_sarif(tmp_path):
    hint = marked("«-A mod B»", SURPRISING_PRECEDENCE, "[a](b)", file="my src/é.adb")
    outside = marked("«X»", file=str(tmp_path / "lib.ads"), notes=(Note("twice"), Note("twice")))
    run = valid_sarif([hint, CALL, outside], tmp_path)
    rules, results = run["tool"]["driver"]["rules"], run["results"]
    assert [(rules[each["ruleIndex"]]["id"], each["level"], each["message"]["text"]) for each in results] == [
        ("surprising-precedence", "note", r"\[a\](b)"),
        ("ambiguous-call", "error", "`Put (Red)` matches 2 procedures; the predefined one; qualify it"),
        ("ambiguous-call", "error", "wrong; twice; twice"),
    ]
    assert all("physicalLocation" in related for each in results for related in each["relatedLocations"])
    places = [each["locations"][0]["physicalLocation"] for each in results]
    assert [each["artifactLocation"]["uri"] for each in places] == [
        "my%20src/%C3%A9.adb",
        "main.adb",
        (tmp_path / "lib.ads").as_uri(),
    ]
    assert places[1]["region"] == {"startLine": 14, "startColumn": 4, "endLine": 14, "endColumn": 13}


def test_sarif_without_findings(tmp_path):
    assert valid_sarif([], tmp_path)["results"] == []
