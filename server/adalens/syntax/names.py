"""What a name says by its spelling alone. A key is "" where the node is not such a name."""

from collections.abc import Sequence

from adalens.syntax import nodes

_WITH_ASPECTS = (
    nodes.Unit,
    nodes.ObjectDeclaration,
    nodes.TypeDeclaration,
    nodes.SubtypeDeclaration,
    nodes.ExceptionDeclaration,
    nodes.Parameter,
)


def direct_key(node: nodes.Node | None) -> str:
    return node.key if isinstance(node, nodes.Identifier) else ""


def last_key(node: nodes.Node | None) -> str:
    """Of a direct name, or of the selector of an expanded one."""
    return direct_key(node.selector if isinstance(node, nodes.Selected) else node)


def choice_key(association: nodes.Node) -> str:
    """Of the name before an association's `=>`."""
    if isinstance(association, nodes.Association) and association.choices:
        return direct_key(association.choices[0])
    return ""


def as_name(node: nodes.Expression) -> nodes.Expression:
    """Where a subprogram is named, a string literal is an operator symbol (RM 6.1(9))."""
    if isinstance(node, nodes.StringLiteral):
        return nodes.Identifier(node.start, node.end, f'"{node.value}"', f'"{node.value.lower()}"')
    return node


def aspect_key(aspect: nodes.Aspect) -> str:
    """`Pre'Class` has the key `pre'class`."""
    mark = aspect.mark
    if isinstance(mark, nodes.Attribute):
        return f"{direct_key(mark.prefix)}'{mark.designator.key}"
    return mark.key if isinstance(mark, nodes.Identifier) else ""


def aspects_of(node: nodes.Node | None) -> Sequence[nodes.Aspect]:
    return node.aspects if isinstance(node, _WITH_ASPECTS) else ()
