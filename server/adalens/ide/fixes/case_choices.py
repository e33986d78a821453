"""Adding the alternative that a case statement or expression lacks, laid out like its others."""

from adalens.ide import layout
from adalens.ide.edits import QuickFix, TextEdit, insertion
from adalens.model.printing import shortened
from adalens.syntax import nodes
from adalens.syntax.tree import Tree
from adalens.syntax.walk import path_to
from adalens.text.source import Source


def add_choices(tree: Tree, start: int, choices: str) -> list[QuickFix]:
    """The missing choices by name first, since `others` would also hide any that are added to the type later."""
    source = tree.source
    for case in reversed(path_to(tree, start)):
        if isinstance(case, nodes.Parenthesized) and source.offset(case.start) == start:
            case = case.inner
        if isinstance(case, nodes.CaseStatement | nodes.CaseExpression) and case.alternatives:
            return [
                QuickFix(f"Add `when {shortened(each, 60)}`", _edits(source, case, each))
                for each in dict.fromkeys(filter(None, (choices, "others")))
            ]
    return []


def _edits(source: Source, case: nodes.CaseStatement | nodes.CaseExpression, choices: str) -> tuple[TextEdit, ...]:
    text, last = source.text, case.alternatives[-1]
    start, end = source.span(last.start, last.end)
    newline = layout.newline_at(text, start)
    if isinstance(last, nodes.CaseAlternative):
        separator, body = "", "null;"
        first = source.offset(last.statements[0].start) if last.statements else start
    else:
        separator, body = ",", "raise Program_Error"
        first = source.offset(last.value.start)
    if not layout.starts_line(text, start):
        return (insertion(end, f"{separator} when {choices} => {body}"),)
    gap = newline + layout.indentation_at(text, first) if first > start and layout.starts_line(text, first) else " "
    added = f"{newline}{layout.indentation_at(text, start)}when {choices} =>{gap}{body}"
    line_end = layout.line_end(text, end)
    if line_end == end or text[end : layout.code_end(text, end)].strip():
        return (insertion(end, separator + added),)
    # A comment that ends the last alternative's line stays with it.
    return tuple(edit for edit in (insertion(end, separator), insertion(line_end, added)) if edit.text)
