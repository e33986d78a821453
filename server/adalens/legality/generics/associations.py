"""Which actual goes with which formal (RM 12.3(6-10), 12.7(4.1-4.5))."""

from adalens.declare.generics.instances import formal_names, selector_key
from adalens.diagnostics.catalogue.legality import ILLEGAL_GENERIC_ACTUAL
from adalens.diagnostics.diagnostic import Fix, Remedy
from adalens.lookup.damage import is_damaged
from adalens.model.entities import Generic
from adalens.model.printing import counted, listed
from adalens.resolve.core.context import Context, note_on
from adalens.resolve.names.undeclared import spelling
from adalens.syntax import nodes
from adalens.syntax.walk import walk

Associations = dict[nodes.Identifier, nodes.Association]
Formals = dict[nodes.Identifier, nodes.Node]


def check_associations(context: Context, node: nodes.Instantiation, generic: Generic, found: Associations) -> bool:
    """Whether each formal has its one actual, so that they can be matched."""
    assert generic.declaration is not None
    formals = {name: formal for formal in generic.declaration.formals for name in formal_names(formal)}
    used = set(found.values())
    if is_damaged([generic.region]) or any(isinstance(each.value, nodes.Broken) for each in node.actuals):
        return len(used) == len(node.actuals) and len(found) == len(formals)
    for position, association in enumerate(node.actuals):
        if fault := _form_fault(context, node, position):
            context.report(ILLEGAL_GENERIC_ACTUAL, association, *fault)
            return False
        if association not in used and not _is_for_the_rest(association):
            _report_stray(context, node, association, formals)
            return False
        if association.choices and not _names_one_formal(context, association.choices[0], formals):
            return False
    box = next((each for each in node.actuals if isinstance(each.value, nodes.Box) and not each.choices), None)
    if box is not None and len(node.actuals) > 1:
        message = "beside other actuals, `<>` needs the name of its formal, or `others =>`"
        context.tolerate(ILLEGAL_GENERIC_ACTUAL, box, message, "12.7(3)")
    return _has_all_actuals(context, node, generic, formals, found) and _boxes_are_closed(context, formals, found)


def _is_for_the_rest(association: nodes.Association) -> bool:
    choices = association.choices
    return isinstance(association.value, nodes.Box) and (not choices or isinstance(choices[0], nodes.Others))


def _form_fault(context: Context, node: nodes.Instantiation, position: int) -> tuple[str, str] | None:
    association = node.actuals[position]
    if len(association.choices) > 1:
        return "a generic association names one formal; write one for each", "12.3(4)"
    if position and not association.choices and node.actuals[position - 1].choices:
        return "a positional actual cannot follow a named one", "12.3(6)"
    if isinstance(association.value, nodes.Box):
        if context.place.region.kind != "generic":
            return "`<>` can stand for an actual only in a formal package; leave it out to get the default", "12.3(5)"
        if association.choices and _is_for_the_rest(association) and position + 1 < len(node.actuals):
            return "`others => <>` comes last", "12.7(3)"
    return None


def _report_stray(context: Context, node: nodes.Instantiation, stray: nodes.Association, formals: Formals) -> None:
    title, help, fixes = context.quote(node.generic), "", list[Fix | Remedy]()
    if not stray.choices:
        message = f"too many actuals: {title} has {counted(len(formals), 'formal')}"
    elif any(name.key == selector_key(stray.choices[0]) for name in formals):
        message = f"{context.quote(stray.choices[0])} has an actual already"
    else:
        choice = stray.choices[0]
        message = f"{title} has no formal {context.quote(choice)}"
        if isinstance(choice, nodes.Identifier):
            help, fixes = spelling(choice, (name.text for name in formals))
        help = help or (f"its formals are {listed([f'`{name.text}`' for name in formals])}" if formals else "")
    context.report(ILLEGAL_GENERIC_ACTUAL, stray, message, help=help, fixes=fixes)


def _names_one_formal(context: Context, choice: nodes.Expression, formals: Formals) -> bool:
    """RM 12.3(9), 12.7(4.1)."""
    key = selector_key(choice)
    if sum(name.key == key and isinstance(formal, nodes.Subprogram) for name, formal in formals.items()) < 2:
        return True
    message = f"several formal subprograms are named {context.quote(choice)}, so their actuals cannot be named"
    context.report(ILLEGAL_GENERIC_ACTUAL, choice, message, "12.3(9)", help="give the actuals by position")
    return False


def _has_default(formal: nodes.Node) -> bool:
    if isinstance(formal, nodes.Subprogram):
        return formal.value is not None
    return isinstance(formal, (nodes.Parameter, nodes.TypeDeclaration)) and formal.default is not None


def _has_all_actuals(
    context: Context, node: nodes.Instantiation, generic: Generic, formals: Formals, found: Associations
) -> bool:
    """RM 12.3(10), 12.7(4.2)."""
    missing = [f"`{name.text}`" for name, formal in formals.items() if name not in found and not _has_default(formal)]
    if missing and context.file.extensions:  # GNAT infers a type from the actuals that depend on it
        inferred = {name.key for each in found for name in direct_names(formals[each])}
        missing = [each for each in missing if each.strip("`").casefold() not in inferred]
    if missing:
        message = f"this instance of {context.quote(node.generic)} has no actual for {listed(missing)}"
        help = "end with `others => <>` to accept any" if context.place.region.kind == "generic" else ""
        context.report(ILLEGAL_GENERIC_ACTUAL, node.generic, message, "12.3(10)", help=help, notes=[note_on(generic)])
    return not missing


def _boxes_are_closed(context: Context, formals: Formals, found: Associations) -> bool:
    """RM 12.7(4.5)."""
    open_types: dict[str, nodes.Identifier] = {}
    for name, formal in formals.items():
        association = found.get(name)
        if association is None:
            continue
        if isinstance(association.value, nodes.Box):
            if isinstance(formal, (nodes.TypeDeclaration, nodes.Instantiation)):
                open_types[name.key] = name
        elif open_types and (key := next((e.key for e in direct_names(formal) if e.key in open_types), None)):
            message = f"`{name.text}` depends on `{open_types[key].text}`, which is left open, so it must be `<>` too"
            context.report(ILLEGAL_GENERIC_ACTUAL, association, message, "12.7(4.5)")
            return False
    return True


def direct_names(formal: nodes.Node) -> list[nodes.Identifier]:
    """Those that a formal's declaration uses."""
    others: set[nodes.Node] = set()
    found = []
    for node in walk(formal):
        if isinstance(node, (nodes.Unit, nodes.TypeDeclaration)):
            others.add(node.name)
        elif isinstance(node, nodes.Aspect):
            others.add(node.mark)
        elif isinstance(node, nodes.Parameter):
            others.update(node.names)
        elif isinstance(node, nodes.Association):
            others.update(node.choices)
        elif isinstance(node, nodes.Selected):
            others.add(node.selector)
        elif isinstance(node, nodes.Attribute):
            others.add(node.designator)
        elif isinstance(node, nodes.Identifier) and node not in others:
            found.append(node)
    return found
