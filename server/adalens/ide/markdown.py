"""Users' text in Markdown, where it must stay text: no link, image, markup or HTML."""

import re

# An underscore inside a word starts no emphasis, and Ada's names are full of them.
_SPECIAL = re.compile(r"[\\`*\[\]<>#|~&$!@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|^[-+=]|(?<=\d)[.)](?= |$)")


def _delimiter(text: str, shortest: int) -> str:
    return "`" * max([shortest, *(len(run) + 1 for run in re.findall("`+", text))])


def code(text: str) -> str:
    """A code span, which also reads well as plain text."""
    text = re.sub(r"[\r\n]+", " ", text)
    delimiter, padding = _delimiter(text, 1), " " * ("`" in text)
    return f"{delimiter}{padding}{text}{padding}{delimiter}"


def code_block(text: str) -> str:
    """Only backticks that start a line could close it."""
    fence = _delimiter(" ".join(re.findall(r"(?m)^\s*(`+)", text)), 3)
    return f"{fence}ada\n{text}\n{fence}"


def escaped(text: str) -> str:
    return "\n".join(_SPECIAL.sub(r"\\\g<0>", line.strip()) for line in text.split("\n"))
