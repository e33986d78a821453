"""Each case gets an error on every line that it marks, and nowhere else."""

from pathlib import Path

import pytest

from adalens.diagnostics.diagnostic import Severity
from adalens.project.project import load_project
from adalens.project.settings import Settings
from adalens.workspace.stack import run_deep
from adalens.workspace.workspace import Workspace
from referee import marks

FOLDER = Path(__file__).parent
AFTER_THE_RM = ("reports", "rules")  # their marks include what GNAT lets pass


def errors(path, text):
    workspace = Workspace(load_project(Settings(runtime="builtin")))
    workspace.open(path, text)
    analysis = workspace.check(path)
    return [
        (analysis.tree.source.line_and_column(each.start)[0] + 1, each.rule.code, each.message)
        for each in analysis.diagnostics
        if each.severity is Severity.ERROR or (each.is_accepted_by_gnat and path.parent.name in AFTER_THE_RM)
    ]


@pytest.mark.parametrize(
    "path", sorted(FOLDER.glob("*/*.ad[ab]")), ids=lambda path: path.relative_to(FOLDER).as_posix()
)
def test_case(path):
    text = path.read_text(encoding="utf-8")
    found = run_deep(lambda: errors(path, marks.without_comments(text)))
    score = marks.score(marks.read_marks(text), (line for line, _, _ in found))
    assert (score.missed, score.false) == ([], []), found
    assert "internal-error" not in {code for _, code, _ in found}
