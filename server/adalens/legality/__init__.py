"""The Legality Rules of declarations, statements and units: a module for each construct.

Each registers its rules through `rules`, so all are loaded with the package.
"""

from importlib import import_module
from pkgutil import walk_packages

for _name in sorted(module.name for module in walk_packages(__path__, f"{__name__}.")):
    import_module(_name)
