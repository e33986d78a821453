"""What a name says by its spelling alone. A key is "" where the node is not such a name."""

from adalens.syntax import nodes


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
