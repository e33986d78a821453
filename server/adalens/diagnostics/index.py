"""Every rule of the catalogue, by family and by code."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from adalens.diagnostics import catalogue
from adalens.diagnostics.diagnostic import Rule


@cache
def families() -> dict[str, list[Rule]]:
    """By the name of the catalogue's module, each family in the order of its declarations."""
    names = sorted(module.name for module in iter_modules(catalogue.__path__))
    modules = {name: import_module(f"{catalogue.__name__}.{name}") for name in names}
    return {name: [each for each in vars(modules[name]).values() if isinstance(each, Rule)] for name in names}


@cache
def rules() -> dict[str, Rule]:
    return {rule.code: rule for family in families().values() for rule in family}
