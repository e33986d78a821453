"""Names and expressions: a module for each construct, with its legality rules and its folding.

Each registers how its nodes are read, so all are loaded with the package.
"""

from adalens.resolve import applications  # noqa: F401
from adalens.resolve.aggregates import kinds  # noqa: F401
from adalens.resolve.attributes import access, contracts, references, streams  # noqa: F401
from adalens.resolve.expressions import (  # noqa: F401
    allocators,
    conditionals,
    conversions,
    declare_expressions,
    extensions,
    iterators,
    membership,
    raising,
)
from adalens.resolve.names import selections  # noqa: F401
from adalens.resolve.operators import candidates  # noqa: F401
