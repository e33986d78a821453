"""What the syntax tests share: parsing text, and trees and diagnostics as plain values."""

import re
from pathlib import Path

from attrs import fields
from hypothesis import strategies as st

from adalens.syntax import nodes as n
from adalens.syntax.parser import parse
from adalens.syntax.walk import walk
from adalens.text.source import Source

SAMPLE = Path(__file__).with_name("sample.ada").read_text()
TOKEN = re.compile(r"\w+|[:=/.<>*]{2}|\S")
SCRAPS = [
    *"""; ( ) [ ] , . " ' : := => .. | @ # -- << >> == + - ** X 1 and or not in if then elsif else end loop begin is
    when case declare null return for exception procedure function package type record with new others select accept
    do private generic delta range access""".split(),
    "",
    " ",
    "\n",
    "\n      ",
    "end if;",
    "Y : T;",
]
# Which token, how much from there to take out, and what to put in.
EDITS = st.tuples(st.integers(0, 2000), st.sampled_from(["nothing", "token", "line"]), st.sampled_from(SCRAPS))


def parsed(text, std=2022):
    return parse(Source(Path("test.adb"), text), std)


def in_body(statements, declarations=""):
    """A procedure whose declarations start on line 2. With none, its statements start on line 4."""
    return f"procedure Test is\n   {declarations}\nbegin\n   {statements}\nend Test;\n"


def place(text, edit):
    """One of `EDITS` as two offsets and a text."""
    number, extent, scrap = edit
    tokens = [*TOKEN.finditer(text)]
    start, end = tokens[number % len(tokens)].span()
    if extent == "line":
        end = (text + "\n").index("\n", start)
    return (start, start, scrap + " ") if extent == "nothing" else (start, end, scrap)


def errors(tree):
    """The line, counted from 1, and the message of each diagnostic."""
    source = tree.source
    return [(source.line_and_column(source.offset(d.start))[0] + 1, d.message) for d in tree.diagnostics]


def codes(tree):
    return [diagnostic.rule.code for diagnostic in tree.diagnostics]


def found(tree, form):
    return [node for unit in tree.units for node in walk(unit) if isinstance(node, form)]


def texts(tree, form):
    return [tree.source.excerpt(node.start, node.end) for node in found(tree, form)]


def fixed(source, fix):
    spans = [(source.offset(e.start - 1) + 1,) * 2 if e.after else source.span(e.start, e.end) for e in fix.edits]
    text = source.text
    for (start, end), edit in sorted(zip(spans, fix.edits, strict=True), key=lambda pair: pair[0], reverse=True):
        text = text[:start] + edit.text + text[end:]
    return text


def plain(tree):
    """All that a user of the tree can see, by offsets."""
    source = tree.source

    def value(part):
        if isinstance(part, n.Node):
            rest = [value(getattr(part, field.name)) for field in fields(type(part))[2:]]
            return type(part).__name__, source.span(part.start, part.end), rest
        return [value(item) for item in part] if isinstance(part, list | tuple) else part

    diagnostics = [
        (
            d.rule.code,
            source.span(d.start, d.end),
            d.message,
            [(note.message, source.span(note.start, note.end)) for note in d.notes],
            [(fix.title, fixed(source, fix)) for fix in d.fixes],
        )
        for d in tree.diagnostics
    ]
    return source.text, diagnostics, [source.span(*damage) for damage in tree.damaged], value(tree.units)
