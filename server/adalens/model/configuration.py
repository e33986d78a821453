"""What switches and configuration pragmas change in the meaning of a whole file."""

from typing import NamedTuple


class Configuration(NamedTuple):
    disabled_assertions: frozenset[str] = frozenset()  # the kinds whose policy is Disable; "assertion" is all
    is_edition_guessed: bool = False  # nothing names one: we read Ada 2022, but GNAT's default is Ada 2012
    has_project: bool = False
    allows_integer_address: bool = False
    system_extension: str = ""  # the child of System whose declarations System also has
    restrictions: frozenset[tuple[str, str]] = frozenset()  # each with its argument, which may be empty
    pragmas: frozenset[str] = frozenset()  # the names of all
