"""Lists in parentheses that are of the wrong sort: arguments, indices, constraints and aggregates."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from adalens.ide.edits import QuickFix, TextEdit, insertion
from adalens.ide.fixes.guesses.notations import primitive_names
from adalens.ide.fixes.guesses.site import Site, positional
from adalens.ide.layout import one_line
from adalens.lookup.views import all_components, is_string_type, view_of
from adalens.syntax import nodes
from adalens.syntax.names import choice_key

_MOST_SWAPPED = 3  # arguments


def _application(site: Site) -> nodes.Apply | None:
    """The one that the error marks, or a part of which it does."""
    return next((each for each in reversed(site.path[-3:]) if isinstance(each, nodes.Apply)), None)


def arguments(site: Site) -> Iterator[QuickFix]:
    """Several where one is taken, or two in the wrong order."""
    call = _application(site)
    if call is None or len(call.arguments) < 2:
        return
    values, name = positional(call), site.text(call.prefix)
    texts = [site.text(each) for each in call.arguments]
    if any((own := site.subtype(each)) and is_string_type(own.type, site.place) for each in values):
        yield site.replacing(call, f"{name} ({' & '.join(map(site.primary, values))})")
    candidates = [site.replacing(call, f"{name} (({', '.join(texts)}))")]
    for first, second in combinations(range(len(values)), 2) if len(values) <= _MOST_SWAPPED else ():
        swapped = [*texts]
        swapped[first], swapped[second] = texts[second], texts[first]
        candidates.append(site.replacing(call, f"{name} ({', '.join(swapped)})", may_change_value=True))
    yield from (each for each in candidates if site.resolves_with(each.edits))


def arrows(site: Site) -> Iterator[QuickFix]:
    """`(X = 1, Y = 2)` for named associations."""
    for node in reversed(site.path[-4:]):
        parts: Sequence[nodes.Node] = node.arguments if isinstance(node, nodes.Apply) else ()
        parts = node.components if isinstance(node, nodes.Aggregate) else parts
        values = [each.value for each in parts if isinstance(each, nodes.Association) and not each.choices]
        values += [node.inner] if isinstance(node, nodes.Parenthesized) else []
        tests = [each for each in values if isinstance(each, nodes.Binary) and each.operator.key == '"="']
        edits = [TextEdit(*site.span(each.operator), "=>") for each in tests if type(each.left) is nodes.Identifier]
        if edits:
            yield QuickFix("Change `=` to `=>`", tuple(edits), standing="guess")


def others(site: Site) -> Iterator[QuickFix]:
    """Other languages' words for the last choice."""
    name, parent = site.node, site.parent(site.node)
    if isinstance(name, nodes.Identifier) and name.key in ("other", "default", "otherwise"):
        if isinstance(parent, nodes.CaseAlternative | nodes.Handler | nodes.Association) and name in parent.choices:
            yield site.replacing(name, "others")


def selections(site: Site) -> Iterator[QuickFix]:
    """`Grid (1) (2)` and `Rows (1, 2)` for each other, `Text (1, 3)` for a slice, `Point (X)` for a component."""
    node = site.node
    if isinstance(parent := site.parent(node), nodes.Dereference):
        yield site.replacing(parent, site.text(node))
    if not isinstance(node, nodes.Apply) or not (values := positional(node)):
        return
    prefix, texts, outer = site.text(node.prefix), [site.text(each) for each in values], site.parent(node)
    while isinstance(outer, nodes.Apply) and outer.prefix is node and len(texts) < len(site.view(node.prefix).indices):
        texts += map(site.text, positional(outer))
        yield site.replacing(outer, f"{prefix} ({', '.join(texts)})")
        node, outer = outer, site.parent(outer)
    if len(values) == 1:
        bounds = [values[0].low, values[0].high] if isinstance(values[0], nodes.Range) else values
        for name in primitive_names(site, site.subtype(node.prefix), "slice" if len(bounds) > 1 else "element"):
            yield site.replacing(site.node, f"{name} ({', '.join([prefix, *map(site.text, bounds)])})")
    else:
        yield site.replacing(site.node, " ".join([prefix, *(f"({site.text(each)})" for each in values)]))
    if len(values) == 2:
        yield site.replacing(site.node, f"{prefix} ({site.text(values[0])} .. {site.text(values[1])})")
    elif isinstance(values[0], nodes.Identifier | nodes.StringLiteral):
        selector = values[0].text if isinstance(values[0], nodes.Identifier) else values[0].value
        yield site.replacing(site.node, f"{prefix}.{selector}")


def qualifications(site: Site) -> Iterator[QuickFix]:
    """`Pair (1, 2)` and `new Integer (5)`, as if a type had a constructor."""
    node = _application(site)
    if node is None or site.named_subtype(node.prefix) is None:
        return
    if len(positional(node)) != 1 or isinstance(site.parent(node), nodes.Allocator):
        start, end = site.span(node.prefix)[1], site.span(node)[1]
        yield site.replacing(node, f"{site.text(node.prefix)}'{site.source.text[start:end].lstrip()}")


def aggregates(site: Site) -> Iterator[QuickFix]:
    node = site.node
    if not isinstance(node, nodes.Aggregate):
        return
    (start, end), text = site.span(node), site.text(node)
    opening, closing = "()" if node.has_brackets else "[]"
    title = f"Write `{opening}{one_line(text[1:-1], 56)}{closing}`"
    marks = (TextEdit(start, start + 1, opening), TextEdit(end - 1, end, closing))
    yield QuickFix(title, marks, standing="grouping")
    expected = site.expected(node)
    designated = view_of(expected.type, site.place).designated if expected else None
    if mark := site.mark(designated):
        yield site.replacing(node, f"new {mark}'{text}")
    elif node.components:
        names = ["others"]
        if expected is not None and all(map(choice_key, node.components)):
            choices = (c for each in node.components if isinstance(each, nodes.Association) for c in each.choices)
            given = {each.key for each in choices if isinstance(each, nodes.Identifier)}
            components = all_components(view_of(expected.type, site.place))
            names = [each.name.text for each in components if each.name.key not in given] or names
        added = ", ".join(f"{each} => <>" for each in names)
        edit = insertion(site.span(node.components[-1])[1], f", {added}")
        yield QuickFix(f"Add `{one_line(added, 60)}`", (edit,), may_change_value=True, standing="grouping")
