"""Generic declarations (RM 12.1). Inside one, its name denotes its current instance."""

from adalens.declare.entering import index
from adalens.declare.items import Item, elaborates
from adalens.declare.packages import library_name, open_package
from adalens.model.entities import Callable, Generic, Package
from adalens.model.regions import Region
from adalens.model.results import ACTIVE, Work
from adalens.resolve.subtypes.indications import profile_of
from adalens.syntax import nodes


@elaborates(nodes.Generic)
def _generic(item: Item, node: nodes.Generic) -> None:
    generic = item.entities[0]
    assert isinstance(generic, Generic)
    generic.declaration, generic.home = node, item.after


def declare_unit(unit: Package | Callable, generic: Generic, formals: Region) -> None:
    """Give the current instance, or a real one, its contents."""
    assert generic.declaration is not None
    node = generic.declaration.unit
    formals.owner, formals.generic, formals.node = unit, generic, generic.declaration
    if isinstance(unit, Package) and isinstance(node, nodes.Package):
        inner = open_package(unit, node, formals.end, library_name(generic.origin or generic))
        inner.continues, inner.generic, unit.generic = formals, generic, generic
    elif isinstance(unit, Callable) and isinstance(node, nodes.Subprogram):
        unit.kind = "function" if node.profile.is_function else "procedure"
        unit.profile = profile_of(node.profile, formals.end, unit)


def open_generic(generic: Generic) -> None:
    """Read the generic unit for its own sake: only its body, its children and the checker need that."""
    generic.elaborate()
    if generic.formals is not None or generic.declaration is None or generic.home is None:
        return
    node = generic.declaration.unit
    formals = generic.formals = Region.inside(generic.home, "generic")
    index(formals, generic.declaration.formals)
    unit = Package if isinstance(node, nodes.Package) else Callable
    generic.unit = unit(node.name, generic.region, generic.ordinal, node)
    ACTIVE.append((formals.file.results, (generic.declaration, Work.ELABORATION)))
    try:
        declare_unit(generic.unit, generic, formals)
    finally:
        ACTIVE.pop()
