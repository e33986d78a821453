"""Ada programs whose comments say what each line must give. Any other diagnostic fails the test.

    X := 1.0;  -- error: type-mismatch        (or warning, hint, information; several codes with commas)
    X : String;  -- error: illegal-declaration 3.3.1(5)     (with the clause, where a code covers several rules)
    N : constant := 2 ** 3;  -- hover: N : universal_integer = 8

A hover is asked for at the first place in the line where its subject, the text before ` : `, stands.
"""

import re
from collections import Counter
from pathlib import Path

import pytest

from adalens.ide.hover import hover_at
from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.stack import run_deep
from adalens.workspace.workspace import Workspace

FOLDER = Path(__file__).parent / "programs"
PROGRAMS = sorted(FOLDER.rglob("*.ada"))
EXPECTATION = re.compile(r"-- (error|warning|hint|information): ([a-zA-J0-9(),. -]+)")
HOVER = re.compile(r"-- hover: (.*)")
EDITION = re.compile(r"-- std: (\d+)")


def analysed(path, text):
    edition = EDITION.search(text)
    workspace = Workspace(load_project(Settings(runtime="builtin", std=edition and int(edition[1]))))
    workspace.open(path, text)
    return workspace.check(path)


def headlines(analysis, start, length):
    found = (hover_at(analysis, offset) for offset in range(start, start + length))
    return {each[0].headline.split("\n")[0] for each in found if each}


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.relative_to(FOLDER).as_posix())
def test_program(path):
    text = path.read_text(encoding="utf-8")
    analysis = run_deep(lambda: analysed(path, text))
    source, lines = analysis.tree.source, text.split("\n")
    marks = [
        (number, severity, *mark.strip().partition(" ")[::2])
        for number, line in enumerate(lines, 1)
        for severity, codes in EXPECTATION.findall(line)
        for mark in codes.split(" -- ")[0].strip(" -").split(",")
    ]
    expected = Counter(each[:3] for each in marks)
    messages = {
        (source.line_and_column(each.start)[0] + 1, str(each.severity), each.rule.code, each.message)
        for each in analysis.diagnostics
    }
    assert Counter(each[:3] for each in messages) == expected, sorted(e for e in messages if e[:3] not in expected)
    cited = {
        (source.line_and_column(each.start)[0] + 1, each.rule.code, each.clause or each.rule.clause)
        for each in analysis.diagnostics
    }
    for number, _, code, clause in marks:
        assert not clause or (number, code, f"RM {clause}") in cited, [each for each in cited if each[0] == number]
    for index, line in enumerate(lines):
        if hover := HOVER.search(line):
            subject = hover[1].split(" : ")[0]
            start = source.line_starts[index] + line[: hover.start()].index(subject)
            assert hover[1] in headlines(analysis, start, len(subject)), f"line {index + 1}"
    assert analysis.file.unresolved == 0 or "-- unresolved" in text
