"""Words that GNAT does not reserve, and that are keywords only where no name could stand.

Each is judged by a few tokens of its own statement, so that a statement lexed alone gets the same kinds.
"""

from collections.abc import Callable

_BEFORE_A_STATEMENT = frozenset("; begin then else loop do => >> abort".split())
_AFTER_A_NAME = frozenset("( . ' := ; : , renames END_OF_FILE".split())
_MAX_HEADING = 200  # tokens between `parallel` and its `for` or `do`

OnOneLine = Callable[[int, int], bool]


def is_keyword(word: str, kinds: list[str], index: int, on_one_line: OnOneLine) -> bool:
    before, after = kinds[index - 1] if index else ";", kinds[index + 1]
    if before in ("and", "or") and kinds[max(0, index - 2)] == ";":
        before = ";"  # a branch of a parallel block or a select statement
    if word == "finally":
        return before in (";", ">>") and after not in _AFTER_A_NAME
    if word == "continue":  # `continue;` alone may be a call, which only its meaning can tell
        is_followed = after == "when" or (after == "IDENTIFIER" and kinds[index + 2] in (";", "when", "."))
        return before in _BEFORE_A_STATEMENT and is_followed and on_one_line(index, index + 1)
    opener = _parallel_opener(kinds, index + 1)
    return opener == "for" or (opener == "do" and before in _BEFORE_A_STATEMENT)


def _parallel_opener(kinds: list[str], index: int) -> str:
    """The word that follows a chunk specification and aspects, if such come next (RM 5.5(3), 5.6.1(2))."""
    if kinds[index] not in ("(", "with"):
        return kinds[index]
    depth = 0
    for kind in kinds[index : index + _MAX_HEADING]:
        depth += (kind in ("(", "[")) - (kind in (")", "]"))
        if depth < 0 or kind == ";" or (depth == 0 and kind in ("for", "do", "is", "then", "loop", "begin")):
            return kind
    return ""
