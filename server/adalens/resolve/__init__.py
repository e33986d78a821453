"""Names and expressions: a module for each construct, with its legality rules and its folding.

Each registers how its nodes are read, so all are loaded with the package.
"""

from adalens.resolve import (  # noqa: F401
    access_attributes,
    aggregates,
    allocators,
    applications,
    attributes,
    conditionals,
    contract_attributes,
    conversions,
    declare_expressions,
    iterators,
    membership,
    operators,
    raising,
    selections,
)
