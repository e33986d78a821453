"""Alire's versions, and its constraints on them, such as `(^2 & /=2.1.0) | ~3.4`."""

import operator
import re

_TOKEN = re.compile(r"[()&|!]|[^()&|!]+")
_COMPARISON = re.compile(r"(\^|~|/=|>=|<=|[=<>≠≥≤])?\s*(\d.*)")
_RELATIONS = {
    **{"=": operator.eq, "/=": operator.ne, "≠": operator.ne, ">": operator.gt, "<": operator.lt},
    **{">=": operator.ge, "≥": operator.ge, "<=": operator.le, "≤": operator.le},
}
_MAX_TOKENS = 200

Version = tuple[int, int, int, bool]  # the last is false for a pre-release, which comes before its release


def version_of(text: str) -> Version:
    numbers, dash, _ = text.partition("+")[0].partition("-")
    major, minor, patch = [*map(int, re.findall(r"\d{1,9}", numbers)), 0, 0, 0][:3]
    return major, minor, patch, not dash


def is_any(constraint: str) -> bool:
    return all(part.strip(" ()").lower() in ("*", "any") for part in constraint.split("&"))


def satisfies(version: str, constraint: str) -> bool:
    """A constraint that cannot be read admits nothing."""
    tokens = [token.strip() for token in reversed(_TOKEN.findall(constraint)) if token.strip()]
    return len(tokens) <= _MAX_TOKENS and _expression(tokens, version_of(version)) and not tokens


def _expression(tokens: list[str], version: Version) -> bool:
    holds = _operand(tokens, version)
    while tokens and tokens[-1] in ("&", "|"):
        holds = (operator.and_ if tokens.pop() == "&" else operator.or_)(holds, _operand(tokens, version))
    return holds


def _operand(tokens: list[str], version: Version) -> bool:
    token = tokens.pop() if tokens else ""
    if token == "!":
        return not _operand(tokens, version)
    if token == "(":
        holds = _expression(tokens, version)
        return bool(tokens) and tokens.pop() == ")" and holds
    match = _COMPARISON.fullmatch(token)
    if match is None:
        return is_any(token)
    bound = version_of(match[2])
    if match[1] in ("^", "~"):
        fixed = 1 if match[1] == "^" else 2
        return version >= bound and version[:fixed] == bound[:fixed]
    return bool(_RELATIONS[match[1] or "="](version, bound))
