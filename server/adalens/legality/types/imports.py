"""Which objects of a list of declarations are imported (RM B.1, J.15.5)."""

from functools import cached_property

from adalens.declare.items import items_of
from adalens.legality.subprograms.properties import has_true_aspect
from adalens.model.entities import Entity
from adalens.model.regions import Region
from adalens.syntax import nodes
from adalens.syntax.names import last_key

_PRAGMAS = ("import", "interface", "import_object")


class Imports:
    """It reads the pragmas once, since a binding may import a thousand constants."""

    def __init__(self, region: Region) -> None:
        self._region = region

    def has(self, entity: Entity) -> bool:
        return has_true_aspect(entity.node, "import") or entity.name.key in self._named

    @cached_property
    def _named(self) -> set[str]:
        pragmas = (each.node for each in items_of(self._region) if isinstance(each.node, nodes.Pragma))
        return {last_key(argument.value) for each in pragmas if each.name.key in _PRAGMAS for argument in _local(each)}


def _local(pragma: nodes.Pragma) -> list[nodes.Association]:
    """The arguments that may name the entity: not a convention, which may be spelt like one."""
    has_convention = pragma.name.key != "import_object"
    return [each for at, each in enumerate(pragma.arguments) if at or each.choices or not has_convention]
