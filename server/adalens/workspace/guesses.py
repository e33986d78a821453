"""Never an error from a guess: leaves out what may only follow from how a file's text was taken."""

import re
from collections.abc import Iterable, Sequence

from attrs import evolve

from adalens.diagnostics.catalogue.guesses import NOT_ADA, UNDEFINED_SYMBOL
from adalens.diagnostics.diagnostic import Diagnostic, Severity
from adalens.project.file_names import suggested_unit
from adalens.project.preprocessing import Guess
from adalens.project.templates import is_template
from adalens.syntax.tree import Tree

_NEAR = 400
_MOST_NULLS = 4  # near the start of a text; a few may have been pasted in
# Outside comments and literals: those of AWS's templates, autoconf and CMake, Jinja and Mustache, shells, and ERB.
_PLACEHOLDER = re.compile(
    r"""--[^\r\n]*+|"[^"\r\n]*+"|'.'"""
    r"|(@_[^\s@]++@|@@\w++@@|@\w++@|\{\{[^\r\n]*?\}\}|\{%[^\r\n]*?%\}|\$[{(][\w.]++[})]|<%[^\r\n]*?%>|\b__\w+__\b)"
)
# How a statement or an inner declaration starts, and no compilation unit does.
_FRAGMENT = re.compile(
    r"(?:\s++|--[^\r\n]*+)*+(?:(?:accept|begin|case|declare|entry|for|if|loop|protected|select|subtype|task|type|while)"
    r"\b|[\w.]++\s*+[:(,])",
    re.IGNORECASE,
)


def _positions(tree: Tree, start: int, end: int) -> tuple[int, int]:
    return tree.source.position(start), tree.source.position(end - 1) + 1


def _line_end(text: str, offset: int) -> int:
    return end if (end := text.find("\n", offset)) >= 0 else len(text)


def instead_of_checking(tree: Tree, diagnostics: Sequence[Diagnostic]) -> Diagnostic | None:
    """The one diagnostic of a file that is not Ada as it stands."""
    if is_template(str(tree.source.path)) and any(each.severity is Severity.ERROR for each in diagnostics):
        message = "this file is only what a build makes a source from, to judge by its name, so it is not checked"
        return Diagnostic(NOT_ADA, tree.source, *_positions(tree, 0, 1), message)
    if tree.diagnostics and tree.source.text.count("\0", 0, _NEAR) > _MOST_NULLS:
        return Diagnostic(NOT_ADA, tree.source, *_positions(tree, 0, 1), "this file is not text, so it is not checked")
    return _as_template(tree) or _as_fragment(tree)


def _as_template(tree: Tree) -> Diagnostic | None:
    """If it does not parse because it has placeholders."""
    source = tree.source
    # Only the lines around the first errors are searched, since this is asked after each key.
    offsets = (source.offset(each.start) for each in tree.diagnostics[:20])
    spans = (
        (source.text.rfind("\n", 0, max(each - _NEAR, 0)) + 1, _line_end(source.text, each + _NEAR)) for each in offsets
    )
    matches = (match for span in spans for match in _PLACEHOLDER.finditer(source.text, *span))
    found = next((match for match in matches if match[1]), None)
    if found is None:
        return None
    message = f"this file is a template, to judge by `{found[1][:40]}`, so it is not checked"
    return Diagnostic(NOT_ADA, source, *_positions(tree, *found.span()), message)


def _as_fragment(tree: Tree) -> Diagnostic | None:
    """The first error of an excerpt, as documentation keeps them. The rest would only miss its surroundings."""
    source = tree.source
    if not tree.diagnostics or not (start := _FRAGMENT.match(source.text)):
        return None
    first = min(tree.diagnostics, key=lambda each: source.offset(each.start))
    name = re.escape(suggested_unit(source.path.name))
    if source.offset(first.start) > start.end() or re.search(rf"(?i)\bend\s+{name}\s*;", source.text):
        return None  # a slip at the top of a real unit
    return evolve(first, help="this file seems to be an excerpt and no compilation unit, so it is not checked")


def whatever_the_symbols(
    diagnostics: Iterable[Diagnostic], tree: Tree, own: Guess | None, others: Iterable[Guess]
) -> list[Diagnostic]:
    """Without those in a branch of `#if` that may not be in use, or about a name in such a branch of any file."""
    source, guesses = tree.source, [*others, *([own] if own else [])]

    def is_in_doubt(diagnostic: Diagnostic) -> bool:
        start, end = source.span(diagnostic.start, diagnostic.end)
        if own and any(first <= start <= last for first, last in own.spans):
            return True
        words = re.findall(r"\w+", source.text[start:end].casefold())
        return any(not guess.names.isdisjoint(words) for guess in guesses)

    kept = [each for each in diagnostics if each.severity is Severity.HINT or not is_in_doubt(each)]
    if own:
        message = f"nothing defines {', '.join(f'`{each}`' for each in own.symbols)}, so some lines are not checked"
        help = "define it with `-gnateD` or `-gnatep` among the project's switches"
        start = own.spans[0][0]
        kept.append(Diagnostic(UNDEFINED_SYMBOL, source, *_positions(tree, start, start + 1), message, help=help))
    return sorted(kept, key=lambda each: source.offset(each.start))
