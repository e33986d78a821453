"""How a source is read: what its project's switches and configuration pragmas say about it."""

import re
from typing import NamedTuple

from attrs import evolve, frozen

from adalens.project.settings import EDITIONS, LATEST_EDITION

# Ada 83 is read as its nearest successor.
GNAT_EDITIONS = {**EDITIONS, "83": 1995, "2020": 2022}
GNAT_ENCODINGS = {"8": "utf-8", "utf8": "utf-8", "s": "shift_jis", "shift_jis": "shift_jis", "e": "euc_jp"}
GNAT_ENCODINGS["euc"] = "euc_jp"

_TOKEN = re.compile(r"""--[^\r\n]*+|("[^"\r\n]*+"|'.'|[\w.']++|=>|\S)""")


class ConfigurationPragma(NamedTuple):
    """All in lower case."""

    name: str
    arguments: tuple[tuple[str, str], ...] = ()  # each has its formal, which may be empty, and its text


@frozen
class Options:
    std: int | None = None
    encoding: str | None = None
    symbols: tuple[tuple[str, str], ...] = ()  # for the preprocessor; the names are in lower case
    undefined_is_false: bool = False  # so the project says; otherwise a symbol's absence leaves us guessing
    extensions: bool = False  # GNAT's, of either level
    pragmas: tuple[ConfigurationPragma, ...] = ()

    @property
    def disabled_assertions(self) -> frozenset[str]:
        """The kinds of assertion whose policy is Disable; "assertion" stands for all."""
        policies: dict[str, str] = {}
        for name, arguments in self.pragmas:
            values = [value for _, value in arguments]
            if name == "debug_policy" and values:
                policies["debug"] = values[0]
            elif name == "check_policy" and len(values) == 2 and arguments[0][0] in ("", "name"):
                policies[values[0]] = values[1]
            elif name in ("assertion_policy", "check_policy"):
                policies |= {("assertion" if kind in ("", "policy") else kind): policy for kind, policy in arguments}
        return frozenset(kind for kind, policy in policies.items() if policy == "disable")

    @property
    def allows_integer_address(self) -> bool:
        return any(pragma.name == "allow_integer_address" for pragma in self.pragmas)

    @property
    def system_extension(self) -> str:
        """The child of System that `pragma Extend_System` names."""
        named = (arguments[0][1] for name, arguments in self.pragmas if name == "extend_system" and arguments)
        return next(named, "")


def configured(options: Options, text: str) -> Options:
    """`options` after the text of a file of configuration pragmas, which outranks the switches."""
    pragmas = _pragmas_in(text)
    for name, arguments in pragmas:
        argument = arguments[0][1].strip("'") if arguments else ""
        if name.startswith("ada_") and name[4:] in GNAT_EDITIONS and not arguments:
            std = GNAT_EDITIONS[name[4:]]
            options = evolve(options, std=std, extensions=options.extensions and std == LATEST_EDITION)
        elif name == "extensions_allowed":
            allowed = argument != "off"
            options = evolve(options, std=LATEST_EDITION if allowed else options.std, extensions=allowed)
        elif name == "wide_character_encoding":
            options = evolve(options, encoding=GNAT_ENCODINGS.get(argument))
    return evolve(options, pragmas=(*options.pragmas, *pragmas))


def _pragmas_in(text: str) -> list[ConfigurationPragma]:
    found = []
    words: list[str] = []
    for word in filter(None, _TOKEN.findall(text.lower())):
        if word == "pragma":
            words = [word]
        elif word != ";":
            words.append(word)
        elif len(words) > 1 and words[0] == "pragma":
            found.append(ConfigurationPragma(words[1], _arguments(words[3:-1])))
            words = []
    return found


def _arguments(words: list[str]) -> tuple[tuple[str, str], ...]:
    groups: list[list[str]] = [[]]
    depth = 0
    for word in words:
        depth += (word == "(") - (word == ")")
        if word == "," and depth == 0:
            groups.append([])
        else:
            groups[-1].append(word)
    return tuple(
        (each[0], " ".join(each[2:])) if each[1:2] == ["=>"] else ("", " ".join(each)) for each in groups if each
    )
