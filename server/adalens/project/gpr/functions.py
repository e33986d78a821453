"""The built-in functions of project files that depend on their arguments alone."""

import re
from collections.abc import Callable

from adalens.project.gpr.model import Value


def call(name: str, arguments: list[Value]) -> Value:
    """Unknown for a function or arguments that we do not know, since newer tools keep adding to them."""
    match name, arguments:
        case "split", [str(text), str(separator)] if separator:
            return tuple(filter(None, text.split(separator)))
        case "lower", [value]:
            return _each(value, str.lower)
        case "upper", [value]:
            return _each(value, str.upper)
        case "remove_prefix", [value, str(prefix)]:
            return _each(value, lambda item: item.removeprefix(prefix))
        case "remove_suffix", [value, str(suffix)]:
            return _each(value, lambda item: item.removesuffix(suffix))
        case "default", [value, fallback] if value is not None:
            return value or fallback
        case "alternative", [value, other] if value is not None:
            return value and other
        case "item_at", [tuple(items), str(index)] if re.fullmatch(r"-?[1-9]\d{0,8}", index):
            position = int(index)
            return items[position - (position > 0)] if abs(position) <= len(items) else None
        case "filter_out", [tuple(items), str(pattern)] if regex := _tame(pattern):
            return tuple(item for item in items if item is None or not regex.search(item[:_MAX_SUBJECT]))
    return None


_MAX_SUBJECT = 200


def _each(value: Value, change: Callable[[str], str]) -> Value:
    if isinstance(value, tuple):
        return tuple(item and change(item) for item in value)
    return value and change(value)


def _tame(pattern: str) -> re.Pattern[str] | None:
    """Only a pattern that cannot backtrack for long: opening a project must not hang."""
    if len(re.findall(r"[*+?{(]", pattern)) > 2 or re.search(r"\)[*+{]", pattern):
        return None
    try:
        return re.compile(pattern)
    except (re.error, OverflowError):
        return None
