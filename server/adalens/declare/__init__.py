"""Declarations into entities. A region is indexed by name at once, and each item is elaborated on demand.

Each module registers how its items are elaborated, so all are loaded with the package.
"""

from adalens.declare import objects, packages, subprograms, types  # noqa: F401
from adalens.declare.generics import formals, instances  # noqa: F401
