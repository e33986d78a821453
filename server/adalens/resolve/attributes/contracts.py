"""Old and Result (RM 6.1.1(26-34)), and GNAT's Loop_Entry."""

from adalens.diagnostics.catalogue.legality import ILLEGAL_ATTRIBUTE
from adalens.lookup.views import is_limited
from adalens.model.entities import Callable, Profile, TypeEntity
from adalens.model.meanings import Meaning
from adalens.model.regions import Region
from adalens.resolve.attributes.prefixes import Result, attribute
from adalens.resolve.core.choosing import resolve_alone
from adalens.resolve.core.context import Context
from adalens.resolve.core.readings import Poisoned, Reading, denotations
from adalens.syntax import nodes
from adalens.syntax.names import last_key
from adalens.syntax.walk import walk


def _is_in_postcondition(context: Context) -> bool:
    aspect = context.place.enclosing("aspect")
    return aspect is not None and aspect.is_postcondition


def _old_fault(context: Context, node: nodes.Attribute, prefix: Meaning) -> str | None:
    if not _is_in_postcondition(context):
        return "`'Old` stands only in a postcondition"
    if is_limited(prefix.type, context.place):
        return f"`'Old` copies its prefix, and `{prefix.type.name}` is limited"
    for each in walk(node.prefix):
        if isinstance(each, nodes.Attribute) and each.designator.key in ("old", "result"):
            return f"the prefix of `'Old` is evaluated on entry, so it cannot contain `'{each.designator.text}`"
    keys = {each.key for each in walk(node.prefix) if isinstance(each, nodes.Identifier)}
    keys -= {each.selector.key for each in walk(node.prefix) if isinstance(each, nodes.Selected)}
    for region in context.place.regions():
        if region.kind in ("aspect", "profile"):
            break
        for key in sorted(keys.intersection(region.names)):
            return (
                "the prefix of `'Old` is evaluated on entry, when "
                f"`{region.names[key][0].name.text}` does not exist yet"
            )
    return None


@attribute("old loop_entry")
def _old(context: Context, node: nodes.Attribute) -> Reading:
    prefix = resolve_alone(context, node.prefix)
    if node.designator.key == "old" and (fault := _old_fault(context, node, prefix)):
        context.report(ILLEGAL_ATTRIBUTE, node, fault, "6.1.1(27)")
    meaning = Meaning(prefix.type, prefix.subtype, node, "constant", is_name=True, tagging=prefix.tagging)
    meaning.is_static, meaning.is_aliased = prefix.type.is_poison, context.view(prefix.type).is_tagged
    return Result(prefix.type, meaning)


def _profile(context: Context, region: Region) -> Profile | None:
    owner = region.owner
    if isinstance(owner, TypeEntity):
        return context.view(owner.subtype.type).profile
    return owner.profile if isinstance(owner, Callable) else None


@attribute("result")
def _result(context: Context, node: nodes.Attribute) -> Reading:
    first = denotations(context, node.prefix)[0]
    if first.type.is_poison:
        return Poisoned(first.type)
    key = last_key(node.prefix)
    for region in context.place.regions() if key and _is_in_postcondition(context) else ():
        if region.kind == "profile" and region.owner is not None and region.owner.name.key == key:
            profile = _profile(context, region)
            if profile is not None and (result := profile.result) is not None:
                context.record_entity(node.prefix, region.owner)
                meaning = Meaning(result.type, result, node, "constant", is_name=True, is_static=result.type.is_poison)
                meaning.is_aliased = context.view(result.type).is_tagged
                return Result(result.type, meaning)
    message = "`'Result` stands only in a function's postcondition, after that function's name"
    context.report(ILLEGAL_ATTRIBUTE, node, message, "6.1.1(30)")
    return Poisoned(context.erroneous)
