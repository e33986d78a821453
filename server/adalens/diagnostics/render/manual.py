"""The catalogue as a manual: for a terminal, and as the Markdown of docs/diagnostics.md."""

import textwrap

from adalens.diagnostics.diagnostic import Rule
from adalens.diagnostics.index import families, rules
from adalens.diagnostics.render.text import painted

_TITLES = {
    "syntax": "Syntax",
    "names": "Names",
    "overloading": "Types and overloading",
    "static": "Static expressions",
    "legality": "Other legality rules",
    "warnings": "Warnings and hints",
    "project": "Projects",
    "general": "Limits and faults",
}
_INTRODUCTION = """\
# Diagnostics

<!-- Generated from server/adalens/diagnostics/catalogue by `make docs`. -->

`adalens explain CODE` prints the same text in a terminal. RM is the Ada 2022 Reference Manual.

| Severity | Meaning | Can be switched off |
| --- | --- | --- |
| error | The RM makes the program illegal | no |
| warning | Legal, but sure to fail when it runs | yes |
| information, hint | Anything else | yes |

Switch a code off with `--disable CODE`, or in an editor with the `disabledCodes` setting.
"""


def explanation(rule: Rule, colour: bool = False) -> str:
    title = painted(f"{rule.severity}[{rule.code}]", rule.severity, colour)
    parts = [
        title + painted(f": {rule.summary}", "strong", colour),
        _filled(rule.explanation, 79),
        rule.example and f"Example:\n\n{textwrap.indent(rule.example.rstrip(), '    ')}",
        rule.clause and f"See {rule.clause} in the Ada 2022 Reference Manual.",
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def listing(colour: bool = False) -> str:
    width = max(map(len, rules()))
    return "\n".join(
        f"{painted(title, 'strong', colour)}\n" + "".join(f"  {rule.code:{width}}  {rule.summary}\n" for rule in family)
        for title, family in _titled_families()
    )


def section(rule: Rule) -> str:
    parts = [
        f"### {rule.code}",
        f"**{rule.summary}** ({', '.join(filter(None, [rule.severity, rule.clause]))})",
        _filled(rule.explanation, 120),
        rule.example and f"```ada\n{rule.example}```",
    ]
    return "\n\n".join(filter(None, parts)) + "\n"


def page() -> str:
    parts = [_INTRODUCTION]
    for title, family in _titled_families():
        rows = "".join(f"| [`{rule.code}`](#{rule.code}) | {rule.summary} |\n" for rule in family)
        parts += [f"## {title}\n", f"| Code | Meaning |\n| --- | --- |\n{rows}", *map(section, family)]
    return "\n".join(parts)


def _titled_families() -> list[tuple[str, list[Rule]]]:
    names = [name for name in {**_TITLES, **families()} if families().get(name)]
    return [(_TITLES.get(name, name.capitalize()), families()[name]) for name in names]


def _filled(text: str, width: int) -> str:
    return textwrap.fill(text, width, break_long_words=False, break_on_hyphens=False)
