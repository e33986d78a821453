"""`check --fix`: applies the fixes that have only one possible meaning."""

import os
import sys
from collections.abc import Sequence
from pathlib import Path

from adalens.cli.terminal import complain
from adalens.diagnostics.render.text import counted
from adalens.ide.edits import TextEdit, applied
from adalens.ide.fixes import certain_fix
from adalens.project.projects import Projects
from adalens.text.decoding import Decoded
from adalens.text.files import write_atomically
from adalens.workspace.analysis import Analysis
from adalens.workspace.pool import Workspaces
from adalens.workspace.stack import run_deep
from adalens.workspace.workspace import Workspace

# One fix can uncover the next, and of two that touch, the second waits for another round.
_MAX_ROUNDS = 20


def fix_files(projects: Projects, paths: Sequence[Path]) -> bool:
    """Whether any file was changed. One that cannot be is named on standard error and left as it was."""
    workspaces = Workspaces()
    counts = []
    for path in paths:
        if count := _fix_file(workspaces.of(projects.owner(path)), path):
            counts.append(count)
            for workspace in workspaces:
                workspace.changed_on_disk(path)
    if counts:
        print(f"Fixed {counted(sum(counts), 'mistake')} in {counted(len(counts), 'file')}.", file=sys.stderr)
    return bool(counts)


def _fix_file(workspace: Workspace, path: Path) -> int:
    try:
        before = workspace.project.decode(path)
        text, count = run_deep(lambda: _fixed(workspace, path, before.text))
        if not count:
            return 0
        if not _can_rewrite(before):
            cause = f"it is not valid {before.encoding}"
        elif workspace.project.decode(path).text != before.text:
            cause = "it was changed meanwhile"
        else:
            write_atomically(path, before.encode(text))
            return count
    except UnicodeEncodeError:
        cause = f"the fixed text cannot be written in {before.encoding}"
    except OSError as error:
        cause = str(error.strerror)
    complain(f"{str(path).removeprefix(os.path.join(os.getcwd(), ''))} was not fixed: {cause}")
    return 0


def _can_rewrite(decoded: Decoded) -> bool:
    """Bytes that did not decode would be lost from any text but the very same."""
    try:
        return decoded.encode(decoded.text + "\n").startswith(decoded.encode(decoded.text))
    except UnicodeEncodeError:
        return False


def _fixed(workspace: Workspace, path: Path, text: str) -> tuple[str, int]:
    """The text with its fixes, and how many those are."""
    total = 0
    analysis = workspace.scratch(path, text)
    for _ in range(_MAX_ROUNDS):
        edits, count = _compatible_edits(analysis, text)
        if not count:
            break
        new_text = applied(text, edits)
        after = workspace.scratch(path, new_text)
        if len(after.tree.diagnostics) > len(analysis.tree.diagnostics):
            break  # never leave the syntax worse than it was
        analysis, text, total = after, new_text, total + count
    return text, total


def _compatible_edits(analysis: Analysis, text: str) -> tuple[list[TextEdit], int]:
    """The edits, in order, of certain fixes that do not touch each other, and the number of those fixes."""
    seen = analysis.tree.source.text  # gnatprep's lines are blank in it
    fixes = [fix for each in analysis.diagnostics if (fix := certain_fix(analysis, each))]
    edits: list[TextEdit] = []
    count = 0
    for fix in sorted(fixes, key=lambda fix: fix.edits[0].start):
        is_clear = not edits or edits[-1].end < fix.edits[0].start
        if is_clear and all(seen[edit.start : edit.end] == text[edit.start : edit.end] for edit in fix.edits):
            edits += fix.edits
            count += 1
    return edits, count
