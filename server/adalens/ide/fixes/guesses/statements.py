"""Statements as other languages write them."""

import re
from collections.abc import Iterator

from adalens.ide.edits import QuickFix, TextEdit
from adalens.ide.fixes.guesses.notations import primitive_names
from adalens.ide.fixes.guesses.site import Site, positional
from adalens.model.types import INTEGER_KINDS
from adalens.syntax import nodes

_IN_OR_OF = re.compile(r"--.*|\b(in|of)\b", re.IGNORECASE)


def loop_domains(site: Site) -> Iterator[QuickFix]:
    """They give the loop parameter a type at last, which may uncover mistakes in the loop."""
    iterator = next((each for each in reversed(site.path[-3:]) if isinstance(each, nodes.Iterator)), None)
    if iterator is None or iterator.domain not in site.path:
        return
    domain = iterator.domain
    kind, text = site.view(domain).kind, site.text(domain)
    if isinstance(domain, nodes.Attribute) and site.view(domain.prefix).is_tagged:
        texts = ["{0}.First_Index .. {0}.Last_Index".format(site.text(domain.prefix))]
    elif isinstance(domain, nodes.Attribute) and domain.designator.key in ("length", "last"):
        texts = [f"{site.text(domain.prefix)}'Range"]
    elif kind == "private" and (names := list(primitive_names(site, site.subtype(domain), "to_string"))):
        texts = [f"{names[0]} ({text})"]
    elif kind in INTEGER_KINDS:
        texts = [f"1 .. {text}", f"0 .. {int(text) - 1}" if text.isdecimal() and len(text) < 20 else f"0 .. {text} - 1"]
    else:
        texts = [f"{text}'Range"] * (kind == "array" and not iterator.is_of)
        words = _IN_OR_OF.finditer(site.source.text, site.span(iterator.name)[1], site.span(domain)[0])
        if word := next((each for each in words if each[1]), None):
            other = "in" if iterator.is_of else "of"
            yield QuickFix(f"Write `{other} {text}`", (TextEdit(*word.span(), other),))
    yield from (site.replacing(domain, each, standing="likely") for each in texts)


def designated_targets(site: Site) -> Iterator[QuickFix]:
    """`Cell := 5` for `Cell.all := 5`."""
    statement = next((each for each in reversed(site.path) if isinstance(each, nodes.Statement)), None)
    if isinstance(statement, nodes.Assignment) and statement.value in site.path:
        if site.view(statement.target).designated is not None:
            yield site.replacing(
                statement.target, f"{site.text(statement.target)}.all", may_change_value=True, standing="likely"
            )


def raises(site: Site) -> Iterator[QuickFix]:
    """`raise E ("why")` and `raise "why"`."""
    statement = next((each for each in reversed(site.path[-3:]) if isinstance(each, nodes.SimpleStatement)), None)
    if statement is None or statement.kind != "raise" or statement.name is None or statement.value is not None:
        return
    name = statement.name
    if isinstance(name, nodes.Apply) and len(positional(name)) == 1:
        yield site.replacing(name, f"{site.text(name.prefix)} with {site.text(name.arguments[0])}")
    elif site.view(name).kind == "array":
        yield site.replacing(name, f"Program_Error with {site.text(name)}")
